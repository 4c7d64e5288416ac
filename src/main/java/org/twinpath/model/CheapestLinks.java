package org.twinpath.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The other ends of each site's cheapest usable links. */
public final class CheapestLinks {
  private CheapestLinks() {}

  /** The links of {@link #of}, each once and in rising order. */
  public static List<Link> listed(Problem problem, int count, StopSignal stop) {
    int[][] ends = of(problem, count, stop);
    return IntStream.range(0, ends.length)
        .boxed()
        .flatMap(site -> Arrays.stream(ends[site]).mapToObj(other -> new Link(site, other)))
        .distinct()
        .sorted()
        .toList();
  }

  /** A search for the links between the usable sites of different clusters. */
  public static CheapestLinkSearch searchIn(Problem problem) {
    int[] usable = IntStream.range(0, problem.siteCount()).filter(problem::isUsable).toArray();
    int[] clusterOf = IntStream.range(0, problem.siteCount()).map(problem::clusterOf).toArray();
    return new CheapestLinkSearch(problem, usable, clusterOf);
  }

  /**
   * For each site, the other ends of up to {@code count} of its cheapest links, cheapest first.
   * After a stop, the remaining sites get none. It takes near-linear time where costs come from
   * coordinates, and otherwise looks at each link.
   */
  public static int[][] of(Problem problem, int count, StopSignal stop) {
    CheapestLinkSearch links = searchIn(problem);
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
