package org.twinpath.lp;

import org.jspecify.annotations.Nullable;

/**
 * The matrix of an LP, by rows and by columns. A change to one form leaves the other to be made
 * when asked for.
 */
final class ConstraintMatrix {
  private @Nullable SparseMatrix rows = new SparseMatrix.Builder(0).build();
  private @Nullable SparseMatrix columns;
  private int rowCount;
  private int columnCount;

  int rowCount() {
    return rowCount;
  }

  int columnCount() {
    return columnCount;
  }

  SparseMatrix rows() {
    if (rows == null) {
      rows = columns().transposed(rowCount);
    }
    return rows;
  }

  SparseMatrix columns() {
    if (columns == null) {
      columns = rows().transposed(columnCount);
    }
    return columns;
  }

  void setRows(SparseMatrix changed) {
    rows = changed;
    rowCount = changed.size();
    columns = null;
  }

  void setColumns(SparseMatrix changed) {
    columns = changed;
    columnCount = changed.size();
    rows = null;
  }
}
