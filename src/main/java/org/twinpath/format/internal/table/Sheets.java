package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Answer;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NoteCode;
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

  private record Read(Sheet sheet, Table table) {}

  private Sheets() {}

  /** Reads the CSV files of an archive. */
  public static void readCsv(
      Archive archive, List<String> files, ReadContext context, EntrySink sink) {
    List<Sheet> sheets = new ArrayList<>();
    for (String file : files) {
      String text = TextDecoder.decode(archive.file(file).orElseThrow(), context);
      char delimiter = CsvReader.delimiter(text, context).orElse(',');
      Iterable<TableRow> rows =
          () ->
              StreamSupport.stream(CsvReader.rows(text, delimiter, context).spliterator(), false)
                  .map(row -> new TableRow(quote(file) + ", " + row.place(), row.cells()))
                  .iterator();
      sheets.add(new Sheet(Archive.stem(file), rows, delimiter, false));
    }
    read(sheets, context, sink);
  }

  static void read(List<Sheet> sheets, ReadContext context, EntrySink sink) {
    sheets.forEach(sheet -> sink.table(sheet.name, () -> Tables.fromHeader(sheet.rows, context)));
    List<String> networks = OfdsRows.networks(sheets.stream().map(Sheet::rows).toList());
    List<String> named =
        SheetChoice.among(
                Stream.concat(sheets.stream().map(Sheet::name), networks.stream()).toList(),
                context)
            .orElse(List.of());
    List<String> wanted =
        networks.size() < 2 ? networks : networks.stream().filter(named::contains).toList();
    if (networks.size() > 1 && wanted.size() != 1) {
      throw SheetChoice.askForNetwork(networks, context);
    }
    List<Read> all = new ArrayList<>();
    for (Sheet sheet : sheets) {
      boolean ofSites = named.contains(sheet.name) || OF_SITES.contains(Field.plain(sheet.name));
      Iterable<TableRow> rows =
          networks.size() < 2 ? sheet.rows : OfdsRows.ofNetwork(sheet.rows, wanted.get(0));
      all.add(new Read(sheet, Tables.of(rows, sheet.delimiter, ofSites, context)));
    }
    List<Read> ofLinks =
        choose(
            all.stream().filter(read -> read.table.hasLinks()).toList(),
            named,
            OF_LINKS,
            "links",
            context);
    // Beside links that the user has named, a table of sites counts only if it holds their ends.
    boolean linksNamed = ofLinks.stream().anyMatch(read -> named.contains(read.sheet.name));
    List<Read> withSites = all.stream().filter(read -> read.table.hasSites()).toList();
    List<Read> ofSites =
        choose(
            withSites.stream()
                .filter(
                    read ->
                        !linksNamed
                            || named.contains(read.sheet.name)
                            || withSites.size() == 1
                            || holdsEnds(read.sheet, ofLinks, context))
                .toList(),
            named,
            OF_SITES,
            "sites",
            context);
    if (ofSites.isEmpty() && ofLinks.isEmpty()) {
      throw new InvalidInputException(
          "No sheet has a header such as id,cluster,lat,lon or from,to,cost. The sheets are "
              + Messages.some(sheets.stream().map(Sheet::name).toList())
              + ".");
    }
    ofSites.forEach(read -> read.table.readSites(sink));
    ofLinks.forEach(read -> read.table.readLinks(sink));
    List<Sheet> left =
        all.stream()
            .filter(read -> !ofSites.contains(read) && !ofLinks.contains(read))
            .map(Read::sheet)
            .filter(sheet -> sheet.rows.iterator().hasNext())
            .toList();
    if (!left.isEmpty()) {
      context.note(
          NoteCode.UNREAD_FILES,
          "sheets",
          "These sheets were not read: "
              + Messages.some(left.stream().map(Sheet::name).toList())
              + ".");
    }
    if (ofLinks.isEmpty() && !left.isEmpty()) {
      lookForLinks(
          namesOf(ofSites, context),
          left.stream()
              .filter(sheet -> withSites.stream().noneMatch(read -> read.sheet == sheet))
              .toList(),
          sink);
    }
    if (ofSites.isEmpty() && !linksNamed) {
      List<String> read = ofLinks.stream().map(each -> each.sheet.name).toList();
      left.stream()
          .filter(sheet -> !sheet.hidden && holdsEnds(sheet, ofLinks, context))
          .findFirst()
          .ifPresent(
              sheet ->
                  context.ask(
                      QuestionCode.SHEET,
                      "The sheet "
                          + quote(sheet.name)
                          + " was not read, but seems to list the sites that the links join.",
                      reading(Stream.concat(Stream.of(sheet.name), read.stream()).toList(), named),
                      reading(read, named)));
    }
  }

  /** Whether the first rows of a sheet hold several of the names that the links' ends have. */
  private static boolean holdsEnds(Sheet sheet, List<Read> ofLinks, ReadContext context) {
    FieldNames fields = new FieldNames(context);
    Set<String> ends = new HashSet<>();
    ofLinks.forEach(
        read ->
            read.table.readLinks(
                collector(
                    link ->
                        Stream.of(Field.FROM, Field.TO)
                            .forEach(
                                end ->
                                    fields
                                        .text(link, end)
                                        .map(Names::fold)
                                        .ifPresent(ends::add)))));
    List<TableRow> head = Tables.head(sheet.rows);
    long naming =
        head.stream()
            .filter(row -> row.cells().stream().map(Names::fold).anyMatch(ends::contains))
            .count();
    return ends.isEmpty() || (naming > 0 && 2 * naming >= head.size());
  }

  private static Answer reading(List<String> sheets, List<String> named) {
    return Answer.of(
        "read " + Messages.some(sheets),
        ReadOption.SHEET,
        OptionLists.joined(Stream.concat(named.stream(), sheets.stream()).toList()));
  }

  /** As "New links" is, and not "nodes_providers". */
  private static boolean isNamedAlike(String sheet, Set<String> usual) {
    List<String> words = Names.words(sheet);
    return !words.isEmpty() && usual.contains(words.get(words.size() - 1));
  }

  private static List<Read> choose(
      List<Read> able, List<String> named, Set<String> usual, String what, ReadContext context) {
    List<Read> chosen = able.stream().filter(read -> named.contains(read.sheet.name)).toList();
    if (!chosen.isEmpty()) {
      return chosen;
    }
    Predicate<Read> isUsual = read -> usual.contains(Field.plain(read.sheet.name));
    List<Read> shown = able.stream().filter(read -> !read.sheet.hidden).toList();
    chosen =
        shown.stream().anyMatch(isUsual)
            ? shown.stream()
                .filter(
                    isUsual.or(
                        read ->
                            read.table.saysMoreThanNames() || isNamedAlike(read.sheet.name, usual)))
                .toList()
            : shown;
    if (chosen.size() > 1) {
      List<String> sheets = chosen.stream().map(read -> read.sheet.name).toList();
      context.ask(
          QuestionCode.SHEET,
          "The sheets %s all hold %s.".formatted(Messages.some(sheets), what),
          Stream.concat(Stream.of(sheets), sheets.stream().limit(Answer.MOST_CHOICES).map(List::of))
              .map(some -> reading(some, named))
              .toArray(Answer[]::new));
    }
    return chosen.stream().limit(1).toList();
  }

  /** A sheet that is not read looks like links if most of its rows name two sites. */
  private static void lookForLinks(Set<String> sites, List<Sheet> left, EntrySink sink) {
    for (Sheet sheet : left) {
      List<TableRow> head = Tables.head(sheet.rows);
      long pairs =
          head.stream()
              .filter(row -> row.cells().stream().filter(sites::contains).distinct().count() > 1)
              .count();
      if (pairs > 1 && 2 * pairs > head.size()) {
        sink.unreadLinks(
            "The sheet " + quote(sheet.name),
            "it looks like links, but was not read. Name it in sheet, and the columns of the ends in"
                + " fromField and toField");
      }
    }
  }

  /** The ids and labels of the sites on these sheets. */
  private static Set<String> namesOf(List<Read> ofSites, ReadContext context) {
    FieldNames fields = new FieldNames(context);
    Set<String> names = new HashSet<>();
    EntrySink collector =
        collector(
            site ->
                Stream.of(Field.ID, Field.LABEL, Field.ROW_NAME)
                    .forEach(field -> fields.text(site, field).ifPresent(names::add)));
    ofSites.forEach(read -> read.table.readSites(collector));
    return names;
  }

  private static EntrySink collector(Consumer<Entry> receiver) {
    return new EntrySink() {
      @Override
      public void site(Entry site) {
        receiver.accept(site);
      }

      @Override
      public void link(Entry link) {
        receiver.accept(link);
      }
    };
  }
}
