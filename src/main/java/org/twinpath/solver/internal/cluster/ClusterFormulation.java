package org.twinpath.solver.internal.cluster;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeRelaxation;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.TreeFormulation;

/**
 * The formulation for problems in which every cluster is protected. {@link ClusterRows} states its
 * integer program, and a {@link ClusterNode} bounds and divides each node.
 */
public final class ClusterFormulation implements TreeFormulation {
  /**
   * Unless costs are distances, pricing looks at every link. Beyond about 25,000 fully linked sites
   * one pricing takes seconds and the LP hours, so the time is better spent on the network, and the
   * star bound has to do.
   */
  private static final long MOST_PRICED_LINKS = 300_000_000;

  private static final int MOST_WAITING = 1000;

  /**
   * A waiting node holds about a kilobyte for each site, so fewer nodes of a large one may wait.
   */
  private static final int MOST_WAITING_SITES = 600_000;

  @Override
  public Set<Feature> knownFeatures() {
    return Set.of();
  }

  @Override
  public int mostWaiting(Problem problem) {
    return Math.min(MOST_WAITING, 1 + MOST_WAITING_SITES / problem.siteCount());
  }

  @Override
  public Optional<Function<NodeContext, NodeRelaxation>> root(SolveState state, int[][] cheapest) {
    long links = state.problem().instance().linkCount();
    if (links <= MOST_PRICED_LINKS || state.problem().instance().costs() instanceof DistanceCosts) {
      return Optional.of(
          context ->
              new ClusterNode(context, new BranchingCandidates(), () -> rootLp(state, cheapest)));
    }
    if (state.options().mode() == Mode.EXACT) {
      state.log().line(links + " links are too many to price, so no proof is attempted");
    }
    return Optional.empty();
  }

  private static ClusterLp rootLp(SolveState state, int[][] cheapest) {
    Problem problem = state.problem();
    ClusterLp lp = new ClusterLp(problem, ObjectiveScale.of(state), new Candidates(problem));
    lp.setFirstOrder(FirstOrderLoop.suits(state));
    if (state.options().uses(AlgorithmPart.PRICING)) {
      int[][] ends =
          lp.isFirstOrder() ? CheapestLinks.of(problem, lp.linksPerSite(), state) : cheapest;
      lp.addLinks(InitialLinks.promising(state, ends));
    } else {
      lp.addLinks(InitialLinks.all(state));
    }
    return lp;
  }
}
