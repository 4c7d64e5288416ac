package org.twinpath.model;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A k-d tree of the usable sites, searched for a site's cheapest links (Friedman, Bentley and
 * Finkel, 1977). A cell that holds only the site's own cluster is skipped whole, and so is one that
 * can at best tie, so huge clusters and coinciding sites cost little.
 */
final class KdTree {
  private static final int AXES = 3;
  private static final int LEAF_SITES = 8;
  private static final int MIXED = -1;

  private final Problem problem;
  private final DistanceCosts distances;
  private final int[] sites;

  /** Random, so that no order of the sites is slow, and seeded, so that ties repeat. */
  private final SplittableRandom pivots = new SplittableRandom(0);

  /** By cell. Cell 1 is the root, and the halves of cell c are 2c and 2c + 1. */
  private final int[] soleCluster;

  private final double[][] least;
  private final double[][] most;

  KdTree(Problem problem, DistanceCosts distances) {
    this.problem = problem;
    this.distances = distances;
    sites = IntStream.range(0, problem.siteCount()).filter(problem::isUsable).toArray();
    int cells = 4 * Integer.highestOneBit(sites.length / LEAF_SITES + 1);
    soleCluster = new int[cells];
    least = new double[AXES][cells];
    most = new double[AXES][cells];
    if (sites.length > 0) {
      build(1, 0, sites.length);
    }
  }

  /** Shows the shortlist every link of a usable site that could get into it. */
  void search(int site, Shortlist shortlist) {
    search(site, shortlist, 1, 0, sites.length);
  }

  private void search(int site, Shortlist shortlist, int cell, int from, int to) {
    if (to - from <= LEAF_SITES) {
      for (int at = from; at < to; at++) {
        shortlist.visit(sites[at], problem.cost(site, sites[at]));
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double left = bound(site, 2 * cell);
    double right = bound(site, 2 * cell + 1);
    if (left <= right && shortlist.admits(left)) {
      search(site, shortlist, 2 * cell, from, middle);
    }
    if (shortlist.admits(right)) {
      search(site, shortlist, 2 * cell + 1, middle, to);
    }
    if (left > right && shortlist.admits(left)) {
      search(site, shortlist, 2 * cell, from, middle);
    }
  }

  /** No link from the site into the cell is cheaper than this. */
  private double bound(int site, int cell) {
    return soleCluster[cell] == problem.clusterOf(site)
        ? LinkCosts.NO_LINK
        : distances.costOfOffset(gap(site, cell, 0), gap(site, cell, 1), gap(site, cell, 2));
  }

  private double gap(int site, int cell, int axis) {
    double at = distances.embedded(site, axis);
    return Math.max(0, Math.max(least[axis][cell] - at, at - most[axis][cell]));
  }

  private void build(int cell, int from, int to) {
    soleCluster[cell] = problem.clusterOf(sites[from]);
    for (int at = from; at < to && soleCluster[cell] != MIXED; at++) {
      if (problem.clusterOf(sites[at]) != soleCluster[cell]) {
        soleCluster[cell] = MIXED;
      }
    }
    int widest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      measure(cell, from, to, axis);
      if (most[axis][cell] - least[axis][cell] > most[widest][cell] - least[widest][cell]) {
        widest = axis;
      }
    }
    if (to - from > LEAF_SITES) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, widest);
      build(2 * cell, from, middle);
      build(2 * cell + 1, middle, to);
    }
  }

  private void measure(int cell, int from, int to, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int at = from; at < to; at++) {
      low = Math.min(low, distances.embedded(sites[at], axis));
      high = Math.max(high, distances.embedded(sites[at], axis));
    }
    least[axis][cell] = low;
    most[axis][cell] = high;
  }

  /** Hoare's selection (1961): puts lesser sites before {@code rank} and greater ones after it. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = distances.embedded(sites[pivots.nextInt(low, high + 1)], axis);
      int left = low;
      int right = high;
      while (left <= right) {
        while (distances.embedded(sites[left], axis) < pivot) {
          left++;
        }
        while (distances.embedded(sites[right], axis) > pivot) {
          right--;
        }
        if (left <= right) {
          int site = sites[left];
          sites[left++] = sites[right];
          sites[right--] = site;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
  }
}
