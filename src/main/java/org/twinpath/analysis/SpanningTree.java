package org.twinpath.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.KdTree;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * The cheapest tree of usable links on given sites, by Borůvka's algorithm (1926): each component
 * takes its cheapest link to another, which at least halves their number. Where costs are
 * distances, that link is found in a k-d tree whose cells of one component are skipped whole. Time
 * is near-linear in the input, and memory linear in the sites.
 */
final class SpanningTree {
  private static final int NONE = -1;

  private final Problem problem;
  private final int[] sites;
  private final @Nullable KdTree cells;

  /** By site: a site of its component, and after {@link #flatten} the root; else {@link #NONE}. */
  private final int[] parent;

  /** By cell, the component of all its sites, or {@link #NONE}. */
  private final int[] sole;

  /** By component, the cheapest link to another that has been seen in this round. */
  private final @Nullable Link[] cheapest;

  private final double[] least;

  private SpanningTree(Problem problem, int[] sites) {
    this.problem = problem;
    this.sites = sites;
    cells =
        problem.instance().costs() instanceof DistanceCosts distances
            ? new KdTree(distances, sites)
            : null;
    sole = new int[cells == null ? 0 : cells.cellLimit()];
    parent = new int[problem.siteCount()];
    cheapest = new Link[parent.length];
    least = new double[parent.length];
    Arrays.fill(parent, NONE);
    Arrays.stream(sites).forEach(site -> parent[site] = site);
  }

  /** The tree; its cost is infinite if the sites cannot be joined. */
  static Network on(Problem problem, Collection<Integer> sites) {
    SpanningTree tree = new SpanningTree(problem, sites.stream().mapToInt(site -> site).toArray());
    List<Link> links = new ArrayList<>();
    while (links.size() < sites.size() - 1) {
      if (!tree.joinComponents(links)) {
        return new Network(List.copyOf(sites), links, Double.POSITIVE_INFINITY);
      }
    }
    return Network.of(problem.instance(), sites, links);
  }

  /** One round. Links of equal cost can close a cycle, and the last of them is then left out. */
  private boolean joinComponents(List<Link> links) {
    flatten();
    Arrays.fill(cheapest, null);
    Arrays.fill(least, LinkCosts.NO_LINK);
    if (cells == null) {
      Arrays.stream(sites)
          .forEach(site -> problem.forEachLink(site, (other, cost) -> offer(site, other, cost)));
    } else {
      findSole(cells, KdTree.ROOT);
      for (int at = 0; at < sites.length; at++) {
        search(cells, cells.siteAt(at), KdTree.ROOT, 0);
      }
    }
    int before = links.size();
    for (Link link : cheapest) {
      if (link != null && root(link.from()) != root(link.to())) {
        parent[root(link.from())] = root(link.to());
        links.add(link);
      }
    }
    return links.size() > before;
  }

  private void offer(int site, int other, double cost) {
    int component = parent[site];
    if (cost < least[component] && parent[other] != NONE && parent[other] != component) {
      least[component] = cost;
      cheapest[component] = new Link(site, other);
    }
  }

  /** No link from the site into the cell is cheaper than {@code bound}. */
  private void search(KdTree tree, int site, int cell, double bound) {
    if (sole[cell] == parent[site] || bound >= least[parent[site]]) {
      return;
    }
    if (tree.isLeaf(cell)) {
      for (int at = tree.first(cell); at < tree.end(cell); at++) {
        if (parent[tree.siteAt(at)] != parent[site]) {
          offer(site, tree.siteAt(at), problem.cost(site, tree.siteAt(at)));
        }
      }
      return;
    }
    double left = tree.leastCost(site, KdTree.left(cell));
    double right = tree.leastCost(site, KdTree.right(cell));
    search(
        tree, site, left <= right ? KdTree.left(cell) : KdTree.right(cell), Math.min(left, right));
    search(
        tree, site, left <= right ? KdTree.right(cell) : KdTree.left(cell), Math.max(left, right));
  }

  private int findSole(KdTree tree, int cell) {
    int component = parent[tree.siteAt(tree.first(cell))];
    boolean same = true;
    if (tree.isLeaf(cell)) {
      for (int at = tree.first(cell); at < tree.end(cell); at++) {
        same &= parent[tree.siteAt(at)] == component;
      }
    } else {
      same = findSole(tree, KdTree.left(cell)) == component;
      same &= findSole(tree, KdTree.right(cell)) == component;
    }
    sole[cell] = same ? component : NONE;
    return sole[cell];
  }

  private void flatten() {
    Arrays.stream(sites).forEach(site -> parent[site] = root(site));
  }

  private int root(int site) {
    int at = site;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
