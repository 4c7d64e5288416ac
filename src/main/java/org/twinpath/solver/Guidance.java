package org.twinpath.solver;

import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;

/** Decides when one thread's LP solutions are shown to the heuristics. */
final class Guidance {
  private static final String SOURCE = "relaxation";

  /** At the root: rounds of cuts between two calls. */
  private static final int ROOT_ROUNDS = 15;

  /** Once the root has no more cuts, a call needs the gap to have shrunk to this share. */
  private static final double NEW_GAP = 0.9;

  /** In the tree the calls thin out, each this many times as late as the last. */
  private static final double BACKOFF = 1.2;

  /** A root that has used this share of the time limit and is still this far off will not prove. */
  private static final double HOPELESS_TIME = 0.6;

  private static final double HOPELESS_GAP = 0.01;

  private final Toolbox tools;
  private final Scoreboard board;
  private final boolean enabled;
  private boolean atRoot = true;
  private boolean tookOver;
  private int rounds;
  private double lastGap = Double.POSITIVE_INFINITY;
  private long nodes;
  private long nextNode = 2;

  Guidance(Toolbox tools) {
    this.tools = tools;
    board = tools.board();
    enabled = tools.plan().options().uses(AlgorithmPart.GUIDANCE);
  }

  /** Hears of each LP solution of a cutting loop, with its value and whether it is cut no more. */
  void see(FractionalPoint point, double value, boolean settled) {
    if (settled) {
      Network network = point.rounded();
      if (network.cost() < board.cost() && NetworkChecker.check(board.problem(), network).valid()) {
        board.offer(network, SOURCE);
      }
    }
    boolean due = settled ? board.cost() - value < NEW_GAP * lastGap : ++rounds % ROOT_ROUNDS == 0;
    if (atRoot && due && !board.rulesOut(value)) {
      guide(point);
      lastGap = board.cost() - value;
    }
  }

  /** Counts a node of the tree, and says whether to {@link #guide} from it. */
  boolean isDueAtNode() {
    if (++nodes < nextNode) {
      return false;
    }
    nextNode = 1 + (long) (nodes * BACKOFF);
    return true;
  }

  void guide(FractionalPoint point) {
    if (enabled) {
      tools.runHeuristics(Stage.GUIDED, point);
    }
  }

  void leaveRoot() {
    atRoot = false;
  }

  /**
   * Whether the root should settle for the bound it has, and let the heuristics {@link #takeOver}.
   */
  boolean isOverdue() {
    return atRoot
        && !tookOver
        && board.seconds() > HOPELESS_TIME * tools.plan().options().timeLimit()
        && board.bound() < (1 - HOPELESS_GAP) * board.cost();
  }

  /** Gives the heuristics as much of the remaining time as they want. */
  void takeOver() {
    tookOver = true;
    tools.runHeuristics(Stage.OPEN_ENDED, null);
  }
}
