package org.twinpath.lp;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation that is solved again and again by the dual simplex method, each time from the last
 * basis, while rows and columns come and go. Unlike SoPlex it keeps exact steepest-edge weights
 * through every change, and a {@link Probe} for strong branching costs only a copy of a few arrays.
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

    private Snapshot(VariableTable variables) {
      this.variables = variables;
    }
  }

  private final double mostPerturbation;
  private final double dualTolerance;
  private SparseMatrix rows = new SparseMatrix.Builder(0).build();
  private SparseMatrix columns = rows;
  private VariableTable variables = new VariableTable(0);
  private @Nullable DualSimplex simplex;
  private long columnsEver;
  private long iterations;

  /** Takes the size of a typical non-zero cost, which sets the tolerances. */
  public LinearProgram(double typicalCost) {
    this(typicalCost, USUAL_PRECISION);
  }

  /** As that, with costs lowered by at most this share of it. Less takes more pivots. */
  public LinearProgram(double typicalCost, double precision) {
    mostPerturbation = Math.max(precision, LEAST_PERTURBATION) * typicalCost;
    dualTolerance = Math.max(precision / PERTURBATION_PER_TOLERANCE, LEAST_TOLERANCE) * typicalCost;
  }

  public int rowCount() {
    return rows.size();
  }

  public int columnCount() {
    return columns.size();
  }

  /** Pivots in all solves and probes so far. */
  public long iterations() {
    return iterations;
  }

  public void addColumns(List<Column> added) {
    int next = columnCount();
    variables = variables.insert(next, added.size());
    SparseMatrix.Builder grown = columns.without(NOTHING);
    for (Column column : added) {
      grown.addVector(column.rows(), column.values(), 0, column.rows().length);
      double perturbation = mostPerturbation * (1 + ++columnsEver * GOLDEN_RATIO % 1) / 2;
      variables.costs()[next] = column.objective() - perturbation;
      variables.status()[next] = VariableTable.AT_LOWER;
      setBounds(next++, column.lower(), column.upper());
    }
    setColumns(grown.build());
  }

  /** Adds rows. Their logical variables enter the basis, which so stays dual feasible. */
  public void addRows(List<Row> added) {
    int next = variables.size();
    variables = variables.insert(next, added.size());
    SparseMatrix.Builder grown = rows.without(NOTHING);
    for (Row row : added) {
      grown.addVector(row.columns(), row.values(), 0, row.columns().length);
      setBounds(next++, row.lower(), row.upper());
    }
    setRows(grown.build());
  }

  /**
   * Removes the marked rows, for each of which {@link #isBasicRow} must hold. The others keep their
   * order.
   */
  public void removeRows(boolean[] doomed) {
    variables = variables.without(columnCount(), doomed);
    setRows(rows.without(doomed).build());
  }

  /** Removes columns that are not basic. The others keep their order. */
  public void removeColumns(boolean[] doomed) {
    variables = variables.without(0, doomed);
    setColumns(columns.without(doomed).build());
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
        DualSimplex.start(rows, columns, variables, dualTolerance, stop);
    if (started.isEmpty()) {
      return Outcome.FAILED;
    }
    simplex = started.get();
    Outcome outcome =
        simplex.run(MOST_PIVOTS_PER_VARIABLE * variables.size(), objectiveLimit, stop);
    iterations += simplex.iterations();
    return outcome;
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

  /** After a solve: a copy in which a basic row has other sides. This program stays as it is. */
  public Probe probe(int row, double lower, double upper) {
    return new Probe(solved().withBounds(columnCount() + row, lower, upper));
  }

  /**
   * A copy of the solved program with one row's sides changed, as strong branching needs it. It is
   * solved a few pivots at a time.
   */
  public final class Probe {
    private final DualSimplex copy;

    private Probe(DualSimplex copy) {
      this.copy = copy;
    }

    /** Pivots some more, and returns the objective reached, or the limit if that is less. */
    public double advance(int pivots, double objectiveLimit, BooleanSupplier stop) {
      int before = copy.iterations();
      Outcome outcome = copy.run(pivots, objectiveLimit, stop);
      iterations += copy.iterations() - before;
      return outcome == Outcome.INFEASIBLE
          ? objectiveLimit
          : Math.min(objectiveLimit, copy.objective());
    }
  }

  public Snapshot snapshot() {
    return new Snapshot(variables.copy());
  }

  /** Returns to a snapshot of a program that had the same rows and columns. */
  public void restore(Snapshot snapshot) {
    if (snapshot.variables.size() != variables.size()) {
      throw new IllegalArgumentException("The snapshot is of another program.");
    }
    variables = snapshot.variables.copy();
    simplex = null;
  }

  private DualSimplex solved() {
    if (simplex == null) {
      throw new IllegalStateException("The program has changed since it was solved.");
    }
    return simplex;
  }

  private void setRows(SparseMatrix changed) {
    rows = changed;
    columns = changed.transposed(columnCount());
    simplex = null;
  }

  private void setColumns(SparseMatrix changed) {
    columns = changed;
    rows = changed.transposed(rowCount());
    simplex = null;
  }
}
