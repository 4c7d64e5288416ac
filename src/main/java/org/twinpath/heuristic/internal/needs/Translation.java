package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.model.Adjacency;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/** A problem as a {@link Graph} of its usable sites, and the way between networks and designs. */
final class Translation {
  /** What is left of the cost of a link that the relaxation takes whole; it breaks ties. */
  private static final double LEAST_SHARE = 0.02;

  final Graph graph;
  private final Problem problem;
  private final int[] siteOf;
  private final int[] vertexOf;

  /** Takes distinct links; those that the problem does not allow are left out. */
  Translation(Problem problem, Collection<Link> links) {
    this(problem, problem::isUsable, links);
  }

  /** The same on some of the usable sites, among them one of each cluster that has any. */
  Translation(Problem problem, IntPredicate sites, Collection<Link> links) {
    this.problem = problem;
    siteOf = IntStream.range(0, problem.siteCount()).filter(sites).toArray();
    vertexOf = new int[problem.siteCount()];
    int[] clusterOf = new int[siteOf.length];
    int[] renumbered = new int[problem.clusterCount()];
    Arrays.fill(renumbered, NONE);
    int clusters = 0;
    for (int vertex = 0; vertex < siteOf.length; vertex++) {
      vertexOf[siteOf[vertex]] = vertex;
      int cluster = problem.clusterOf(siteOf[vertex]);
      renumbered[cluster] = renumbered[cluster] == NONE ? clusters++ : renumbered[cluster];
      clusterOf[vertex] = renumbered[cluster];
    }
    boolean[] terminal = new boolean[clusters];
    List<Integer> needed = problem.clustersWith(Need.CONNECTED);
    needed.forEach(cluster -> terminal[renumbered[cluster]] = true);
    int[][] groups =
        (problem.hasDuties() ? List.<List<Integer>>of() : problem.protectedGroups())
            .stream()
                .map(group -> group.stream().mapToInt(cluster -> renumbered[cluster]).toArray())
                .toArray(int[][]::new);
    Arrays.stream(groups).flatMapToInt(Arrays::stream).forEach(c -> terminal[c] = true);
    Graph.Edges edges = new Graph.Edges();
    for (Link link : links) {
      double cost = problem.cost(link.from(), link.to());
      if (cost != LinkCosts.NO_LINK && sites.test(link.from()) && sites.test(link.to())) {
        boolean fixed = problem.requiredLinks().contains(link);
        edges.add(vertexOf[link.from()], vertexOf[link.to()], cost, fixed);
      }
    }
    double[] opening = Arrays.stream(siteOf).mapToDouble(problem::openingCost).toArray();
    graph = new Graph(NetworkShape.of(problem), edges, opening, clusterOf, terminal, groups);
  }

  int siteOf(int vertex) {
    return siteOf[vertex];
  }

  int vertexOf(int site) {
    return vertexOf[site];
  }

  private boolean has(int site) {
    return siteOf[vertexOf[site]] == site;
  }

  /** The edges of the graph in their numbers, between the problem's sites. */
  Adjacency links() {
    return new Adjacency(
        problem.siteCount(),
        IntStream.range(0, graph.edgeCount).map(edge -> siteOf[graph.from(edge)]).toArray(),
        IntStream.range(0, graph.edgeCount).map(edge -> siteOf[graph.to(edge)]).toArray());
  }

  /** Whether the graph has every link of a valid network. */
  boolean holds(Network network) {
    return network.links().stream()
        .allMatch(link -> graph.edge(vertexOf[link.from()], vertexOf[link.to()]) != NONE);
  }

  /** Makes the design a network that the graph {@link #holds}, less its dead ends. */
  void load(Network network, Design design) {
    design.clear();
    for (int site : network.sites()) {
      if (graph.isTerminal(vertexOf[site])) {
        design.choose(vertexOf[site]);
      }
    }
    for (Link link : network.links()) {
      design.add(graph.edge(vertexOf[link.from()], vertexOf[link.to()]));
    }
    design.trimChanges();
    design.commit();
  }

  Network network(Design design) {
    List<Link> links = new ArrayList<>();
    for (int edge : design.edges().toArray()) {
      links.add(new Link(siteOf[graph.from(edge)], siteOf[graph.to(edge)]));
    }
    List<Integer> sites =
        Arrays.stream(graph.terminals).mapToObj(c -> siteOf[design.siteOf(c)]).toList();
    return Network.of(problem.instance(), sites, links);
  }

  /** By edge: its cost, less the share that the relaxation has taken. */
  double[] discountedCosts(FractionalPoint point) {
    double[] costs = graph.cost.clone();
    for (int link = 0; link < point.linkCount(); link++) {
      if (has(point.from(link)) && has(point.to(link))) {
        int edge = graph.edge(vertexOf[point.from(link)], vertexOf[point.to(link)]);
        if (edge != NONE) {
          costs[edge] *= Math.max(LEAST_SHARE, 1 - point.linkValue(link));
        }
      }
    }
    return costs;
  }
}
