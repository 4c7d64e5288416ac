package org.twinpath.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Removes, one after another, the sites that lack links into two other clusters. No cycle passes
 * such a site, so under either survivability it is neither a protected site nor on a route between
 * two of them.
 *
 * <p>Each site watches two neighbours, as a clause watches two literals in a SAT solver. Candidates
 * are ordered by cluster and both watches only move forward, so a site of a complete instance costs
 * two probes, not one per link.
 */
final class Peeling {
  private final Problem problem;
  private final boolean[] alive;

  /** Possible neighbours by site. Without a list of links, one array serves all sites. */
  private final int[][] candidates;

  private final int[] first;
  private final int[] second;

  Peeling(Problem problem) {
    this.problem = problem;
    alive = new boolean[problem.siteCount()];
    first = new int[alive.length];
    second = new int[alive.length];
    candidates = new int[alive.length][];
    int[] usable = byCluster(IntStream.range(0, alive.length).filter(problem::isUsable));
    Arrays.stream(usable).forEach(site -> alive[site] = true);
    boolean listed = problem.instance().costs() instanceof ListedCosts;
    Arrays.setAll(candidates, site -> listed ? neighbours(site) : usable);
  }

  boolean isAlive(int site) {
    return alive[site];
  }

  /** Returns the removed sites in order, up to the first that empties a protected cluster. */
  List<Integer> run(StopSignal stop) {
    int[] left = new int[problem.clusterCount()];
    Arrays.setAll(left, cluster -> problem.sitesOf(cluster).length);
    List<Integer> removed = new ArrayList<>();
    Deque<Integer> doubtful = new ArrayDeque<>();
    boolean[] queued = new boolean[alive.length];
    Arrays.fill(queued, true);
    IntStream.range(0, alive.length).filter(site -> alive[site]).forEach(doubtful::add);
    while (!doubtful.isEmpty() && !stop.stopped()) {
      int site = doubtful.remove();
      if (reachesTwoClusters(site)) {
        queued[site] = false;
        continue;
      }
      alive[site] = false;
      removed.add(site);
      int cluster = problem.clusterOf(site);
      if (--left[cluster] == 0 && problem.need(cluster).isProtected()) {
        break;
      }
      for (int other : candidates[site]) {
        if (!queued[other] && problem.cost(site, other) != LinkCosts.NO_LINK) {
          queued[other] = true;
          doubtful.add(other);
        }
      }
    }
    return removed;
  }

  private boolean reachesTwoClusters(int site) {
    first[site] = nextNeighbour(site, first[site]);
    if (first[site] == candidates[site].length) {
      return false;
    }
    int from = Math.max(second[site], endOfCluster(candidates[site], first[site]));
    second[site] = nextNeighbour(site, from);
    return second[site] < candidates[site].length;
  }

  private int nextNeighbour(int site, int from) {
    int[] others = candidates[site];
    int at = from;
    while (at < others.length) {
      if (problem.clusterOf(others[at]) == problem.clusterOf(site)) {
        at = endOfCluster(others, at);
      } else if (alive[others[at]] && problem.cost(site, others[at]) != LinkCosts.NO_LINK) {
        break;
      } else {
        at++;
      }
    }
    return at;
  }

  /** The first position after {@code at} that holds a site of another cluster. */
  private int endOfCluster(int[] sites, int at) {
    int low = at + 1;
    int high = sites.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (problem.clusterOf(sites[middle]) == problem.clusterOf(sites[at])) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int[] neighbours(int site) {
    IntStream.Builder others = IntStream.builder();
    problem.forEachLink(site, (other, cost) -> others.add(other));
    return byCluster(others.build());
  }

  private int[] byCluster(IntStream sites) {
    return sites
        .boxed()
        .sorted(Comparator.comparingInt(problem::clusterOf))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
