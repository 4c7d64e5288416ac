package org.twinpath.lp;

import java.util.Arrays;
import java.util.Optional;

/**
 * Sparse Gaussian elimination of a basis, with pivots chosen by Markowitz's rule (1957) under a
 * threshold for stability, searched as Suhl and Suhl (1990) do.
 */
final class MarkowitzElimination {
  /** A pivot is at least this share of its column's largest entry. */
  private static final double THRESHOLD = 0.1;

  private static final double SMALLEST_PIVOT = 1e-9;

  /** Entries are mostly ±1 and ±2, so exact cancellation is common and worth noticing. */
  private static final double CANCELLED = 1e-13;

  /** Looking at more rows and columns finds little sparser pivots. */
  private static final int SEARCHED = 4;

  private final int size;
  private final int[][] columnRows;
  private final double[][] columnValues;
  private final int[] columnCount;

  /** May also list columns that have left, or whose entry has cancelled. */
  private final int[][] rowColumns;

  private final int[] rowListed;
  private final int[] rowCount;
  private final CountLists columnsByCount;
  private final CountLists rowsByCount;

  private final SparseMatrix.Builder lower;
  private final SparseMatrix.Builder upper;
  private final double[] pivots;
  private final int[] stepOfRow;
  private final int[] stepOfColumn;
  private int steps;

  private final double[] multiplierAt;
  private final int[] seenIn;
  private int visit;
  private int pivotRow;
  private int pivotColumn;
  private long pivotMerit;

  private MarkowitzElimination(int size, int entries) {
    this.size = size;
    columnRows = new int[size][];
    columnValues = new double[size][];
    columnCount = new int[size];
    rowColumns = new int[size][];
    rowListed = new int[size];
    rowCount = new int[size];
    columnsByCount = new CountLists(size);
    rowsByCount = new CountLists(size);
    lower = new SparseMatrix.Builder(entries / 2);
    upper = new SparseMatrix.Builder(entries);
    pivots = new double[size];
    stepOfRow = new int[size];
    stepOfColumn = new int[size];
    multiplierAt = new double[size];
    seenIn = new int[size];
  }

  /** Factors the square matrix with these columns, unless it is singular. */
  static Optional<LuFactors> factor(SparseMatrix columns) {
    MarkowitzElimination work =
        new MarkowitzElimination(columns.size(), columns.starts()[columns.size()]);
    work.load(columns);
    while (work.steps < work.size) {
      if (!work.findPivot()) {
        return Optional.empty();
      }
      work.eliminate();
    }
    return Optional.of(
        new LuFactors(
            work.lower.renumber(work.stepOfRow).build(),
            work.upper.renumber(work.stepOfColumn).build(),
            work.pivots,
            work.stepOfRow,
            work.stepOfColumn));
  }

  /** Columns with one entry, most of them slacks, are eliminated before anything is copied. */
  private void load(SparseMatrix columns) {
    SparseMatrix rows = columns.transposed(size);
    boolean[] rowDone = new boolean[size];
    boolean[] columnDone = new boolean[size];
    for (int column = 0; column < size; column++) {
      int at = columns.starts()[column];
      if (columns.starts()[column + 1] == at + 1 && !rowDone[columns.indices()[at]]) {
        int row = columns.indices()[at];
        rowDone[row] = true;
        columnDone[column] = true;
        for (int entry = rows.starts()[row]; entry < rows.starts()[row + 1]; entry++) {
          if (rows.indices()[entry] != column) {
            upper.add(rows.indices()[entry], rows.values()[entry]);
          }
        }
        endStep(row, column, columns.values()[at]);
      }
    }
    for (int i = 0; i < size; i++) {
      if (!rowDone[i]) {
        rowColumns[i] = Arrays.copyOfRange(rows.indices(), rows.starts()[i], rows.starts()[i + 1]);
        rowListed[i] = rowColumns[i].length;
        rowCount[i] = rowListed[i];
        rowsByCount.put(i, rowCount[i]);
      }
      if (!columnDone[i]) {
        int length = columns.starts()[i + 1] - columns.starts()[i];
        columnRows[i] = new int[length];
        columnValues[i] = new double[length];
        for (int at = columns.starts()[i]; at < columns.starts()[i + 1]; at++) {
          if (!rowDone[columns.indices()[at]]) {
            columnRows[i][columnCount[i]] = columns.indices()[at];
            columnValues[i][columnCount[i]++] = columns.values()[at];
          }
        }
        columnsByCount.put(i, columnCount[i]);
      }
    }
  }

  private boolean findPivot() {
    pivotMerit = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; count <= size - steps; count++) {
      long unbeatable = (count - 1L) * (count - 1);
      for (int c = columnsByCount.first(count); c != CountLists.END; c = columnsByCount.next(c)) {
        consider(c, CountLists.END);
        if (pivotMerit <= unbeatable || (++searched >= SEARCHED && pivotMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
      for (int r = rowsByCount.first(count); r != CountLists.END; r = rowsByCount.next(r)) {
        for (int i = 0; i < rowListed[r]; i++) {
          int column = rowColumns[r][i];
          if (columnCount[column] > 0 && (count - 1L) * (columnCount[column] - 1) < pivotMerit) {
            consider(column, r);
          }
        }
        if (pivotMerit <= unbeatable || (++searched >= SEARCHED && pivotMerit < Long.MAX_VALUE)) {
          return true;
        }
      }
    }
    return pivotMerit < Long.MAX_VALUE;
  }

  /** Considers a column's entry in one row, or in any if that is {@link CountLists#END}. */
  private void consider(int column, int onlyRow) {
    int[] rows = columnRows[column];
    double[] values = columnValues[column];
    int count = columnCount[column];
    double least = SMALLEST_PIVOT;
    for (int i = 0; i < count; i++) {
      double share = THRESHOLD * Math.abs(values[i]);
      least = share > least ? share : least;
    }
    for (int i = 0; i < count; i++) {
      if ((onlyRow == CountLists.END || rows[i] == onlyRow) && Math.abs(values[i]) >= least) {
        long merit = (count - 1L) * (rowCount[rows[i]] - 1);
        if (merit < pivotMerit) {
          pivotMerit = merit;
          pivotRow = rows[i];
          pivotColumn = column;
        }
      }
    }
  }

  private void eliminate() {
    double pivot = takeEntry(pivotColumn, pivotRow);
    int[] rows = columnRows[pivotColumn];
    int count = columnCount[pivotColumn];
    columnCount[pivotColumn] = 0;
    columnsByCount.remove(pivotColumn);
    rowsByCount.remove(pivotRow);
    for (int i = 0; i < count; i++) {
      multiplierAt[rows[i]] = columnValues[pivotColumn][i] / pivot;
      lower.add(rows[i], multiplierAt[rows[i]]);
      rowCount[rows[i]]--;
    }
    for (int i = 0; i < rowListed[pivotRow]; i++) {
      int column = rowColumns[pivotRow][i];
      double value = takeEntry(column, pivotRow);
      if (value != 0) {
        upper.add(column, value);
        if (count > 0) {
          subtract(column, value, rows, count);
        }
        columnsByCount.put(column, columnCount[column]);
      }
    }
    for (int i = 0; i < count; i++) {
      multiplierAt[rows[i]] = 0;
      rowsByCount.put(rows[i], rowCount[rows[i]]);
    }
    endStep(pivotRow, pivotColumn, pivot);
  }

  /** Subtracts {@code factor} times the multipliers, which lie in these rows, from a column. */
  private void subtract(int column, double factor, int[] multiplierRows, int multiplierCount) {
    int count = columnCount[column];
    if (count + multiplierCount > columnRows[column].length) {
      columnRows[column] = Arrays.copyOf(columnRows[column], 2 * (count + multiplierCount));
      columnValues[column] = Arrays.copyOf(columnValues[column], columnRows[column].length);
    }
    int[] rows = columnRows[column];
    double[] values = columnValues[column];
    visit++;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int row = rows[i];
      double value = values[i] - factor * multiplierAt[row];
      seenIn[row] = visit;
      if (Math.abs(value) > CANCELLED) {
        rows[kept] = row;
        values[kept++] = value;
      } else {
        rowCount[row]--;
      }
    }
    for (int i = 0; i < multiplierCount; i++) {
      int row = multiplierRows[i];
      if (seenIn[row] != visit) {
        rows[kept] = row;
        values[kept++] = -factor * multiplierAt[row];
        if (rowListed[row] == rowColumns[row].length) {
          rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * rowListed[row] + 4);
        }
        rowColumns[row][rowListed[row]++] = column;
        rowCount[row]++;
      }
    }
    columnCount[column] = kept;
  }

  /** Removes an entry and returns it, or 0 if there is none. */
  private double takeEntry(int column, int row) {
    int[] rows = columnRows[column];
    for (int i = columnCount[column] - 1; i >= 0; i--) {
      if (rows[i] == row) {
        double value = columnValues[column][i];
        int last = --columnCount[column];
        rows[i] = rows[last];
        columnValues[column][i] = columnValues[column][last];
        return value;
      }
    }
    return 0;
  }

  private void endStep(int row, int column, double pivot) {
    lower.endVector();
    upper.endVector();
    pivots[steps] = pivot;
    stepOfRow[row] = steps;
    stepOfColumn[column] = steps++;
  }
}
