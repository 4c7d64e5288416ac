package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;

/**
 * What a network's download says beyond the problem, as named columns: lengths, and the user's own
 * fields. Only those that the network fills are there.
 */
final class Extras {
  static final String KILOMETRES = "kilometres";
  static final String EXISTING = "existing";
  static final String GEOMETRY = "geometry";

  /** A user's field of one of these names would pass for ours, and so gets a prefix. */
  private static final Pattern OURS_OF_SITES =
      Pattern.compile("id|label|cluster|lat|lon|x|y|openingcost|need|weakpoint|geometry");

  private static final Pattern OURS_OF_LINKS =
      Pattern.compile(
          "from|to|cost|kilometres|existing|weakpoint|geometry|currency|crs|lat|lon|x|y");

  private final Instance instance;
  final Map<String, IntFunction<@Nullable String>> ofSites = new LinkedHashMap<>();
  final Map<String, Function<Link, @Nullable String>> ofLinks = new LinkedHashMap<>();
  final boolean hasLengths;
  final boolean hasExisting;
  final boolean hasLines;

  Extras(Instance instance, Network network) {
    this.instance = instance;
    Details details = instance.details();
    List<LinkDetails> links = network.links().stream().map(instance::detailsOf).toList();
    hasLengths = links.stream().anyMatch(link -> Double.isFinite(link.kilometres()));
    hasExisting = links.stream().anyMatch(LinkDetails::existing);
    hasLines = links.stream().anyMatch(link -> link.line() != null);
    for (String column : details.columns()) {
      if (network.sites().stream().anyMatch(site -> details.ofSite(site).containsKey(column))) {
        ofSites.put(free(column, OURS_OF_SITES, details), site -> details.ofSite(site).get(column));
      }
      if (links.stream().anyMatch(link -> link.attributes().containsKey(column))) {
        ofLinks.put(
            free(column, OURS_OF_LINKS, details),
            link -> instance.detailsOf(link).attributes().get(column));
      }
    }
  }

  private static String free(String column, Pattern ours, Details details) {
    String name = column;
    while (name.equals(column)
        ? ours.matcher(Field.plain(name)).matches()
        : details.columns().contains(name)) {
      name = "data_" + name;
    }
    return name;
  }

  static @Nullable Double kilometres(Instance instance, Link link) {
    double kilometres = instance.detailsOf(link).kilometres();
    return Double.isFinite(kilometres) ? CostBreakdown.toMillimetres(kilometres) : null;
  }

  /** All columns of links but their lines, with a text, a number or a truth value. */
  Map<String, Function<Link, @Nullable Object>> linkColumns() {
    Map<String, Function<Link, @Nullable Object>> columns = new LinkedHashMap<>();
    if (hasLengths) {
      columns.put(KILOMETRES, link -> kilometres(instance, link));
    }
    if (hasExisting) {
      columns.put(EXISTING, link -> instance.detailsOf(link).existing());
    }
    ofLinks.forEach((name, value) -> columns.put(name, value::apply));
    return columns;
  }

  /** What is said of the whole network, with a text or a number. */
  static Map<String, Object> totals(Instance instance, Network network) {
    CostBreakdown parts = CostBreakdown.of(instance, network);
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("cost", network.cost());
    totals.put("siteCost", parts.siteCost());
    totals.put("linkCost", parts.linkCost());
    Optional.ofNullable(parts.kilometres()).ifPresent(length -> totals.put(KILOMETRES, length));
    Optional.ofNullable(instance.details().currency())
        .ifPresent(label -> totals.put("currency", label));
    return totals;
  }
}
