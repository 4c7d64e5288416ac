package org.twinpath.solver.internal.arc;

import org.twinpath.solver.internal.state.SolveState;

/**
 * The weight of the first-order method, as a share of the mean cost of the columns in use.
 *
 * <p>A high weight moves the duals quickly, and a low one lets the values settle. Dual ascent
 * leaves the duals of a tree nearly right and those of a ring far off, so no one share serves both.
 * It follows the ratio of the two movements, as in PDLP (Applegate and others, 2021).
 *
 * @param steered whether a solve has gone before. The first moves the values from zero, which says
 *     nothing
 */
record FirstOrderWeight(double share, boolean steered) {

  private static final double LEAST_SHARE = 1e-4;
  private static final double MOST_SHARE = 0.12;

  /** The first share is this multiple of the root of the relative gap. */
  private static final double BY_GAP = 0.25;

  /** The method does best when the duals move this many weights for each unit of the values. */
  private static final double BEST_RATIO = 2;

  /** One solve changes the share by a factor within these. */
  private static final double LEAST_FACTOR = 0.4;

  private static final double MOST_FACTOR = 1.5;

  /** An unused column counts this much in the mean, so that there is one before any solve. */
  private static final double TRACE = 1e-9;

  FirstOrderWeight {
    share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, share));
  }

  static FirstOrderWeight atRoot(SolveState state) {
    double gap = 1 - state.bound().value() / state.incumbent().cost();
    return new FirstOrderWeight(gap > 0 ? BY_GAP * Math.sqrt(gap) : 0, false);
  }

  /** The weight in units of cost. */
  double at(ArcColumns columns, double[] values) {
    double cost = 0;
    double used = 0;
    for (int column = 0; column < values.length; column++) {
      if (columns.cost(column) > 0) {
        cost += columns.cost(column) * (values[column] + TRACE);
        used += values[column] + TRACE;
      }
    }
    return share * (used == 0 ? 1 : cost / used);
  }

  /** After a solve in which the duals moved so many weights for each unit that the values did. */
  FirstOrderWeight after(double ratio) {
    double factor = steered && ratio > 0 ? Math.sqrt(ratio / BEST_RATIO) : 1;
    return new FirstOrderWeight(
        share * Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, factor)), true);
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }
}
