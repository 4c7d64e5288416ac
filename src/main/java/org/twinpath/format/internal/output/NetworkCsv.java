package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Details;
import org.twinpath.model.Link;
import org.twinpath.model.Network;

/**
 * A network as one table, with a row for each link and all that is known of its two ends. A network
 * of one site has one row, without a second end.
 */
public final class NetworkCsv {
  private final NetworkColumns source;
  private final Map<String, Function<Row, @Nullable Object>> columns = new LinkedHashMap<>();

  private record Row(int from, @Nullable Integer to) {}

  /** Programs may count columns, so those that only some networks have come last. */
  private NetworkCsv(NetworkColumns source) {
    this.source = source;
    columns.put("from", row -> source.instance.site(row.from()).id());
    columns.put("to", row -> row.to() == null ? null : source.instance.site(row.to()).id());
    columns.put("cost", row -> row.to() == null ? 0 : source.instance.cost(row.from(), row.to()));
    source.sites.keySet().removeAll(List.of("id", NetworkColumns.PLACE_NAME));
    Map<String, Function<Link, @Nullable Object>> ofStreets = new LinkedHashMap<>(source.links);
    ofStreets.keySet().retainAll(List.of(NetworkColumns.PLACE_NAME, NetworkColumns.STREET_KIND));
    source.links.keySet().removeAll(ofStreets.keySet());
    source.links.keySet().removeAll(columns.keySet());
    moveEnds(List.of("label", "cluster", "lat", "lon", "x", "y", "openingCost"));
    moveEnds(List.of(NetworkColumns.NEED));
    Function<Link, @Nullable Object> weak = source.links.remove(NetworkColumns.WEAK_POINT);
    if (weak != null) {
      columns.put(
          NetworkColumns.WEAK_POINT,
          row ->
              row.to() != null && Boolean.TRUE.equals(weak.apply(new Link(row.from(), row.to()))));
    }
    moveEnds(List.of(NetworkColumns.WEAK_POINT));
    moveEnds(List.copyOf(source.sites.keySet()));
    source.links.forEach((name, column) -> addOfLink(freeName(name), column));
    Details details = source.instance.details();
    if (details.currency() != null) {
      columns.put("currency", row -> details.currency());
    }
    if (details.crs() != null) {
      columns.put("crs", row -> details.crs());
    }
    if (source.hasLines()) {
      addOfLink(NetworkColumns.GEOMETRY, new LineText(source.instance)::wkt);
    }
    ofStreets.forEach(this::addOfLink);
    if (details.credit() != null) {
      columns.put(NetworkColumns.ATTRIBUTION, row -> details.credit());
    }
  }

  public static void write(NetworkColumns source, Consumer<String> out) {
    Network network = source.network;
    List<Row> rows =
        network.links().isEmpty() && network.sites().size() == 1
            ? List.of(new Row(network.sites().get(0), null))
            : network.links().stream().map(link -> new Row(link.from(), link.to())).toList();
    CsvText.write(new NetworkCsv(source).columns, rows, out);
  }

  /** Takes these columns of the sites into the table, for the first end and then for the second. */
  private void moveEnds(List<String> names) {
    Map<String, Function<Integer, @Nullable Object>> moved = new LinkedHashMap<>(source.sites);
    moved.keySet().retainAll(names);
    names.forEach(source.sites::remove);
    moved.forEach((name, of) -> columns.put(freeName("from_" + name), row -> of.apply(row.from())));
    moved.forEach(
        (name, of) ->
            columns.put(
                freeName("to_" + name), row -> row.to() == null ? null : of.apply(row.to())));
  }

  private void addOfLink(String name, Function<Link, @Nullable Object> value) {
    columns.put(name, row -> row.to() == null ? null : value.apply(new Link(row.from(), row.to())));
  }

  private String freeName(String name) {
    return columns.containsKey(name) ? freeName("data_" + name) : name;
  }
}
