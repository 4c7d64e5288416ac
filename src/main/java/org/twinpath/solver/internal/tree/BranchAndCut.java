package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Feature;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.method.RootHelp;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.proof.Multipliers;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The default algorithm, on one {@link TreeFormulation}. A heuristic gives the first network; then
 * a {@link NodeProcessor} on each thread takes nodes from the {@link NodeQueue} until none is left.
 * While one thread works on the root, the others run the heuristics.
 */
public final class BranchAndCut implements Algorithm {
  /** How long heuristic mode tries for a first network before it turns to the tree. */
  private static final double SECONDS_PER_SITE = 0.005;

  private final TreeFormulation formulation;

  public BranchAndCut(TreeFormulation formulation) {
    this.formulation = formulation;
  }

  @Override
  public Set<Feature> knownFeatures() {
    return formulation.knownFeatures();
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    int[][] cheapest = CheapestLinks.of(state.problem(), InitialLinks.CHEAPEST, state);
    state.wholeTree().raiseBound(firstBound(state, cheapest));
    heuristics.runAll(Stage.START, null);
    Optional<Function<NodeContext, NodeRelaxation>> root =
        state.stopped() ? Optional.empty() : formulation.root(state, cheapest);
    if (state.stopped()) {
      return;
    }
    if (root.isEmpty()
        || (state.options().mode() == Mode.HEURISTIC && !lacksAnyNetwork(state, heuristics))) {
      Consumer<HeuristicRunner> openEnded = own -> own.runAll(Stage.OPEN_ENDED, null);
      heuristics.onAllThreads(openEnded, openEnded);
      return;
    }
    state.progress().enter(Phase.ROOT);
    search(state, separators, heuristics, root.get());
  }

  /** The checker has no rule for the star bound, so a certificate begins with a weaker one. */
  private static double firstBound(SolveState state, int[][] cheapest) {
    if (!state.proof().isWanted()) {
      return StarBound.of(state.problem(), cheapest);
    }
    Multipliers first = Multipliers.ofCheapestLinks(state.problem(), cheapest);
    state.proof().root().settleWith(first);
    return first.bound();
  }

  @Override
  public void refute(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    Problem problem = state.problem();
    boolean requirementsCollide =
        IntStream.range(0, problem.clusterCount()).anyMatch(c -> problem.sitesOf(c).length == 0)
            || problem.requiredLinks().stream()
                .anyMatch(link -> problem.cost(link.from(), link.to()) == LinkCosts.NO_LINK);
    if (requirementsCollide) {
      state.proof().root().settleWith(Multipliers.WITHOUT_COSTS);
    } else {
      prove(state, separators, heuristics);
    }
  }

  /** Takes over a solve that another algorithm has begun. */
  public void prove(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    formulation
        .root(state, CheapestLinks.of(state.problem(), InitialLinks.CHEAPEST, state))
        .ifPresent(root -> search(state, separators, heuristics, root));
  }

  private void search(
      SolveState state,
      SeparatorRunner separators,
      HeuristicRunner heuristics,
      Function<NodeContext, NodeRelaxation> root) {
    NodeQueue queue = new NodeQueue(state, formulation.mostWaiting(state.problem()));
    RootHelp help = new RootHelp();
    NodeQueue.ActiveNode active = queue.activateRoot();
    heuristics.onAllThreads(
        own -> {
          NodeProcessor processor =
              new NodeProcessor(state, separators, new HeuristicSchedule(state, own, help), queue);
          processor.processRoot(active, root);
          processor.processQueue();
        },
        own -> {
          help.run(own, () -> state.stopped() || queue.isRootDone());
          new NodeProcessor(state, separators, new HeuristicSchedule(state, own, help), queue)
              .processQueue();
        });
  }

  /**
   * Whether our own heuristics still have no network after a further try. Merely finding one is
   * NP-hard, as for a ring on few links, and the tree is then the better way to it.
   */
  private static boolean lacksAnyNetwork(SolveState state, HeuristicRunner heuristics) {
    List<Heuristic> used = state.plan().heuristics();
    if (state.incumbent().network().isPresent()
        || used.isEmpty()
        || used.stream().anyMatch(PlugIn.class::isInstance)) {
      return false;
    }
    double end =
        state.termination().seconds()
            + Math.min(
                state.termination().secondsLeft() / 4,
                SECONDS_PER_SITE * state.problem().siteCount());
    heuristics.runAll(
        Stage.OPEN_ENDED,
        null,
        () ->
            state.stopped()
                || state.incumbent().network().isPresent()
                || state.termination().seconds() > end);
    boolean lacks = state.incumbent().network().isEmpty() && !state.stopped();
    if (lacks) {
      state.log().line("The heuristics find no network, so the exact search takes over");
    }
    return lacks;
  }
}
