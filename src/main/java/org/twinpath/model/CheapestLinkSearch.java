package org.twinpath.model;

import java.util.stream.IntStream;

/**
 * Finds a site's cheapest links in a k-d tree of the usable sites (Friedman, Bentley and Finkel,
 * 1977). A cell that holds only the site's own cluster is skipped whole, and so is one that can at
 * best tie, so huge clusters and coinciding sites cost little.
 */
final class CheapestLinkSearch {
  private static final int MIXED = -1;

  private final Problem problem;
  private final KdTree tree;

  /** By cell, the cluster of all its sites, or {@link #MIXED}. */
  private final int[] soleCluster;

  CheapestLinkSearch(Problem problem, DistanceCosts distances) {
    this.problem = problem;
    int[] sites = IntStream.range(0, problem.siteCount()).filter(problem::isUsable).toArray();
    tree = new KdTree(distances, sites);
    soleCluster = new int[tree.cellLimit()];
    if (sites.length > 0) {
      findSoleCluster(KdTree.ROOT);
    }
  }

  /** Shows the shortlist every link of a usable site that could get into it. */
  void search(int site, Shortlist shortlist) {
    search(site, shortlist, KdTree.ROOT);
  }

  private void search(int site, Shortlist shortlist, int cell) {
    if (tree.isLeaf(cell)) {
      for (int at = tree.first(cell); at < tree.end(cell); at++) {
        shortlist.visit(tree.siteAt(at), problem.cost(site, tree.siteAt(at)));
      }
      return;
    }
    double left = bound(site, KdTree.left(cell));
    double right = bound(site, KdTree.right(cell));
    if (left <= right && shortlist.admits(left)) {
      search(site, shortlist, KdTree.left(cell));
    }
    if (shortlist.admits(right)) {
      search(site, shortlist, KdTree.right(cell));
    }
    if (left > right && shortlist.admits(left)) {
      search(site, shortlist, KdTree.left(cell));
    }
  }

  /** No usable link from the site into the cell is cheaper than this. */
  private double bound(int site, int cell) {
    return soleCluster[cell] == problem.clusterOf(site)
        ? LinkCosts.NO_LINK
        : tree.leastCost(site, cell);
  }

  private void findSoleCluster(int cell) {
    soleCluster[cell] = problem.clusterOf(tree.siteAt(tree.first(cell)));
    for (int at = tree.first(cell); at < tree.end(cell) && soleCluster[cell] != MIXED; at++) {
      if (problem.clusterOf(tree.siteAt(at)) != soleCluster[cell]) {
        soleCluster[cell] = MIXED;
      }
    }
    if (!tree.isLeaf(cell)) {
      findSoleCluster(KdTree.left(cell));
      findSoleCluster(KdTree.right(cell));
    }
  }
}
