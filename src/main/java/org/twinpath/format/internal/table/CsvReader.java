package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Optional;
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
    char delimiter = delimiter(text, context).orElseThrow(() -> noHeader(text));
    Table table = Tables.of(rows(text, delimiter, context), delimiter, false, context);
    table.readSites(sink);
    table.readLinks(sink);
  }

  static Iterable<TableRow> rows(String text, char delimiter, ReadContext context) {
    return () -> new CsvRows(text, delimiter, context.limits().memory());
  }

  /** The delimiter under which the text has a header. */
  public static Optional<Character> delimiter(String text, ReadContext context) {
    FieldNames names = new FieldNames(context);
    return DELIMITERS
        .chars()
        .mapToObj(c -> (char) c)
        .filter(c -> hasHeader(rows(text, c, context), c, names))
        .findFirst();
  }

  private static boolean hasHeader(Iterable<TableRow> rows, char delimiter, FieldNames names) {
    List<TableRow> head = Tables.head(OfdsRows.of(rows));
    // A sentence splits at blanks too, but has other words than the names of fields.
    return head.stream()
            .map(TableRow::cells)
            .filter(cells -> delimiter != ' ' || cells.stream().allMatch(names::isKnown))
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
