package org.twinpath.lp;

import java.util.function.BooleanSupplier;

/**
 * Chooses the variable that leaves the basis by the dual steepest edge of Forrest and Goldfarb
 * (1992): the largest infeasibility, measured against the norm of its row of the basis inverse.
 */
final class SteepestEdge {
  static final int NONE = -1;

  private static final double PRIMAL_TOLERANCE = 1e-7;
  private static final double SMALLEST_WEIGHT = 1e-4;

  /** The squared norms, by position in the basis. */
  private final double[] weights;

  /** Takes the weights that {@code variables} remembers for these basic ones. */
  SteepestEdge(Variables variables, int[] basic) {
    weights = new double[basic.length];
    for (int position = 0; position < weights.length; position++) {
      weights[position] = variables.weights()[basic[position]];
    }
  }

  /** One solve for each new row, which is seconds for a large program. A stop leaves the rest. */
  void computeMissing(BasisInverse inverse, BooleanSupplier stop) {
    double[] row = new double[weights.length];
    for (int position = 0; position < weights.length; position++) {
      if (weights[position] == 0 && !stop.getAsBoolean()) {
        inverse.row(position, row);
        weights[position] = squaredNorm(row);
      }
    }
  }

  /** The position to leave, or {@link #NONE} if every value is within its bounds. */
  int chooseLeaving(double[] values, double[] lower, double[] upper) {
    int best = NONE;
    double bestScore = 0;
    for (int position = 0; position < weights.length; position++) {
      double below = lower[position] - values[position];
      double above = values[position] - upper[position];
      double excess = below > above ? below : above;
      if (excess * Math.abs(excess) > bestScore * weights[position] && excess > PRIMAL_TOLERANCE) {
        best = position;
        bestScore = excess * excess / weights[position];
      }
    }
    return best;
  }

  /**
   * Follows an exchange that {@code inverse} has yet to make.
   *
   * @param row the leaving row of the inverse times {@code side}; it is overwritten
   * @param column the entering column, as solved
   */
  void update(BasisInverse inverse, int position, double side, double[] row, double[] column) {
    double pivot = column[position];
    double own = squaredNorm(row) / (pivot * pivot);
    double cross = 2 * side / pivot;
    inverse.solve(row);
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          Math.max(SMALLEST_WEIGHT, weights[i] + column[i] * (column[i] * own - cross * row[i]));
    }
    weights[position] = Math.max(SMALLEST_WEIGHT, own);
  }

  /** Has {@code variables} remember the weights, for the next solve. */
  void save(Variables variables, int[] basic) {
    for (int position = 0; position < weights.length; position++) {
      variables.weights()[basic[position]] = weights[position];
    }
  }

  private static double squaredNorm(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return sum;
  }
}
