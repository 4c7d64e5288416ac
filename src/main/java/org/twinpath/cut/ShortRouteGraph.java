package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.model.duty.ShortestRoutes;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/**
 * The short routes from one site to the sources. It packs such routes into capacities, and finds
 * sets of links that meet them all. Both are NP-hard at their best, and are done greedily. For one
 * thread.
 */
final class ShortRouteGraph {
  private static final int NONE = Adjacency.NONE;

  /** A link with less capacity than this carries no route. */
  static final double NEGLIGIBLE = 1e-3;

  final Adjacency graph;
  private final Measure measure;
  private final int[] sources;
  private final boolean[] isSource;

  /** By site: its distance from the sources on all links of the graph. */
  private final double[] least;

  /**
   * By site: the lengths from the site at hand and on to the sources, on the links that are kept.
   */
  private final double[] behind;

  private final double[] ahead;

  /** By site on some short route: its distance from the site at hand on all links. */
  private final double[] leastBehind;

  private final int[] via;
  private final boolean[] kept;
  private final DistanceHeap heap = new DistanceHeap();
  private double bound;

  /** A route by its links, and the share of a flow that it carries. */
  record Path(int[] links, double value) {}

  ShortRouteGraph(Adjacency graph, RouteLimit limit) {
    this.graph = graph;
    measure = limit.measure(graph);
    sources = limit.problem().sourceSites();
    isSource = new boolean[graph.siteCount()];
    Arrays.stream(sources).forEach(site -> isSource[site] = true);
    ShortestRoutes routes = new ShortestRoutes(graph, measure);
    routes.grow(any -> true, sources);
    least = IntStream.range(0, graph.siteCount()).mapToDouble(routes::lengthOf).toArray();
    behind = new double[least.length];
    ahead = new double[least.length];
    leastBehind = new double[least.length];
    via = new int[least.length];
    kept = new boolean[graph.linkCount()];
  }

  /** The distance from the sources to the nearer end of a link. */
  double depthOf(int link) {
    return Math.min(least[graph.from(link)], least[graph.to(link)]);
  }

  /**
   * Routes of at most this length that together carry up to {@code most}. They use up the
   * capacities.
   */
  List<Path> pack(int site, double length, double[] capacities, double most) {
    bound = length;
    List<Path> paths = new ArrayList<>();
    for (double left = most; left > NEGLIGIBLE; ) {
      int end = search(site, link -> capacities[link] > NEGLIGIBLE);
      if (end == NONE) {
        break;
      }
      IntStream.Builder links = IntStream.builder();
      double value = left;
      for (int at = end; at != site; at = graph.other(via[at], at)) {
        links.add(via[at]);
        value = Math.min(value, capacities[via[at]]);
      }
      Path path = new Path(links.build().toArray(), value);
      for (int link : path.links) {
        capacities[link] -= value;
      }
      paths.add(path);
      left -= value;
    }
    return paths;
  }

  /** An A* search, which gives the source that it reaches within the bound, or none. */
  private int search(int site, IntPredicate open) {
    Arrays.fill(behind, Double.POSITIVE_INFINITY);
    heap.clear();
    behind[site] = 0;
    heap.add(site, least[site]);
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int at = heap.pop();
      if (isSource[at]) {
        return at;
      }
      if (key == behind[at] + least[at]) {
        for (int link : graph.linksAt(at)) {
          int next = graph.other(link, at);
          double length = behind[at] + measure.step(link, at);
          if (length < behind[next] && length + least[next] <= bound && open.test(link)) {
            behind[next] = length;
            via[next] = link;
            heap.add(next, length + least[next]);
          }
        }
      }
    }
    return NONE;
  }

  /**
   * Keeps one link after another, unless it would complete a route of at most this length, and
   * returns those that it has not kept. Every such route within the first and the further links has
   * one of them.
   *
   * @param first the links that are kept from the start, which hold no such route
   */
  int[] cut(int site, double length, IntPredicate first, int[] further) {
    bound = length;
    Arrays.fill(kept, true);
    Arrays.fill(leastBehind, Double.POSITIVE_INFINITY);
    heap.clear();
    spread(leastBehind, site, 0);
    for (int link = 0; link < kept.length; link++) {
      // A link that no short route reaches stays as it is, and bears on nothing.
      kept[link] =
          leastBehind[graph.from(link)] > bound
              || leastBehind[graph.to(link)] > bound
              || first.test(link);
    }
    Arrays.fill(behind, Double.POSITIVE_INFINITY);
    Arrays.fill(ahead, Double.POSITIVE_INFINITY);
    spread(behind, site, 0);
    for (int source : sources) {
      spread(ahead, source, 0);
    }
    IntStream.Builder cut = IntStream.builder();
    for (int link : further) {
      int u = graph.from(link);
      int v = graph.to(link);
      if (kept[link]) {
        continue;
      }
      double forth = measure.step(link, u);
      double back = measure.step(link, v);
      if (behind[u] + forth + ahead[v] <= bound || behind[v] + back + ahead[u] <= bound) {
        cut.add(link);
      } else {
        kept[link] = true;
        spread(behind, v, behind[u] + forth);
        spread(behind, u, behind[v] + back);
        spread(ahead, u, ahead[v] + forth);
        spread(ahead, v, ahead[u] + back);
      }
    }
    return cut.build().toArray();
  }

  /** Lowers one of the lengths of a site, and those of the sites that gain by it. */
  private void spread(double[] lengths, int site, double length) {
    lower(lengths, site, length);
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int at = heap.pop();
      if (key == lengths[at]) {
        for (int link : graph.linksAt(at)) {
          if (kept[link]) {
            int next = graph.other(link, at);
            lower(lengths, next, key + measure.step(link, lengths == ahead ? next : at));
          }
        }
      }
    }
  }

  private void lower(double[] lengths, int site, double length) {
    if (length < lengths[site]
        && length + (lengths == ahead ? leastBehind : least)[site] <= bound) {
      lengths[site] = length;
      heap.add(site, length);
    }
  }
}
