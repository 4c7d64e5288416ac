package org.twinpath.heuristic.internal.needs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.model.StopSignal;

class RepairTest {
  /**
   * Three triangles in a row, the last two meeting at a member of the second group. In one of the
   * two cases the search meets that member first, and it shares a block with each of the others.
   */
  @ParameterizedTest
  @CsvSource({"4, 5", "5, 4"})
  void bypassesAMemberThatPartsItsGroup(int cut, int other) {
    int[][] inUse = {
      {0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 3}, {cut, 6}, {6, 7}, {7, cut}
    };
    Graph.Edges edges = new Graph.Edges();
    for (int[] edge : inUse) {
      edges.add(edge[0], edge[1], 1, false);
    }
    edges.add(7, other, 1, false);
    Graph graph =
        new Graph(
            NetworkShape.SURVIVES_SITE_LOSS,
            edges,
            new double[8],
            IntStream.range(0, 8).toArray(),
            new boolean[] {true, true, false, false, true, true, true, false},
            new int[][] {{0, 1}, {4, 5, 6}});
    Design design = new Design(graph);
    IntStream.range(0, inUse.length).forEach(design::add);
    Effort effort = new Effort(new SplittableRandom(1), StopSignal.NEVER);
    Forest forest = new Forest(design, effort);
    Repair repair =
        new Repair(design, forest, new Router(design, new Weights(graph), effort), effort);

    assertThat(repair.apply(new Ints(), Graph.NONE, Double.POSITIVE_INFINITY)).isTrue();
    assertThat(design.uses(inUse.length)).isTrue();
  }
}
