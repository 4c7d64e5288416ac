package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.DecimalMark;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.Remarks;

/**
 * A matrix of distances or costs, with the sites' names above its columns and before its rows. It
 * may be full, or either triangle. A blank cell is no link.
 */
final class MatrixTable implements Table {

  private static final Pattern REMARKS = Pattern.compile("(remark|note|comment)s?");

  /** So many rows below the header show whether it is one. */
  private static final int PROBED = 3;

  private final Iterable<TableRow> rows;
  private final Header header;
  private final ReadContext context;
  private final NumberReader numbers;

  /**
   * The names above the columns.
   *
   * @param row how many rows stand above it
   * @param first the column of the rows' names
   * @param hasRemarks whether a column of remarks follows those of the sites
   */
  record Header(int row, int first, List<String> names, boolean hasRemarks) {}

  MatrixTable(Iterable<TableRow> rows, Header header, char delimiter, ReadContext context) {
    this.rows = rows;
    this.header = header;
    this.context = context;
    numbers = new NumberReader(context, delimiter == ',' || delimiter == ' ');
  }

  /** The header, if these first rows are those of a matrix. */
  static Optional<Header> header(List<TableRow> head, FieldNames fields) {
    for (int at = 0; at + PROBED < head.size(); at++) {
      List<TableRow> below = head.subList(at + 1, at + 1 + PROBED);
      List<String> cells = head.get(at).cells();
      int first = (int) below.get(0).cells().stream().takeWhile(String::isEmpty).count();
      String corner = head.get(at).cell(first);
      // R leaves the corner out, and so does a blank as the delimiter.
      boolean cornerless =
          corner.equals(below.get(0).cell(first)) && !DecimalMark.fitsEither(corner);
      List<String> names =
          cells.subList(Math.min(cells.size(), cornerless ? first : first + 1), cells.size());
      Set<String> known = names.stream().map(Names::fold).collect(Collectors.toSet());
      boolean remarks =
          !names.isEmpty() && REMARKS.matcher(Field.plain(names.get(names.size() - 1))).matches();
      List<String> sites = names.subList(0, names.size() - (remarks ? 1 : 0));
      long width = remarks ? sites.size() : Long.MAX_VALUE;
      if (!DecimalMark.fitsEither(corner)
          && names.size() >= PROBED
          && !known.contains("")
          && below.stream().filter(row -> known.contains(Names.fold(row.cell(first)))).count()
              >= PROBED - 1
          && below.stream().mapToLong(row -> oddCells(row, first, width)).sum() <= 1) {
        return Optional.of(new Header(at, first, sites, remarks));
      }
      if (TableHeader.of(cells, fields, false).isPresent()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** One among the first rows is allowed, so that a slip is refused with its place. */
  private static long oddCells(TableRow row, int first, long width) {
    return row.cells().stream()
        .skip(first + 1L)
        .limit(width)
        .filter(cell -> !isNoLink(cell) && !DecimalMark.fitsEither(cell))
        .count();
  }

  private static boolean isNoLink(String cell) {
    return Blanks.isBlank(cell)
        || Blanks.isDash(cell)
        || Blanks.isInfinite(cell)
        || cell.equalsIgnoreCase("x");
  }

  @Override
  public boolean hasSites() {
    return false;
  }

  @Override
  public boolean hasLinks() {
    return true;
  }

  @Override
  public void readSites(EntrySink sink) {
    // Its sites are those that its links name.
  }

  @Override
  public void readLinks(EntrySink sink) {
    forEachRow(
        row ->
            IntStream.range(header.first + 1, row.cells().size())
                .filter(column -> !row.numeric().test(column))
                .forEach(column -> numbers.observe(row.cell(column))));
    LabelledMatrix matrix = new LabelledMatrix(header.names, context);
    forEachRow(row -> matrix.addRow(row.cell(header.first), values(row), row.place()));
    sink.listsLinks();
    matrix.emit(sink, numbers);
  }

  private void forEachRow(Consumer<TableRow> reader) {
    int count = 0;
    for (TableRow row : rows) {
      if (count < header.row && !row.cell(0).startsWith("sep=")) {
        Remarks.skip(String.join(" ", row.cells()), false, row.place(), context);
      } else if (count > header.row && !(row.cells().size() == 1 && row.cell(0).startsWith("#"))) {
        reader.accept(withoutRemark(row));
      }
      count++;
    }
  }

  private TableRow withoutRemark(TableRow row) {
    int end = header.first + 1 + header.names.size();
    return header.hasRemarks && row.cells().size() == end + 1
        ? row.with(row.cells().subList(0, end))
        : row;
  }

  /** NaN where there is no link. */
  private double[] values(TableRow row) {
    double[] values = new double[Math.max(0, row.cells().size() - header.first - 1)];
    if (values.length > header.names.size()) {
      throw fault(
          row.place(),
          "the row has %d values, but the header names %d sites."
              .formatted(values.length, header.names.size()));
    }
    for (int at = 0; at < values.length; at++) {
      int column = header.first + 1 + at;
      String cell = row.cell(column);
      values[at] =
          isNoLink(cell)
              ? Double.NaN
              : Ranges.cost(
                  row.numeric().test(column)
                      ? NumberReader.small(cell)
                      : numbers.read(
                          cell, row.place(), "the value under " + quote(header.names.get(at))),
                  row.place());
    }
    return values;
  }
}
