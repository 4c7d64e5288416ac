package org.twinpath.scip;

import static org.twinpath.scip.ScipNative.NULL;
import static org.twinpath.scip.ScipNative.TRUE;
import static org.twinpath.scip.ScipNative.check;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * A minimisation on SCIP's bare LP solver, which keeps its basis while rows and columns come and
 * go. For one thread. Once a stop has interrupted it, it stays interrupted.
 */
public final class LinearProgram implements AutoCloseable {

  /** How a solve ended. */
  public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    /** Interrupted, or lost to numerical trouble. */
    UNFINISHED
  }

  /** An optimal solution. */
  public record Solution(
      double objective, double[] values, double[] duals, double[] reducedCosts) {}

  /** Which columns and rows are basic. Those that are not, and basic rows, can go for free. */
  public static final class Basis {
    private final int[] columns;
    private final int[] rows;

    private Basis(int columnCount, int rowCount) {
      columns = new int[columnCount];
      rows = new int[rowCount];
    }

    public boolean hasColumn(int column) {
      return columns[column] == LpNative.STATUS_BASIC;
    }

    public boolean hasRow(int row) {
      return rows[row] == LpNative.STATUS_BASIC;
    }
  }

  private final long[] handle = {NULL};
  private final BooleanSupplier stop;
  private final Interrupter interrupter;
  private final double infinity;
  private int columnCount;
  private int rowCount;
  private long iterations;

  public LinearProgram(BooleanSupplier stop) {
    ScipLibrary.load();
    check(LpNative.SCIPlpiCreate(handle, NULL, "lp", LpNative.MINIMIZE));
    long lp = handle[0];
    this.stop = stop;
    infinity = LpNative.SCIPlpiInfinity(lp);
    // Rows hold small whole numbers, and nearly every solve starts from a basis.
    check(LpNative.SCIPlpiSetIntpar(lp, LpNative.PARAMETER_SCALING, 0));
    check(LpNative.SCIPlpiSetIntpar(lp, LpNative.PARAMETER_PRESOLVING, 0));
    check(LpNative.SCIPlpiSetIntpar(lp, LpNative.PARAMETER_TIMING, 0));
    check(
        LpNative.SCIPlpiSetIntpar(
            lp, LpNative.PARAMETER_PRICING, Integer.getInteger("x.pricer", 0)));
    interrupter = new Interrupter(stop, () -> LpNative.SCIPlpiInterrupt(lp, TRUE));
  }

  public int rowCount() {
    return rowCount;
  }

  /** Simplex iterations in all solves so far. */
  public long iterations() {
    return iterations;
  }

  public void addColumns(List<Column> columns) {
    Packed packed = Packed.of(columns, Column::rows, Column::values, rowCount);
    check(
        LpNative.SCIPlpiAddCols(
            lp(),
            columns.size(),
            columns.stream().mapToDouble(Column::objective).toArray(),
            columns.stream().mapToDouble(column -> clamp(column.lower())).toArray(),
            columns.stream().mapToDouble(column -> clamp(column.upper())).toArray(),
            NULL,
            packed.indices.length,
            packed.starts,
            packed.indices,
            packed.values));
    columnCount += columns.size();
  }

  public void addRows(List<Row> rows) {
    Packed packed = Packed.of(rows, Row::columns, Row::values, columnCount);
    check(
        LpNative.SCIPlpiAddRows(
            lp(),
            rows.size(),
            rows.stream().mapToDouble(row -> clamp(row.lower())).toArray(),
            rows.stream().mapToDouble(row -> clamp(row.upper())).toArray(),
            NULL,
            packed.indices.length,
            packed.starts,
            packed.indices,
            packed.values));
    rowCount += rows.size();
  }

  /** Removes the marked rows and returns each row's new index, or -1. The rest may change order. */
  public int[] removeRows(boolean[] doomed) {
    int[] moved = marks(doomed, rowCount);
    check(LpNative.SCIPlpiDelRowset(lp(), moved));
    rowCount = survivors(moved);
    return moved;
  }

  /** As {@link #removeRows}, for columns. */
  public int[] removeColumns(boolean[] doomed) {
    int[] moved = marks(doomed, columnCount);
    check(LpNative.SCIPlpiDelColset(lp(), moved));
    columnCount = survivors(moved);
    return moved;
  }

  public void setBounds(int column, double lower, double upper) {
    check(
        LpNative.SCIPlpiChgBounds(
            lp(), 1, new int[] {column}, new double[] {clamp(lower)}, new double[] {clamp(upper)}));
  }

  /** Solves from the last basis; if that fails, once more from none. */
  public Outcome solve() {
    Outcome outcome = attempt();
    if (outcome == Outcome.UNFINISHED && !stop.getAsBoolean()) {
      check(LpNative.SCIPlpiClearState(lp()));
      outcome = attempt();
    }
    return outcome;
  }

  private Outcome attempt() {
    if (LpNative.SCIPlpiSolveDual(lp()) != ScipNative.OKAY) {
      return Outcome.UNFINISHED;
    }
    int[] count = {0};
    check(LpNative.SCIPlpiGetIterations(lp(), count));
    iterations += count[0];
    if (LpNative.SCIPlpiIsOptimal(lp()) != 0) {
      return Outcome.OPTIMAL;
    }
    boolean refuted =
        LpNative.SCIPlpiIsPrimalInfeasible(lp()) != 0 && LpNative.SCIPlpiHasDualRay(lp()) != 0;
    return refuted ? Outcome.INFEASIBLE : Outcome.UNFINISHED;
  }

  /** After an optimal solve. */
  public Solution solution() {
    double[] objective = {0};
    double[] values = new double[columnCount];
    double[] duals = new double[rowCount];
    double[] reducedCosts = new double[columnCount];
    check(LpNative.SCIPlpiGetSol(lp(), objective, values, duals, NULL, reducedCosts));
    return new Solution(objective[0], values, duals, reducedCosts);
  }

  /**
   * After an infeasible solve: multipliers, signed like duals, that add the rows to a
   * contradiction.
   */
  public double[] farkasRay() {
    double[] ray = new double[rowCount];
    check(LpNative.SCIPlpiGetDualfarkas(lp(), ray));
    return ray;
  }

  public Basis basis() {
    Basis basis = new Basis(columnCount, rowCount);
    check(LpNative.SCIPlpiGetBase(lp(), basis.columns, basis.rows));
    return basis;
  }

  @Override
  public void close() {
    interrupter.close();
    if (handle[0] != NULL) {
      check(LpNative.SCIPlpiFree(handle));
    }
  }

  private long lp() {
    if (handle[0] == NULL) {
      throw new IllegalStateException("This linear program is closed.");
    }
    return handle[0];
  }

  private double clamp(double value) {
    return Math.max(-infinity, Math.min(infinity, value));
  }

  private static int[] marks(boolean[] doomed, int count) {
    int[] marks = new int[count];
    for (int i = 0; i < count; i++) {
      marks[i] = ScipNative.flag(doomed[i]);
    }
    return marks;
  }

  private static int survivors(int[] moved) {
    int count = 0;
    for (int index : moved) {
      count += index >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Sparse vectors end to end. Indices are checked here, because SCIP would crash on a bad one. */
  private record Packed(int[] starts, int[] indices, double[] values) {
    static <T> Packed of(
        List<T> vectors, Function<T, int[]> indicesOf, Function<T, double[]> valuesOf, int limit) {
      int size = vectors.stream().mapToInt(vector -> indicesOf.apply(vector).length).sum();
      Packed packed = new Packed(new int[vectors.size()], new int[size], new double[size]);
      int at = 0;
      for (int i = 0; i < vectors.size(); i++) {
        packed.starts[i] = at;
        int[] indices = indicesOf.apply(vectors.get(i));
        System.arraycopy(valuesOf.apply(vectors.get(i)), 0, packed.values, at, indices.length);
        for (int index : indices) {
          packed.indices[at++] = Objects.checkIndex(index, limit);
        }
      }
      return packed;
    }
  }
}
