package org.twinpath.format.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NumberReader;

/**
 * A row that names the columns of a table of sites, or of links.
 *
 * @param read the columns that mean a {@link Field}
 */
record TableHeader(List<String> columns, List<String> read, boolean ofLinks) {

  /**
   * The header that this row is, if it is one.
   *
   * @param ofSites whether sites are expected, so that a column of ids or names is enough
   */
  static Optional<TableHeader> of(List<String> cells, FieldNames names, boolean ofSites) {
    if (names.has(cells, Field.FROM, Field.TO) && !names.isPlaced(cells)) {
      return Optional.of(new TableHeader(cells, names.surest(cells), true));
    }
    long known = cells.stream().filter(names::isKnown).count();
    boolean identified = names.has(cells, Field.ID) || names.has(cells, Field.LABEL);
    return (names.isPlaced(cells) && cells.size() > 1)
            || names.has(cells, Field.GEOMETRY)
            || (identified && (known > 1 || ofSites))
        ? Optional.of(new TableHeader(cells, names.surest(cells), false))
        : Optional.empty();
  }

  /** A row under this header. Of two columns with one name, either may hold the value. */
  Entry entry(TableRow row, NumberReader numbers, FieldNames names) {
    Entry entry = new Entry(row.place(), numbers);
    read.forEach(column -> entry.putCell(column, ""));
    for (int column = 0; column < row.cells().size(); column++) {
      boolean named = column < columns.size() && !columns.get(column).isEmpty();
      String name = named ? columns.get(column) : "column " + (column + 1);
      if (entry.anyText(name).isEmpty() && (named || !row.cell(column).isEmpty())) {
        row.put(column, name, entry);
      } else if (!row.cell(column).isEmpty()) {
        row.put(column, name + " " + (column + 1), entry);
      }
    }
    names.readShape(entry);
    return entry;
  }

  /** The pairs of columns that have the same name, if the name is one that is read. */
  List<int[]> twins(FieldNames names) {
    Map<String, Integer> first = new HashMap<>();
    List<int[]> twins = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      Integer earlier = first.putIfAbsent(Names.fold(columns.get(column)), column);
      if (earlier != null && names.isKnown(columns.get(column))) {
        twins.add(new int[] {earlier, column});
      }
    }
    return twins;
  }
}
