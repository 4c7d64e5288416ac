package org.twinpath.format.internal.table;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/** The values of a {@link MatrixTable}, and the links that they mean. */
final class LabelledMatrix {
  private record Row(String name, double[] values, String place) {}

  private final List<String> columns;
  private final ReadContext context;

  /** By folded name. */
  private final Map<String, Integer> columnOf = new HashMap<>();

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final boolean columnsDifferInCase;
  private long cells;

  LabelledMatrix(List<String> columns, ReadContext context) {
    this.columns = columns;
    this.context = context;
    columnsDifferInCase = columns.stream().map(Names::fold).distinct().count() < columns.size();
    for (String name : columns) {
      if (columnOf.put(key(name), columnOf.size()) != null) {
        throw new InvalidInputException("Two columns of the matrix are named " + quote(name) + ".");
      }
    }
  }

  private String key(String name) {
    return columnsDifferInCase ? name : Names.fold(name);
  }

  /** Takes NaN where there is no link. */
  void addRow(String name, double[] values, String place) {
    cells += values.length;
    context.limits().checkLinks((cells - columns.size()) / 2);
    if (name.isEmpty() || rows.put(key(name), new Row(name, values, place)) != null) {
      throw fault(place, "each row of a matrix must begin with the name of another site.");
    }
  }

  void emit(EntrySink sink, NumberReader numbers) {
    // A triangle without its diagonal has one name that is only a row, and one only a column.
    List<String> idle = columns.stream().filter(name -> !rows.containsKey(key(name))).toList();
    List<Row> strangers =
        rows.values().stream().filter(r -> !columnOf.containsKey(key(r.name))).toList();
    if (strangers.size() > Math.min(1, idle.size())) {
      throw withoutColumn(strangers.get(strangers.size() - 1));
    }
    if (idle.size() > 1) {
      throw new InvalidInputException(
          "The matrix has columns but no rows for " + Messages.some(idle) + ".");
    }
    List<String> sites = sites(strangers);
    sites.forEach(site -> sink.mention(site, "The matrix"));
    List<Row> byRow =
        sites.stream()
            .map(s -> rows.getOrDefault(key(s), new Row(s, new double[0], "The matrix")))
            .toList();
    int[] byColumn =
        sites.stream()
            .mapToInt(site -> columnOf.getOrDefault(key(site), Integer.MAX_VALUE))
            .toArray();
    boolean upper = holdsAny(byRow, byColumn, true);
    boolean lower = holdsAny(byRow, byColumn, false);
    if (upper && lower && !strangers.isEmpty()) {
      throw withoutColumn(strangers.get(0));
    }
    String field = context.option(ReadOption.COST_FIELD).orElse("distance");
    for (int u = 0; u < sites.size(); u++) {
      for (int v = u + 1; v < sites.size(); v++) {
        Row row = byRow.get(upper ? u : v);
        double value = value(row, byColumn[upper ? v : u]);
        List<String> pair = List.of(sites.get(u), sites.get(v));
        if (upper && lower) {
          value = agreed(value, value(byRow.get(v), byColumn[u]), pair, row.place);
        }
        if (!Double.isNaN(value) && (value > 0 || zeroIsFree(pair, row.place))) {
          Entry link = new Entry(row.place, numbers);
          link.putCell("from", sites.get(u));
          link.putCell("to", sites.get(v));
          link.putLiteral(field, Decimals.text(value));
          sink.link(link);
        }
      }
    }
  }

  private static InvalidInputException withoutColumn(Row row) {
    return fault(row.place, "the row " + quote(row.name) + " has no column of that name.");
  }

  /** In the order of the columns, in which a triangle is one. */
  private List<String> sites(List<Row> strangers) {
    List<String> sites = new ArrayList<>(columns);
    for (Row row : strangers) {
      boolean first = rows.keySet().iterator().next().equals(key(row.name));
      sites.add(first ? 0 : sites.size(), row.name);
    }
    return sites;
  }

  /** Whether a triangle holds more than blanks and zeros. */
  private static boolean holdsAny(List<Row> byRow, int[] byColumn, boolean upper) {
    return IntStream.range(0, byRow.size())
        .anyMatch(
            u ->
                IntStream.range(upper ? u + 1 : 0, upper ? byRow.size() : u)
                    .anyMatch(v -> value(byRow.get(u), byColumn[v]) > 0));
  }

  private static double value(Row row, int column) {
    return column < row.values.length ? row.values[column] : Double.NaN;
  }

  private static double agreed(double there, double back, List<String> pair, String place) {
    if (Math.abs(there - back) > 1e-9 * there) {
      throw fault(
          place,
          "%s is %s one way and %s the other, but a link has one cost. Make the matrix symmetric, or leave one triangle blank."
              .formatted(
                  Messages.pair(pair.get(0), pair.get(1)),
                  Decimals.text(there),
                  Decimals.text(back)));
    }
    return Double.isNaN(there) ? back : there;
  }

  private boolean zeroIsFree(List<String> pair, String place) {
    if (!context.isSet(ReadOption.MATRIX_ZERO)) {
      context.ask(
          QuestionCode.NO_LINK,
          place
              + ": "
              + Messages.pair(pair.get(0), pair.get(1))
              + " is 0, which may mean no link or a link that costs nothing.",
          OfferedAnswer.of("leave such links out", ReadOption.MATRIX_ZERO, "none"),
          OfferedAnswer.of("use them for nothing", ReadOption.MATRIX_ZERO, "free"));
    }
    return context.option(ReadOption.MATRIX_ZERO).filter("free"::equals).isPresent();
  }
}
