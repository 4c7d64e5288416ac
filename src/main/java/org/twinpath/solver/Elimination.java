package org.twinpath.solver;

import java.util.Arrays;
import org.twinpath.model.Problem;

/**
 * Removes the sites and links that are in no better network, by their penalties: what using them
 * adds to a Lagrangian bound. A link brings both its sites. A site brings two links into different
 * clusters, and their far sites.
 */
final class Elimination {
  /** Later passes remove next to nothing. */
  private static final int PASSES = 3;

  private final Problem problem;
  private final Candidates candidates;
  private final double[] sitePenalties;
  private final double room;

  /**
   * Per site, the least penalty of a link and its far site, that link's cluster, and the least
   * elsewhere.
   */
  private final double[] least;

  private final int[] leastCluster;
  private final double[] second;

  /** A total penalty above {@code room} rules out a better network. */
  Elimination(Problem problem, Candidates candidates, double[] sitePenalties, double room) {
    this.problem = problem;
    this.candidates = candidates;
    this.sitePenalties = sitePenalties;
    this.room = room;
    least = new double[problem.siteCount()];
    leastCluster = new int[least.length];
    second = new double[least.length];
  }

  /**
   * Eliminates, given with their penalties all the links that are not too dear by themselves, and
   * returns those that stay.
   */
  LinkList apply(LinkList affordable) {
    LinkList links = affordable;
    for (int pass = 0; pass < PASSES; pass++) {
      findCheapestWays(links);
      for (int site = 0; site < least.length; site++) {
        if (isTooDear(sitePenalties[site] + least[site] + second[site])) {
          candidates.remove(site);
        }
      }
      LinkList before = links;
      links = before.filter(link -> stays(before.from(link), before.to(link), before.value(link)));
      if (links.size() == before.size()) {
        break;
      }
    }
    candidates.restrictTo(links);
    return links;
  }

  /** Only one end's second link counts, since both might lead to the same site. */
  private boolean stays(int u, int v, double penalty) {
    double onward = Math.max(cheapestAvoiding(u, v), cheapestAvoiding(v, u));
    return candidates.has(u)
        && candidates.has(v)
        && !isTooDear(penalty + sitePenalties[u] + sitePenalties[v] + onward);
  }

  private boolean isTooDear(double penalty) {
    return penalty > room || penalty == Double.POSITIVE_INFINITY;
  }

  private double cheapestAvoiding(int site, int neighbour) {
    return leastCluster[site] == problem.clusterOf(neighbour) ? second[site] : least[site];
  }

  private void findCheapestWays(LinkList links) {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    Arrays.fill(leastCluster, -1);
    for (int link = 0; link < links.size(); link++) {
      consider(links.from(link), links.to(link), links.value(link));
      consider(links.to(link), links.from(link), links.value(link));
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
