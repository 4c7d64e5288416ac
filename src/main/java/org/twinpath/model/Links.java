package org.twinpath.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;

/** Ways to go through links that several packages share. */
public final class Links {
  private Links() {}

  /**
   * Visits each link once with its cost, in the order of {@link Link}.
   *
   * @param linksOf the method {@code forEachLink} of costs, an instance or a problem
   */
  public static void forEach(
      int siteCount,
      BiConsumer<Integer, LinkCosts.Visitor> linksOf,
      ObjDoubleConsumer<Link> visitor) {
    for (int site = 0; site < siteCount; site++) {
      int from = site;
      linksOf.accept(
          from,
          (to, cost) -> {
            if (from < to) {
              visitor.accept(new Link(from, to), cost);
            }
          });
    }
  }

  /** For each end of these links, in rising order, the other ends in the order of the links. */
  public static Map<Integer, List<Integer>> neighbours(Collection<Link> links) {
    Map<Integer, List<Integer>> around = new TreeMap<>();
    for (Link link : links) {
      around.computeIfAbsent(link.from(), site -> new ArrayList<>()).add(link.to());
      around.computeIfAbsent(link.to(), site -> new ArrayList<>()).add(link.from());
    }
    return around;
  }
}
