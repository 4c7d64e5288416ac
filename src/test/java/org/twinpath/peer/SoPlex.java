package org.twinpath.peer;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.List;
import org.twinpath.lp.Column;
import org.twinpath.lp.Row;

/** SoPlex, through the LP interface of SCIP. */
final class SoPlex implements Simplex {
  /** Values of SCIP_PRICING. The default begins with Devex. */
  static final int DEFAULT_PRICING = 0;

  static final int STEEPEST_EDGE = 4;
  static final int STEEPEST_EDGE_FROM_UNIT_WEIGHTS = 5;

  private static final int MINIMIZE = 1;
  private static final int PARAMETER_PRESOLVING = 3;
  private static final int PARAMETER_PRICING = 4;
  private static final int OKAY = 1;
  private static final double INFINITY = 1e100;

  /** Held so that it stays loaded for libscip. */
  private static final NativeLibrary ZLIB = Simplex.unpack("libz.so.1");

  private static final NativeLibrary SCIP = Simplex.unpack("libscip.so.10.0");

  private final Pointer lp;
  private long pivots;

  SoPlex(int pricing) {
    PointerByReference created = new PointerByReference();
    call("Create", created, null, "peer", MINIMIZE);
    lp = created.getValue();
    call("SetIntpar", lp, PARAMETER_PRESOLVING, 0);
    call("SetIntpar", lp, PARAMETER_PRICING, pricing);
  }

  @Override
  public void addColumns(List<Column> columns) {
    call(
        "AddCols",
        lp,
        columns.size(),
        Simplex.each(columns, Column::objective),
        Simplex.each(columns, Column::lower),
        Simplex.each(columns, Column::upper),
        null,
        0,
        null,
        null,
        null);
  }

  @Override
  public void addRows(List<Row> rows) {
    PackedRows packed = PackedRows.of(rows, INFINITY);
    call(
        "AddRows",
        lp,
        rows.size(),
        packed.lower(),
        packed.upper(),
        null,
        packed.values().length,
        packed.starts(),
        packed.columns(),
        packed.values());
  }

  @Override
  public void setBounds(int column, double lower, double upper) {
    call("ChgBounds", lp, 1, new int[] {column}, new double[] {lower}, new double[] {upper});
  }

  @Override
  public double solve() {
    call("SolveDual", lp);
    int[] iterations = {0};
    call("GetIterations", lp, iterations);
    pivots += iterations[0];
    double[] objective = {Double.NaN};
    if (SCIP.getFunction("SCIPlpiIsOptimal").invokeInt(new Object[] {lp}) != 0) {
      call("GetObjval", lp, objective);
    }
    return objective[0];
  }

  @Override
  public long pivots() {
    return pivots;
  }

  private static void call(String name, Object... arguments) {
    int code = SCIP.getFunction("SCIPlpi" + name).invokeInt(arguments);
    if (code != OKAY) {
      throw new IllegalStateException("SCIPlpi" + name + " returned " + code + ".");
    }
  }
}
