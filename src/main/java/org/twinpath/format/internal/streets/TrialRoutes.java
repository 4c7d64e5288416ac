package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.model.Adjacency;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Need;
import org.twinpath.model.Requirements;

/**
 * Tells whether a design may touch the edge of a {@link MapWindow}. All beyond the edge becomes one
 * vertex that can be crossed for nothing, which is no worse than any streets there. A trial design
 * joins neighbouring sites by their cheapest route, and protected ones by a second route as well.
 * If none of its routes crosses that vertex, then no street outside joins or protects any sites
 * that the window does not, or makes one of these routes cheaper.
 */
final class TrialRoutes {
  private static final int NONE = -1;

  private record Reached(int vertex, double distance) {}

  private final Adjacency graph;
  private final double[] costs;
  private final int outside;

  /** By vertex, for the latest search: its distance, the link that it came by, and its source. */
  private final double[] distance;

  private final int[] via;
  private final int[] source;
  private final List<Integer> visited = new ArrayList<>();

  /** Adds the outside as the vertex after all others. */
  private TrialRoutes(Map<Link, Double> links, int outside, Set<Integer> edge) {
    this.outside = outside;
    int vertices = outside + 1;
    edge.forEach(junction -> links.put(new Link(junction, outside), 0.0));
    graph = Adjacency.of(vertices, links.keySet());
    costs = links.values().stream().mapToDouble(Double::doubleValue).toArray();
    distance = new double[vertices];
    via = new int[vertices];
    source = new int[vertices];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** The junctions of two sites whose routes may lie partly outside the window. */
  static Optional<Link> leaving(Layout layout, IntPredicate isProtected) {
    Map<Link, Double> links = new LinkedHashMap<>();
    int vertices = layout.graph().junctions().size();
    for (Stretch stretch : layout.graph().stretches()) {
      double rate = stretch.street.priced().cost() * stretch.sharePerMetre;
      for (Stretch.Piece piece : stretch.pieces()) {
        double cost = rate * (piece.end() - piece.start());
        if (piece.from() != piece.to()
            && links.putIfAbsent(new Link(piece.from(), piece.to()), cost) != null) {
          links.put(new Link(piece.from(), vertices), cost / 2);
          links.put(new Link(piece.to(), vertices++), cost / 2);
        }
      }
    }
    layout.graph().gaps().stream()
        .filter(gap -> gap.from() != gap.to())
        .forEach(gap -> links.putIfAbsent(new Link(gap.from(), gap.to()), 0.0));
    int[] drops = layout.drops();
    int[] protectedDrops =
        IntStream.range(0, drops.length).filter(isProtected).map(site -> drops[site]).toArray();
    return new TrialRoutes(links, vertices, layout.edge()).leaving(drops, protectedDrops);
  }

  /** Two sites of an instance whose routes may pass one of the junctions at its edge. */
  static Optional<Link> leaving(Instance instance, Set<Integer> edge) {
    Requirements wanted = instance.requirements();
    Map<Link, Double> links = new LinkedHashMap<>();
    Links.forEach(instance.siteCount(), instance::forEachLink, links::put);
    links
        .keySet()
        .removeIf(
            link ->
                wanted.forbiddenLinks().contains(link)
                    || wanted.forbiddenSites().contains(link.from())
                    || wanted.forbiddenSites().contains(link.to()));
    IntFunction<Need> need = site -> instance.need(instance.clusterOf(site));
    return new TrialRoutes(links, instance.siteCount(), edge)
        .leaving(
            IntStream.range(0, instance.siteCount())
                .filter(
                    site -> !need.apply(site).isOptional() || wanted.requiredSites().contains(site))
                .toArray(),
            IntStream.range(0, instance.siteCount())
                .filter(site -> need.apply(site).isProtected() || need.apply(site).isSource())
                .toArray());
  }

  private Optional<Link> leaving(int[] terminals, int[] protectedOnes) {
    return neighbours(terminals).stream()
        .filter(pair -> cheapest(pair, link -> 0).contains(outside))
        .findFirst()
        .or(() -> withSecondRouteOutside(neighbours(protectedOnes)));
  }

  /**
   * The pairs that a minimum spanning tree of these junctions' distances joins (Mehlhorn, 1988).
   */
  private List<Link> neighbours(int[] terminals) {
    search(terminals, NONE, link -> 0);
    IntToDoubleFunction length =
        link -> distance[graph.from(link)] + costs[link] + distance[graph.to(link)];
    UnionFind<Integer> joined =
        new UnionFind<>(new HashSet<>(Arrays.stream(terminals).boxed().toList()));
    List<Link> pairs = new ArrayList<>();
    IntStream.range(0, costs.length)
        .filter(
            link ->
                Double.isFinite(length.applyAsDouble(link))
                    && source[graph.from(link)] != source[graph.to(link)])
        .boxed()
        .sorted(Comparator.comparingDouble(length::applyAsDouble))
        .map(link -> new Link(source[graph.from(link)], source[graph.to(link)]))
        .forEachOrdered(
            pair -> {
              if (!joined.inSameSet(pair.from(), pair.to())) {
                joined.union(pair.from(), pair.to());
                pairs.add(pair);
              }
            });
    return pairs;
  }

  private Optional<Link> withSecondRouteOutside(List<Link> pairs) {
    BlockTree all = BlockTree.of(graph);
    BlockTree inside = BlockTree.of(graph.among(vertex -> vertex != outside));
    double penalty = 1 + Arrays.stream(costs).sum();
    for (Link pair : pairs) {
      BlockTree.Span unavoidable = all.between(List.of(pair.from(), pair.to()));
      BlockTree.Span within = inside.between(List.of(pair.from(), pair.to()));
      if (!unavoidable.cutVertices().equals(within.cutVertices())
          || !unavoidable.bridges().equals(within.bridges())) {
        return Optional.of(pair);
      }
      List<Integer> first = cheapest(pair, link -> 0);
      Set<Integer> avoided = new HashSet<>();
      for (int at = 1; at < first.size(); at++) {
        avoided.add(graph.link(first.get(at - 1), first.get(at)));
      }
      Set<Integer> cutVertices = Set.copyOf(unavoidable.cutVertices());
      first.subList(1, first.size() - 1).stream()
          .filter(vertex -> !cutVertices.contains(vertex))
          .forEach(vertex -> Arrays.stream(graph.linksAt(vertex)).forEach(avoided::add));
      unavoidable
          .bridges()
          .forEach(bridge -> avoided.remove(graph.link(bridge.from(), bridge.to())));
      if (cheapest(pair, link -> avoided.contains(link) ? penalty : 0).contains(outside)) {
        return Optional.of(pair);
      }
    }
    return Optional.empty();
  }

  /** The vertices of the cheapest route between two that are joined. */
  private List<Integer> cheapest(Link pair, IntToDoubleFunction surcharge) {
    search(new int[] {pair.from()}, pair.to(), surcharge);
    List<Integer> route = new ArrayList<>(List.of(pair.to()));
    for (int at = pair.to(); at != pair.from(); route.add(at)) {
      at = graph.other(via[at], at);
    }
    return route;
  }

  /** Dijkstra's algorithm from several sources, in time that depends only on what it visits. */
  private void search(int[] sources, int goal, IntToDoubleFunction surcharge) {
    visited.forEach(vertex -> distance[vertex] = Double.POSITIVE_INFINITY);
    visited.clear();
    Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
    for (int start : sources) {
      reach(start, 0, NONE, start, queue);
    }
    while (!queue.isEmpty() && queue.element().vertex != goal) {
      Reached next = queue.remove();
      for (int link :
          next.distance > distance[next.vertex] ? new int[0] : graph.linksAt(next.vertex)) {
        reach(
            graph.other(link, next.vertex),
            next.distance + costs[link] + surcharge.applyAsDouble(link),
            link,
            source[next.vertex],
            queue);
      }
    }
  }

  private void reach(int vertex, double length, int link, int from, Queue<Reached> queue) {
    if (length < distance[vertex]) {
      visited.add(vertex);
      distance[vertex] = length;
      via[vertex] = link;
      source[vertex] = from;
      queue.add(new Reached(vertex, length));
    }
  }
}
