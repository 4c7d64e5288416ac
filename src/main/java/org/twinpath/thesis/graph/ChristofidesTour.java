package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HierholzerEulerianCycle;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Multigraph;

/**
 * A tour by Christofides's algorithm (1976): a minimum spanning tree, a minimum-weight perfect
 * matching of its odd vertices, and an Euler tour of both with repeated vertices skipped. It takes
 * O(n³) time, and is within 3/2 of the shortest tour if costs obey the triangle inequality.
 *
 * <p>Unlike JGraphT's version, this one accepts missing edges and can be abandoned.
 */
public final class ChristofidesTour {
  private ChristofidesTour() {}

  /** Each of two or more vertices once, in the tour's order. The tour may use missing edges. */
  public static int[] of(CompleteGraph graph, Runnable checkpoint) {
    Graph<Integer, DefaultEdge> walk = new Multigraph<>(DefaultEdge.class);
    IntStream.range(0, graph.size()).forEach(walk::addVertex);
    PrimTree.of(graph, checkpoint).forEach(edge -> walk.addEdge(edge.u(), edge.v()));
    int[] odd = IntStream.range(0, graph.size()).filter(v -> walk.degreeOf(v) % 2 == 1).toArray();
    BlossomMatching matching =
        match(new CompleteGraph(odd.length, (i, j) -> graph.cost(odd[i], odd[j])), checkpoint);
    for (int i = 0; i < odd.length; i++) {
      if (i < matching.mate(i)) {
        walk.addEdge(odd[i], odd[matching.mate(i)]);
      }
    }
    List<Integer> euler =
        new HierholzerEulerianCycle<Integer, DefaultEdge>().getEulerianCycle(walk).getVertexList();
    return euler.stream().distinct().mapToInt(Integer::intValue).toArray();
  }

  private static BlossomMatching match(CompleteGraph graph, Runnable checkpoint) {
    var scale = new BlossomMatching.Scale(graph.largestCost(checkpoint), graph.size() / 2);
    List<WeightedEdge> edges = new ArrayList<>();
    for (int u = 0; u < graph.size(); u++) {
      checkpoint.run();
      for (int v = 0; v < u; v++) {
        edges.add(new WeightedEdge(u, v, scale.weight(graph.cost(u, v))));
      }
    }
    return BlossomMatching.of(graph.size(), edges, checkpoint);
  }
}
