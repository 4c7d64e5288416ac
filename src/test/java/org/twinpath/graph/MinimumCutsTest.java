package org.twinpath.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.graph.CapacityGraphs.properSides;
import static org.twinpath.graph.CapacityGraphs.random;
import static org.twinpath.graph.CapacityGraphs.toJgrapht;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.jgrapht.alg.StoerWagnerMinimumCut;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.thesis.graph.NestedCuts;
import org.twinpath.thesis.graph.PadbergRinaldiShrinking;

class MinimumCutsTest {
  private static final Offset<Double> EXACTLY = within(1e-7);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pushRelabelAgreesWithJgrapht(boolean directed) {
    for (CapacityGraph graph : random(200, 40, directed).toList()) {
      PushRelabelCut cuts = new PushRelabelCut(graph);
      var reference = new EdmondsKarpMFImpl<>(toJgrapht(graph));
      int source = graph.size() / 2;
      double least = Double.POSITIVE_INFINITY;
      for (int sink = 0; sink < graph.size(); sink++) {
        if (sink != source) {
          double expected = reference.calculateMinCut(source, sink);
          least = Math.min(least, expected);
          VertexCut cut = cuts.between(source, sink);
          assertIsCut(graph, cut, expected);
          assertThat(cut.side().get(source) && !cut.side().get(sink)).isTrue();
        }
      }
      VertexCut overAllSinks = cuts.leaving(source);
      assertIsCut(graph, overAllSinks, least);
      assertThat(overAllSinks.side().get(source)).isTrue();
    }
  }

  @Test
  void cutTreeHoldsALeastCutOfEveryPair() {
    for (CapacityGraph graph : random(150, 14, false).toList()) {
      List<VertexCut> cuts =
          GusfieldCutTree.cutsBelow(graph, Double.POSITIVE_INFINITY, () -> false);
      assertThat(cuts).hasSize(graph.size() - 1);
      cuts.forEach(cut -> assertIsCut(graph, cut, cut.capacity()));
      var reference = new EdmondsKarpMFImpl<>(toJgrapht(graph));
      for (int u = 0; u < graph.size(); u++) {
        for (int v = 0; v < u; v++) {
          assertThat(leastParting(cuts, u, v)).isCloseTo(reference.calculateMinCut(u, v), EXACTLY);
        }
      }
    }
  }

  @Test
  void cutsBelowALimitPartExactlyThePairsThatALighterCutParts() {
    double limit = 1.23;
    int parted = 0;
    for (CapacityGraph graph : random(150, 14, false).toList()) {
      List<VertexCut> cuts = GusfieldCutTree.cutsBelow(graph, limit, () -> false);
      cuts.forEach(cut -> assertIsCut(graph, cut, cut.capacity()));
      var reference = new EdmondsKarpMFImpl<>(toJgrapht(graph));
      for (int u = 0; u < graph.size(); u++) {
        for (int v = 0; v < u; v++) {
          double least = reference.calculateMinCut(u, v);
          int one = u;
          int other = v;
          if (least < limit) {
            assertThat(leastParting(cuts, u, v)).isCloseTo(least, EXACTLY);
            parted++;
          } else {
            assertThat(cuts).noneMatch(cut -> cut.side().get(one) != cut.side().get(other));
          }
        }
      }
    }
    assertThat(parted).isGreaterThan(100);
  }

  @Test
  void shrinkingKeepsALeastCutThatIsBelowTheLimit() {
    int shrunkAndLight = 0;
    for (CapacityGraph graph : random(1500, 14, false).toList()) {
      double least = new StoerWagnerMinimumCut<>(toJgrapht(graph)).minCutWeight();
      for (double limit : new double[] {least + 0.01, least + 0.5}) {
        CapacityGraph shrunk = graph.contract(PadbergRinaldiShrinking.groups(graph, limit));
        assertThat(new StoerWagnerMinimumCut<>(toJgrapht(shrunk)).minCutWeight())
            .isCloseTo(least, EXACTLY);
        shrunkAndLight += shrunk.size() < graph.size() ? 1 : 0;
      }
    }
    assertThat(shrunkAndLight).isGreaterThan(1500);
  }

  @Test
  void shrinkingDrawsARingIntoOneVertex() {
    CapacityGraph.Builder ring = CapacityGraph.undirected(30);
    IntStream.range(0, 30).forEach(vertex -> ring.add(vertex, (vertex + 1) % 30, 1));
    assertThat(PadbergRinaldiShrinking.groups(ring.build(), 2).size()).isEqualTo(1);
  }

  @Test
  void nestedCutsWalkAlongAPath() {
    CapacityGraph path =
        CapacityGraph.undirected(4).add(0, 1, 0.3).add(1, 2, 0.1).add(2, 3, 0.2).build();
    NestedCuts cuts = new NestedCuts(path, CapacityGraph.undirected(4)::build, 1, () -> false);
    cuts.collectBetween(0, 3);
    assertThat(cuts.sides()).map(BitSet::toString).containsExactly("{0, 1}", "{0, 1, 2}", "{0}");
  }

  @Test
  void creepFlowPicksTheCutWithFewestEdges() {
    for (int nearer : new int[] {0, 2}) {
      CapacityGraph creep =
          CapacityGraph.undirected(3).add(1, nearer, 5e-5).add(1, 2 - nearer, 1e-5).build();
      NestedCuts cuts =
          new NestedCuts(CapacityGraph.undirected(3).build(), () -> creep, 1, () -> false);
      cuts.collectBetween(0, 2);
      assertThat(cuts.sides()).map(side -> side.get(1)).containsExactly(nearer == 0);
    }
  }

  @Test
  void creepFlowHidesNoLightCut() {
    for (CapacityGraph graph : random(200, 8, true).toList()) {
      CapacityGraph heavyCreep = graph.withCapacities(edge -> edge % 3);
      NestedCuts cuts = new NestedCuts(graph, () -> heavyCreep, 0.99, () -> false);
      cuts.collectLeaving(0);
      assertThat(cuts.sides()).allMatch(side -> graph.capacityLeaving(side) < 0.99);
      assertThat(cuts.sides().isEmpty())
          .isEqualTo(
              properSides(graph).noneMatch(s -> s.get(0) && graph.capacityLeaving(s) < 0.99));
    }
  }

  private static double leastParting(List<VertexCut> cuts, int u, int v) {
    return cuts.stream()
        .filter(cut -> cut.side().get(u) != cut.side().get(v))
        .mapToDouble(VertexCut::capacity)
        .min()
        .orElseThrow();
  }

  private static void assertIsCut(CapacityGraph graph, VertexCut cut, double capacity) {
    assertThat(cut.side().cardinality()).isBetween(1, graph.size() - 1);
    assertThat(cut.capacity()).isCloseTo(capacity, EXACTLY);
    assertThat(graph.capacityLeaving(cut.side())).isCloseTo(capacity, EXACTLY);
  }
}
