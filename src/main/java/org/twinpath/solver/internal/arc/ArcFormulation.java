package org.twinpath.solver.internal.arc;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.BranchingCandidates;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.NodeRelaxation;
import org.twinpath.solver.internal.tree.TreeFormulation;

/**
 * The formulation for one piece with junctions or connected sites. {@link ArcRows} states its
 * integer program, the {@link RootStart} gives a first bound and the first cuts, and an {@link
 * ArcNode} bounds and divides each node.
 */
public final class ArcFormulation implements TreeFormulation {
  /** Two waiting nodes share the rows of an LP, which take about a megabyte for a town. */
  private static final int MOST_WAITING = 200;

  /**
   * {@link PathFixing}, the junction rows and the shared columns of chains keep one optimal
   * network, not every network. Each rests on one fact, which a new feature must keep: taking away
   * a dead end at an optional site leaves a network valid.
   */
  @Override
  public Set<Feature> knownFeatures() {
    return EnumSet.range(Feature.OPTIONAL_CLUSTERS, Feature.BUDGET);
  }

  @Override
  public int mostWaiting(Problem problem) {
    return MOST_WAITING;
  }

  @Override
  public Optional<Function<NodeContext, NodeRelaxation>> root(SolveState state, int[][] cheapest) {
    return new RootStart(state)
        .build(cheapest)
        .map(lp -> context -> new ArcNode(context, new BranchingCandidates(), lp));
  }
}
