package org.twinpath.solver.internal.needs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.mip.DetachableSearch;
import org.twinpath.solver.internal.mip.ScipBranchAndCut;
import org.twinpath.solver.internal.state.LastBranching;
import org.twinpath.solver.internal.state.LogText;
import org.twinpath.solver.internal.state.NodeQueue;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Subtree;

/**
 * Processes nodes of the search tree on one thread. The {@link CuttingLoop} bounds a node. If that
 * does not close it, a large node is branched on, and SCIP's branch-and-cut solves a small one.
 */
final class NeedsNodeProcessor {
  /** On more columns than this, SCIP takes longer for its first LP than we for several nodes. */
  private static final int SMALL = 1000;

  /** On more columns than this a node takes many seconds, and a better network gains more. */
  private static final int BULKY = 12_000;

  /** A child that waits, with its parent's LP. */
  record Child(double bound, CutLp parent, Cut decision) implements NodeQueue.Open {}

  private final SolveState state;
  private final SeparatorRunner separators;
  private final HeuristicRunner runner;
  private final HeuristicSchedule heuristics;
  private final NodeQueue<Child> queue;
  private final LinkBranching branching;

  NeedsNodeProcessor(
      SolveState state,
      SeparatorRunner separators,
      HeuristicRunner runner,
      NodeQueue<Child> queue,
      LinkBranching branching) {
    this.branching = branching;
    this.state = state;
    this.separators = separators;
    this.runner = runner;
    this.queue = queue;
    heuristics = new HeuristicSchedule(state, runner);
  }

  void processRoot(CutLp lp, NodeQueue<Child>.ActiveNode root) {
    CuttingLoop loop = bound(lp, root);
    state
        .log()
        .line(
            "Root: bound %s with %d cuts and %d columns left"
                .formatted(
                    LogText.number(state.bound().value()), lp.cuts().size(), lp.columns().count()));
    if (root.nodeLimit() == 1) {
      state.termination().stop(StopReason.NODE_LIMIT);
    }
    if (lp.columns().isComplete()) {
      shrinkByBetterNetworks(lp);
    } else {
      runner.runAll(Stage.OPEN_ENDED, null);
      state.termination().stop(StopReason.MEMORY_LIMIT);
    }
    finish(root, lp, loop);
  }

  /** While the LP is bulky: has the heuristics halve the gap, and fixes again. */
  private void shrinkByBetterNetworks(CutLp lp) {
    boolean halved = true;
    while (halved && lp.columns().count() > BULKY && !state.stopped()) {
      double goal = (state.incumbent().cost() + state.bound().value()) / 2;
      runner.runAll(
          Stage.OPEN_ENDED, null, () -> state.stopped() || state.incumbent().cost() < goal);
      halved = state.incumbent().cost() < goal;
      if (!state.stopped()) {
        lp.shrink(new PathFixing(state, List.of()).ofArcs(lp.columns(), lp.bound()), true);
      }
    }
  }

  /** Takes nodes from the queue until the solve stops. */
  void processQueue() {
    heuristics.leaveRoot();
    for (Optional<NodeQueue.Work<Child>> work = queue.take();
        work.isPresent();
        work = queue.take()) {
      CutLp lp = new CutLp(work.get().open().parent(), work.get().open().decision());
      finish(work.get().active(), lp, bound(lp, work.get().active()));
    }
  }

  /** After a stop the node stays active, so that its bound goes on counting. */
  private void finish(NodeQueue<Child>.ActiveNode node, CutLp lp, CuttingLoop loop) {
    if (!loop.isClosed() && !state.stopped()) {
      state.progress().enter(Phase.TREE);
      lp.rest();
      SolveOptions options = state.options();
      boolean own = state.incumbent().isBeyondScip();
      boolean small = lp.columns().count() <= SMALL && options.uses(AlgorithmPart.HANDOVER);
      List<Cut> decisions =
          own || (!small && options.uses(AlgorithmPart.SPLITTING))
              ? branching.choose(lp)
              : List.of();
      if (decisions.isEmpty() && !own) {
        solveInScip(node, lp);
      }
      if (decisions.isEmpty() && !state.stopped() && !state.incumbent().rulesOut(node.bound())) {
        if (lp.sharpen(state)) {
          finish(node, lp, bound(lp, node));
          return;
        }
        decisions = lastDecisions(lp);
      }
      if (!decisions.isEmpty()) {
        node.replaceBy(decisions.stream().map(each -> new Child(node.bound(), lp, each)).toList());
        return;
      }
    }
    if (!state.stopped()) {
      state.debug().checkBound(lp.decisions(), Double.POSITIVE_INFINITY);
      node.replaceBy(List.of());
    }
  }

  private CuttingLoop bound(CutLp lp, Subtree node) {
    CuttingLoop loop = new CuttingLoop(state, separators, heuristics, lp, node);
    loop.run();
    return loop;
  }

  private List<Cut> lastDecisions(CutLp lp) {
    Adjacency links = lp.columns().links();
    List<Link> left =
        IntStream.range(0, links.linkCount())
            .mapToObj(link -> new Link(links.from(link), links.to(link)))
            .toList();
    return new LastBranching(state, lp.decisions(), left)
        .decisions(Optional.of(lp.columns().point(lp.values(), 0)), (point, network) -> List.of());
  }

  private void solveInScip(Subtree node, CutLp lp) {
    state.log().line("SCIP takes a subproblem of " + lp.columns().count() + " columns");
    NeedsMip mip = new NeedsMip(state, separators, heuristics, lp);
    Runnable search = () -> ScipBranchAndCut.run(state, mip, mip, node);
    if (lp.columns().count() <= SMALL) {
      search.run();
    } else {
      DetachableSearch.runUnlessPlugIns(search, state);
    }
  }
}
