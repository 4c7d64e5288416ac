package org.twinpath.solver;

import org.twinpath.heuristic.Search.Stage;
import org.twinpath.solver.Progress.Phase;

/** A heuristic start, the root loop, and the tree on what the root has left. */
final class DefaultAlgorithm {
  private DefaultAlgorithm() {}

  static void run(Toolbox tools) {
    Scoreboard board = tools.board();
    java.util.Arrays.fill(CuttingLoop.T, 0);
    tools.runHeuristics(Stage.START, null);
    if (board.stopped()) {
      return;
    }
    board.enter(Phase.ROOT);
    ObjectiveScale scale = ObjectiveScale.of(board);
    Frontier frontier =
        new Frontier(board, tools.plan().options().nodeLimit().orElse(Long.MAX_VALUE));
    Frontier.Claim root = frontier.claimRoot();
    Teammate.together(
        tools,
        own -> {
          Explorer explorer = new Explorer(own, scale, frontier);
          explorer.exploreRoot(root);
          explorer.exploreFrontier();
        },
        own -> {
          own.plan()
              .heuristics()
              .forEach(
                  h ->
                      own.run(
                          h,
                          Stage.OPEN_ENDED,
                          null,
                          () -> board.stopped() || frontier.hasWaiting()));
          new Explorer(own, scale, frontier).exploreFrontier();
        });
    double[] t = CuttingLoop.T;
    board.log(
        "Time: lp %.2f sep %.2f heur %.2f price %.2f sb %.2f scip %.2f thaw %.2f its %.0f"
            .formatted(t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7]));
  }
}
