package org.twinpath.peer;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.List;
import org.twinpath.lp.Column;
import org.twinpath.lp.Row;

/** The serial dual simplex of HiGHS, through its C interface. */
final class Highs implements Simplex {
  /** Values of the option simplex_dual_edge_weight_strategy. */
  static final int DEFAULT_PRICING = -1;

  static final int DEVEX = 1;

  private static final int OPTIMAL = 7;
  private static final NativeLibrary HIGHS = Simplex.unpack("libhighs.so.1");

  private final Pointer lp = HIGHS.getFunction("Highs_create").invokePointer(new Object[0]);
  private long pivots;

  Highs(int pricing) {
    call("setBoolOptionValue", lp, "output_flag", 0);
    call("setStringOptionValue", lp, "solver", "simplex");
    call("setStringOptionValue", lp, "presolve", "off");
    call("setIntOptionValue", lp, "threads", 1);
    call("setIntOptionValue", lp, "simplex_dual_edge_weight_strategy", pricing);
  }

  @Override
  public void addColumns(List<Column> columns) {
    call(
        "addCols",
        lp,
        columns.size(),
        Simplex.each(columns, Column::objective),
        Simplex.each(columns, Column::lower),
        Simplex.each(columns, Column::upper),
        0,
        null,
        null,
        null);
  }

  @Override
  public void addRows(List<Row> rows) {
    PackedRows packed = PackedRows.of(rows, Double.POSITIVE_INFINITY);
    call(
        "addRows",
        lp,
        rows.size(),
        packed.lower(),
        packed.upper(),
        packed.values().length,
        packed.starts(),
        packed.columns(),
        packed.values());
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    call("changeColBounds", lp, column, lower, upper);
  }

  @Override
  public double solve() {
    call("run", lp);
    int[] iterations = {0};
    call("getIntInfoValue", lp, "simplex_iteration_count", iterations);
    pivots += iterations[0];
    return call("getModelStatus", lp) == OPTIMAL
        ? HIGHS.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {lp})
        : Double.NaN;
  }

  @Override
  public long pivots() {
    return pivots;
  }

  private static int call(String name, Object... arguments) {
    int code = HIGHS.getFunction("Highs_" + name).invokeInt(arguments);
    if (code < 0) {
      throw new IllegalStateException("Highs_" + name + " returned " + code + ".");
    }
    return code;
  }
}
