package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.BoruvkaMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

class ProtectionCostTest {
  @Test
  void theTreeIsBoruvkas() {
    RandomProblems.mixed(400)
        .forEach(problem -> ExhaustiveSearch.optimum(problem).ifPresent(n -> check(problem, n)));
  }

  @Test
  void decimalsStayDecimalAndAFreeTreeHasNoRatio() {
    assertThat(triangle("a-b:0.1 b-c:0.2 c-a:0.4").extraCost()).isEqualTo(0.4);
    assertThat(triangle("a-b:1 b-c:3 c-a:5").extraRatio()).isEqualTo(1.25);
    assertThat(triangle("a-b:0 b-c:0 c-a:4").extraRatio()).isNull();
  }

  private static ProtectionCost triangle(String sketch) {
    Instance instance = Sketch.instance(sketch);
    return ProtectionCost.of(new Problem(instance), Sketch.network(instance, "a-b b-c c-a"));
  }

  private static void check(Problem problem, Network network) {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int u : network.sites()) {
      for (int v : network.sites()) {
        if (u < v && problem.cost(u, v) != LinkCosts.NO_LINK) {
          Graphs.addEdgeWithVertices(graph, u, v, problem.cost(u, v));
        }
      }
    }
    double expected =
        new BoruvkaMinimumSpanningTree<>(graph).getSpanningTree().getWeight()
            + network.sites().stream().mapToDouble(problem::openingCost).sum();
    ProtectionCost protection = ProtectionCost.of(problem, network);
    assertThat(protection.treeCost()).isCloseTo(expected, within(1e-9));
    assertThat(protection.treeLinks()).hasSize(network.sites().size() - 1);
  }
}
