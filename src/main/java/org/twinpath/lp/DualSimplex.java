package org.twinpath.lp;

import static org.twinpath.lp.Variables.AT_LOWER;
import static org.twinpath.lp.Variables.AT_UPPER;
import static org.twinpath.lp.Variables.BASIC;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.twinpath.lp.LinearProgram.Outcome;

/**
 * The bounded dual simplex method on A x − r = 0, with the {@link SteepestEdge}, Harris's ratio
 * test and cost shifting as in Koberstein (2005). Every column has two finite bounds, so any basis
 * is made dual feasible by moving variables, and there is no phase 1.
 */
final class DualSimplex {
  private static final double SMALLEST_PIVOT = 1e-7;

  /**
   * The pivot is computed twice, and a larger relative difference means that the etas have decayed.
   */
  private static final double PIVOT_AGREEMENT = 1e-6;

  private static final int NONE = -1;

  private final SparseMatrix rows;
  private final SparseMatrix columns;
  private final int columnCount;
  private final int rowCount;
  private final double dualTolerance;
  private final Variables variables;
  private final SteepestEdge steepestEdge;

  /** By variable. A direction is +1 or −1 where it may leave its bound, and 0 if basic or fixed. */
  private final double[] costs;

  private final double[] reducedCosts;
  private final double[] directions;
  private final double[] pivotRow;
  private final int[] eligible;

  /** By position in the basis. */
  private final int[] basic;

  private final double[] values;
  private final double[] lower;
  private final double[] upper;

  /** By row. */
  private final double[] inverseRow;

  private BasisInverse inverse;
  private double objective;
  private int iterations;

  private DualSimplex(
      SparseMatrix rows,
      SparseMatrix columns,
      Variables variables,
      double dualTolerance,
      int[] basic,
      BasisInverse inverse) {
    this.rows = rows;
    this.columns = columns;
    this.variables = variables;
    this.dualTolerance = dualTolerance;
    this.basic = basic;
    this.inverse = inverse;
    rowCount = rows.size();
    columnCount = columns.size();
    costs = variables.costs().clone();
    reducedCosts = new double[variables.size()];
    directions = new double[variables.size()];
    pivotRow = new double[variables.size()];
    eligible = new int[variables.size()];
    values = new double[rowCount];
    lower = new double[rowCount];
    upper = new double[rowCount];
    steepestEdge = new SteepestEdge(variables, basic);
    inverseRow = new double[rowCount];
    for (int position = 0; position < rowCount; position++) {
      lower[position] = variables.lower()[basic[position]];
      upper[position] = variables.upper()[basic[position]];
    }
  }

  /** Starts from the basis that {@code variables} holds, and keeps it there. Empty if singular. */
  static Optional<DualSimplex> start(
      SparseMatrix rows,
      SparseMatrix columns,
      Variables variables,
      double dualTolerance,
      BooleanSupplier stop) {
    int[] basic = new int[rows.size()];
    for (int variable = 0, position = 0; variable < variables.size(); variable++) {
      if (variables.status()[variable] == BASIC) {
        basic[position++] = variable;
      }
    }
    return factor(columns, basic)
        .map(inverse -> new DualSimplex(rows, columns, variables, dualTolerance, basic, inverse))
        .map(simplex -> simplex.prepared(stop));
  }

  private static Optional<BasisInverse> factor(SparseMatrix columns, int[] basic) {
    SparseMatrix.Builder basis = new SparseMatrix.Builder(columns.indices().length / 2);
    for (int variable : basic) {
      if (variable < columns.size()) {
        int[] starts = columns.starts();
        basis.addVector(
            columns.indices(), columns.values(), starts[variable], starts[variable + 1]);
      } else {
        basis.add(variable - columns.size(), -1);
        basis.endVector();
      }
    }
    return MarkowitzElimination.factor(basis.build()).map(lu -> new BasisInverse(lu, basic.length));
  }

  private DualSimplex prepared(BooleanSupplier stop) {
    steepestEdge.computeMissing(inverse, stop);
    computeDuals();
    computeValues();
    return this;
  }

  /** An independent copy in which a basic variable has other bounds. */
  DualSimplex withBounds(int variable, double newLower, double newUpper) {
    Variables changed = variables.copy();
    changed.lower()[variable] = newLower;
    changed.upper()[variable] = newUpper;
    DualSimplex copy =
        new DualSimplex(rows, columns, changed, dualTolerance, basic.clone(), inverse.copy());
    System.arraycopy(costs, 0, copy.costs, 0, costs.length);
    System.arraycopy(reducedCosts, 0, copy.reducedCosts, 0, costs.length);
    System.arraycopy(directions, 0, copy.directions, 0, costs.length);
    System.arraycopy(values, 0, copy.values, 0, rowCount);
    copy.objective = objective;
    return copy;
  }

  /** Pivots until the basis is optimal or one of the limits is reached. */
  Outcome run(int iterationLimit, double objectiveLimit, BooleanSupplier stop) {
    Outcome outcome = pivotUntil(iterations + (long) iterationLimit, objectiveLimit, stop);
    steepestEdge.save(variables, basic);
    return outcome;
  }

  private Outcome pivotUntil(long lastIteration, double objectiveLimit, BooleanSupplier stop) {
    while (true) {
      if (inverse.exchanges() == BasisInverse.MOST_EXCHANGES && !refresh()) {
        return Outcome.FAILED;
      }
      int position = steepestEdge.chooseLeaving(values, lower, upper);
      if (position == SteepestEdge.NONE) {
        return Outcome.OPTIMAL;
      }
      if (objective > objectiveLimit) {
        return Outcome.ABOVE_LIMIT;
      }
      if (iterations >= lastIteration || stop.getAsBoolean()) {
        return Outcome.UNFINISHED;
      }
      iterations++;
      double side = values[position] < lower[position] ? -1 : 1;
      computePivotRow(position, side);
      int entering = chooseEntering();
      if (entering == NONE || !exchange(position, side, entering)) {
        if (inverse.exchanges() == 0) {
          return entering == NONE ? Outcome.INFEASIBLE : Outcome.FAILED;
        }
        if (!refresh()) {
          return Outcome.FAILED;
        }
      }
    }
  }

  /** Signed by {@code side}, so that the reduced costs fall along it. */
  private void computePivotRow(int position, double side) {
    inverse.row(position, inverseRow);
    Arrays.fill(pivotRow, 0, columnCount, 0);
    for (int row = 0; row < rowCount; row++) {
      inverseRow[row] *= side;
      pivotRow[columnCount + row] = -inverseRow[row];
      if (inverseRow[row] != 0) {
        rows.addTo(pivotRow, row, inverseRow[row]);
      }
    }
  }

  /** The largest pivot among the ratios that are least within the tolerance. */
  private int chooseEntering() {
    int count = 0;
    for (int variable = 0; variable < pivotRow.length; variable++) {
      eligible[count] = variable;
      count += pivotRow[variable] * directions[variable] > SMALLEST_PIVOT ? 1 : 0;
    }
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int variable = eligible[i];
      double room = reducedCosts[variable] * directions[variable] + dualTolerance;
      if (room < longest * Math.abs(pivotRow[variable])) {
        longest = room / Math.abs(pivotRow[variable]);
      }
    }
    int best = NONE;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      int variable = eligible[i];
      double size = Math.abs(pivotRow[variable]);
      if (size > largest && reducedCosts[variable] / pivotRow[variable] <= longest * (1 + 1e-12)) {
        best = variable;
        largest = size;
      }
    }
    return best;
  }

  private boolean exchange(int position, double side, int entering) {
    double[] column = new double[rowCount];
    addColumn(column, entering, 1);
    inverse.solve(column);
    double pivot = column[position];
    if (Math.abs(pivot - side * pivotRow[entering]) > PIVOT_AGREEMENT * Math.abs(pivot)) {
      return false;
    }
    int leaving = basic[position];
    double excess = values[position] - (side < 0 ? lower[position] : upper[position]);
    double dualStep = reducedCosts[entering] / pivotRow[entering];
    if (dualStep < 0) {
      costs[entering] -= reducedCosts[entering];
      dualStep = 0;
    }
    BasisInverse.subtract(reducedCosts, dualStep, pivotRow);
    reducedCosts[leaving] = -side * dualStep;
    objective += dualStep * Math.abs(excess);

    BasisInverse.subtract(values, excess / pivot, column);
    values[position] = variables.restingValue(entering) + excess / pivot;
    steepestEdge.update(inverse, position, side, inverseRow, column);
    inverse.exchange(position, column);

    rest(leaving, side < 0 ? AT_LOWER : AT_UPPER);
    variables.status()[entering] = BASIC;
    directions[entering] = 0;
    basic[position] = entering;
    lower[position] = variables.lower()[entering];
    upper[position] = variables.upper()[entering];
    return true;
  }

  /** Factors again and recomputes all that the pivots have only updated. */
  private boolean refresh() {
    Optional<BasisInverse> fresh = factor(columns, basic);
    if (fresh.isPresent()) {
      inverse = fresh.get();
      computeDuals();
      computeValues();
    }
    return fresh.isPresent();
  }

  /**
   * A wrong sign is mended by moving to the other bound or, if it is slight, by shifting the cost.
   */
  private void computeDuals() {
    double[] duals = new double[rowCount];
    Arrays.setAll(duals, position -> costs[basic[position]]);
    inverse.solveTransposed(duals);
    System.arraycopy(costs, 0, reducedCosts, 0, costs.length);
    for (int row = 0; row < rowCount; row++) {
      reducedCosts[columnCount + row] += duals[row];
      if (duals[row] != 0) {
        rows.addTo(reducedCosts, row, -duals[row]);
      }
    }
    for (int variable = 0; variable < costs.length; variable++) {
      byte status = variables.status()[variable];
      rest(variable, status);
      double room = reducedCosts[variable] * directions[variable];
      if (room < -10 * dualTolerance && Double.isFinite(variables.upper()[variable])) {
        rest(variable, (byte) -status);
      } else if (room < 0) {
        costs[variable] -= reducedCosts[variable];
        reducedCosts[variable] = 0;
      }
    }
  }

  private void computeValues() {
    Arrays.fill(values, 0);
    objective = 0;
    for (int variable = 0; variable < costs.length; variable++) {
      double value = variables.status()[variable] == BASIC ? 0 : variables.restingValue(variable);
      if (value != 0) {
        addColumn(values, variable, -value);
        objective += costs[variable] * value;
      }
    }
    inverse.solve(values);
    for (int position = 0; position < rowCount; position++) {
      objective += costs[basic[position]] * values[position];
    }
  }

  private void rest(int variable, byte status) {
    variables.status()[variable] = status;
    directions[variable] = variables.lower()[variable] == variables.upper()[variable] ? 0 : status;
  }

  private void addColumn(double[] dense, int variable, double factor) {
    if (variable < columnCount) {
      columns.addTo(dense, variable, factor);
    } else {
      dense[variable - columnCount] -= factor;
    }
  }

  int iterations() {
    return iterations;
  }

  double objective() {
    return objective;
  }

  LinearProgram.Solution solution() {
    double[] all = new double[costs.length];
    double[] reduced = new double[costs.length];
    for (int variable = 0; variable < all.length; variable++) {
      boolean isBasic = variables.status()[variable] == BASIC;
      all[variable] = isBasic ? 0 : variables.restingValue(variable);
      reduced[variable] = isBasic ? 0 : reducedCosts[variable];
    }
    for (int position = 0; position < rowCount; position++) {
      all[basic[position]] = values[position];
    }
    double[] duals = new double[rowCount];
    Arrays.setAll(duals, row -> reduced[columnCount + row] - costs[columnCount + row]);
    return new LinearProgram.Solution(
        objective, Arrays.copyOf(all, columnCount), duals, Arrays.copyOf(reduced, columnCount));
  }

  /** After an infeasible run: the direction in which the duals could rise for ever. */
  double[] ray() {
    return inverseRow.clone();
  }
}
