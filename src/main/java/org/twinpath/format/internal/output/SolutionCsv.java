package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Site;

/**
 * A network as one table, with a row for each link and all that is known of its two ends. A network
 * of one site has one row, without a second end.
 */
public final class SolutionCsv {
  private final Map<String, Function<Row, @Nullable Object>> columns = new LinkedHashMap<>();

  private record Row(int from, @Nullable Integer to) {}

  private SolutionCsv(Instance instance, Network network, Marks marks) {
    ofFrom("from", site -> instance.site(site).id());
    ofTo("to", site -> instance.site(site).id());
    columns.put("cost", row -> row.to() == null ? 0 : instance.cost(row.from(), row.to()));
    Map<String, Function<Site, @Nullable Object>> details = SiteColumns.of(instance, network);
    details.forEach((name, of) -> ofFrom("from_" + name, site -> of.apply(instance.site(site))));
    details.forEach((name, of) -> ofTo("to_" + name, site -> of.apply(instance.site(site))));
    if (marks.hasNeeds()) {
      ofFrom("from_" + Marks.NEED, marks::needName);
      ofTo("to_" + Marks.NEED, marks::needName);
    }
    if (marks.hasWeakPoints()) {
      columns.put(
          Marks.WEAK_POINT,
          row -> row.to() != null && marks.isWeak(new Link(row.from(), row.to())));
      ofFrom("from_" + Marks.WEAK_POINT, marks::isWeak);
      ofTo("to_" + Marks.WEAK_POINT, marks::isWeak);
    }
    addExtras(instance, new Extras(instance, network));
  }

  private void addExtras(Instance instance, Extras extras) {
    extras.ofSites.forEach((name, value) -> ofFrom(free("from_" + name), value::apply));
    extras.ofSites.forEach((name, value) -> ofTo(free("to_" + name), value::apply));
    extras.linkColumns().forEach((name, value) -> ofLink(free(name), value));
    Details details = instance.details();
    if (details.currency() != null) {
      columns.put("currency", row -> details.currency());
    }
    if (details.crs() != null) {
      columns.put("crs", row -> details.crs());
    }
    if (extras.hasLines) {
      ofLink(Extras.GEOMETRY, new LineText(instance)::wkt);
    }
  }

  private String free(String name) {
    return columns.containsKey(name) ? free("data_" + name) : name;
  }

  private void ofLink(String name, Function<Link, @Nullable Object> value) {
    columns.put(name, row -> row.to() == null ? null : value.apply(new Link(row.from(), row.to())));
  }

  public static void write(Instance instance, Network network, Marks marks, Consumer<String> out) {
    var columns = new SolutionCsv(instance, network, marks).columns;
    List<Row> rows =
        network.links().isEmpty() && network.sites().size() == 1
            ? List.of(new Row(network.sites().get(0), null))
            : network.links().stream().map(link -> new Row(link.from(), link.to())).toList();
    CsvText.write(columns, rows, out);
  }

  private void ofFrom(String name, IntFunction<@Nullable Object> value) {
    columns.put(name, row -> value.apply(row.from()));
  }

  private void ofTo(String name, IntFunction<@Nullable Object> value) {
    columns.put(name, row -> row.to() == null ? null : value.apply(row.to()));
  }
}
