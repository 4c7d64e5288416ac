package org.twinpath.solver.internal.tree;

import org.twinpath.lp.LinearProgram;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Converts costs to the objective that the simplex and SCIP see. SCIP's tolerances are absolute, so
 * the least difference between two networks that matters must come out near 1, whether the user
 * counts in nanometres or in millions.
 *
 * @param unit the cost that becomes 1
 * @param typicalObjective about what a link of a good network comes to, and at least 1
 * @param precision the share of that by which the simplex may be off
 */
public record ObjectiveScale(double unit, double typicalObjective, double precision) {
  /** A typical link is resolved to this many units, unless the costs' step is coarser. */
  private static final double UNITS_PER_LINK = 1e5;

  /**
   * SCIP takes 1e20 for infinity, which no sum of these may reach. Lowering a cost keeps every
   * bound valid.
   */
  private static final double LARGEST = 1e13;

  /**
   * When a cost was capped at {@link #LARGEST} and turns out to matter, the unit grows by this
   * factor. That cost then still comes to a billion units, as much as a proof resolves.
   */
  private static final double COARSENING = 1e4;

  /** A scale is outgrown when a new one would differ from it by more than this factor. */
  private static final double SLACK = 1000;

  /** Where our own tree must close every node, all links together may be off by this many steps. */
  private static final double STEPS_OFF = 0.1;

  /**
   * The typical link is judged from the bound, never from a network: a poor network may hold a link
   * so costly that all others would vanish beside it.
   */
  public static ObjectiveScale of(SolveState state) {
    return of(state, false);
  }

  /** As {@link #of}, at a precision at which the simplex alone can close a node. */
  public static ObjectiveScale toTheLastStep(SolveState state) {
    return of(state, state.grid().step() > 0);
  }

  private static ObjectiveScale of(SolveState state, boolean fine) {
    double typical = state.bound().value() / state.problem().clusterCount();
    if (!(typical > 0) && state.grid().step() == 0) {
      typical = leastPositiveCost(state.problem());
    }
    double unit = Math.max(state.grid().step(), typical / UNITS_PER_LINK);
    if (!(unit > 0 && Double.isFinite(unit))) {
      return new ObjectiveScale(1, 1, LinearProgram.USUAL_PRECISION);
    }
    double total = Math.min(state.incumbent().cost(), 10 * state.bound().value());
    double precision =
        fine || state.grid().isFine(total) || state.incumbent().isBeyondScip()
            ? STEPS_OFF * state.grid().step() / total
            : 1;
    return new ObjectiveScale(
        unit, Math.max(1, typical / unit), Math.min(precision, LinearProgram.USUAL_PRECISION));
  }

  /** Whether the bound has risen so far that the first one gave a wrong idea of the costs. */
  public boolean isOutgrownBy(ObjectiveScale fresh) {
    return fresh.cost(fresh.typicalObjective) > SLACK * cost(typicalObjective)
        || SLACK * fresh.precision < precision;
  }

  /** An empty program for costs on this scale. */
  public LinearProgram newProgram() {
    return new LinearProgram(typicalObjective, precision);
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
  public boolean mayUnderstate(double cost) {
    return Double.isFinite(cost) && cost / unit > LARGEST;
  }

  /** The scale for networks that this one understates. */
  public ObjectiveScale coarser() {
    return new ObjectiveScale(unit * COARSENING, typicalObjective, precision);
  }

  /** The coefficient of a link or site. */
  public double objective(double cost) {
    return Math.min(units(cost), LARGEST);
  }

  /** A cost in full, as a cutoff has to be: a lower one would rule out too much. */
  public double units(double cost) {
    double objective = cost / unit;
    double whole = Math.rint(objective);
    // 0.07 / 0.01 is not quite 7, and SCIP prunes more when it sees whole numbers.
    return Math.abs(objective - whole) <= 4 * Math.ulp(whole) ? whole : objective;
  }

  public double cost(double objective) {
    return objective * unit;
  }
}
