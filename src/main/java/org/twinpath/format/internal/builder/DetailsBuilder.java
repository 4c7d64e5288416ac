package org.twinpath.format.internal.builder;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Details;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;

/** Gathers an instance's {@link Details}. */
public final class DetailsBuilder {
  /** Each takes {@link #HEAP_PER_LINK} bytes, beside a dozen for the link itself. */
  private static final int MOST_LINKS = 500_000;

  static final int HEAP_PER_LINK = 300;

  private record Stated(double cost, LinkDetails details) {}

  private final ReadContext context;
  private final Set<String> columns = new LinkedHashSet<>();
  private final Map<Integer, Map<String, String>> sites = new TreeMap<>();
  private final Map<Link, Stated> links = new TreeMap<>();
  private @Nullable String crs;
  private Details.@Nullable MapExtract map;

  /** That of the first link. Most files have no other, and so need no details for its sake. */
  private @Nullable Double kilometresPerCost;

  private boolean overflowed;
  private boolean bearOnOptimum;

  DetailsBuilder(ReadContext context) {
    this.context = context;
    // The ratio will be that of the straight links, which are added last.
    kilometresPerCost = context.addsStraightLinks() ? Double.valueOf(Double.NaN) : null;
  }

  public void crs(Crs system) {
    crs = system.equals(Crs.WGS84) || !system.isOnGlobe() ? null : system.definition();
  }

  public void map(Details.MapExtract extract) {
    map = extract;
  }

  public void site(int site, Map<String, String> attributes) {
    if (!attributes.isEmpty()) {
      columns.addAll(attributes.keySet());
      sites.put(site, Map.copyOf(attributes));
    }
  }

  /** The attributes of each site so far. */
  public Map<Integer, Map<String, String>> sites() {
    return sites;
  }

  /** Keeps the order of the links' columns, which a {@link LinkDetails} loses. */
  public void columns(Collection<String> names) {
    columns.addAll(names);
  }

  /** Takes details that are told from {@code from}. Of parallel links the cheapest counts. */
  void link(int from, int to, double cost, LinkDetails details) {
    if (kilometresPerCost == null && cost > 0) {
      kilometresPerCost = details.kilometres() / cost;
    }
    if (from == to || isImplied(cost, details)) {
      return;
    }
    overflowed |= links.size() == MOST_LINKS;
    bearOnOptimum |= details.isDrop() || !details.risks().isEmpty();
    if (!overflowed) {
      context.limits().memory().objects(HEAP_PER_LINK);
      links.merge(
          new Link(from, to),
          new Stated(cost, from < to ? details : details.reversed()),
          (first, next) -> next.cost < first.cost ? next : first);
    }
  }

  /** Takes the details of a link in place of those of any parallel to it. */
  void replace(Link link, double cost, LinkDetails details) {
    links.remove(link);
    link(link.from(), link.to(), cost, details);
  }

  private boolean isImplied(double cost, LinkDetails details) {
    if (details.line() != null
        || details.existing()
        || !details.kind().isEmpty()
        || !details.risks().isEmpty()
        || !details.attributes().isEmpty()) {
      return false;
    }
    double kilometres = details.kilometres();
    return kilometresPerCost != null
        && (Double.isNaN(kilometresPerCost)
            ? Double.isNaN(kilometres)
            : Math.abs(cost * kilometresPerCost - kilometres) <= 1e-12 * kilometres);
  }

  void kilometresPerCost(double ofAllLinks) {
    kilometresPerCost = ofAllLinks;
  }

  Details build(LinkCosts costs) {
    columns.forEach(name -> context.limits().checkName(name, () -> "The name of the field"));
    Map<Link, LinkDetails> kept = new TreeMap<>();
    if (overflowed && (bearOnOptimum || context.number(ReadOption.SEPARATION).orElse(0.0) > 0)) {
      throw new InvalidInputException(
          "There are more than "
              + MOST_LINKS
              + " links with lines or risks, which is the most that a plan with streets, risks or digs may have.");
    }
    if (overflowed) {
      context.note(
          NoteCode.DRAWING,
          "details",
          "There are more than "
              + MOST_LINKS
              + " links, so their lines, lengths and other fields are not kept for the downloads.");
    } else {
      links.forEach(
          (link, stated) -> {
            if (stated.cost == costs.cost(link.from(), link.to())) {
              kept.put(link, stated.details);
            }
          });
    }
    return new Details(
        context.money().label(),
        crs,
        map,
        overflowed || kilometresPerCost == null ? Double.NaN : kilometresPerCost,
        List.copyOf(columns),
        sites,
        kept);
  }
}
