package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EdmondsArborescenceTest {
  @Test
  void agreesWithEnumeration() {
    int without = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = CompleteGraphs.random(seed);
      int size = random.nextInt(2, 7);
      int root = random.nextInt(size);
      double[][] into = new double[size][size];
      for (double[] costs : into) {
        Arrays.setAll(costs, tail -> random.nextInt(3) == 0 ? MISSING : random.nextInt(10));
        costs[root] += 10;
      }
      double least = cheapest(into, root, new int[size], 0);
      Optional<int[]> found = EdmondsArborescence.of(size, root, v -> into[v], NO_CHECK);
      assertThat(found.isPresent()).as("seed %d", seed).isEqualTo(least != MISSING);
      found.ifPresent(parent -> assertThat(cost(into, root, parent)).isEqualTo(least));
      without += found.isEmpty() ? 1 : 0;
    }
    assertThat(without).isPositive();
  }

  private static double cheapest(double[][] into, int root, int[] parent, int v) {
    if (v == parent.length) {
      return cost(into, root, parent);
    }
    double least = MISSING;
    for (int tail = 0; tail < (v == root ? 1 : parent.length); tail++) {
      parent[v] = tail;
      least = Math.min(least, cheapest(into, root, parent, v + 1));
    }
    return least;
  }

  private static double cost(double[][] into, int root, int[] parent) {
    double sum = 0;
    for (int v = 0; v < parent.length; v++) {
      for (int up = v, steps = 0; up != root; up = parent[up], steps++) {
        if (steps > parent.length) {
          return MISSING;
        }
      }
      sum += v == root ? 0 : into[v][parent[v]];
    }
    return sum;
  }
}
