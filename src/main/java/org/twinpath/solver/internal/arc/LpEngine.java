package org.twinpath.solver.internal.arc;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.Row;
import org.twinpath.model.StopSignal;

/** Solves min c · x over rows a · x ≥ b in the unit cube, again and again as rows come and go. */
interface LpEngine {
  /**
   * The outcome of a solve.
   *
   * @param duals in units of cost; for an infeasible LP, a Farkas ray
   * @param optimal whether solving on would gain next to nothing
   */
  record Solution(double[] values, double[] duals, boolean optimal, boolean infeasible) {}

  void addRows(List<Row> rows);

  /** Removes rows that are {@link #isSlack slack}. The others keep their order. */
  void removeRows(boolean[] doomed);

  /** Empty after numerical trouble. */
  Optional<Solution> solve(StopSignal stop);

  /** After a solve: whether a row plays no part in the solution. */
  boolean isSlack(int row);
}
