package org.twinpath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.graph.CapacityGraphs.random;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.thesis.graph.SaranVaziraniCut;

class MultiwayCutsTest {
  @Test
  void saranVaziraniKeepsItsGuarantee() {
    for (CapacityGraph graph : random(200, 8, false).toList()) {
      double[] least = leastByParts(graph);
      SaranVaziraniCut split = new SaranVaziraniCut(graph, () -> false);
      for (int parts = 2; parts <= graph.size(); parts++) {
        Partition found = split.into(parts).orElseThrow();
        assertThat(found.size()).isGreaterThanOrEqualTo(parts);
        assertThat(graph.capacityBetween(found))
            .isLessThanOrEqualTo((2 - 2.0 / parts) * least[parts] + 1e-9);
      }
      assertThat(split.into(graph.size() + 1)).isEmpty();
    }
  }

  @Test
  void optimalAttackAgreesWithEnumeration() {
    int inBetween = 0;
    for (CapacityGraph graph : random(400, 8, false).toList()) {
      double[] least = leastByParts(graph);
      double best =
          IntStream.rangeClosed(1, graph.size()).mapToDouble(t -> least[t] - t).min().orElseThrow();
      Partition found = OptimalAttack.partition(graph, () -> false);
      assertThat(graph.capacityBetween(found) - found.size()).isCloseTo(best, within(1e-9));
      inBetween += found.size() > 2 && found.size() < graph.size() ? 1 : 0;
    }
    assertThat(inBetween).isGreaterThan(30);
  }

  /** The least capacity between t parts, for each t, over all partitions. */
  private static double[] leastByParts(CapacityGraph graph) {
    double[] least = new double[graph.size() + 1];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    enumerate(graph, new int[graph.size()], 0, 0, least);
    return least;
  }

  private static void enumerate(
      CapacityGraph graph, int[] part, int vertex, int parts, double[] least) {
    if (vertex == part.length) {
      double capacity = graph.capacityOf(edge -> part[graph.from(edge)] != part[graph.to(edge)]);
      least[parts] = Math.min(least[parts], capacity);
      return;
    }
    for (int choice = 0; choice <= parts; choice++) {
      part[vertex] = choice;
      enumerate(graph, part, vertex + 1, Math.max(parts, choice + 1), least);
    }
  }
}
