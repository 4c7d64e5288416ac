package org.twinpath.solver;

import java.util.Optional;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult.StopReason;

/** A heuristic start, the root loop, and SCIP's tree on what the root has left. */
final class DefaultAlgorithm {
  private DefaultAlgorithm() {}

  static void run(Toolbox tools) {
    Scoreboard board = tools.board();
    tools.runHeuristics(Stage.START, null);
    if (board.stopped()) {
      return;
    }
    board.enter(Phase.ROOT);
    Optional<SiteModel> rest;
    try (RootLoop root = new RootLoop(tools)) {
      rest = root.run();
    }
    if (tools.plan().options().nodeLimit().orElse(0) == 1) {
      board.stop(StopReason.NODE_LIMIT);
    }
    if (rest.isPresent() && !board.stopped()) {
      board.enter(Phase.TREE);
      BranchAndCut.run(tools, rest.get(), new DefaultStrategy(tools, rest.get()));
    }
    tools.runHeuristics(Stage.OPEN_ENDED, null);
    board.stop(StopReason.MEMORY_LIMIT);
  }
}
