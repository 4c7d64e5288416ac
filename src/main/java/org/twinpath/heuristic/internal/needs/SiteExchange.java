package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;

/**
 * Chooses the sites anew around the last changes of a design, and keeps which clusters are linked.
 * The clusters that may change form a forest in the design, so dynamic programming finds their best
 * sites together (Pop, 2002).
 */
final class SiteExchange {
  /** A saving below this share of the cost may be rounding error. */
  private static final double ROUNDING = 1e-11;

  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final VisitMarks near;
  private final Ints nearList = new Ints();

  /** The clusters of the forest, each after its parent. */
  private final Ints order = new Ints();

  private final VisitMarks free;

  /** By cluster: its parent in the forest, its new site, and its place among one's neighbours. */
  private final int[] parent;

  private final int[] newSite;
  private final int[] place;

  /** By site: the least cost of its subtree, with the edges to the clusters that do not change. */
  private final double[] below;

  private double[] cheapest = new double[8];

  SiteExchange(Design design, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    near = new VisitMarks(graph.sites.length);
    free = new VisitMarks(graph.sites.length);
    parent = new int[graph.sites.length];
    newSite = new int[parent.length];
    place = new int[parent.length];
    Arrays.fill(place, NONE);
    below = new double[graph.vertexCount];
  }

  /** Looks at the ends of the edges changed since the last commit, and at their neighbours. */
  void apply() {
    if (!graph.hasRivals()) {
      return;
    }
    markNear();
    free.clear();
    for (int i = 0; i < nearList.size(); i++) {
      order.clear();
      admit(nearList.get(i), NONE);
      for (int done = 0; done < order.size(); done++) {
        int site = design.siteOf(order.get(done));
        for (int at = 0; at < design.degree(site); at++) {
          admit(neighbour(site, at), order.get(done));
        }
      }
      if (!order.isEmpty()) {
        improveTree();
      }
    }
  }

  private void markNear() {
    near.clear();
    nearList.clear();
    Ints journal = design.journal();
    for (int i = 0; i < journal.size(); i++) {
      int edge = journal.get(i);
      if (edge >= 0) {
        markAround(design.siteOf(graph.clusterOf[graph.from(edge)]));
        markAround(design.siteOf(graph.clusterOf[graph.to(edge)]));
      }
    }
  }

  private void markAround(int site) {
    for (int at = 0; site != NONE && at < design.degree(site); at++) {
      mark(graph.clusterOf[site]);
      mark(neighbour(site, at));
    }
  }

  private void mark(int cluster) {
    if (graph.sites[cluster].length > 1 && near.add(cluster)) {
      nearList.add(cluster);
    }
  }

  private int neighbour(int site, int index) {
    return graph.clusterOf[graph.other(design.edgeAt(site, index), site)];
  }

  /** Adds a cluster below its parent, unless that would close a cycle or move a fixed edge. */
  private void admit(int cluster, int above) {
    if (!near.has(cluster) || free.has(cluster)) {
      return;
    }
    int site = design.siteOf(cluster);
    for (int at = 0; at < design.degree(site); at++) {
      int other = neighbour(site, at);
      if (graph.fixed[design.edgeAt(site, at)] || (free.has(other) && other != above)) {
        return;
      }
      for (int earlier = 0; earlier < at; earlier++) {
        if (neighbour(site, earlier) == other) {
          return;
        }
      }
    }
    free.add(cluster);
    parent[cluster] = above;
    order.add(cluster);
  }

  private void improveTree() {
    double present = 0;
    for (int i = order.size() - 1; i >= 0; i--) {
      present += price(order.get(i));
    }
    int root = order.get(0);
    newSite[root] = design.siteOf(root);
    for (int site : graph.sites[root]) {
      newSite[root] = below[site] < below[newSite[root]] ? site : newSite[root];
    }
    if (below[newSite[root]] < present * (1 - ROUNDING)) {
      for (int i = 1; i < order.size(); i++) {
        int cluster = order.get(i);
        int above = newSite[parent[cluster]];
        newSite[cluster] = graph.other(bestEdge(above, cluster, NONE), above);
      }
      move();
    }
  }

  /** Fills {@link #below} for a cluster, and returns what its site and its own edges cost now. */
  private double price(int cluster) {
    int chosen = design.siteOf(cluster);
    int degree = design.degree(chosen);
    cheapest = cheapest.length < degree ? new double[2 * degree] : cheapest;
    double present = graph.opening[chosen];
    int own = 0;
    for (int at = 0; at < degree; at++) {
      if (neighbour(chosen, at) != parent[cluster]) {
        place[neighbour(chosen, at)] = own++;
        present += graph.cost[design.edgeAt(chosen, at)];
      }
    }
    for (int site : graph.sites[cluster]) {
      below[site] = graph.opening[site] + sumOfCheapest(site, own);
    }
    for (int at = 0; at < degree; at++) {
      place[neighbour(chosen, at)] = NONE;
    }
    return present;
  }

  private double sumOfCheapest(int site, int neighbours) {
    Arrays.fill(cheapest, 0, neighbours, Double.POSITIVE_INFINITY);
    for (int arc = graph.firstArc[site]; arc < graph.firstArc[site + 1]; arc++) {
      int head = graph.arcHead[arc];
      int other = graph.clusterOf[head];
      if (place[other] != NONE && (free.has(other) || design.has(head))) {
        double cost = graph.cost[graph.arcEdge[arc]] + (free.has(other) ? below[head] : 0);
        cheapest[place[other]] = Math.min(cheapest[place[other]], cost);
      }
    }
    effort.spend(1 + (graph.firstArc[site + 1] - graph.firstArc[site]) / 8);
    double sum = 0;
    for (int at = 0; at < neighbours; at++) {
      sum += cheapest[at];
    }
    return sum;
  }

  /** The best edge from a site to the {@code wanted} site of a cluster or, without one, to any. */
  private int bestEdge(int site, int cluster, int wanted) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int arc = graph.firstArc[site]; arc < graph.firstArc[site + 1]; arc++) {
      int head = graph.arcHead[arc];
      if (wanted == NONE ? graph.clusterOf[head] == cluster : head == wanted) {
        double cost = graph.cost[graph.arcEdge[arc]] + (wanted == NONE ? below[head] : 0);
        best = cost < least ? graph.arcEdge[arc] : best;
        least = Math.min(least, cost);
      }
    }
    return best;
  }

  private void move() {
    Ints edges = new Ints();
    for (int i = 0; i < order.size(); i++) {
      int cluster = order.get(i);
      int old = design.siteOf(cluster);
      while (old != NONE && old != newSite[cluster] && design.degree(old) > 0) {
        int other = neighbour(old, 0);
        int far = free.has(other) ? newSite[other] : design.siteOf(other);
        edges.add(bestEdge(newSite[cluster], other, far));
        design.remove(design.edgeAt(old, 0));
      }
    }
    for (int i = 0; i < order.size(); i++) {
      if (graph.isTerminal(newSite[order.get(i)])) {
        design.choose(newSite[order.get(i)]);
      }
    }
    for (int i = 0; i < edges.size(); i++) {
      design.add(edges.get(i));
    }
  }
}
