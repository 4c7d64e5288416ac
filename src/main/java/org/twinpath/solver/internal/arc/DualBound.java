package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.List;
import org.twinpath.lp.Row;

/**
 * A Lagrangian bound on {@link ArcColumns}. A network that the rows admit costs at least {@code
 * value} plus the {@code penalties} of its columns, none of which is negative.
 */
record DualBound(double value, double[] penalties) {
  /** Large multipliers can cancel, and leave rounding errors of up to about this share of them. */
  private static final double ROUNDING = 1e-14;

  /**
   * For any multipliers λ ≥ 0 of rows a · x ≥ b, a point of the unit cube that meets them costs at
   * least λ · b + Σ_j c̄_j x_j with c̄ = c − Σ λ a, and so at least λ · b + Σ_j min(0, c̄_j).
   *
   * @param duals in units of cost; one that is not finite counts as zero, as does a negative one
   *     unless its row is an equation
   * @param costWeight 1, or 0 to test whether the duals prove the rows infeasible
   */
  static DualBound of(
      ArcColumns columns, List<Inequality> rows, double[] duals, double costWeight) {
    double[] reduced = new double[columns.count()];
    Arrays.setAll(reduced, column -> costWeight * columns.cost(column));
    double value = 0;
    for (int i = 0; i < duals.length; i++) {
      Row row = rows.get(i).row();
      if (counts(duals[i], row)) {
        value += duals[i] * row.lower() - Math.abs(duals[i]) * ROUNDING * row.columns().length;
        for (int at = 0; at < row.columns().length; at++) {
          reduced[row.columns()[at]] -= duals[i] * row.values()[at];
        }
      }
    }
    for (int column = 0; column < reduced.length; column++) {
      value += Math.min(0, reduced[column]);
      reduced[column] = Math.max(0, reduced[column]);
    }
    return new DualBound(value, reduced);
  }

  static boolean counts(double dual, Row row) {
    return Double.isFinite(dual) && (dual > 0 || (dual < 0 && row.upper() == row.lower()));
  }
}
