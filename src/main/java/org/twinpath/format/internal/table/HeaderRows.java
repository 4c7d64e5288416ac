package org.twinpath.format.internal.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.NamedUnit;

/**
 * The rows of a table, with each header as one row that names all columns. People write a header in
 * two rows, or put units below it; R leaves out the name of its column of row numbers.
 */
final class HeaderRows implements Iterator<TableRow> {
  private static final List<Field> NAMING = List.of(Field.ID, Field.LABEL, Field.FROM);

  private static final Pattern PAIR =
      Pattern.compile("\\(?-?\\d{1,2}\\.\\d+, -?\\d{1,3}\\.\\d+\\)?");

  private final Iterator<TableRow> rows;
  private final FieldNames names;
  private boolean lacksRowNames;
  private @Nullable TableRow ahead;

  private HeaderRows(Iterator<TableRow> rows, boolean lacksRowNames, FieldNames names) {
    this.rows = rows;
    this.lacksRowNames = lacksRowNames;
    this.names = names;
  }

  static Iterable<TableRow> of(Iterable<TableRow> rows, char delimiter, FieldNames names) {
    List<TableRow> head = TableRow.head(rows);
    // Under commas, one more cell in each row is a decimal comma.
    boolean numbered =
        delimiter != ','
            && delimiter != HeadedTable.CELLS
            && head.size() > 1
            && head.stream()
                .skip(1)
                .allMatch(
                    row ->
                        row.cells().size() == head.get(0).cells().size() + 1
                            && row.cell(0).matches("\\d+"));
    return () -> new HeaderRows(OfdsRows.of(rows).iterator(), numbered, names);
  }

  @Override
  public boolean hasNext() {
    return ahead != null || rows.hasNext();
  }

  @Override
  public TableRow next() {
    TableRow row = ahead == null ? rows.next() : ahead;
    ahead = null;
    if (lacksRowNames) {
      lacksRowNames = false;
      return row.with(Stream.concat(Stream.of(""), row.cells().stream()).toList());
    }
    while (ahead == null
        && !row.holdsData()
        && row.cells().stream().anyMatch(names::isKnown)
        && rows.hasNext()) {
      TableRow below = rows.next();
      if (continues(row, below)) {
        row = joined(row, below);
      } else {
        ahead = below;
        row = withPositionNamed(row, below);
      }
    }
    return row;
  }

  /**
   * A header that names no coordinates gives that name to its one column that holds pairs of
   * degrees.
   */
  private TableRow withPositionNamed(TableRow header, TableRow first) {
    List<String> cells = new ArrayList<>(header.cells());
    int[] pairs =
        IntStream.range(0, cells.size())
            .filter(column -> PAIR.matcher(first.cell(column)).matches())
            .toArray();
    if (pairs.length != 1
        || names.isPlaced(cells)
        || names.has(cells, Field.FROM, Field.TO)
        || names.isUnused(cells.get(pairs[0]))) {
      return header;
    }
    cells.set(pairs[0], "coordinates (" + cells.get(pairs[0]) + ")");
    return header.with(cells);
  }

  /**
   * A row of data names its site or link, so a row that leaves that column to the one above is
   * none.
   */
  private boolean continues(TableRow upper, TableRow lower) {
    List<String> above = upper.cells();
    if (lower.holdsData() || upper.filled().size() < 2) {
      return false;
    }
    boolean complete = names.isPlaced(above) || names.has(above, Field.FROM, Field.TO);
    List<String> own =
        IntStream.range(0, lower.cells().size())
            .filter(column -> isOwn(upper, lower, column))
            .mapToObj(lower::cell)
            .toList();
    boolean unnamed =
        NAMING.stream()
            .flatMap(field -> names.find(above, field).stream())
            .anyMatch(name -> !isOwn(upper, lower, above.indexOf(name)));
    boolean leavesField =
        IntStream.range(0, above.size())
            .anyMatch(column -> lower.cell(column).isEmpty() && names.isKnown(above.get(column)));
    boolean lowerComplete =
        names.isPlaced(lower.cells()) || names.has(lower.cells(), Field.FROM, Field.TO);
    return complete
        ? unnamed && own.stream().anyMatch(HeaderRows::isUnit)
        : (unnamed || (lowerComplete && leavesField)) && own.stream().anyMatch(names::isKnown);
  }

  private static boolean isOwn(TableRow upper, TableRow lower, int column) {
    return !lower.cell(column).isEmpty() && !lower.cell(column).equals(upper.cell(column));
  }

  private static boolean isUnit(String cell) {
    NamedUnit unit = NamedUnit.of("of (" + bare(cell) + ")");
    return unit.length().isPresent()
        || unit.money().isPresent()
        || unit.unit().matches("(?i).*(°|deg).*");
  }

  private static String bare(String cell) {
    return cell.replaceAll("^[(\\[]|[)\\]]$", "");
  }

  private TableRow joined(TableRow upper, TableRow lower) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < Math.max(upper.cells().size(), lower.cells().size()); column++) {
      String top = upper.cell(column);
      String bottom = lower.cell(column);
      boolean qualifies =
          !top.isEmpty() && (isUnit(bottom) || (names.isKnown(top) && !names.isKnown(bottom)));
      cells.add(
          !isOwn(upper, lower, column)
              ? top
              : qualifies ? top + " (" + bare(bottom) + ")" : bottom);
    }
    return upper.with(cells);
  }
}
