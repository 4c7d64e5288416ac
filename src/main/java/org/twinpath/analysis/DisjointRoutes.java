package org.twinpath.analysis;

import java.util.Comparator;
import java.util.List;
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

/**
 * The two routes between two sites of a network that no single failure cuts both of, and that
 * together cost least (Suurballe, 1974). Two runs of Dijkstra's algorithm.
 *
 * @param disjoint {@code site} if they may share only their ends, {@code link} if they may share
 *     sites but no link
 * @param routes the cheaper first
 */
public record DisjointRoutes(String from, String to, String disjoint, List<Route> routes) {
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
   * @throws InvalidInputException unless the ids name two sites of the network with such routes
   */
  public static DisjointRoutes between(Problem problem, Network network, String from, String to) {
    Instance instance = problem.instance();
    int source = chosenSite(instance, network, from);
    int target = chosenSite(instance, network, to);
    if (source == target) {
      throw new InvalidInputException("Both ends are \"" + from + "\". Name two different sites.");
    }
    String disjoint = problem.survivesSiteLoss() ? "site" : "link";
    List<Route> routes =
        new SuurballeKDisjointShortestPaths<>(arcs(problem, network))
            .getPaths(exit(problem, source), entrance(target), 2).stream()
                .map(path -> route(instance, path.getVertexList()))
                .sorted(Comparator.comparingDouble(Route::cost))
                .toList();
    if (routes.size() < 2) {
      throw new InvalidInputException(
          "The network has no two %s-disjoint routes between \"%s\" and \"%s\"."
              .formatted(disjoint, from, to));
    }
    return new DisjointRoutes(from, to, disjoint, routes);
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
  private static Graph<Integer, DefaultWeightedEdge> arcs(Problem problem, Network network) {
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
    return graph;
  }

  private static int entrance(int site) {
    return 2 * site;
  }

  private static int exit(Problem problem, int site) {
    return entrance(site) + (problem.survivesSiteLoss() ? 1 : 0);
  }

  private static Route route(Instance instance, List<Integer> vertices) {
    List<Integer> sites = vertices.stream().map(vertex -> vertex / 2).distinct().toList();
    return new Route(
        sites.stream().map(site -> instance.site(site).id()).toList(),
        Network.sum(
            IntStream.range(1, sites.size())
                .mapToDouble(i -> instance.cost(sites.get(i - 1), sites.get(i)))));
  }
}
