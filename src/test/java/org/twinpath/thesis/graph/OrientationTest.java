package org.twinpath.thesis.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.graph.CapacityGraphs.random;
import static org.twinpath.graph.CapacityGraphs.toJgrapht;

import java.util.List;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.cycle.CycleDetector;
import org.junit.jupiter.api.Test;
import org.twinpath.graph.CapacityGraph;

class OrientationTest {
  @Test
  void aGraphWithoutBridgesBecomesStronglyConnected() {
    List<CapacityGraph> graphs =
        random(1000, 12, false)
            .filter(graph -> GraphTests.isConnected(toJgrapht(graph)))
            .filter(graph -> new BiconnectivityInspector<>(toJgrapht(graph)).getBridges().isEmpty())
            .toList();
    assertThat(graphs).anyMatch(graph -> !GraphTests.isBiconnected(toJgrapht(graph)));
    for (CapacityGraph graph : graphs) {
      CapacityGraph arcs = Orientation.strong(graph);
      assertThat(arcs.edgeCount()).isEqualTo(graph.edgeCount());
      assertThat(GraphTests.isStronglyConnected(toJgrapht(arcs))).isTrue();
    }
  }

  @Test
  void inABiconnectedGraphEveryCycleUsesTheOneArcIntoTheRoot() {
    List<CapacityGraph> graphs =
        random(1000, 12, false)
            .filter(graph -> graph.size() > 2 && GraphTests.isConnected(toJgrapht(graph)))
            .filter(graph -> GraphTests.isBiconnected(toJgrapht(graph)))
            .toList();
    assertThat(graphs).hasSizeGreaterThan(200);
    for (CapacityGraph graph : graphs) {
      int root = 0;
      var arcs = toJgrapht(Orientation.bipolar(graph));
      assertThat(GraphTests.isStronglyConnected(arcs)).isTrue();
      assertThat(arcs.inDegreeOf(root)).isEqualTo(1);
      arcs.removeVertex(root);
      assertThat(new CycleDetector<>(arcs).detectCycles()).isFalse();
    }
  }
}
