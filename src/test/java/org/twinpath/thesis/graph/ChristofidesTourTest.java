package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChristofidesTourTest {
  @Test
  void visitsEachVertexOnceWhateverTheCosts() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.any(random.nextInt(2, 12), random);
      assertThat(ChristofidesTour.of(graph, NO_CHECK))
          .containsExactlyInAnyOrder(IntStream.range(0, graph.size()).toArray());
    }
  }

  /** This is the bound from which the factor of 3/2 follows. */
  @Test
  void metricTourCostsNoMoreThanTheTreeAndTheBestMatchingByEnumeration() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.towns(random.nextInt(2, 16), random);
      List<WeightedEdge> tree = PrimTree.of(graph, NO_CHECK);
      int odd = tree.stream().mapToInt(e -> (1 << e.u()) | (1 << e.v())).reduce(0, (a, b) -> a ^ b);
      int[] tour = ChristofidesTour.of(graph, NO_CHECK);
      double length =
          IntStream.range(0, tour.length)
              .mapToDouble(at -> graph.cost(tour[at], tour[(at + 1) % tour.length]))
              .sum();
      assertThat(length)
          .as("seed %d", seed)
          .isLessThan(CompleteGraphs.cost(tree) + cheapestMatching(graph, odd) + 1e-3);
    }
  }

  private static double cheapestMatching(CompleteGraph graph, int vertices) {
    int u = Integer.numberOfTrailingZeros(vertices);
    double least = vertices == 0 ? 0 : MISSING;
    for (int v = u + 1; v < graph.size(); v++) {
      if ((vertices & (1 << v)) != 0) {
        int rest = vertices ^ (1 << u) ^ (1 << v);
        least = Math.min(least, graph.cost(u, v) + cheapestMatching(graph, rest));
      }
    }
    return least;
  }
}
