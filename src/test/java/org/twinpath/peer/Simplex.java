package org.twinpath.peer;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;

/** What branch-and-cut asks of a dual simplex that resumes from its last basis. */
interface Simplex {
  /** Columns without coefficients. */
  void addColumns(List<Column> columns);

  void addRows(List<Row> rows);

  void setBounds(int column, double lower, double upper);

  /** Returns the optimum, or NaN if it finds none. */
  double solve();

  /** In all solves so far. */
  long pivots();

  /** Twinpath's own. */
  record Ours(LinearProgram lp) implements Simplex {
    @Override
    public void addColumns(List<Column> columns) {
      lp.addColumns(columns);
    }

    @Override
    public void addRows(List<Row> rows) {
      lp.addRows(rows);
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
      lp.setBounds(column, lower, upper);
    }

    @Override
    public double solve() {
      return lp.solve(Double.POSITIVE_INFINITY, () -> false) == LinearProgram.Outcome.OPTIMAL
          ? lp.objective()
          : Double.NaN;
    }

    @Override
    public long pivots() {
      return lp.iterations();
    }
  }

  /** Rows one after another, as both C interfaces take them. */
  record PackedRows(double[] lower, double[] upper, int[] starts, int[] columns, double[] values) {
    static PackedRows of(List<Row> rows, double infinity) {
      int[] starts = new int[rows.size()];
      for (int row = 1; row < starts.length; row++) {
        starts[row] = starts[row - 1] + rows.get(row - 1).columns().length;
      }
      return new PackedRows(
          rows.stream().mapToDouble(row -> Math.max(-infinity, row.lower())).toArray(),
          rows.stream().mapToDouble(row -> Math.min(infinity, row.upper())).toArray(),
          starts,
          rows.stream().flatMapToInt(row -> IntStream.of(row.columns())).toArray(),
          rows.stream().flatMapToDouble(row -> DoubleStream.of(row.values())).toArray());
    }
  }

  static double[] each(List<Column> columns, ToDoubleFunction<Column> number) {
    return columns.stream().mapToDouble(number).toArray();
  }

  /** A library from OR-Tools' jar for Linux. */
  static NativeLibrary unpack(String name) {
    try (InputStream packed = Simplex.class.getResourceAsStream("/ortools-linux-x86-64/" + name)) {
      Path file = Files.createTempFile("twinpath-peer", name);
      Files.copy(packed, file, StandardCopyOption.REPLACE_EXISTING);
      NativeLibrary library = NativeLibrary.getInstance(file.toString());
      Files.delete(file);
      return library;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
