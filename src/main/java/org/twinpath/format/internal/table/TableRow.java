package org.twinpath.format.internal.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.model.InvalidInputException;

/**
 * A row that holds anything, with its cells trimmed and without the empty ones at its end.
 *
 * @param numeric the cells that a workbook stores as numbers, whose decimal mark is a point
 * @param hidden whether a workbook hides or filters out the row
 */
record TableRow(String place, List<String> cells, IntPredicate numeric, boolean hidden) {
  /** A header stands within so many rows of the start, below any title and notes. */
  private static final int SEARCHED_ROWS = 50;

  TableRow(String place, List<String> cells) {
    this(place, cells, column -> false, false);
  }

  /** This row with other texts in its cells. */
  TableRow with(List<String> texts) {
    return new TableRow(place, texts, numeric, hidden);
  }

  /** Whether a cell is a number or a geometry, which tells most rows of data from a header. */
  boolean holdsData() {
    return cells.stream().anyMatch(cell -> isNumeric(cell) || FeatureGeometry.isWkt(cell));
  }

  static boolean isNumeric(String cell) {
    return !cell.isEmpty()
        && Character.isDigit(cell.charAt(cell.length() - 1))
        && !Character.isLetter(cell.charAt(0));
  }

  /** The cells that hold anything. */
  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The cell, or the empty text past the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Puts a cell among an entry's values. */
  void put(int column, String name, Entry entry) {
    if (numeric.test(column)) {
      entry.putLiteral(name, cell(column));
    } else {
      entry.putCell(name, cell(column));
    }
  }

  /** Trims invisible characters too, and unwraps the ="007" that keeps zeros in a spreadsheet. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isInvisible(cell.charAt(start))) {
      start++;
    }
    while (end > start && isInvisible(cell.charAt(end - 1))) {
      end--;
    }
    boolean wrapped =
        end - start > 2 && cell.startsWith("=\"", start) && cell.indexOf('"', start + 2) == end - 1;
    return wrapped ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
  }

  private static boolean isInvisible(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  /** The rows in which a header is sought, as far as they can be read. */
  static List<TableRow> head(Iterable<TableRow> rows) {
    List<TableRow> head = new ArrayList<>();
    try {
      for (Iterator<TableRow> rest = rows.iterator();
          head.size() < SEARCHED_ROWS && rest.hasNext(); ) {
        head.add(rest.next());
      }
    } catch (InvalidInputException notThisDelimiter) {
      return head;
    }
    return head;
  }
}
