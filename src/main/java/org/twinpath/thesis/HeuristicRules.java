package org.twinpath.thesis;

/** The three rules of section 4.1.2 of Coelho (2012) for calling heuristics during the search. */
final class HeuristicRules {
  /** What to do with the best network. */
  enum Call {
    NOTHING,
    /** Rule 1: the search found it, but the gap is much as it was at the search's last find. */
    DESCEND,
    /** Rule 2: it has stood for many nodes in which the gap has hardly moved. */
    REFINE_ONCE,
    /** Rule 3: it has stood for very many nodes. */
    REFINE_AND_DESCEND
  }

  private static final double FALL_BETWEEN_FINDS = 0.10;
  private static final int NODES_BEFORE_REFINING = 300;
  private static final double FALL_SINCE_BEST = 0.04;
  private static final int NODES_BEFORE_BOTH = 500;

  private double gapAtLastFind = Double.POSITIVE_INFINITY;
  private boolean descentDue;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double gapAtBest;
  private long nodeOfBest;
  private long quietSince;
  private boolean refined;

  /** The search itself has found a new best network, which leaves this gap. */
  void found(double gap) {
    descentDue |= gap > (1 - FALL_BETWEEN_FINDS) * gapAtLastFind;
    gapAtLastFind = gap;
  }

  /** Asked at every node while there is a network, with its cost and the gap. */
  Call next(long nodes, double cost, double gap) {
    // A network from before the search is measured by the gap that the root leaves.
    if (cost < bestCost || nodes <= 1) {
      bestCost = cost;
      gapAtBest = gap;
      nodeOfBest = nodes;
      quietSince = nodes;
      refined = false;
    }
    if (descentDue) {
      descentDue = false;
      return Call.DESCEND;
    }
    if (!refined
        && nodes - nodeOfBest > NODES_BEFORE_REFINING
        && gap > (1 - FALL_SINCE_BEST) * gapAtBest) {
      refined = true;
      return Call.REFINE_ONCE;
    }
    if (nodes - quietSince > NODES_BEFORE_BOTH) {
      quietSince = nodes;
      return Call.REFINE_AND_DESCEND;
    }
    return Call.NOTHING;
  }
}
