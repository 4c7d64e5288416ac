package org.twinpath.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;

/**
 * The two routes between two sites of a network that no single failure cuts both of, and that
 * together cost least (Suurballe, 1974). Two runs of Dijkstra's algorithm. Where the network owes
 * the sites no such pair, the routes share only what every route between them passes.
 *
 * @param disjoint {@code site} if they may share only their ends, {@code link} if they may share
 *     sites but no link; in both cases apart from {@code shared}
 * @param routes always two, the cheaper first
 * @param shared the failures that cut both routes, and so part the two sites
 * @param single whether there is only one route, which {@code routes} then holds twice
 */
public record DisjointRoutes(
    String from,
    String to,
    String disjoint,
    List<Route> routes,
    WeakPointIds shared,
    boolean single) {
  /**
   * Weights are whole numbers from 1 to about this. Whole, because rounding errors would make
   * reduced costs negative; above 0, so that no route wanders round a free cycle.
   */
  private static final double TOTAL_WEIGHT = 0x1p48;

  /** The ids along a route, ends included, and the cost of its links. */
  public record Route(List<String> sites, double cost) {}

  /**
   * Finds the routes.
   *
   * @throws InvalidInputException unless the ids name two sites that the network joins: twice over,
   *     if every site is protected against every failure
   */
  public static DisjointRoutes between(Problem problem, Network network, String from, String to) {
    Instance instance = problem.instance();
    int source = chosenSite(instance, network, from);
    int target = chosenSite(instance, network, to);
    if (source == target) {
      throw new InvalidInputException("Both ends are \"" + from + "\". Name two different sites.");
    }
    String disjoint = problem.survivesSiteLoss() ? "site" : "link";
    WeakPoints shared = WeakPoints.between(problem, network, List.of(source, target));
    List<List<Integer>> paths =
        new SuurballeKDisjointShortestPaths<>(arcs(problem, network, shared))
            .getPaths(exit(problem, source), entrance(target), 2).stream()
                .map(path -> sitesAlong(path.getVertexList()))
                .toList();
    if (paths.size() < 2) {
      throw new InvalidInputException(
          "The network has no two %s-disjoint routes between \"%s\" and \"%s\"."
              .formatted(disjoint, from, to));
    }
    return new DisjointRoutes(
        from,
        to,
        disjoint,
        cheaperFirst(instance, paths.get(0), paths.get(1), shared),
        WeakPointIds.of(instance, shared),
        paths.get(0).equals(paths.get(1)));
  }

  /** Between one shared point and the next, the first route takes the cheaper of the two ways. */
  private static List<Route> cheaperFirst(
      Instance instance, List<Integer> one, List<Integer> other, WeakPoints shared) {
    Set<Integer> meetings = new HashSet<>(shared.sites());
    shared.links().forEach(link -> meetings.addAll(List.of(link.from(), link.to())));
    meetings.add(one.get(one.size() - 1));
    List<Integer> first = new ArrayList<>(one.subList(0, 1));
    List<Integer> second = new ArrayList<>(first);
    for (int i = 0, j = 0; i < one.size() - 1; ) {
      List<Integer> a = stretch(one, i, meetings);
      List<Integer> b = stretch(other, j, meetings);
      boolean swap = cost(instance, b) < cost(instance, a);
      (swap ? second : first).addAll(a.subList(1, a.size()));
      (swap ? first : second).addAll(b.subList(1, b.size()));
      i += a.size() - 1;
      j += b.size() - 1;
    }
    return List.of(route(instance, first), route(instance, second));
  }

  private static List<Integer> stretch(List<Integer> path, int start, Set<Integer> meetings) {
    int end = start + 1;
    while (!meetings.contains(path.get(end))) {
      end++;
    }
    return path.subList(start, end + 1);
  }

  private static int chosenSite(Instance instance, Network network, String id) {
    int site =
        instance
            .indexOf(id)
            .orElseThrow(() -> new InvalidInputException("There is no site \"" + id + "\"."));
    if (!network.sites().contains(site)) {
      String instead =
          network.sites().stream()
              .filter(other -> instance.clusterOf(other) == instance.clusterOf(site))
              .findFirst()
              .map(other -> " Of its cluster, \"" + instance.site(other).id() + "\" is.")
              .orElse("");
      throw new InvalidInputException("The site \"" + id + "\" is not in the network." + instead);
    }
    return site;
  }

  /** A site that only one route may pass is an arc from its entrance to its exit. */
  private static Graph<Integer, DefaultWeightedEdge> arcs(
      Problem problem, Network network, WeakPoints shared) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    for (int site : network.sites()) {
      graph.addVertex(entrance(site));
      if (problem.survivesSiteLoss()) {
        Graphs.addEdgeWithVertices(graph, entrance(site), exit(problem, site), 0);
      }
    }
    for (Link link : network.links()) {
      double cost = problem.instance().cost(link.from(), link.to());
      double weight = cost == 0 ? 1 : Math.ceil(cost / network.cost() * TOTAL_WEIGHT);
      Graphs.addEdge(graph, exit(problem, link.from()), entrance(link.to()), weight);
      Graphs.addEdge(graph, exit(problem, link.to()), entrance(link.from()), weight);
    }
    shared.sites().forEach(site -> twin(graph, entrance(site), exit(problem, site)));
    for (Link link : shared.links()) {
      twin(graph, exit(problem, link.from()), entrance(link.to()));
      twin(graph, exit(problem, link.to()), entrance(link.from()));
    }
    return graph;
  }

  /** Lets both routes take an arc, by a copy of it through a new vertex below 0. */
  private static void twin(Graph<Integer, DefaultWeightedEdge> graph, int from, int to) {
    int middle = -graph.vertexSet().size();
    Graphs.addEdgeWithVertices(graph, from, middle, graph.getEdgeWeight(graph.getEdge(from, to)));
    Graphs.addEdge(graph, middle, to, 0);
  }

  private static int entrance(int site) {
    return 2 * site;
  }

  private static int exit(Problem problem, int site) {
    return entrance(site) + (problem.survivesSiteLoss() ? 1 : 0);
  }

  private static List<Integer> sitesAlong(List<Integer> vertices) {
    return vertices.stream()
        .filter(vertex -> vertex >= 0)
        .map(vertex -> vertex / 2)
        .distinct()
        .toList();
  }

  private static Route route(Instance instance, List<Integer> sites) {
    return new Route(
        sites.stream().map(site -> instance.site(site).id()).toList(), cost(instance, sites));
  }

  private static double cost(Instance instance, List<Integer> sites) {
    return Network.sum(
        IntStream.range(1, sites.size())
            .mapToDouble(i -> instance.cost(sites.get(i - 1), sites.get(i))));
  }
}
