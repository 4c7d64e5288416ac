package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/** Our dual simplex: exact vertices, at a cost per pivot that grows with the whole LP. */
final class SimplexEngine implements LpEngine {
  private final ObjectiveScale scale;
  private final LinearProgram lp;

  SimplexEngine(ArcColumns columns, List<Row> rows, ObjectiveScale scale) {
    this.scale = scale;
    lp = scale.newProgram();
    lp.addColumns(
        IntStream.range(0, columns.count())
            .mapToObj(column -> new Column(scale.objective(columns.cost(column)), 0, 1))
            .toList());
    lp.addRows(rows);
  }

  @Override
  public void addRows(List<Row> rows) {
    lp.addRows(rows);
  }

  @Override
  public void removeRows(boolean[] doomed) {
    lp.removeRows(doomed);
  }

  @Override
  public Optional<Solution> solve(StopSignal stop) {
    LinearProgram.Outcome outcome = lp.solve(Double.POSITIVE_INFINITY, stop::stopped);
    if (outcome == LinearProgram.Outcome.FAILED) {
      return Optional.empty();
    }
    LinearProgram.Solution solution = lp.solution();
    boolean infeasible = outcome == LinearProgram.Outcome.INFEASIBLE;
    double[] duals =
        infeasible ? lp.farkasRay() : Arrays.stream(solution.duals()).map(scale::cost).toArray();
    // A solve that was cut short has values outside their bounds.
    double[] values =
        Arrays.stream(solution.values()).map(x -> Math.min(1, Math.max(0, x))).toArray();
    return Optional.of(
        new Solution(values, duals, outcome == LinearProgram.Outcome.OPTIMAL, infeasible));
  }

  @Override
  public boolean isSlack(int row) {
    return lp.isBasicRow(row);
  }
}
