package org.twinpath.solver;

import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveOptions.Mode;

/**
 * A heuristic start, the root loop, and the tree on what the root has left. Further threads run the
 * heuristics until the root is split, and then take subproblems too.
 */
final class DefaultAlgorithm {
  /**
   * Beyond about 25,000 fully linked sites one pricing takes seconds and the LP hours, so the time
   * is better spent on the network, and the star bound has to do.
   */
  private static final long MOST_PRICED_LINKS = 300_000_000;

  private DefaultAlgorithm() {}

  static void run(Toolbox tools) {
    Scoreboard board = tools.board();
    tools.runHeuristics(Stage.START, null);
    if (board.stopped()) {
      return;
    }
    if (tools.plan().options().mode() == Mode.HEURISTIC || isBeyondProof(tools)) {
      Teammate.together(tools, own -> improve(own, board), own -> improve(own, board));
      return;
    }
    board.enter(Phase.ROOT);
    ObjectiveScale scale = ObjectiveScale.of(board);
    Frontier frontier = new Frontier(board, board.nodeLimit());
    Frontier.Claim root = frontier.claimRoot();
    Teammate.together(
        tools,
        own -> {
          Explorer explorer = new Explorer(own, scale, frontier);
          explorer.exploreRoot(root);
          explorer.exploreFrontier();
        },
        own -> {
          improve(own, () -> board.stopped() || frontier.isSplit());
          new Explorer(own, scale, frontier).exploreFrontier();
        });
  }

  private static boolean isBeyondProof(Toolbox tools) {
    long links = tools.board().problem().instance().linkCount();
    if (links > MOST_PRICED_LINKS) {
      tools.board().log(links + " links are too many to price, so no proof is attempted");
    }
    return links > MOST_PRICED_LINKS;
  }

  private static void improve(Toolbox tools, StopSignal stop) {
    tools
        .plan()
        .heuristics()
        .forEach(heuristic -> tools.run(heuristic, Stage.OPEN_ENDED, null, stop));
  }
}
