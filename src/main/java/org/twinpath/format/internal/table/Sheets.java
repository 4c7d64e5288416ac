package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.SheetChoice;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.model.InvalidInputException;

/**
 * Several tables with names, as a workbook or an archive of CSV files has them. One gives the sites
 * and one the links: that which the option {@code sheet} names, the only one, or the one with the
 * usual name.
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
    List<String> named =
        SheetChoice.among(sheets.stream().map(Sheet::name).toList(), context).orElse(List.of());
    List<Read> all = new ArrayList<>();
    for (Sheet sheet : sheets) {
      boolean ofSites = named.contains(sheet.name) || OF_SITES.contains(Field.plain(sheet.name));
      all.add(new Read(sheet, Tables.of(sheet.rows, sheet.delimiter, ofSites, context)));
    }
    List<Read> ofSites = choose(all, Table::hasSites, named, OF_SITES, "sites");
    List<Read> ofLinks = choose(all, Table::hasLinks, named, OF_LINKS, "links");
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
      context.warn(
          "These sheets were not read: "
              + Messages.some(left.stream().map(Sheet::name).toList())
              + ".");
    }
    if (ofLinks.isEmpty() && !left.isEmpty()) {
      List<Sheet> ofOtherSites =
          all.stream().filter(read -> read.table.hasSites()).map(Read::sheet).toList();
      lookForLinks(
          namesOf(ofSites, context),
          left.stream().filter(sheet -> !ofOtherSites.contains(sheet)).toList(),
          sink);
    }
  }

  private static List<Read> choose(
      List<Read> all, Predicate<Table> holds, List<String> named, Set<String> usual, String what) {
    List<Read> able = all.stream().filter(read -> holds.test(read.table)).toList();
    List<Read> chosen = able.stream().filter(read -> named.contains(read.sheet.name)).toList();
    if (!chosen.isEmpty()) {
      return chosen;
    }
    List<Read> shown = able.stream().filter(read -> !read.sheet.hidden).toList();
    chosen = shown.stream().filter(read -> usual.contains(Field.plain(read.sheet.name))).toList();
    chosen = chosen.isEmpty() ? shown : chosen;
    if (chosen.size() > 1) {
      throw new InvalidInputException(
          "The sheets %s all hold %s. Name those to read in the option sheet."
              .formatted(
                  Messages.some(chosen.stream().map(read -> read.sheet.name).toList()), what));
    }
    return chosen;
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
        new EntrySink() {
          @Override
          public void site(Entry site) {
            Stream.of(Field.ID, Field.LABEL, Field.ROW_NAME)
                .forEach(field -> fields.text(site, field).ifPresent(names::add));
          }

          @Override
          public void link(Entry link) {}
        };
    ofSites.forEach(read -> read.table.readSites(collector));
    return names;
  }
}
