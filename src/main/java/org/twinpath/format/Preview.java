package org.twinpath.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.format.internal.streets.Streets;
import org.twinpath.model.InvalidInputException;

/** Shows what a file holds, so that a user can say which column is what. */
public final class Preview {
  private static final int ROWS = 5;
  private static final int MOST_TABLES = 50;
  private static final int MOST_COLUMNS = 100;
  private static final int LONGEST_CELL = 80;

  private static final String SITES = "sites";
  private static final String LINKS = "links";

  private Preview() {}

  /**
   * The first rows of a file, even of one that is no instance as it stands. There are none for a
   * format without named fields, or for a file that cannot be opened.
   *
   * @param ofSites false for a further file, of links or of streets
   * @throws InvalidInputException if the file is past a limit
   */
  public static List<FirstRows> of(
      byte[] content, boolean ofSites, ReadOptions options, InputLimits limits) {
    ReadContext all = options.newContext(limits);
    ReadContext context = ofSites ? all : all.ofFile("streets", Streets.NOT_FOR_STREETS);
    Sampler sampler = new Sampler(new FieldNames(context), ofSites);
    try {
      Source source = Source.open(content, context);
      if (!source.isNumbered()) {
        source.entries().accept(sampler);
      }
    } catch (LimitExceededException tooLarge) {
      throw tooLarge;
    } catch (InvalidInputException forTheReaderToTell) {
      // The rows that came before the fault are what helps to mend it.
    }
    return sampler.finish();
  }

  private static final class Sampler implements EntrySink {
    private final FieldNames names;
    private final boolean ofSites;
    private final List<FirstRows> tables = new ArrayList<>();
    private final List<Entry> sites = new ArrayList<>();
    private final List<Entry> links = new ArrayList<>();

    Sampler(FieldNames names, boolean ofSites) {
      this.names = names;
      this.ofSites = ofSites;
    }

    @Override
    public void table(String name, Supplier<List<List<String>>> firstRows) {
      List<List<String>> rows = tables.size() < MOST_TABLES ? firstRows.get() : List.of();
      if (!rows.isEmpty()) {
        add(name, holds(rows.get(0)), rows.get(0), rows.subList(1, rows.size()));
      }
    }

    private @Nullable String holds(List<String> columns) {
      boolean placed = names.isPlaced(columns);
      if (!ofSites || (!placed && names.has(columns, Field.FROM, Field.TO))) {
        return LINKS;
      }
      return placed ? SITES : null;
    }

    @Override
    public void site(Entry entry) {
      if (ofSites && sites.size() < ROWS) {
        sites.add(entry);
      }
    }

    @Override
    public void link(Entry entry) {
      if (links.size() < ROWS) {
        links.add(entry);
      }
    }

    List<FirstRows> finish() {
      if (tables.isEmpty()) {
        addEntries(SITES, sites);
        addEntries(LINKS, links);
      }
      return List.copyOf(tables);
    }

    private void addEntries(String holds, List<Entry> entries) {
      List<String> columns =
          entries.stream().flatMap(entry -> entry.names().stream()).distinct().toList();
      if (!columns.isEmpty()) {
        add(
            "",
            holds,
            columns,
            entries.stream().map(entry -> columns.stream().map(entry::anyText).toList()).toList());
      }
    }

    private void add(
        String name, @Nullable String holds, List<String> header, List<List<String>> rows) {
      List<String> columns =
          header.stream()
              .limit(MOST_COLUMNS)
              .map(text -> Messages.shortened(text, InputLimits.LONGEST_NAME))
              .toList();
      List<List<String>> shown =
          rows.stream().limit(ROWS).map(row -> cells(row, columns.size())).toList();
      tables.add(
          new FirstRows(
              Messages.shortened(name, InputLimits.LONGEST_NAME),
              holds,
              columns,
              shown,
              fields(holds, columns)));
    }

    private Map<String, String> fields(@Nullable String holds, List<String> columns) {
      List<Field> read = new ArrayList<>(LINKS.equals(holds) ? List.of() : Field.OF_SITES);
      if (!LINKS.equals(holds) && !names.has(columns, Field.LABEL)) {
        read.add(Field.ADDRESS);
        read.addAll(names.has(columns, Field.ID) ? List.of() : List.of(Field.ROW_NAME));
      }
      // Until a table is known to hold links, the user may have named only one of their ends.
      read.addAll(SITES.equals(holds) ? List.of() : LinkPrices.FIELDS);
      read.remove(Field.LENGTH_UNIT);
      // Of two fields that one column serves as, the earlier is told, unless the user chose the
      // other.
      Map<String, String> fields = new LinkedHashMap<>();
      for (Field field : read) {
        names
            .find(columns, field)
            .filter(column -> names.isChosen(column, field) || !fields.containsValue(column))
            .ifPresent(
                column -> {
                  fields.values().remove(column);
                  fields.put(keyOf(field), column);
                });
      }
      return fields;
    }
  }

  private static String keyOf(Field field) {
    ReadOption option = FieldNames.OPTIONS.get(field);
    return option == null ? CaseUtils.toCamelCase(field.name(), false, '_') : option.key();
  }

  private static List<String> cells(List<String> row, int width) {
    return IntStream.range(0, width)
        .mapToObj(at -> at < row.size() ? Messages.shortened(row.get(at), LONGEST_CELL) : "")
        .toList();
  }
}
