package org.twinpath.model;

import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a site's cheapest links to the sites of other groups. Where costs are distances it searches
 * a k-d tree (Friedman, Bentley and Finkel, 1977). A cell that holds only the site's own group is
 * skipped whole, and so is one that can at best tie, so huge groups and coinciding sites cost
 * little. With other costs it looks at each link.
 */
public final class CheapestLinkSearch {
  private static final int MIXED = -1;

  private final Problem problem;
  private final int[] sites;
  private final int[] groupOf;
  private final @Nullable KdTree cells;

  /** By cell, the group of all its sites, or {@link #MIXED}. */
  private final int[] soleGroup;

  /** A search among these sites. {@code groupOf} has the group of each, and is not copied. */
  public CheapestLinkSearch(Problem problem, int[] sites, int[] groupOf) {
    this.problem = problem;
    this.sites = sites;
    this.groupOf = groupOf;
    cells =
        problem.instance().costs() instanceof DistanceCosts distances && sites.length > 0
            ? new KdTree(distances, sites)
            : null;
    soleGroup = new int[cells == null ? 0 : cells.cellLimit()];
    regroup();
  }

  /** Takes note that the groups have changed. */
  public void regroup() {
    if (cells != null) {
      findSoleGroup(cells, KdTree.ROOT);
    }
  }

  /** The sites in an order in which one search follows nearly the path of the last. */
  public IntStream sites() {
    return IntStream.range(0, sites.length).map(at -> cells == null ? sites[at] : cells.siteAt(at));
  }

  /** Visits at least those links from a site to other groups whose costs are still wanted. */
  public void search(int site, DoublePredicate wanted, LinkCosts.Visitor visitor) {
    if (cells == null) {
      problem.forEachLink(site, visitor);
    } else {
      search(cells, KdTree.ROOT, site, wanted, visitor);
    }
  }

  private void search(
      KdTree tree, int cell, int site, DoublePredicate wanted, LinkCosts.Visitor visitor) {
    if (tree.isLeaf(cell)) {
      for (int at = tree.first(cell); at < tree.end(cell); at++) {
        if (groupOf[tree.siteAt(at)] != groupOf[site]) {
          visitor.visit(tree.siteAt(at), problem.cost(site, tree.siteAt(at)));
        }
      }
      return;
    }
    double left = bound(tree, KdTree.left(cell), site);
    double right = bound(tree, KdTree.right(cell), site);
    if (wanted.test(Math.min(left, right))) {
      search(tree, left <= right ? KdTree.left(cell) : KdTree.right(cell), site, wanted, visitor);
    }
    if (wanted.test(Math.max(left, right))) {
      search(tree, left <= right ? KdTree.right(cell) : KdTree.left(cell), site, wanted, visitor);
    }
  }

  /** No link from the site to another group in the cell is cheaper than this. */
  private double bound(KdTree tree, int cell, int site) {
    return soleGroup[cell] == groupOf[site] ? LinkCosts.NO_LINK : tree.leastCost(site, cell);
  }

  private int findSoleGroup(KdTree tree, int cell) {
    int group = groupOf[tree.siteAt(tree.first(cell))];
    boolean same = true;
    if (tree.isLeaf(cell)) {
      for (int at = tree.first(cell); at < tree.end(cell); at++) {
        same &= groupOf[tree.siteAt(at)] == group;
      }
    } else {
      same = findSoleGroup(tree, KdTree.left(cell)) == group;
      same &= findSoleGroup(tree, KdTree.right(cell)) == group;
    }
    soleGroup[cell] = same ? group : MIXED;
    return soleGroup[cell];
  }
}
