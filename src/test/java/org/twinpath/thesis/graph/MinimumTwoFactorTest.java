package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;
import static org.twinpath.thesis.graph.CompleteGraphs.cost;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MinimumTwoFactorTest {
  @Test
  void agreesWithEnumerationEvenFromOneEdgePerVertex() {
    int without = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.any(random.nextInt(3, 9), random);
      double least = cheapestCompletion(graph, new int[graph.size()], 0, 1);
      Optional<List<WeightedEdge>> cover = MinimumTwoFactor.of(graph, 1, NO_CHECK);
      assertThat(cover.isPresent()).as("seed %d", seed).isEqualTo(least != MISSING);
      cover.ifPresent(edges -> assertCover(graph, edges, least));
      without += cover.isEmpty() ? 1 : 0;
    }
    assertThat(without).isPositive();
  }

  @Test
  void pricingGivesTheCostThatAllEdgesGive() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph =
          seed % 2 == 0 ? CompleteGraphs.towns(30, random) : CompleteGraphs.any(30, random);
      double least = cost(MinimumTwoFactor.of(graph, graph.size(), NO_CHECK).orElseThrow());
      assertCover(graph, MinimumTwoFactor.of(graph, 2, NO_CHECK).orElseThrow(), least);
    }
  }

  private static void assertCover(CompleteGraph graph, List<WeightedEdge> edges, double least) {
    int[] degree = new int[graph.size()];
    for (WeightedEdge edge : edges) {
      assertThat(edge.u()).isLessThan(edge.v());
      assertThat(edge.cost()).isEqualTo(graph.cost(edge.u(), edge.v()));
      degree[edge.u()]++;
      degree[edge.v()]++;
    }
    assertThat(edges).doesNotHaveDuplicates();
    assertThat(degree).containsOnly(2);
    assertThat(cost(edges)).isCloseTo(least, withinPercentage(1e-4));
  }

  /** Tries every way to bring all degrees to 2 with the pairs from (u, v) on. */
  private static double cheapestCompletion(CompleteGraph graph, int[] degree, int u, int v) {
    if (u == graph.size()) {
      return 0;
    }
    if (degree[u] == 2) {
      return cheapestCompletion(graph, degree, u + 1, u + 2);
    }
    double least = MISSING;
    for (int other = v; other < graph.size(); other++) {
      if (degree[other] < 2) {
        degree[u]++;
        degree[other]++;
        double rest = cheapestCompletion(graph, degree, u, other + 1);
        least = Math.min(least, graph.cost(u, other) + rest);
        degree[u]--;
        degree[other]--;
      }
    }
    return least;
  }
}
