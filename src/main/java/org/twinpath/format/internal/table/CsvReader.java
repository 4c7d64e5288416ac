package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/** Reads delimited text: tables under their headers, or a matrix. */
public final class CsvReader {
  /** Blanks come last, since they also separate the words of a title. */
  private static final String DELIMITERS = ",;\t| ";

  private CsvReader() {}

  public static void read(String text, ReadContext context, EntrySink sink) {
    Optional<Character> found = delimiter(text, context);
    sink.table(
        "",
        () ->
            Tables.fromHeader(
                rows(text, found.orElseGet(() -> likeliest(text, context)), context), context));
    char delimiter = found.orElseThrow(() -> noHeader(text));
    Table table = Tables.of(rows(text, delimiter, context), delimiter, false, context);
    table.readSites(sink);
    table.readLinks(sink);
  }

  private static Iterable<TableRow> rows(String text, char delimiter, ReadContext context) {
    return () -> CsvRows.of(text, delimiter, context.limits().memory()).iterator();
  }

  /** The delimiter under which the text has a header. */
  public static Optional<Character> delimiter(String text, ReadContext context) {
    FieldNames names = new FieldNames(context);
    return DELIMITERS
        .chars()
        .mapToObj(c -> (char) c)
        .filter(c -> hasHeader(rows(text, c, context), c, text.startsWith("\""), names))
        .findFirst();
  }

  /** For text without a known header: the delimiter that gives most rows one width. */
  private static char likeliest(String text, ReadContext context) {
    char best = ',';
    long most = 0;
    for (char delimiter : DELIMITERS.strip().toCharArray()) {
      Map<Integer, Long> rowsByWidth =
          TableRow.head(rows(text, delimiter, context)).stream()
              .filter(row -> row.cells().size() > 1)
              .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
      long alike = rowsByWidth.values().stream().max(Long::compare).orElse(0L);
      if (alike > most) {
        best = delimiter;
        most = alike;
      }
    }
    return best;
  }

  private static boolean hasHeader(
      Iterable<TableRow> rows, char delimiter, boolean quoted, FieldNames names) {
    List<TableRow> head = TableRow.head(HeaderRows.of(rows, delimiter, names));
    // A sentence splits at blanks too, but has other words than the names of fields.
    return head.stream()
            .map(TableRow::cells)
            .filter(cells -> delimiter != ' ' || quoted || cells.stream().allMatch(names::isKnown))
            .anyMatch(cells -> TableHeader.of(cells, names, false).isPresent())
        || MatrixTable.header(head, names).isPresent();
  }

  private static InvalidInputException noHeader(String text) {
    return new InvalidInputException(
        "The file is in no known format. It starts with "
            + quote(text.strip().lines().findFirst().orElse(""))
            + ". A table needs a header such as id,cluster,lat,lon or from,to,cost. Links whose"
            + " ends have other names need fromField and toField.");
  }
}
