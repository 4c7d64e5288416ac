package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.twinpath.heuristic.Search;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.PrimTree;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * The 2-tree construction (section 5.1.1 of the thesis, after Monma and Shallcross, 1989), in
 * O(n²). Prim's algorithm grows a tree through one site of each cluster from the cheapest link, and
 * a minimum spanning tree of that tree's leaves is laid over it.
 *
 * <p>The union is biconnected: each part that a failure cuts from the first tree holds a leaf, and
 * the second tree joins the leaves. If either tree needs a link that does not exist, there is no
 * result. A site's opening cost counts towards the link that brings it in.
 */
public final class TwoTree extends NetworkBuilder {
  private static final int NONE = -1;

  @Override
  public String name() {
    return "two-tree";
  }

  @Override
  Optional<Network> build(Search search, Runnable checkpoint) {
    Problem problem = search.problem();
    int[] heads = new int[problem.clusterCount()];
    List<WeightedEdge> edges = growTree(problem, heads, checkpoint);
    if (edges.size() < heads.length - 1) {
      return Optional.empty();
    }
    int[] degree = new int[heads.length];
    for (WeightedEdge edge : edges) {
      degree[edge.u()]++;
      degree[edge.v()]++;
    }
    int[] leaves = IntStream.range(0, heads.length).filter(v -> degree[v] == 1).toArray();
    Frame frame = new Frame(problem, heads);
    CompleteGraph graph = frame.graph();
    var leafGraph = new CompleteGraph(leaves.length, (i, j) -> graph.cost(leaves[i], leaves[j]));
    for (WeightedEdge edge : PrimTree.of(leafGraph, checkpoint)) {
      edges.add(graph.edge(leaves[edge.u()], leaves[edge.v()]));
    }
    return frame.network(edges);
  }

  /**
   * Fills {@code heads}, and returns the edges between clusters: too few if the tree gets stuck.
   */
  private static List<WeightedEdge> growTree(Problem problem, int[] heads, Runnable checkpoint) {
    Arrays.fill(heads, NONE);
    double[] distance = new double[problem.siteCount()];
    Arrays.fill(distance, LinkCosts.NO_LINK);
    int[] nearestCluster = new int[problem.siteCount()];
    List<WeightedEdge> edges = new ArrayList<>();
    int site = endOfCheapestLink(problem, checkpoint);
    while (site != NONE) {
      checkpoint.run();
      int cluster = problem.clusterOf(site);
      heads[cluster] = site;
      problem.forEachLink(
          site,
          (other, cost) -> {
            if (cost < distance[other]) {
              distance[other] = cost;
              nearestCluster[other] = cluster;
            }
          });
      site = cheapestNewcomer(problem, heads, distance);
      if (site != NONE) {
        edges.add(new WeightedEdge(nearestCluster[site], problem.clusterOf(site), distance[site]));
      }
    }
    return edges;
  }

  private static int cheapestNewcomer(Problem problem, int[] heads, double[] distance) {
    int cheapest = NONE;
    double least = LinkCosts.NO_LINK;
    for (int site = 0; site < distance.length; site++) {
      double cost = distance[site] + problem.openingCost(site);
      if (cost < least && heads[problem.clusterOf(site)] == NONE) {
        least = cost;
        cheapest = site;
      }
    }
    return cheapest;
  }

  private static int endOfCheapestLink(Problem problem, Runnable checkpoint) {
    int[] end = {NONE};
    double[] least = {LinkCosts.NO_LINK};
    for (int site = 0; site < problem.siteCount(); site++) {
      checkpoint.run();
      int from = site;
      problem.forEachLink(
          from,
          (other, cost) -> {
            double total = cost + problem.openingCost(from) + problem.openingCost(other);
            if (total < least[0]) {
              least[0] = total;
              end[0] = from;
            }
          });
    }
    return end[0];
  }
}
