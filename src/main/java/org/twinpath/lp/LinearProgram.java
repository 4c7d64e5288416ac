package org.twinpath.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation that is solved again and again by the dual simplex method, each time from the last
 * basis, while rows and columns come and go. Unlike SoPlex it keeps exact steepest-edge weights
 * through every change, and a {@link #probe} for strong branching costs only a copy of a few
 * arrays.
 *
 * <p>Columns have two finite bounds and rows a finite lower side. Against degeneracy each cost is
 * lowered by a tiny amount of its own, so a result is optimal for the perturbed costs and only
 * nearly so for the true ones. A caller that needs a proof computes a Lagrangian bound from the
 * duals, which is valid whatever their error. For one thread.
 */
public final class LinearProgram {

  /** The most by which a cost is lowered, as a share of a typical cost, unless less is asked. */
  public static final double USUAL_PRECISION = 2e-7;

  /**
   * The perturbation must be far above the dual tolerance, or the ratio test would still see ties.
   */
  private static final double PERTURBATION_PER_TOLERANCE = 1000;

  /** Shares of a typical cost below these are lost in the rounding of doubles. */
  private static final double LEAST_PERTURBATION = 4e-15;

  private static final double LEAST_TOLERANCE = 1e-15;

  /**
   * The fractional parts of its multiples are evenly spread, so each column gets a different
   * perturbation without a random draw.
   */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** A solve that needs more pivots per variable is taken to be cycling. */
  private static final int MOST_PIVOTS_PER_VARIABLE = 50;

  /**
   * Unless the caller steers otherwise, the first-order weight may rise to this multiple of its
   * guess.
   */
  private static final double MOST_FACTOR = 30;

  private static final boolean[] NOTHING = {};

  /** How a solve ended. */
  public enum Outcome {
    OPTIMAL,
    /** The objective passed the limit; the duals show it. */
    ABOVE_LIMIT,
    INFEASIBLE,
    /** Stopped, or out of iterations. */
    UNFINISHED,
    /** Lost to numerical trouble. */
    FAILED
  }

  /** A basic solution. Its duals are feasible; its values only if the solve was optimal. */
  public record Solution(
      double objective, double[] values, double[] duals, double[] reducedCosts) {}

  /** The basis, bounds and costs, without the matrix: small enough to keep for many subproblems. */
  public static final class Snapshot {
    private final VariableTable variables;

    private final double precision;

    private final Steering steering;

    private Snapshot(VariableTable variables, double precision, Steering steering) {
      this.steering = steering;
      this.precision = precision;
      this.variables = variables;
    }
  }

  private final double typicalCost;
  private double precision;

  /** The matrix in both forms. A change to one leaves the other to be made when it is asked for. */
  private @Nullable SparseMatrix rows = new SparseMatrix.Builder(0).build();

  private @Nullable SparseMatrix columns;
  private int rowCount;
  private int columnCount;
  private VariableTable variables = new VariableTable(0);
  private @Nullable DualSimplex simplex;
  private long columnsEver;
  private long iterations;
  private Steering steering = Steering.from(1, 1, MOST_FACTOR);

  /**
   * An empty program.
   *
   * @param typicalCost the size of a typical non-zero cost, which sets the tolerances
   * @param precision the share of that by which costs are lowered at most; less takes more pivots
   */
  public LinearProgram(double typicalCost, double precision) {
    this.typicalCost = typicalCost;
    this.precision = precision;
  }

  /** The share of a typical cost by which costs are lowered at most. */
  public double precision() {
    return precision;
  }

  /** Scales the perturbation down to a finer precision. An optimal basis mostly stays so. */
  public void sharpen(double finer) {
    double before = mostPerturbation();
    precision = finer;
    for (int column = 0; column < columnCount(); column++) {
      double objective = variables.costs()[column] + variables.perturbations()[column];
      variables.perturbations()[column] *= mostPerturbation() / before;
      variables.costs()[column] = objective - variables.perturbations()[column];
    }
    simplex = null;
  }

  private double mostPerturbation() {
    return Math.max(precision, LEAST_PERTURBATION) * typicalCost;
  }

  private double dualTolerance() {
    return Math.max(precision / PERTURBATION_PER_TOLERANCE, LEAST_TOLERANCE) * typicalCost;
  }

  public int rowCount() {
    return rowCount;
  }

  public int columnCount() {
    return columnCount;
  }

  /** Pivots in all solves so far. */
  public long iterations() {
    return iterations;
  }

  public void addColumns(List<Column> added) {
    int next = columnCount();
    variables = variables.insert(next, added.size());
    SparseMatrix.Builder grown =
        columns().without(NOTHING, added.stream().mapToInt(column -> column.rows().length).sum());
    for (Column column : added) {
      grown.addVector(column.rows(), column.values(), 0, column.rows().length);
      double perturbation = mostPerturbation() * (1 + ++columnsEver * GOLDEN_RATIO % 1) / 2;
      variables.costs()[next] = column.objective() - perturbation;
      variables.perturbations()[next] = perturbation;
      variables.status()[next] = VariableTable.AT_LOWER;
      setBounds(next++, column.lower(), column.upper());
    }
    setColumns(grown.build());
  }

  /** Adds rows. Their logical variables enter the basis, which so stays dual feasible. */
  public void addRows(List<Row> added) {
    int next = variables.size();
    variables = variables.insert(next, added.size());
    for (Row row : added) {
      setBounds(next++, row.lower(), row.upper());
    }

    SparseMatrix.Builder grown =
        rows().without(NOTHING, added.stream().mapToInt(row -> row.columns().length).sum());
    added.forEach(row -> grown.addVector(row.columns(), row.values(), 0, row.columns().length));
    setRows(grown.build());
  }

  /**
   * Removes the marked rows, for each of which {@link #isBasicRow} must hold. The others keep their
   * order.
   */
  public void removeRows(boolean[] doomed) {
    variables = variables.without(columnCount(), doomed);
    setRows(rows().without(doomed, 0).build());
  }

  /** Removes columns that are not basic. The others keep their order. */
  public void removeColumns(boolean[] doomed) {
    variables = variables.without(0, doomed);
    setColumns(columns().without(doomed, 0).build());
  }

  public void setBounds(int column, double lower, double upper) {
    variables.lower()[column] = lower;
    variables.upper()[column] = upper;
    simplex = null;
  }

  public boolean isBasicColumn(int column) {
    return variables.status()[column] == VariableTable.BASIC;
  }

  public boolean isBasicRow(int row) {
    return isBasicColumn(columnCount() + row);
  }

  /**
   * Solves from the last basis, and after numerical trouble once more from the basis of logical
   * variables. It ends early once the objective, which only rises, has passed the limit.
   */
  public Outcome solve(double objectiveLimit, BooleanSupplier stop) {
    Outcome outcome = attempt(objectiveLimit, stop);
    if (isLost(outcome, stop)) {

      variables.resetBasis(columnCount());
      outcome = attempt(objectiveLimit, stop);
    }
    return isLost(outcome, stop) ? Outcome.FAILED : outcome;
  }

  private static boolean isLost(Outcome outcome, BooleanSupplier stop) {
    return outcome == Outcome.FAILED || (outcome == Outcome.UNFINISHED && !stop.getAsBoolean());
  }

  private Outcome attempt(double objectiveLimit, BooleanSupplier stop) {
    Optional<DualSimplex> started =
        DualSimplex.start(rows(), columns(), variables, dualTolerance(), stop);
    if (started.isEmpty()) {
      return Outcome.FAILED;
    }
    simplex = started.get();
    Outcome outcome =
        simplex.run(MOST_PIVOTS_PER_VARIABLE * variables.size(), objectiveLimit, stop);
    iterations += simplex.iterations();
    return outcome;
  }

  /**
   * Goes on towards the optimum by a first-order method, from where that last was. The basis stays
   * as it is. The result need be neither feasible nor dual feasible, and its objective is the
   * Lagrangian at that point. Rows must be equations or have a lower side only.
   *
   * @param weight about the cost by which a dual has to move to shift a column's value by one. The
   *     {@link Steering} corrects it
   * @param sweeps passes over the columns in use
   */
  public Solution approximate(double weight, int sweeps, BooleanSupplier stop) {
    double steered = weight * steering.factor();
    Solution solution = new MultiplierMethod(columns(), variables, steered).solve(sweeps, stop);
    startAt(
        solution.values(),
        solution.duals(),
        steering.after(steered, variables.iterate(), solution));
    return solution;
  }

  public Steering steering() {
    return steering;
  }

  /** Has the first-order method go on from these values of the columns and duals of the rows. */
  public void startAt(double[] values, double[] duals, Steering start) {
    steering = start;
    System.arraycopy(values, 0, variables.iterate(), 0, columnCount());
    System.arraycopy(duals, 0, variables.iterate(), columnCount(), rowCount());
  }

  /** A copy of the program that is solved a few sweeps or pivots at a time. */
  @FunctionalInterface
  public interface Estimate {
    /** Takes some more steps, and returns about what the optimum will be. */
    double advance(int steps, BooleanSupplier stop);
  }

  /**
   * For each of these rows an estimate, by the first-order method, of the program with that row
   * added, and last one of the program as it is. It must not change while they are in use.
   */
  public List<Estimate> estimates(List<Row> alternatives, double weight) {
    MultiplierMethod plain = new MultiplierMethod(columns(), variables, weight * steering.factor());
    plain.estimate(1, () -> false);
    List<Estimate> estimates = new ArrayList<>();
    for (Row row : alternatives) {
      estimates.add(plain.with(row)::estimate);
    }
    estimates.add(plain::estimate);
    return estimates;
  }

  /** After a solve, with nothing changed since. */
  public Solution solution() {
    return solved().solution();
  }

  /** After a solve, with nothing changed since. */
  public double objective() {
    return solved().objective();
  }

  /**
   * After an infeasible solve, its Farkas certificate: a multiplier for each row, signed like a
   * dual, such that no point within the columns' bounds satisfies the weighted sum of the rows.
   */
  public double[] farkasRay() {
    return solved().ray();
  }

  /**
   * After a solve: a copy in which a basic row has other sides, as strong branching needs it. It
   * advances by pivots, and gives the objective reached, or the limit if that is less. This program
   * stays as it is.
   */
  public Estimate probe(int row, double lower, double upper, double objectiveLimit) {
    DualSimplex copy = solved().withBounds(columnCount() + row, lower, upper);
    return (pivots, stop) ->
        copy.run(pivots, objectiveLimit, stop) == Outcome.INFEASIBLE
            ? objectiveLimit
            : Math.min(objectiveLimit, copy.objective());
  }

  public Snapshot snapshot() {
    return new Snapshot(variables.copy(), precision, steering);
  }

  /** Returns to a snapshot of a program that had the same rows and columns. */
  public void restore(Snapshot snapshot) {
    if (snapshot.variables.size() != variables.size()) {
      throw new IllegalArgumentException("The snapshot is of another program.");
    }
    variables = snapshot.variables.copy();
    precision = snapshot.precision;
    steering = snapshot.steering;
    simplex = null;
  }

  private DualSimplex solved() {
    if (simplex == null) {
      throw new IllegalStateException("The program has changed since it was solved.");
    }
    return simplex;
  }

  private SparseMatrix rows() {
    if (rows == null) {
      rows = columns().transposed(rowCount);
    }
    return rows;
  }

  private SparseMatrix columns() {
    if (columns == null) {
      columns = rows().transposed(columnCount);
    }
    return columns;
  }

  private void setRows(SparseMatrix changed) {
    rows = changed;
    rowCount = changed.size();
    columns = null;
    simplex = null;
  }

  private void setColumns(SparseMatrix changed) {
    columns = changed;
    columnCount = changed.size();
    rows = null;
    simplex = null;
  }
}
