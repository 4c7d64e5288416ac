package org.twinpath.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an instance's files say beyond the problem. It has no bearing on the optimum, and goes back
 * to the user with the network.
 *
 * @param currency a label for all costs
 * @param crs the coordinate system of the positions, as an EPSG code, WKT or a PROJ string; null
 *     for WGS 84 and for a plane that is nowhere on the globe
 * @param kilometresPerCost turns the cost of a link that has no details into its length; NaN if
 *     costs are not lengths
 * @param columns the names of the attributes of sites and of links, in the order of the files
 * @param sites the user's other fields of each site that has any, as text
 * @param links those that have a line, an attribute, or a length that their cost does not give
 */
public record Details(
    @Nullable String currency,
    @Nullable String crs,
    double kilometresPerCost,
    List<String> columns,
    Map<Integer, Map<String, String>> sites,
    Map<Link, LinkDetails> links) {
  public static final Details NONE =
      new Details(null, null, Double.NaN, List.of(), Map.of(), Map.of());

  public Details {
    columns = List.copyOf(columns);
    sites = Collections.unmodifiableMap(new TreeMap<>(sites));
    links = Collections.unmodifiableMap(new TreeMap<>(links));
  }

  public Details withLinks(Map<Link, LinkDetails> newLinks) {
    return new Details(currency, crs, kilometresPerCost, columns, sites, newLinks);
  }

  public Details withCrs(@Nullable String newCrs) {
    return new Details(currency, newCrs, kilometresPerCost, columns, sites, links);
  }

  public Map<String, String> ofSite(int site) {
    return sites.getOrDefault(site, Map.of());
  }

  /** The details of a link of this cost. */
  public LinkDetails ofLink(Link link, double cost) {
    LinkDetails stated = links.get(link);
    return stated != null
        ? stated
        : new LinkDetails(cost * kilometresPerCost, null, false, Map.of());
  }
}
