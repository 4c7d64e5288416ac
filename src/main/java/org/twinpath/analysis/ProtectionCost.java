package org.twinpath.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;
import org.twinpath.graph.CompleteGraph;
import org.twinpath.graph.PrimTree;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * What a network costs over the cheapest tree on the same sites, which survives no failure. The
 * tree pays the same opening costs and uses no forbidden link, but need not use the required ones.
 *
 * @param extraRatio the extra cost as a share of the tree's; null if the tree is free
 */
public record ProtectionCost(
    double cost,
    double treeCost,
    double extraCost,
    @Nullable Double extraRatio,
    List<LinkIds> treeLinks) {

  /** Prices a valid network, in memory that is linear in the input. */
  public static ProtectionCost of(Problem problem, Network network) {
    List<Link> links =
        problem.instance().costs() instanceof ListedCosts
            ? kruskal(problem, network.sites())
            : prim(problem, network.sites());
    Network tree = Network.of(problem.instance(), network.sites(), links);
    double extra = Network.sum(DoubleStream.of(network.cost(), -tree.cost()));
    return new ProtectionCost(
        network.cost(),
        tree.cost(),
        extra,
        tree.cost() == 0 ? null : extra / tree.cost(),
        tree.links().stream().map(link -> LinkIds.of(problem.instance(), link)).toList());
  }

  private static List<Link> kruskal(Problem problem, List<Integer> sites) {
    Graph<Integer, Link> graph = new SimpleWeightedGraph<>(Link.class);
    Graphs.addAllVertices(graph, sites);
    for (int site : sites) {
      problem.forEachLink(
          site,
          (other, cost) -> {
            if (site < other && graph.containsVertex(other)) {
              Link link = new Link(site, other);
              graph.addEdge(site, other, link);
              graph.setEdgeWeight(link, cost);
            }
          });
    }
    return List.copyOf(new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getEdges());
  }

  private static List<Link> prim(Problem problem, List<Integer> sites) {
    int[] site = sites.stream().mapToInt(Integer::intValue).toArray();
    CompleteGraph graph = new CompleteGraph(site.length, (u, v) -> problem.cost(site[u], site[v]));
    return PrimTree.of(graph, () -> {}).stream()
        .map(edge -> new Link(site[edge.u()], site[edge.v()]))
        .toList();
  }
}
