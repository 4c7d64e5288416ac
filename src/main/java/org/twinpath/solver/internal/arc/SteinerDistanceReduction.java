package org.twinpath.solver.internal.arc;

import java.util.Arrays;
import java.util.BitSet;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * The bottleneck Steiner distance test (Duin and Volgenant, 1989), for problems whose optimum is a
 * tree. A link is in no optimal tree if a walk joins its ends on which every stretch between two
 * terminals is cheaper than the link. Without the link the tree has two parts, the ends of some
 * stretch lie in different parts, and that stretch joins them for less.
 *
 * <p>A protected site may need the link beside the walk, so the test does not hold for two routes.
 */
final class SteinerDistanceReduction {

  /** The search from a link ends after so many sites. */
  private static final int MOST_SITES = 100;

  private final Demands demands;
  private final Problem problem;
  private final Adjacency links;
  private final double[] costs;
  private final DistanceHeap heap = new DistanceHeap();

  /**
   * By site: the least cost since the last terminal, and one more than the link whose search found
   * it.
   */
  private final double[] stretch;

  private final int[] searchedFor;

  SteinerDistanceReduction(ArcColumns columns) {
    demands = columns.demands();
    problem = demands.problem();
    links = columns.links();
    costs = new double[links.linkCount()];
    Arrays.setAll(costs, link -> problem.cost(links.from(link), links.to(link)));
    stretch = new double[links.siteCount()];
    searchedFor = new int[stretch.length];
  }

  /** The links that the test removes. */
  BitSet needless(StopSignal stop) {
    BitSet needless = new BitSet();
    for (int link = 0; link < costs.length && !stop.stopped(); link++) {
      needless.set(link, hasCheaperWalk(link));
    }
    return needless;
  }

  private boolean hasCheaperWalk(int tested) {
    heap.clear();
    reach(links.from(tested), 0, tested);
    for (int left = MOST_SITES; left > 0 && !heap.isEmpty(); left--) {
      double length = heap.leastKey();
      int site = heap.pop();
      for (int link : length == stretch[site] ? links.linksAt(site) : new int[0]) {
        int next = links.other(link, site);
        double longer = length + costs[link];
        if (longer < costs[tested] && next == links.to(tested)) {
          return true;
        }
        // A site with rivals may be closed to the tree.
        if (longer < costs[tested] && problem.sitesOf(problem.clusterOf(next)).length == 1) {
          reach(next, demands.isTerminal(next) ? 0 : longer + problem.openingCost(next), tested);
        }
      }
    }
    return false;
  }

  private void reach(int site, double length, int tested) {
    if (searchedFor[site] != tested + 1 || length < stretch[site]) {
      searchedFor[site] = tested + 1;
      stretch[site] = length;
      heap.add(site, length);
    }
  }
}
