package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.twinpath.model.CheapestLinkSearch;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.state.SolveState;

/** The links with which the root LP begins. Pricing adds what they lack. */
public final class InitialLinks {
  /** How many of its cheapest links each site brings. */
  public static final int CHEAPEST = 4;

  /**
   * Each site also brings a link to this many nearest clusters, since all its cheapest links may
   * lead to one large cluster.
   */
  private static final int NEAREST_CLUSTERS = 5;

  private InitialLinks() {}

  /**
   * The required links and those that may be the only way, the incumbent's, and a few for each
   * site.
   *
   * @param cheapest the other ends of each site's {@link #CHEAPEST} cheapest links
   */
  public static LinkList promising(SolveState state, int[][] cheapest) {
    Problem problem = state.problem();
    Set<Link> links = new TreeSet<>(problem.requiredLinks());
    if (problem.hasDuties()) {
      links.addAll(problem.duties().owed().spared());
      links.removeIf(link -> problem.cost(link.from(), link.to()) == LinkCosts.NO_LINK);
    }
    state.incumbent().network().ifPresent(network -> links.addAll(network.links()));

    links.addAll(near(problem, cheapest, state));
    return LinkList.of(links);
  }

  /** Each site's cheapest links, and those into its nearest clusters. Some come twice. */
  public static List<Link> near(Problem problem, int[][] cheapest, StopSignal stop) {
    List<Link> links = new ArrayList<>();
    CheapestLinkSearch search = CheapestLinks.searchIn(problem);
    for (int site = 0; site < cheapest.length && !stop.stopped(); site++) {
      for (int[] ends : new int[][] {cheapest[site], intoNearestClusters(problem, search, site)}) {
        for (int other : ends) {
          links.add(new Link(site, other));
        }
      }
    }
    return links;
  }

  public static LinkList all(SolveState state) {
    LinkList list = new LinkList();

    for (int site = 0; site < state.problem().siteCount() && !state.stopped(); site++) {
      int from = site;
      state
          .problem()
          .forEachLink(
              from,
              (other, cost) -> {
                if (other > from) {
                  list.add(from, other);
                }
              });
    }
    return list;
  }

  /** The far end of the cheapest link into each of a site's nearest clusters. */
  private static int[] intoNearestClusters(Problem problem, CheapestLinkSearch search, int site) {
    if (!problem.isUsable(site)) {
      return new int[0];
    }
    int[] ends = new int[NEAREST_CLUSTERS];
    double[] costs = new double[NEAREST_CLUSTERS];
    Arrays.fill(ends, -1);
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    search.search(
        site,
        cost -> cost < costs[NEAREST_CLUSTERS - 1],
        (other, cost) -> {
          if (cost >= costs[NEAREST_CLUSTERS - 1]) {
            return;
          }
          // The entry to replace is that of the same cluster, or else the most expensive.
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
