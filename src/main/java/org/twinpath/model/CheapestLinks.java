package org.twinpath.model;

import java.util.Arrays;

/** The other ends of each site's cheapest usable links. */
public final class CheapestLinks {
  private CheapestLinks() {}

  /**
   * For each site, the other ends of up to {@code count} of its cheapest links, cheapest first.
   * After a stop, the remaining sites get none.
   */
  public static int[][] of(Problem problem, int count, StopSignal stop) {
    int[][] ends = new int[problem.siteCount()][];
    Arrays.setAll(ends, site -> stop.stopped() ? new int[0] : scan(problem, site, count));
    return ends;
  }

  private static int[] scan(Problem problem, int site, int count) {
    int[] ends = new int[count + 1];
    double[] costs = new double[count + 1];
    int[] size = {0};
    problem.forEachLink(
        site,
        (other, cost) -> {
          int at = size[0];
          for (; at > 0 && costs[at - 1] > cost; at--) {
            costs[at] = costs[at - 1];
            ends[at] = ends[at - 1];
          }
          costs[at] = cost;
          ends[at] = other;
          size[0] = Math.min(count, size[0] + 1);
        });
    return Arrays.copyOf(ends, size[0]);
  }
}
