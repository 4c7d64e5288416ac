package org.twinpath.solver.internal.tree;

import java.util.List;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.CheapestLinks;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.formulation.StarBound;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.proof.Multipliers;
import org.twinpath.solver.internal.relaxation.Candidates;
import org.twinpath.solver.internal.relaxation.InitialLinks;
import org.twinpath.solver.internal.state.NodeQueue;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SearchThreads;
import org.twinpath.solver.internal.state.SolveState;

/**
 * The default algorithm. A heuristic gives the first network; then a {@link NodeProcessor} on each
 * thread takes nodes from the {@link NodeQueue} until none is left. While one thread works on the
 * root, the others run the heuristics.
 */
public final class BranchCutAndPrice implements Algorithm {
  /**
   * Beyond about 25,000 fully linked sites one pricing takes seconds and the LP hours, so the time
   * is better spent on the network, and the star bound has to do.
   */
  private static final long MOST_PRICED_LINKS = 300_000_000;

  /** How long heuristic mode tries for a first network before it turns to the tree. */
  private static final double SECONDS_PER_SITE = 0.005;

  /** Each waiting node holds the cuts and the basis of an LP. */
  private static final int MOST_WAITING = 1000;

  /** That is about a kilobyte for each site, so of a large instance fewer may wait. */
  private static final int MOST_WAITING_SITES = 600_000;

  @Override
  public boolean handles(Plan plan) {
    return true;
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    int[][] cheapest = CheapestLinks.of(state.problem(), InitialLinks.CHEAPEST, state);
    state.wholeTree().raiseBound(firstBound(state, cheapest));
    heuristics.runAll(Stage.START, null);
    if (state.stopped()) {
      return;
    }
    if (isBeyondProof(state)
        || (state.options().mode() == Mode.HEURISTIC && !lacksAnyNetwork(state, heuristics))) {
      heuristics.runOpenEndedOnAllThreads();
      return;
    }
    state.progress().enter(Phase.ROOT);
    search(state, separators, heuristics, cheapest);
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
    if (new Candidates(state.problem()).areContradictory()) {
      state.proof().root().settleWith(Multipliers.WITHOUT_COSTS);
    } else {
      prove(state, separators, heuristics);
    }
  }

  /** Takes over a solve that another algorithm has begun. */
  public void prove(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    search(
        state,
        separators,
        heuristics,
        CheapestLinks.of(state.problem(), InitialLinks.CHEAPEST, state));
  }

  private static void search(
      SolveState state, SeparatorRunner separators, HeuristicRunner heuristics, int[][] cheapest) {
    NodeQueue<OpenNode> queue =
        new NodeQueue<>(
            state, Math.min(MOST_WAITING, 1 + MOST_WAITING_SITES / state.problem().siteCount()));
    NodeQueue<OpenNode>.ActiveNode root = queue.activateRoot();
    BranchingCandidates candidates = new BranchingCandidates();
    SearchThreads.run(
        state.termination(),
        () -> {
          NodeProcessor processor =
              new NodeProcessor(state, separators, heuristics, queue, candidates);
          processor.processRoot(root, cheapest);
          processor.processQueue();
        },
        heuristics.forFurtherThreads(
            own -> {
              own.runAll(Stage.OPEN_ENDED, null, () -> state.stopped() || queue.isRootDone());
              new NodeProcessor(state, separators, own, queue, candidates).processQueue();
            }));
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

  private static boolean isBeyondProof(SolveState state) {
    long links = state.problem().instance().linkCount();
    if (links > MOST_PRICED_LINKS && state.options().mode() == Mode.EXACT) {
      state.log().line(links + " links are too many to price, so no proof is attempted");
    }
    return links > MOST_PRICED_LINKS;
  }
}
