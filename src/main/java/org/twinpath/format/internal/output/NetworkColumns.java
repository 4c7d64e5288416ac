package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Schedule;

/**
 * The columns that every download of a network has for its sites and for its links. A cell is a
 * text, a number, a truth value or null. A column that says nothing about this network is left out.
 */
public final class NetworkColumns {
  static final String NEED = "need";
  static final String WEAK_POINT = "weakPoint";
  static final String KILOMETRES = "kilometres";
  static final String EXISTING = "existing";
  static final String RISKS = "risks";
  static final String GEOMETRY = "geometry";
  static final String PLACE_NAME = "placeName";
  static final String STREET_KIND = "streetKind";
  static final String ATTRIBUTION = "attribution";
  static final List<String> COORDINATES = List.of("lat", "lon", "x", "y");

  /** A user's field with one of these names would be read back as ours, and so gets a prefix. */
  private static final Pattern OURS_OF_SITES =
      Pattern.compile(
          "id|label|cluster|lat|lon|x|y|openingcost|need|weakpoint|geometry|placename|risks|entryof");

  private static final Pattern OURS_OF_LINKS =
      Pattern.compile(
          "from|to|cost|kilometres|existing|weakpoint|geometry|currency|crs|lat|lon|x|y|placename|streetkind|attribution|risks|routes");

  final Instance instance;
  final Network network;
  final PlaceNames names;
  final @Nullable Schedule schedule;
  final Map<String, Function<Integer, @Nullable Object>> sites = new LinkedHashMap<>();

  /** The links' lines are no column, because each format writes them in its own way. */
  final Map<String, Function<Link, @Nullable Object>> links = new LinkedHashMap<>();

  public NetworkColumns(
      Instance instance, Network network, WeakPoints weakPoints, @Nullable Schedule schedule) {
    this.schedule = schedule;
    this.instance = instance;
    this.network = network;
    names = new PlaceNames(instance);
    sites.put("id", site -> instance.site(site).id());
    addIfFilled("label", site -> instance.site(site).label());
    addIfFilled("cluster", site -> instance.site(site).cluster());
    addIfFilled("lat", site -> coordinate(site, true, Position::y));
    addIfFilled("lon", site -> coordinate(site, true, Position::x));
    addIfFilled("x", site -> coordinate(site, false, Position::x));
    addIfFilled("y", site -> coordinate(site, false, Position::y));
    addIfFilled(
        "openingCost",
        site -> instance.site(site).openingCost() == 0 ? null : instance.site(site).openingCost());
    if (!instance.isAllProtected()) {
      sites.put(NEED, site -> Choices.id(instance.need(instance.clusterOf(site))));
    }
    links.put("from", link -> instance.site(link.from()).id());
    links.put("to", link -> instance.site(link.to()).id());
    links.put("cost", link -> instance.cost(link.from(), link.to()));
    if (!weakPoints.sites().isEmpty() || !weakPoints.links().isEmpty()) {
      sites.put(WEAK_POINT, Set.copyOf(weakPoints.sites())::contains);
      links.put(WEAK_POINT, Set.copyOf(weakPoints.links())::contains);
    }
    if (schedule != null) {
      Map<Link, Integer> loads = schedule.loadsIn(instance);
      links.put("routes", link -> loads.getOrDefault(link, 0));
    }
    addDetails();
  }

  private void addDetails() {
    Details details = instance.details();
    List<LinkDetails> built = network.links().stream().map(instance::detailsOf).toList();
    if (built.stream().anyMatch(link -> Double.isFinite(link.kilometres()))) {
      links.put(KILOMETRES, link -> kilometres(instance, link));
    }
    if (built.stream().anyMatch(LinkDetails::existing)) {
      links.put(EXISTING, link -> instance.detailsOf(link).existing());
    }
    addIfFilled(RISKS, site -> joined(instance.site(site).risks()));
    addIfFilled("entryOf", site -> instance.site(site).entryOf());
    if (built.stream().anyMatch(link -> !link.risks().isEmpty())) {
      links.put(RISKS, link -> joined(instance.detailsOf(link).risks()));
    }
    addIfFilled(PLACE_NAME, site -> names.place(site).orElse(null));
    if (network.links().stream().anyMatch(link -> names.place(link).isPresent())) {
      links.put(PLACE_NAME, link -> names.place(link).orElse(null));
    }
    if (!CostBreakdown.byKind(instance, network).isEmpty()) {
      links.put(STREET_KIND, link -> instance.detailsOf(link).kind());
    }
    for (String column : details.columns()) {
      addIfFilled(freeName(column, OURS_OF_SITES), site -> details.ofSite(site).get(column));
      if (built.stream().anyMatch(link -> link.attributes().containsKey(column))) {
        links.put(
            freeName(column, OURS_OF_LINKS),
            link -> instance.detailsOf(link).attributes().get(column));
      }
    }
  }

  private static @Nullable String joined(List<String> risks) {
    return risks.isEmpty() ? null : String.join("; ", risks);
  }

  private void addIfFilled(String name, Function<Integer, @Nullable Object> column) {
    if (network.sites().stream().anyMatch(site -> column.apply(site) != null)) {
      sites.put(name, column);
    }
  }

  private @Nullable Double coordinate(
      int site, boolean geographic, ToDoubleFunction<Position> axis) {
    Position at = instance.site(site).position();
    return at == null || at.geographic() != geographic ? null : axis.applyAsDouble(at);
  }

  private String freeName(String column, Pattern ours) {
    String name = column;
    while (name.equals(column)
        ? ours.matcher(Field.plain(name)).matches()
        : instance.details().columns().contains(name)) {
      name = "data_" + name;
    }
    return name;
  }

  /** The filled cells of a site's row, without the columns that are named. */
  Map<String, Object> ofSite(int site, List<String> leftOut) {
    return row(sites, site, leftOut);
  }

  /** The filled cells of a link's row, without the columns that are named. */
  Map<String, Object> ofLink(Link link, List<String> leftOut) {
    return row(links, link, leftOut);
  }

  private static <T> Map<String, Object> row(
      Map<String, Function<T, @Nullable Object>> columns, T item, List<String> leftOut) {
    Map<String, Object> cells = new LinkedHashMap<>();
    columns.forEach((name, column) -> cells.computeIfAbsent(name, key -> column.apply(item)));
    leftOut.forEach(cells::remove);
    return cells;
  }

  boolean hasLines() {
    return network.links().stream().anyMatch(link -> instance.detailsOf(link).line() != null);
  }

  static @Nullable Double kilometres(Instance instance, Link link) {
    double kilometres = instance.detailsOf(link).kilometres();
    return Double.isFinite(kilometres) ? CostBreakdown.toMillimetres(kilometres) : null;
  }

  /** A row of the bill of quantities. */
  static Map<String, Object> cellsOf(CostBreakdown.OfKind kind) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put(STREET_KIND, kind.kind());
    cells.put("links", kind.links());
    if (Double.isFinite(kind.kilometres())) {
      cells.put(KILOMETRES, kind.kilometres());
    }
    cells.put("cost", kind.cost());
    return cells;
  }

  /** The costs and the length of the whole network, its currency, and the map's credit. */
  static Map<String, Object> totals(Instance instance, Network network) {
    CostBreakdown parts = CostBreakdown.of(instance, network);
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("cost", network.cost());
    totals.put("siteCost", parts.siteCost());
    totals.put("linkCost", parts.linkCost());
    Optional.ofNullable(parts.kilometres()).ifPresent(length -> totals.put(KILOMETRES, length));
    Optional.ofNullable(instance.details().currency())
        .ifPresent(label -> totals.put("currency", label));
    Optional.ofNullable(instance.details().credit())
        .ifPresent(credit -> totals.put(ATTRIBUTION, credit));
    return totals;
  }
}
