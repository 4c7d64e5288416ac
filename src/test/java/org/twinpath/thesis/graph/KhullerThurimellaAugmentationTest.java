package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.thesis.graph.CompleteGraphs.MISSING;
import static org.twinpath.thesis.graph.CompleteGraphs.NO_CHECK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KhullerThurimellaAugmentationTest {
  @Test
  void isValidAndWithinTwiceTheOptimumByEnumeration() {
    int without = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.any(random.nextInt(3, 8), random);
      List<WeightedEdge> tree = randomTree(graph, random);
      int[] adjacent = new int[graph.size()];
      tree.forEach(edge -> toggle(adjacent, edge));
      List<WeightedEdge> others = otherEdges(graph, adjacent);
      double least = cheapest(adjacent, others, 0, MISSING);

      Optional<List<WeightedEdge>> added = KhullerThurimellaAugmentation.of(graph, tree, NO_CHECK);
      assertThat(added.isPresent()).as("seed %d", seed).isEqualTo(least != MISSING);
      if (added.isEmpty()) {
        without++;
        continue;
      }
      assertThat(added.get()).doesNotHaveDuplicates().isSubsetOf(others);
      added.get().forEach(edge -> toggle(adjacent, edge));
      assertThat(isBiconnected(adjacent)).as("seed %d", seed).isTrue();
      assertThat(CompleteGraphs.cost(added.get()))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(2 * least * (1 + 1e-12));
    }
    assertThat(without).isPositive();
  }

  @Test
  void isValidOnDeeperTrees() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = CompleteGraphs.random(seed);
      CompleteGraph graph = CompleteGraphs.any(30, random);
      List<WeightedEdge> tree = randomTree(graph, random);
      int[] adjacent = new int[graph.size()];
      tree.forEach(edge -> toggle(adjacent, edge));
      KhullerThurimellaAugmentation.of(graph, tree, NO_CHECK)
          .orElseThrow()
          .forEach(edge -> toggle(adjacent, edge));
      assertThat(isBiconnected(adjacent)).as("seed %d", seed).isTrue();
    }
  }

  private static List<WeightedEdge> randomTree(CompleteGraph graph, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
    Collections.shuffle(order, random);
    return IntStream.range(1, graph.size())
        .mapToObj(at -> graph.edge(order.get(at), order.get(random.nextInt(at))))
        .toList();
  }

  private static List<WeightedEdge> otherEdges(CompleteGraph graph, int[] adjacent) {
    List<WeightedEdge> others = new ArrayList<>();
    for (int v = 0; v < graph.size(); v++) {
      for (int u = 0; u < v; u++) {
        if ((adjacent[u] & (1 << v)) == 0 && graph.cost(u, v) != MISSING) {
          others.add(graph.edge(u, v));
        }
      }
    }
    return others;
  }

  /** The cost of the cheapest subset that completes the graph, or {@code limit} if that is less. */
  private static double cheapest(
      int[] adjacent, List<WeightedEdge> edges, double paid, double limit) {
    if (isBiconnected(adjacent)) {
      return paid;
    }
    double least = limit;
    for (int at = 0; at < edges.size(); at++) {
      WeightedEdge edge = edges.get(at);
      if (paid + edge.cost() < least) {
        toggle(adjacent, edge);
        least = cheapest(adjacent, edges.subList(at + 1, edges.size()), paid + edge.cost(), least);
        toggle(adjacent, edge);
      }
    }
    return least;
  }

  private static void toggle(int[] adjacent, WeightedEdge edge) {
    adjacent[edge.u()] ^= 1 << edge.v();
    adjacent[edge.v()] ^= 1 << edge.u();
  }

  /** By the definition: connected without any one vertex. */
  private static boolean isBiconnected(int[] adjacent) {
    for (int lost = 0; lost < adjacent.length; lost++) {
      int alive = ((1 << adjacent.length) - 1) ^ (1 << lost);
      int reached = Integer.lowestOneBit(alive);
      int before = 0;
      while (reached != before) {
        before = reached;
        for (int v = 0; v < adjacent.length; v++) {
          reached |= (reached & (1 << v)) == 0 ? 0 : adjacent[v] & alive;
        }
      }
      if (reached != alive) {
        return false;
      }
    }
    return true;
  }
}
