package org.twinpath.solver;

import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Problem;

/**
 * Costs as the simplex and SCIP see them. SCIP's tolerances are absolute, so the differences that
 * matter must come out near 1, whether the user counts in nanometres or in millions.
 *
 * @param unit the cost that becomes 1
 * @param typicalObjective about what a link of a good network comes to, and at least 1
 */
record ObjectiveScale(double unit, double typicalObjective) {
  /** A typical link is resolved to this many units, unless the costs' step is coarser. */
  private static final double UNITS_PER_LINK = 1e5;

  /** SCIP takes 1e20 for infinity. Lowering a cost keeps every bound valid. */
  private static final double LARGEST = 1e18;

  /**
   * A cost that had to be lowered still comes to a billion units, which is all a proof resolves.
   */
  private static final double COARSENING = 1e9;

  /**
   * The typical link is judged from the bound, never from a network: a poor network may hold a link
   * so dear that all others would vanish beside it.
   */
  static ObjectiveScale of(Scoreboard board) {
    double typical = board.bound() / board.problem().clusterCount();
    if (!(typical > 0) && board.grid().step() == 0) {
      typical = leastPositiveCost(board.problem());
    }
    double unit = Math.max(board.grid().step(), typical / UNITS_PER_LINK);
    if (!(unit > 0 && Double.isFinite(unit))) {
      return new ObjectiveScale(1, 1);
    }
    return new ObjectiveScale(unit, Math.max(1, typical / unit));
  }

  /** Of coordinates, which are too many to pair up, the first site's links stand for all. */
  private static double leastPositiveCost(Problem problem) {
    double[] least = {Double.POSITIVE_INFINITY};
    for (int site = 0; site < problem.siteCount(); site++) {
      if (problem.openingCost(site) > 0) {
        least[0] = Math.min(least[0], problem.openingCost(site));
      }
      if (Double.isInfinite(least[0]) || !(problem.instance().costs() instanceof DistanceCosts)) {
        problem.forEachLink(
            site, (other, cost) -> least[0] = cost > 0 ? Math.min(least[0], cost) : least[0]);
      }
    }
    return least[0];
  }

  /** Whether a network of this cost may have a part whose {@link #objective} is too low. */
  boolean mayUnderstate(double cost) {
    return Double.isFinite(cost) && cost / unit > LARGEST;
  }

  /** The scale for networks that this one understates. */
  ObjectiveScale coarser() {
    return new ObjectiveScale(unit * COARSENING, typicalObjective);
  }

  /** The coefficient of a link or site. */
  double objective(double cost) {
    return Math.min(units(cost), LARGEST);
  }

  /** A cost in full, as a cutoff has to be: a lower one would rule out too much. */
  double units(double cost) {
    double objective = cost / unit;
    double whole = Math.rint(objective);
    // 0.07 / 0.01 is not quite 7, and SCIP prunes more when it sees whole numbers.
    return Math.abs(objective - whole) <= 4 * Math.ulp(whole) ? whole : objective;
  }

  double cost(double objective) {
    return objective * unit;
  }
}
