package org.twinpath.format.internal.tsplib;

import java.util.Arrays;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.LineScanner;
import org.twinpath.format.internal.input.Messages;

/** The numbers of a section in one sequence, with the line that each stands on. */
final class NumberRows {
  private final String place;
  private double[] values = new double[16];
  private int size;
  private int[] starts = new int[16];
  private int[] lines = new int[16];
  private int rows;

  /** An empty section that begins at {@code place}. */
  NumberRows(String place) {
    this.place = place;
  }

  /** Adds what is left of the scanner's line as a row. */
  void addRow(LineScanner scanner, Limits limits) {
    if (rows == starts.length) {
      starts = Arrays.copyOf(starts, 2 * rows);
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    starts[rows] = size;
    lines[rows++] = scanner.line();
    while (scanner.hasToken()) {
      if (size == values.length) {
        // No section spends more than four numbers on a site, or three on a link.
        limits.checkLinks((size - 4L * limits.most().sites()) / 3);
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = scanner.number("a value");
    }
  }

  /** Where the section begins. */
  String place() {
    return place;
  }

  int size() {
    return size;
  }

  double get(int index) {
    return values[index];
  }

  long whole(int index, String what) {
    if (!LineScanner.isWhole(values[index])) {
      throw LineScanner.notWhole(values[index], placeOf(index), what);
    }
    return (long) values[index];
  }

  int rowCount() {
    return rows;
  }

  /** The index of a row's first number. */
  int start(int row) {
    return row == rows ? size : starts[row];
  }

  int width(int row) {
    return start(row + 1) - start(row);
  }

  String placeOf(int index) {
    int found = Arrays.binarySearch(starts, 0, rows, index);
    return Messages.line(lines[found >= 0 ? found : -found - 2]);
  }
}
