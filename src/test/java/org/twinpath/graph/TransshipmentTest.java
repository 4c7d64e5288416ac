package org.twinpath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class TransshipmentTest {
  private static final int VERTICES = 12;
  private static final int EDGES = 24;
  private static final double DEMAND = 2;

  @Test
  void aRunOfQuestionsOnOneFlowAgreesWithJGraphT() {
    int blocked = 0;
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      int[] from = random.ints(EDGES, 0, VERTICES).toArray();
      int[] to =
          IntStream.of(from).map(u -> (u + 1 + random.nextInt(VERTICES - 1)) % VERTICES).toArray();
      double[] capacities = random.doubles(EDGES).toArray();
      var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
      IntStream.range(0, VERTICES).forEach(graph::addVertex);
      for (int e = 0; e < EDGES; e++) {
        double parallel =
            graph.containsEdge(from[e], to[e])
                ? graph.getEdgeWeight(graph.getEdge(from[e], to[e]))
                : 0;
        graph.addEdge(from[e], to[e]);
        graph.setEdgeWeight(from[e], to[e], parallel + capacities[e]);
      }
      Transshipment flows = new Transshipment(VERTICES, from, to, capacities);

      for (int source = 1; source < VERTICES; source++) {
        double most = new EdmondsKarpMFImpl<>(graph).calculateMaximumFlow(source, 0);
        flows.addSupply(source, DEMAND);
        flows.addSupply(0, -DEMAND);
        assertThat(flows.route(1e-9)).isCloseTo(Math.max(0, DEMAND - most), within(1e-8));
        if (most < DEMAND) {
          boolean[] side = flows.bottleneck();
          double around =
              IntStream.range(0, EDGES)
                  .filter(e -> side[from[e]] != side[to[e]])
                  .mapToDouble(e -> capacities[e])
                  .sum();
          assertThat(side[source] && !side[0]).isTrue();
          assertThat(around).isCloseTo(most, within(1e-8));
          blocked++;
        }
        flows.addSupply(source, -DEMAND);
        flows.addSupply(0, DEMAND);
      }
    }
    assertThat(blocked).isBetween(100, 540);
  }
}
