package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GoemansWilliamsonCutTest {
  @Test
  void relaxationBoundsTheMaximumByEnumerationAndTheCutKeepsTheGuarantee() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = CompleteGraphs.random(seed);
      int size = random.nextInt(2, 11);
      List<WeightedEdge> edges = edgesOf(CompleteGraphs.any(size, random));
      double maximum =
          IntStream.range(0, 1 << (size - 1))
              .mapToDouble(set -> weight(edges, v -> (set & (1 << v)) != 0))
              .max()
              .orElseThrow();
      var method = new GoemansWilliamsonCut(size, edges, random, NO_CHECK);
      boolean[] side = method.round(NO_CHECK);
      assertThat(method.relaxationValue())
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(maximum * (1 - 1e-5));
      assertThat(weight(edges, v -> side[v]))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(0.878 * maximum);
    }
  }

  @Test
  void relaxationOfOddCyclesAndCliquesHasItsClosedForm() {
    for (int size : new int[] {3, 5, 7, 21}) {
      var cycle = new CompleteGraph(size, (u, v) -> u - v == 1 || u - v == size - 1 ? 1 : MISSING);
      assertThat(relaxation(cycle))
          .isCloseTo(size * (1 + Math.cos(Math.PI / size)) / 2, within(1e-4));
      assertThat(relaxation(new CompleteGraph(size, (u, v) -> 1)))
          .isCloseTo(size * size / 4.0, within(1e-4));
    }
  }

  private static double relaxation(CompleteGraph graph) {
    return new GoemansWilliamsonCut(graph.size(), edgesOf(graph), new Random(1), NO_CHECK)
        .relaxationValue();
  }

  private static List<WeightedEdge> edgesOf(CompleteGraph graph) {
    List<WeightedEdge> edges = new ArrayList<>();
    for (int u = 0; u < graph.size(); u++) {
      for (int v = 0; v < u; v++) {
        edges.add(graph.edge(u, v));
      }
    }
    edges.removeIf(edge -> edge.cost() == MISSING);
    return edges;
  }

  private static double weight(List<WeightedEdge> edges, IntPredicate side) {
    double sum = 0;
    for (WeightedEdge edge : edges) {
      sum += side.test(edge.u()) == side.test(edge.v()) ? 0 : edge.cost();
    }
    return sum;
  }
}
