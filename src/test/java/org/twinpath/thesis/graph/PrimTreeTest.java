package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;

import java.util.Random;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class PrimTreeTest {
  @Test
  void agreesWithKruskalOfJGraphT() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.any(random.nextInt(1, 12), random);
      var copy = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
      for (int u = 0; u < graph.size(); u++) {
        copy.addVertex(u);
        for (int v = 0; v < u; v++) {
          if (graph.cost(u, v) != MISSING) {
            Graphs.addEdge(copy, u, v, graph.cost(u, v));
          }
        }
      }
      var forest = new KruskalMinimumSpanningTree<>(copy).getSpanningTree();
      double least = forest.getEdges().size() == graph.size() - 1 ? forest.getWeight() : MISSING;
      assertThat(CompleteGraphs.cost(PrimTree.of(graph, NO_CHECK)))
          .as("seed %d", seed)
          .isCloseTo(least, withinPercentage(1e-9));
    }
  }
}
