package org.twinpath.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a network's cost is made of.
 *
 * @param siteCost of opening its sites
 * @param kilometres of all its links; null if the length of one is unknown
 */
public record CostBreakdown(double siteCost, double linkCost, @Nullable Double kilometres) {
  public static CostBreakdown of(Instance instance, Network network) {
    double kilometres =
        network.links().stream().mapToDouble(link -> instance.detailsOf(link).kilometres()).sum();
    boolean known = Double.isFinite(kilometres) && !network.links().isEmpty();
    return new CostBreakdown(
        Network.sum(network.sites().stream().mapToDouble(s -> instance.site(s).openingCost())),
        Network.sum(network.links().stream().mapToDouble(l -> instance.cost(l.from(), l.to()))),
        known ? toMillimetres(kilometres) : null);
  }

  /** The links of one kind of street, with their length and cost. */
  public record OfKind(String kind, int links, double kilometres, double cost) {}

  /**
   * A network's links by their kind of street, the costliest first. None if only drops have a kind.
   */
  public static List<OfKind> byKind(Instance instance, Network network) {
    Map<String, List<Link>> kinds = linksByKind(instance, network.links());
    List<OfKind> all = new ArrayList<>();
    kinds.forEach(
        (kind, links) -> {
          CostBreakdown parts = of(instance, Network.of(instance, links));
          all.add(
              new OfKind(
                  kind,
                  links.size(),
                  Objects.requireNonNullElse(parts.kilometres, Double.NaN),
                  parts.linkCost));
        });
    all.sort(Comparator.comparingDouble(OfKind::cost).reversed());
    return kinds.containsKey("") ? List.of() : all;
  }

  /** The links by their kind of street, or all under the empty text if only drops have a kind. */
  public static Map<String, List<Link>> linksByKind(Instance instance, List<Link> links) {
    Function<Link, String> kind = link -> instance.detailsOf(link).kind();
    if (links.stream()
        .map(kind)
        .allMatch(each -> each.isEmpty() || each.equals(LinkDetails.DROP))) {
      return Map.of("", links);
    }
    return links.stream()
        .collect(
            Collectors.groupingBy(
                kind.andThen(each -> each.isEmpty() ? "other" : each),
                TreeMap::new,
                Collectors.toList()));
  }

  /** Kilometres without the digits that only rounding has made. */
  public static double toMillimetres(double kilometres) {
    return Math.rint(kilometres * 1e6) / 1e6;
  }
}
