package org.twinpath.format.internal.builder;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;

/**
 * Straight links as candidates beside the listed ones. A pair that is listed gets none. Nor does a
 * site that the reader has added, which the straight costs do not know.
 */
final class StraightLinks {
  private StraightLinks() {}

  /** For the option allPairs. */
  static LinkCosts all(LinkCosts listed, LinkCosts straight, ReadContext context) {
    int count = listed.siteCount();
    context.limits().checkLinks(count * (count - 1L) / 2);
    return MatrixCosts.of(
        count,
        (u, v) ->
            listed.cost(u, v) == LinkCosts.NO_LINK && Math.max(u, v) < straight.siteCount()
                ? straight.cost(u, v)
                : listed.cost(u, v));
  }

  /** For the option newLinks: those from each site to its nearest in other clusters. */
  static LinkCosts nearest(
      List<Site> sites, LinkCosts listed, LinkCosts straight, ReadContext context) {
    int count = Integer.parseInt(context.option(ReadOption.NEW_LINKS).orElseThrow());
    int known = straight.siteCount();
    context.limits().checkLinks((long) known * Math.min(count, known - 1) / 2);
    List<Site> plain =
        sites.stream().limit(known).map(site -> site.withNeed(Need.OPTIONAL)).toList();
    int[][] ends =
        CheapestLinks.of(new Problem(new Instance("", plain, straight)), count, StopSignal.NEVER);
    Map<Link, Double> added = new TreeMap<>();
    for (int site = 0; site < known; site++) {
      for (int other : ends[site]) {
        if (listed.cost(site, other) == LinkCosts.NO_LINK) {
          added.put(new Link(site, other), straight.cost(site, other));
        }
      }
    }
    context.limits().checkLinks(added.size());
    return CostChanges.changed(listed, added, context.limits());
  }
}
