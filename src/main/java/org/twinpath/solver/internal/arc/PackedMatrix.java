package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.List;
import org.twinpath.lp.Row;

/**
 * A sparse matrix for many products with a vector. Its rows lie in one array, shortest first. Most
 * have a handful of entries, and in this order the processor foresees where each ends.
 */
final class PackedMatrix {
  /** The rows by length, and where each of those ends in {@code columns} and {@code values}. */
  private final int[] order;

  private final int[] ends;
  private final int[] columns;
  private final double[] values;

  /** While the matrix is filled: by row, where its next entry goes. */
  private final int[] next;

  private PackedMatrix(int[] lengths) {
    long[] keys = new long[lengths.length];
    Arrays.setAll(keys, row -> (long) lengths[row] << Integer.SIZE | row);
    Arrays.sort(keys);
    order = new int[lengths.length];
    ends = new int[lengths.length];
    next = new int[lengths.length];
    int size = 0;
    for (int at = 0; at < order.length; at++) {
      order[at] = (int) keys[at];
      next[order[at]] = size;
      size += lengths[order[at]];
      ends[at] = size;
    }
    columns = new int[size];
    values = new double[size];
  }

  static PackedMatrix of(List<Row> rows) {
    PackedMatrix matrix =
        new PackedMatrix(rows.stream().mapToInt(row -> row.columns().length).toArray());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int at = 0; at < row.columns().length; at++) {
        matrix.put(i, row.columns()[at], row.values()[at]);
      }
    }
    return matrix;
  }

  static PackedMatrix transposeOf(List<Row> rows, int columnCount) {
    int[] lengths = new int[columnCount];
    for (Row row : rows) {
      for (int column : row.columns()) {
        lengths[column]++;
      }
    }
    PackedMatrix matrix = new PackedMatrix(lengths);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int at = 0; at < row.columns().length; at++) {
        matrix.put(row.columns()[at], i, row.values()[at]);
      }
    }
    return matrix;
  }

  private void put(int row, int column, double value) {
    columns[next[row]] = column;
    values[next[row]++] = value;
  }

  void multiply(double[] vector, double[] product) {
    int entry = 0;
    for (int at = 0; at < order.length; at++) {
      double sum = 0;
      int end = ends[at];
      while (entry < end) {
        sum += values[entry] * vector[columns[entry]];
        entry++;
      }
      product[order[at]] = sum;
    }
  }

  /** By row, the sum of its entries' magnitudes, or 1 if that is more. */
  double[] norms() {
    double[] norms = new double[order.length];
    int entry = 0;
    for (int at = 0; at < order.length; at++) {
      double sum = 0;
      while (entry < ends[at]) {
        sum += Math.abs(values[entry++]);
      }
      norms[order[at]] = Math.max(1, sum);
    }
    return norms;
  }
}
