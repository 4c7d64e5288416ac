package org.twinpath.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LightCutsTest {

  @Test
  void theFirstCutAndThePathsWeighAsMuchAsJGraphTsMaximumFlow() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int size = 3 + random.nextInt(15);
      LightCuts cuts = new LightCuts(size);
      SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
          new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
      for (int u = 0; u < size; u++) {
        graph.addVertex(u);
        for (int v = 0; v < u; v++) {
          double forward = Math.max(0, random.nextInt(8) - 4) / 8.0;
          double backward = Math.max(0, random.nextInt(8) - 4) / 8.0;
          cuts.add(u, v, forward, backward);
          graph.setEdgeWeight(graph.addEdge(u, v), forward);
          graph.setEdgeWeight(graph.addEdge(v, u), backward);
        }
      }
      cuts.setSink(size - 1, true);
      double flow = new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(0, size - 1);

      assertThat(cuts.paths(0, 100, 0.01).stream().mapToDouble(LightCuts.Path::value).sum())
          .isEqualTo(flow);
      var side = Arrays.stream(cuts.find(0, 100, 1, size).get(0)).boxed().toList();
      assertThat(
              graph.edgeSet().stream()
                  .filter(
                      arc ->
                          side.contains(graph.getEdgeSource(arc))
                              && !side.contains(graph.getEdgeTarget(arc)))
                  .mapToDouble(graph::getEdgeWeight)
                  .sum())
          .isEqualTo(flow);
    }
  }

  @ParameterizedTest(name = "capacities set later: {0}")
  @ValueSource(booleans = {false, true})
  void creepGivesTheCutOfFewestArcs(boolean later) {
    LightCuts cuts = new LightCuts(5);
    cuts.setSink(4, true);
    for (int[] ends : new int[][] {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {3, 4}}) {
      int arc = cuts.add(ends[0], ends[1], later ? 0 : 1e-6, 0);
      if (later) {
        cuts.setCapacity(arc, 1e-6);
      }
    }
    assertThat(cuts.find(0, 1, 1, 5).get(0)).containsExactlyInAnyOrder(0, 1, 2, 3);
  }
}
