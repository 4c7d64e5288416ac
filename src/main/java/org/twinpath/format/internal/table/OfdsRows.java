package org.twinpath.format.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.geo.FeatureGeometry;

/**
 * A table of the Open Fibre Data Standard, as one with the usual columns. Its own are paths such as
 * {@code nodes/0/name}, and its older versions write positions as {@code x;y} and {@code x,y;x,y}.
 */
final class OfdsRows {
  private static final Pattern PATH = Pattern.compile("(?:nodes|spans)/0/(.+)");

  private boolean started;
  private int coordinates = -1;

  private OfdsRows() {}

  /** Any other table stays as it is. */
  static Iterable<TableRow> of(Iterable<TableRow> rows) {
    return () -> stream(rows).map(new OfdsRows()::usual).iterator();
  }

  /** The ids of the networks whose nodes or spans these tables hold. */
  static List<String> networks(List<Iterable<TableRow>> tables) {
    Set<String> ids = new LinkedHashSet<>();
    for (Iterable<TableRow> table : tables) {
      int column = networkColumn(table);
      if (column >= 0) {
        stream(table)
            .skip(1)
            .map(row -> row.cell(column))
            .filter(id -> !id.isEmpty() && !id.startsWith("#"))
            .forEach(ids::add);
      }
    }
    return List.copyOf(ids);
  }

  /** The header, and the rows of one network. */
  static Iterable<TableRow> ofNetwork(Iterable<TableRow> table, String id) {
    int column = networkColumn(table);
    return column < 0
        ? table
        : () ->
            Stream.concat(
                    stream(table).limit(1),
                    stream(table).filter(row -> row.cell(column).equals(id)))
                .iterator();
  }

  private static int networkColumn(Iterable<TableRow> table) {
    return TableRow.head(of(table)).stream()
        .findFirst()
        .map(row -> row.cells().indexOf(Field.OFDS_NETWORK))
        .orElse(-1);
  }

  private static Stream<TableRow> stream(Iterable<TableRow> table) {
    return StreamSupport.stream(table.spliterator(), false);
  }

  private TableRow usual(TableRow row) {
    if (!started) {
      started = true;
      boolean isOfds = row.cells().contains("nodes/0/id") || row.cells().contains("spans/0/id");
      return isOfds ? header(row) : row;
    }
    if (coordinates < 0
        || row.cell(coordinates).isEmpty()
        || FeatureGeometry.isWkt(row.cell(coordinates))) {
      return row;
    }
    String cell = row.cell(coordinates);
    List<String> cells = new ArrayList<>(row.cells());
    boolean line = cell.contains(",") && cell.contains(";");
    cells.set(
        coordinates,
        line
            ? "SRID=4326;LINESTRING (" + cell.replace(',', ' ').replace(';', ',') + ")"
            : "SRID=4326;POINT (" + cell.replace(';', ' ').replace(',', ' ') + ")");
    return row.with(cells);
  }

  private TableRow header(TableRow row) {
    List<String> names = new ArrayList<>();
    for (String cell : row.cells()) {
      Matcher path = PATH.matcher(cell);
      String name = path.matches() ? path.group(1) : "network/" + cell;
      if (name.matches("(location|route)(/coordinates)?")) {
        coordinates = names.size();
        name = "geometry";
      }
      names.add(name);
    }
    return new TableRow(row.place(), names);
  }
}
