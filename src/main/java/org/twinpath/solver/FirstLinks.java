package org.twinpath.solver;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/** The links with which the root LP begins. Pricing adds what they lack. */
final class FirstLinks {
  private static final int CHEAPEST = 4;

  /**
   * Beside a large cluster all of a site's cheapest links lead there, and it needs two clusters.
   */
  private static final int NEAREST_CLUSTERS = 5;

  private FirstLinks() {}

  /** The required links, the best network's, and a few for each site. */
  static LinkList promising(Scoreboard board) {
    Problem problem = board.problem();
    Set<Link> links = new TreeSet<>(problem.requiredLinks());
    board.best().ifPresent(network -> links.addAll(network.links()));
    int[][] cheapest = CheapestLinks.of(problem, CHEAPEST, board);
    for (int site = 0; site < cheapest.length && !board.stopped(); site++) {
      for (int[] ends : new int[][] {cheapest[site], intoNearestClusters(problem, site)}) {
        for (int other : ends) {
          links.add(new Link(site, other));
        }
      }
    }
    LinkList list = new LinkList();
    links.forEach(link -> list.add(link.from(), link.to(), 0));
    return list;
  }

  static LinkList all(Scoreboard board) {
    LinkList list = new LinkList();
    Candidates everything = new Candidates(board.problem());
    for (int site = 0; site < board.problem().siteCount() && !board.stopped(); site++) {
      int from = site;
      everything.forEachLinkUp(from, (other, cost) -> list.add(from, other, 0));
    }
    return list;
  }

  /** The far end of the cheapest link into each of a site's nearest clusters. */
  private static int[] intoNearestClusters(Problem problem, int site) {
    int[] ends = new int[NEAREST_CLUSTERS];
    double[] costs = new double[NEAREST_CLUSTERS];
    Arrays.fill(ends, -1);
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    problem.forEachLink(
        site,
        (other, cost) -> {
          if (cost >= costs[NEAREST_CLUSTERS - 1]) {
            return;
          }
          // The entry to replace is that of the same cluster, or else the dearest.
          int at = 0;
          while (at < NEAREST_CLUSTERS - 1
              && (ends[at] < 0 || problem.clusterOf(ends[at]) != problem.clusterOf(other))) {
            at++;
          }
          if (cost < costs[at]) {
            for (; at > 0 && costs[at - 1] > cost; at--) {
              costs[at] = costs[at - 1];
              ends[at] = ends[at - 1];
            }
            costs[at] = cost;
            ends[at] = other;
          }
        });
    return Arrays.stream(ends).filter(end -> end >= 0).toArray();
  }
}
