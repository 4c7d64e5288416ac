package org.twinpath.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Renumbers the parts of an instance that name sites by index, for {@link Instance#reordered}. */
final class SiteOrder {
  private final List<Integer> oldIndex;
  private final int[] newIndex;

  SiteOrder(List<Integer> oldIndex, int siteCount) {
    if (!oldIndex.stream()
        .sorted()
        .toList()
        .equals(IntStream.range(0, siteCount).boxed().toList())) {
      throw new IllegalArgumentException(
          "The order must name each of the " + siteCount + " sites once.");
    }
    this.oldIndex = oldIndex;
    newIndex = new int[siteCount];
    IntStream.range(0, siteCount).forEach(site -> newIndex[oldIndex.get(site)] = site);
  }

  LinkCosts of(LinkCosts costs) {
    if (costs instanceof DistanceCosts distances) {
      return distances.among(oldIndex.stream().mapToInt(Integer::intValue));
    }
    if (costs instanceof MatrixCosts) {
      return MatrixCosts.of(
          newIndex.length, (u, v) -> costs.cost(oldIndex.get(u), oldIndex.get(v)));
    }
    ListedCosts.Builder links = new ListedCosts.Builder();
    Links.forEach(
        newIndex.length,
        costs::forEachLink,
        (link, cost) -> links.add(newIndex[link.from()], newIndex[link.to()], cost));
    return links.build(newIndex.length);
  }

  Requirements of(Requirements wanted) {
    return new Requirements(
        mapped(wanted.requiredSites(), site -> newIndex[site]),
        mapped(wanted.forbiddenSites(), site -> newIndex[site]),
        mapped(wanted.requiredLinks(), this::of),
        mapped(wanted.forbiddenLinks(), this::of));
  }

  Details of(Details details) {
    Map<Integer, Map<String, String>> sites = new HashMap<>();
    details.sites().forEach((site, fields) -> sites.put(newIndex[site], fields));
    Map<Link, LinkDetails> links = new HashMap<>();
    details
        .links()
        .forEach(
            (link, own) ->
                links.put(
                    of(link), newIndex[link.from()] < newIndex[link.to()] ? own : own.reversed()));
    Details.MapExtract map = details.map();
    return new Details(
        details.currency(),
        details.crs(),
        map == null
            ? null
            : new Details.MapExtract(map.credit(), mapped(map.edge(), site -> newIndex[site])),
        details.kilometresPerCost(),
        details.columns(),
        sites,
        links);
  }

  private Link of(Link link) {
    return new Link(newIndex[link.from()], newIndex[link.to()]);
  }

  private static <T> Set<T> mapped(Set<T> items, UnaryOperator<T> mapping) {
    return items.stream().map(mapping).collect(Collectors.toSet());
  }
}
