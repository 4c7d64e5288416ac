package org.twinpath.model;

import java.util.stream.IntStream;

/** The other ends of each site's cheapest usable links. */
public final class CheapestLinks {
  private CheapestLinks() {}

  /**
   * For each site, the other ends of up to {@code count} of its cheapest links, cheapest first.
   * After a stop, the remaining sites get none. It takes near-linear time where costs come from
   * coordinates, and otherwise looks at each link.
   */
  public static int[][] of(Problem problem, int count, StopSignal stop) {
    int[] usable = IntStream.range(0, problem.siteCount()).filter(problem::isUsable).toArray();
    int[] clusterOf = IntStream.range(0, problem.siteCount()).map(problem::clusterOf).toArray();
    CheapestLinkSearch links = new CheapestLinkSearch(problem, usable, clusterOf);
    int[][] ends = new int[problem.siteCount()][];
    Shortlist cheapest = new Shortlist(Math.min(count, problem.siteCount()));
    for (int site = 0; site < ends.length; site++) {
      if (count > 0 && problem.isUsable(site) && !stop.stopped()) {
        links.search(site, cheapest::admits, cheapest);
      }
      ends[site] = cheapest.drain();
    }
    return ends;
  }
}
