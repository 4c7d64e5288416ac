package org.twinpath.format.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.ReadContext;

/** Tells the kinds of {@link Table} apart. */
final class Tables {
  private Tables() {}

  /** With {@code ofSites}, a header needs only a column of ids or names. */
  static Table of(Iterable<TableRow> rows, char delimiter, boolean ofSites, ReadContext context) {
    List<TableRow> head = TableRow.head(rows);
    FieldNames names = new FieldNames(context);
    return MatrixTable.header(head, names)
        .filter(header -> !hasCoordinates(header, head, names))
        .<Table>map(header -> new MatrixTable(rows, header, delimiter, context))
        .orElseGet(
            () ->
                new HeadedTable(
                    HeaderRows.of(rows, delimiter, names), delimiter, ofSites, context));
  }

  /** A table of sites may have a column for each site too, and is no matrix for that. */
  private static boolean hasCoordinates(
      MatrixTable.Header header, List<TableRow> head, FieldNames names) {
    Set<String> columns = new HashSet<>(header.names());
    head.forEach(row -> columns.remove(row.cell(header.first())));
    return names.isPlaced(columns);
  }

  /** The cells of the first rows, from the header on. Without one, the widest row serves. */
  static List<List<String>> fromHeader(Iterable<TableRow> rows, ReadContext context) {
    FieldNames names = new FieldNames(context);
    List<List<String>> head =
        TableRow.head(HeaderRows.of(rows, HeadedTable.CELLS, names)).stream()
            .map(TableRow::cells)
            .toList();
    int widest = head.stream().mapToInt(List::size).max().orElse(0);
    Predicate<List<String>> isHeader = cells -> TableHeader.of(cells, names, false).isPresent();
    Predicate<List<String>> isFirst =
        head.stream().anyMatch(isHeader) ? isHeader : cells -> cells.size() == widest;
    return head.stream().dropWhile(isFirst.negate()).toList();
  }
}
