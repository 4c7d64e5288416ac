package org.twinpath.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What an instance's files say beside sites and costs. It goes back to the user with the network.
 * Only the links' risks, lines and kinds bear on the optimum.
 *
 * @param currency a label for all costs
 * @param crs the coordinate system of the positions, as an EPSG code, WKT or a PROJ string; null
 *     for WGS 84 and for a plane that is nowhere on the globe
 * @param map null unless the streets come from a map
 * @param kilometresPerCost turns the cost of a link that has no details into its length; NaN if
 *     costs are not lengths
 * @param columns the names of the attributes of sites and of links, in the order of the files
 * @param sites the user's other fields of each site that has any, as text
 * @param links those that have a line, an attribute, or a length that their cost does not give
 */
public record Details(
    @Nullable String currency,
    @Nullable String crs,
    @Nullable MapExtract map,
    double kilometresPerCost,
    List<String> columns,
    Map<Integer, Map<String, String>> sites,
    Map<Link, LinkDetails> links) {
  /**
   * The part of a map that an instance holds.
   *
   * @param credit whom the map's licence says to name wherever its streets are shown
   * @param edge the junctions at which streets go on that were not read
   */
  public record MapExtract(String credit, Set<Integer> edge) {
    public MapExtract {
      edge = Collections.unmodifiableSet(new TreeSet<>(edge));
    }
  }

  public static final Details NONE =
      new Details(null, null, Double.NaN, List.of(), Map.of(), Map.of());

  public Details {
    columns = List.copyOf(columns);
    sites = Collections.unmodifiableMap(new TreeMap<>(sites));
    links = Collections.unmodifiableMap(new TreeMap<>(links));
  }

  /** The details of an instance whose links do not come from a map. */
  public Details(
      @Nullable String currency,
      @Nullable String crs,
      double kilometresPerCost,
      List<String> columns,
      Map<Integer, Map<String, String>> sites,
      Map<Link, LinkDetails> links) {
    this(currency, crs, null, kilometresPerCost, columns, sites, links);
  }

  /** The credit of the map, if the streets come from one. */
  public @Nullable String credit() {
    return map == null ? null : map.credit;
  }

  public Details withLinks(Map<Link, LinkDetails> newLinks) {
    return new Details(currency, crs, map, kilometresPerCost, columns, sites, newLinks);
  }

  public Details withCrs(@Nullable String newCrs) {
    return new Details(currency, newCrs, map, kilometresPerCost, columns, sites, links);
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
