package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.DecimalMark;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.Remarks;

/** A table of sites, a table of links, or one below the other, each under its header. */
final class HeadedTable implements Table {
  private static final List<Field> AMOUNTS =
      List.of(Field.X, Field.Y, Field.COST, Field.OPENING_COST, Field.LENGTH, Field.COST_PER_KM);
  private static final List<Field> SAYING_MORE =
      List.of(
          Field.GEOMETRY,
          Field.CLUSTER,
          Field.NEED,
          Field.OPENING_COST,
          Field.COST,
          Field.LENGTH,
          Field.COST_PER_KM,
          Field.EXISTING,
          Field.REQUIRED,
          Field.FORBIDDEN);
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "average", "mean");

  /**
   * A lone cell is a remark, and no name of a site, if it reads as a footnote, a dated line or a
   * sentence.
   */
  private static final Pattern PROSE =
      Pattern.compile(
          "(?s)[^\\p{L}\\p{N}].*|.*(:\\s|\\s(19|20)\\d\\d\\b).*|\\S++\\s++\\S++\\s.*\\.|(?=(\\S++\\s++){3}).*?\\s\\p{Ll}\\S*+\\s.*?(?<=\\s)\\p{Ll}.*");

  /** The delimiter of a sheet, which has none. */
  static final char CELLS = 0;

  private final Iterable<TableRow> rows;
  private final char delimiter;
  private final boolean ofSites;
  private final ReadContext context;
  private final FieldNames names;
  private final NumberReader numbers;
  private boolean hasSites;
  private boolean hasLinks;
  private boolean saysMoreThanNames;
  private boolean hasRowsWithoutHash;

  /** The table while it is scanned. */
  private final class Section {
    final TableHeader header;
    final String place;
    final List<int[]> twins;
    String firstAbove = "";

    Section(TableHeader header, String place) {
      this.header = header;
      this.place = place;
      twins = header.twins(names);
    }
  }

  /** With {@code ofSites}, a header needs only a column of ids or names. */
  HeadedTable(Iterable<TableRow> rows, char delimiter, boolean ofSites, ReadContext context) {
    this.rows = rows;
    this.delimiter = delimiter;
    this.ofSites = ofSites;
    this.context = context;
    names = new FieldNames(context);
    numbers = new NumberReader(context, delimiter == ',' || delimiter == ' ');
    scan(false, this::observe);
  }

  @Override
  public boolean hasSites() {
    return hasSites;
  }

  @Override
  public boolean hasLinks() {
    return hasLinks;
  }

  @Override
  public boolean saysMoreThanNames() {
    return saysMoreThanNames;
  }

  @Override
  public void readSites(EntrySink sink) {
    read(false, sink::site);
  }

  @Override
  public void readLinks(EntrySink sink) {
    if (hasLinks) {
      sink.listsLinks();
      read(true, sink::link);
    }
  }

  /**
   * Gives the sites or the links to a receiver, each once the next is known, since the last may be
   * totals.
   */
  private void read(boolean links, Consumer<Entry> receiver) {
    Deque<Entry> waiting = new ArrayDeque<>();
    scan(
        true,
        (entry, link) -> {
          if (link == links) {
            waiting.add(entry);
            if (waiting.size() > 1) {
              receiver.accept(waiting.remove());
            }
          }
        });
    waiting.stream().filter(last -> !isTotals(last)).forEach(receiver);
  }

  /**
   * Sums below a table would pass for one more site. They are called so, or have no name at all.
   */
  private boolean isTotals(Entry last) {
    List<Field> naming =
        Stream.of(Field.ID, Field.LABEL, Field.ROW_NAME, Field.FROM)
            .filter(field -> names.has(last.names(), field))
            .toList();
    List<String> called =
        naming.stream().flatMap(field -> names.text(last, field).stream()).toList();
    boolean placed =
        last.shape().isPresent()
            || Stream.of(Field.LATITUDE, Field.X, Field.POSITION)
                .anyMatch(field -> names.filled(last, field).isPresent());
    boolean totals =
        names.filled(last, Field.TO).isEmpty()
            && (called.stream().map(Field::plain).anyMatch(TOTALS::contains)
                || (called.isEmpty() && !naming.isEmpty() && !placed));
    if (totals) {
      context.doubt(
          QuestionCode.SKIPPED_ROW,
          last.place()
              + ": the last row looks like totals. If it is a site, give it a name and move it up.",
          "skip such rows");
    }
    return totals;
  }

  /** Lets every number show its decimal mark, before any is read. */
  private void observe(Entry entry, boolean link) {
    hasSites |= !link;
    hasLinks |= link;
    saysMoreThanNames =
        saysMoreThanNames
            || names.isPlaced(entry.names())
            || SAYING_MORE.stream().anyMatch(field -> names.has(entry.names(), field));
    for (Field field : AMOUNTS) {
      names
          .filled(entry, field)
          .filter(n -> !entry.isLiteral(n))
          .map(entry::text)
          .ifPresent(numbers::observe);
    }
    // Degrees have no thousands, and a further digit keeps 38.722 from looking as if they had.
    names
        .filled(entry, Field.LATITUDE)
        .filter(name -> !entry.isLiteral(name))
        .ifPresent(name -> numbers.observe(entry.text(name) + "0"));
  }

  /**
   * Gives each row of data to {@code receiver}, with whether it is a link. Only a {@code strict}
   * scan notes, asks or refuses, since a workbook's sheet may turn out not to be wanted.
   */
  private void scan(boolean strict, BiConsumer<Entry, Boolean> receiver) {
    Section section = null;
    for (TableRow row : rows) {
      List<String> cells = row.cells();
      Optional<TableHeader> next =
          section != null && row.holdsData()
              ? Optional.empty()
              : TableHeader.of(cells, names, ofSites && section == null);
      if (next.isPresent() && (section == null || startsTable(next.get(), section))) {
        section = new Section(next.get(), row.place());
        hasLinks |= section.header.ofLinks();
      } else if (section == null || isRemark(row, section)) {
        if (strict && !cells.get(0).startsWith("sep=")) {
          Remarks.skip(
              String.join(" ", cells), section == null && isLikeData(row), row.place(), context);
        }
      } else if (!isHidden(row, strict)) {
        if (strict) {
          askIfHeaderOfLinks(row, section);
        }
        section.firstAbove = cells.get(0);
        Entry entry = section.header.entry(row, numbers, names);
        if (strict) {
          check(row, section, entry);
        }
        receiver.accept(entry, isLink(entry, section.header));
      }
    }
  }

  private static boolean isLikeData(TableRow row) {
    return !row.cell(0).startsWith("#")
        && row.filled().size() > 2
        && row.cells().stream().anyMatch(DecimalMark::fitsEither);
  }

  /**
   * Ids such as #1 are in use, so a row is commented out only if some other row does not start so.
   */
  private boolean isHidden(TableRow row, boolean strict) {
    boolean hash = row.cell(0).startsWith("#") || row.cell(0).startsWith("//");
    hasRowsWithoutHash |= !hash;
    if (!row.hidden() && !(hash && hasRowsWithoutHash)) {
      return false;
    }
    if (strict && !context.isSet(ReadOption.HIDDEN)) {
      context.ask(
          QuestionCode.HIDDEN,
          row.place()
              + (row.hidden()
                  ? ": the row is hidden or filtered out."
                  : ": the row starts with # or //, so it may be commented out."),
          OfferedAnswer.of("leave such rows out", ReadOption.HIDDEN, "skip"),
          OfferedAnswer.of("read them", ReadOption.HIDDEN, "read"));
    }
    return context.option(ReadOption.HIDDEN).filter("skip"::equals).isPresent();
  }

  /**
   * Below sites, a row of words that ends in a cost or a length heads links whose ends have unknown
   * names.
   */
  private void askIfHeaderOfLinks(TableRow row, Section section) {
    List<String> cells = row.cells();
    if (!section.header.ofLinks()
        && !section.firstAbove.isEmpty()
        && cells.size() > 2
        && !row.holdsData()
        && cells.stream()
            .skip(2)
            .anyMatch(
                cell ->
                    cell.length() > 1
                        && (names.means(cell, Field.COST) || names.means(cell, Field.LENGTH)))) {
      throw context.stopToAsk(
          QuestionCode.UNREAD_LINKS,
          row.place()
              + ": the row looks like the header of links, but names their ends in no usual way.",
          OfferedAnswer.of(
                  "read its first two columns as the ends", ReadOption.FROM_FIELD, cells.get(0))
              .and(ReadOption.TO_FIELD, cells.get(1)));
    }
  }

  /** A GIS writes points and lines into one table. */
  private boolean isLink(Entry row, TableHeader header) {
    return row.shape()
        .map(shape -> shape.holdsLine() || (header.ofLinks() && names.hasEnds(row)))
        .orElse(header.ofLinks());
  }

  private void check(TableRow row, Section section, Entry entry) {
    List<String> columns = section.header.columns();
    if (row.cells().size() > columns.size() && delimiter != CELLS) {
      throw fault(
          row.place(),
          "the row has "
              + row.cells().size()
              + " cells, but the header names "
              + columns.size()
              + (row.cells().stream().anyMatch(cell -> cell.startsWith("'"))
                  ? ". Put double quotation marks, and not single ones,"
                  : ". Put quotation marks")
              + " around a value that holds the delimiter "
              + quote(String.valueOf(delimiter))
              + ".");
    }
    for (int[] twins : section.twins) {
      if (!row.cell(twins[1]).isEmpty() && !row.cell(twins[1]).equals(row.cell(twins[0]))) {
        throw fault(
            section.place,
            "two columns are named " + quote(columns.get(twins[1])) + ". Remove or rename one.");
      }
    }
    if (!section.header.ofLinks()) {
      // Without its geometry it could be a site or a link.
      entry.requireSoundShape();
    }
  }

  /**
   * A row of data may hold words such as "town" and "group", so a later header must be plainer.
   * Sites without names go by number, so below links between names "x,y" is one more link.
   */
  private boolean startsTable(TableHeader next, Section current) {
    if (next.equals(current.header) || names.has(next.columns(), Field.ID)) {
      return true;
    }
    if (next.ofLinks() == current.header.ofLinks()) {
      return false;
    }
    return next.ofLinks()
        || names.has(next.columns(), Field.LABEL)
        || TableRow.isNumeric(current.firstAbove);
  }

  private static boolean isRemark(TableRow row, Section section) {
    String first = row.cell(0);
    boolean alone = section.header.columns().size() > 1 && !section.firstAbove.isEmpty();
    return row.cells().size() == 1
        && (first.startsWith("#")
            || Field.plain(first).equals(section.header.ofLinks() ? "sites" : "links")
            || (alone
                && !FeatureGeometry.isWkt(first)
                && (first.length() > Limits.LONGEST_NAME || PROSE.matcher(first).matches())));
  }
}
