package org.twinpath.solver.internal.cluster;

import java.util.Arrays;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.tree.LinkList;

/**
 * Removes the sites and links that no network cheaper than the incumbent can use.
 *
 * <p>A network costs at least the {@link LagrangianBound} plus the <em>penalties</em> of its sites
 * and links, none of which is negative. So a site or link goes if the penalties that it must bring
 * along exceed the gap between that bound and the incumbent. The textbook's rule counts a
 * variable's own penalty only. Two more facts hold here:
 *
 * <ul>
 *   <li>A site has links into two different clusters, and so brings its two cheapest <em>ways
 *       onward</em>, each a link with its far site.
 *   <li>A link brings both its sites, and a further way onward from each. Only the costlier of
 *       these two counts, since both might end at the same site.
 * </ul>
 */
final class ReducedCostFixing {
  /** Each removal can make other ways onward costlier, but later passes remove next to nothing. */
  private static final int PASSES = 3;

  private final Problem problem;
  private final Candidates candidates;
  private final double[] sitePenalties;
  private final double gap;

  private LinkList links = new LinkList();
  private double[] linkPenalties = new double[16];

  /**
   * Per site: its cheapest way onward, the cluster that this leads to, and the cheapest elsewhere.
   */
  private final double[] least;

  private final int[] leastCluster;
  private final double[] second;

  ReducedCostFixing(Problem problem, Candidates candidates, double[] sitePenalties, double gap) {
    this.problem = problem;
    this.candidates = candidates;
    this.sitePenalties = sitePenalties;
    this.gap = gap;
    least = new double[problem.siteCount()];
    leastCluster = new int[least.length];
    second = new double[least.length];
  }

  /** Takes each candidate link once, and keeps it unless it exceeds the gap with its ends alone. */
  void offer(int u, int v, double penalty) {
    if (penalty + sitePenalties[u] + sitePenalties[v] <= gap) {
      if (links.size() == linkPenalties.length) {
        linkPenalties = Arrays.copyOf(linkPenalties, 2 * links.size());
      }
      linkPenalties[links.size()] = penalty;
      links.add(u, v);
    }
  }

  /** The links kept so far. */
  int size() {
    return links.size();
  }

  /** After all links have been offered: reduces the candidates, and returns the links that stay. */
  LinkList apply() {
    for (int pass = 0; pass < PASSES; pass++) {
      findWaysOnward();
      for (int site = 0; site < least.length; site++) {
        if (exceedsGap(sitePenalties[site] + least[site] + second[site])) {
          candidates.remove(site);
        }
      }
      if (!removeLinks()) {
        break;
      }
    }
    candidates.restrictTo(links);
    return links;
  }

  private boolean removeLinks() {
    LinkList before = links;
    links = new LinkList();
    for (int link = 0; link < before.size(); link++) {
      if (stays(before.from(link), before.to(link), linkPenalties[link])) {
        linkPenalties[links.size()] = linkPenalties[link];
        links.add(before.from(link), before.to(link));
      }
    }
    return links.size() < before.size();
  }

  private boolean stays(int u, int v, double penalty) {
    double onward = Math.max(onwardAvoiding(u, v), onwardAvoiding(v, u));
    return candidates.has(u)
        && candidates.has(v)
        && !exceedsGap(penalty + sitePenalties[u] + sitePenalties[v] + onward);
  }

  /**
   * An infinite penalty says that something is missing, which even an infinite gap cannot excuse.
   */
  private boolean exceedsGap(double penalty) {
    return penalty > gap || penalty == Double.POSITIVE_INFINITY;
  }

  /** The cheapest way onward from a site into another cluster than its neighbour's. */
  private double onwardAvoiding(int site, int neighbour) {
    return leastCluster[site] == problem.clusterOf(neighbour) ? second[site] : least[site];
  }

  private void findWaysOnward() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    Arrays.fill(leastCluster, -1);
    for (int link = 0; link < links.size(); link++) {
      consider(links.from(link), links.to(link), linkPenalties[link]);
      consider(links.to(link), links.from(link), linkPenalties[link]);
    }
  }

  private void consider(int site, int far, double linkPenalty) {
    double penalty = linkPenalty + sitePenalties[far];
    if (problem.clusterOf(far) == leastCluster[site]) {
      least[site] = Math.min(least[site], penalty);
    } else if (penalty < least[site]) {
      second[site] = least[site];
      least[site] = penalty;
      leastCluster[site] = problem.clusterOf(far);
    } else {
      second[site] = Math.min(second[site], penalty);
    }
  }
}
