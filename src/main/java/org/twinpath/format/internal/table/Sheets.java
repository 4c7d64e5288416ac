package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.SheetChoice;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.model.InvalidInputException;

/**
 * Several tables with names, as a workbook or an archive of CSV files has them. One gives the sites
 * and one the links: those which the option {@code sheet} names, or the only one. Beside one with
 * the usual name, a table of mere names does not count.
 */
public final class Sheets {
  private static final Set<String> OF_SITES = Set.of("sites", "nodes");
  private static final Set<String> OF_LINKS = Set.of("links", "edges", "spans");

  /** A sheet as it is stored. */
  record Sheet(String name, Iterable<TableRow> rows, char delimiter, boolean hidden) {}

  private record Read(Sheet sheet, Table table) {
    String name() {
      return sheet.name;
    }
  }

  private final ReadContext context;
  private final EntrySink sink;
  private final FieldNames fields;

  /** The sheets, and the network, that the option names. */
  private final List<String> named;

  private final List<Read> all = new ArrayList<>();

  private Sheets(List<Sheet> sheets, ReadContext context, EntrySink sink) {
    this.context = context;
    this.sink = sink;
    fields = new FieldNames(context);
    List<String> networks = OfdsRows.networks(sheets.stream().map(Sheet::rows).toList());
    named =
        SheetChoice.among(
                Stream.concat(sheets.stream().map(Sheet::name), networks.stream()).toList(),
                context)
            .orElse(List.of());
    List<String> wanted = networks.stream().filter(named::contains).toList();
    if (networks.size() > 1 && wanted.size() != 1) {
      throw SheetChoice.askForNetwork(networks, context);
    }
    for (Sheet sheet : sheets) {
      boolean ofSites = named.contains(sheet.name) || OF_SITES.contains(Field.plain(sheet.name));
      Iterable<TableRow> rows =
          networks.size() < 2 ? sheet.rows : OfdsRows.ofNetwork(sheet.rows, wanted.get(0));
      all.add(new Read(sheet, Tables.of(rows, sheet.delimiter, ofSites, context)));
    }
  }

  /** Reads the CSV files of an archive. */
  public static void readCsv(
      Archive archive, List<String> files, ReadContext context, EntrySink sink) {
    List<Sheet> sheets = new ArrayList<>();
    for (String file : files) {
      String text = TextDecoder.decode(archive.file(file).orElseThrow(), context);
      char delimiter = CsvReader.delimiter(text, context).orElse(',');
      Iterable<TableRow> rows =
          () ->
              CsvRows.of(text, delimiter, context.limits().memory())
                  .map(row -> new TableRow(quote(file) + ", " + row.place(), row.cells()))
                  .iterator();
      sheets.add(new Sheet(Archive.stem(file), rows, delimiter, false));
    }
    read(sheets, context, sink);
  }

  static void read(List<Sheet> sheets, ReadContext context, EntrySink sink) {
    sheets.forEach(sheet -> sink.table(sheet.name, () -> Tables.fromHeader(sheet.rows, context)));
    new Sheets(sheets, context, sink).read();
  }

  private void read() {
    List<Read> ofLinks =
        choose(all.stream().filter(read -> read.table.hasLinks()).toList(), OF_LINKS, "links");
    // Beside links that the user has named, one of several tables of sites counts only if it holds
    // their ends.
    boolean linksNamed = ofLinks.stream().anyMatch(this::isNamed);
    List<Read> withSites = all.stream().filter(read -> read.table.hasSites()).toList();
    if (linksNamed && withSites.size() > 1) {
      Set<String> ends = ends(ofLinks);
      withSites =
          withSites.stream()
              .filter(
                  read ->
                      isNamed(read)
                          || ends.isEmpty()
                          || !Collections.disjoint(ends, idsOf(List.of(read))))
              .toList();
    }
    List<Read> ofSites = choose(withSites, OF_SITES, "sites");
    if (ofSites.isEmpty() && ofLinks.isEmpty()) {
      throw new InvalidInputException(
          "No sheet has a header such as id,cluster,lat,lon or from,to,cost. The sheets are "
              + Messages.some(namesOf(all))
              + ".");
    }
    ofSites.forEach(read -> read.table.readSites(sink));
    ofLinks.forEach(read -> read.table.readLinks(sink));
    List<Read> left =
        all.stream()
            .filter(
                read ->
                    !ofSites.contains(read)
                        && !ofLinks.contains(read)
                        && read.sheet.rows.iterator().hasNext())
            .toList();
    if (!left.isEmpty()) {
      context.note(
          NoteCode.UNREAD_FILES,
          "sheets",
          "These sheets were not read: " + Messages.some(namesOf(left)) + ".");
      if (ofLinks.isEmpty()) {
        lookForLinks(ofSites, left);
      } else if (ofSites.isEmpty() && !linksNamed) {
        lookForSites(ofLinks, left);
      }
    }
  }

  private boolean isNamed(Read read) {
    return named.contains(read.name());
  }

  private static List<String> namesOf(List<Read> sheets) {
    return sheets.stream().map(Read::name).toList();
  }

  private List<Read> choose(List<Read> able, Set<String> usual, String what) {
    if (able.stream().anyMatch(this::isNamed)) {
      return able.stream().filter(this::isNamed).toList();
    }
    List<Read> chosen = able.stream().filter(read -> !read.sheet.hidden).toList();
    if (chosen.stream().anyMatch(read -> usual.contains(Field.plain(read.name())))) {
      // "New links" ends in the usual name, and "nodes_providers" does not.
      chosen =
          chosen.stream()
              .filter(
                  read ->
                      read.table.saysMoreThanNames()
                          || usual.stream().anyMatch(Field.plain(read.name())::endsWith))
              .toList();
    }
    if (chosen.size() > 1) {
      List<String> sheets = namesOf(chosen);
      context.ask(
          QuestionCode.SHEET,
          "The sheets %s all hold %s.".formatted(Messages.some(sheets), what),
          Stream.concat(
                  Stream.of(sheets),
                  sheets.stream().limit(OfferedAnswer.MOST_CHOICES).map(List::of))
              .map(this::reading)
              .toArray(OfferedAnswer[]::new));
    }
    return chosen.stream().limit(1).toList();
  }

  private OfferedAnswer reading(List<String> sheets) {
    return OfferedAnswer.of(
        "read " + Messages.some(sheets),
        ReadOption.SHEET,
        OptionLists.joined(Stream.concat(named.stream(), sheets.stream()).toList()));
  }

  /** A sheet that is not read looks like links if most of its rows name two sites. */
  private void lookForLinks(List<Read> ofSites, List<Read> left) {
    Set<String> sites = idsOf(ofSites);
    for (Read read : left) {
      if (!read.table.hasSites() && mostRowsName(2, sites, read)) {
        sink.unreadLinks(
            "The sheet " + quote(read.name()),
            "it looks like links, but was not read. Name it in sheet, and the columns of the ends in fromField and toField");
      }
    }
  }

  private void lookForSites(List<Read> ofLinks, List<Read> left) {
    List<String> links = namesOf(ofLinks);
    Set<String> ends = ends(ofLinks);
    left.stream()
        .filter(read -> !read.sheet.hidden && !read.table.hasLinks() && mostRowsName(1, ends, read))
        .findFirst()
        .ifPresent(
            read ->
                context.ask(
                    QuestionCode.SHEET,
                    "The sheet "
                        + quote(read.name())
                        + " was not read, but seems to list the sites that the links join.",
                    reading(Stream.concat(Stream.of(read.name()), links.stream()).toList()),
                    reading(links)));
  }

  private Set<String> ends(List<Read> ofLinks) {
    return values(ofLinks, Table::readLinks, Field.FROM, Field.TO);
  }

  private Set<String> idsOf(List<Read> ofSites) {
    return values(ofSites, Table::readSites, Field.ID, Field.LABEL, Field.ROW_NAME);
  }

  /** Whether most of the first rows of a sheet hold so many of these folded names. */
  private static boolean mostRowsName(int least, Set<String> names, Read read) {
    List<TableRow> head = TableRow.head(read.sheet.rows);
    long naming =
        head.stream()
            .filter(
                row ->
                    row.cells().stream().map(Names::fold).filter(names::contains).distinct().count()
                        >= least)
            .count();
    return naming > 1 && 2 * naming > head.size();
  }

  /** The folded values of some fields, among the sites or the links of these sheets. */
  private Set<String> values(
      List<Read> sheets, BiConsumer<Table, EntrySink> reader, Field... wanted) {
    Set<String> values = new HashSet<>();
    Consumer<Entry> collect =
        entry ->
            Stream.of(wanted)
                .forEach(
                    field -> fields.text(entry, field).map(Names::fold).ifPresent(values::add));
    sheets.forEach(read -> reader.accept(read.table, EntrySink.of(collect, collect)));
    return values;
  }
}
