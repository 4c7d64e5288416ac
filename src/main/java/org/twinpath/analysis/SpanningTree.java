package org.twinpath.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.CheapestLinkSearch;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * The cheapest tree of usable links on given sites, by Borůvka's algorithm (1926): each component
 * takes its cheapest link to another, which at least halves their number. Time is near-linear in
 * the input, and memory linear in the sites.
 */
final class SpanningTree {
  private static final int NONE = -1;

  private final int[] sites;
  private final CheapestLinkSearch search;

  /** By site: a site of its component, and during a search the root; else {@link #NONE}. */
  private final int[] parent;

  /** By component, the cheapest link to another that has been seen in this round. */
  private final @Nullable Link[] cheapest;

  private final double[] least;

  private SpanningTree(Problem problem, int[] sites) {

    this.sites = sites;

    parent = new int[problem.siteCount()];
    cheapest = new Link[parent.length];
    least = new double[parent.length];
    Arrays.fill(parent, NONE);
    Arrays.stream(sites).forEach(site -> parent[site] = site);
    search = new CheapestLinkSearch(problem, sites, parent);
  }

  /**
   * The tree, in which the sources count as one site; its cost is infinite if the sites cannot be
   * joined.
   */
  static Network on(Problem problem, Collection<Integer> sites) {
    SpanningTree tree = new SpanningTree(problem, sites.stream().mapToInt(site -> site).toArray());
    int[] sources =
        Arrays.stream(tree.sites)
            .filter(site -> problem.need(problem.clusterOf(site)).isSource())
            .toArray();
    Arrays.stream(sources).forEach(source -> tree.parent[source] = sources[0]);
    List<Link> links = new ArrayList<>();
    while (links.size() < sites.size() - Math.max(1, sources.length)) {
      if (!tree.joinComponents(links)) {
        return new Network(List.copyOf(sites), links, Double.POSITIVE_INFINITY);
      }
    }
    return Network.of(problem.instance(), sites, links);
  }

  /** One round. Links of equal cost can close a cycle, and the last of them is then left out. */
  private boolean joinComponents(List<Link> links) {
    Arrays.stream(sites).forEach(site -> parent[site] = root(site));
    search.regroup();
    Arrays.fill(cheapest, null);
    Arrays.fill(least, LinkCosts.NO_LINK);
    for (int site : search.sites().toArray()) {
      search.search(site, cost -> cost < least[parent[site]], (to, cost) -> offer(site, to, cost));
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

  private int root(int site) {
    int at = site;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
