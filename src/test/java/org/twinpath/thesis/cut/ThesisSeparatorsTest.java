package org.twinpath.thesis.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.cut.Points.point;
import static org.twinpath.cut.Points.randomPoint;
import static org.twinpath.cut.Points.singletons;
import static org.twinpath.cut.Points.violation;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.testing.RandomProblems;

class ThesisSeparatorsTest {
  static List<Separator> separators() {
    return List.copyOf(ThesisSeparators.all());
  }

  @Test
  void cutsetsAndNodeCutsetsAreSeparatedExactly() {
    Random random = new Random(2);
    Set<List<Boolean>> outcomes = new HashSet<>();
    for (Problem problem : RandomProblems.stream(1000).toList()) {
      FractionalPoint point = randomPoint(problem, random);
      boolean cutset = leastCut(point, -1) < 1.999;
      boolean nodeCutset =
          IntStream.range(0, problem.clusterCount()).anyMatch(i -> leastCut(point, i) < 0.999);
      assertThat(violation(new CutsetSeparator(), point) > 0).isEqualTo(cutset);
      assertThat(violation(new NodeCutsetSeparator(), point) > 0).isEqualTo(nodeCutset);
      outcomes.add(List.of(cutset, nodeCutset));
    }
    assertThat(outcomes).hasSize(4);
  }

  @Test
  void twoTrianglesViolateACutset() {
    assertThat(violation(new CutsetSeparator(), point(6, "01 12 20 34 45 53", "03 14")))
        .isEqualTo(1);
  }

  @Test
  void aBowTieViolatesOnlyANodeCutset() {
    FractionalPoint bowTie = point(5, "01 12 20 03 34 40", "23");
    assertThat(violation(new CutsetSeparator(), bowTie)).isZero();
    assertThat(violation(new NodeCutsetSeparator(), bowTie)).isEqualTo(0.5);
  }

  @Test
  void aPrismViolatesAnFPartition() {
    FractionalPoint prism = point(6, "03 14 25", "01 12 20 34 45 53");
    assertInCutsetPolytope(prism);
    assertThat(violation(new FPartitionSeparator(), prism)).isEqualTo(0.5);
  }

  @Test
  void aWheelWithAHalfRimViolatesANodePartition() {
    FractionalPoint wheel = point(4, "01 02 03", "12 23 31");
    assertInCutsetPolytope(wheel);
    assertThat(violation(new NodePartitionSeparator(), wheel)).isEqualTo(0.5);
  }

  @Test
  void exactSeparationFindsThePartitionOfManyPartsThatTheHeuristicMisses() {
    FractionalPoint wheel = point(9, "01 02 03 04 05 06 07 08", "12 23 34 45 56 67 78 81");
    assertInCutsetPolytope(wheel);
    assertThat(violation(new ExactNodePartitionSeparator(), wheel)).isCloseTo(3, within(1e-9));
    assertThat(violation(new NodePartitionSeparator(), wheel)).isBetween(0.5, 2.0);
  }

  @Test
  void onlyCutsetsAndFPartitionsHoldWhenOnlyLinksFail() {
    Problem problem = singletons(5, Survivability.LINK);
    assertThat(separators())
        .filteredOn(separator -> separator.supports(problem))
        .map(Separator::name)
        .containsExactly("cutset", "f-partition");
  }

  @ParameterizedTest
  @MethodSource("separators")
  void aStoppedSeparatorReturnsAtOnce(Separator separator) {
    FractionalPoint apart = point(6, "", "01 23 45");
    assertThat(separator.separate(apart, StopSignal.NEVER)).isNotEmpty();
    assertThat(separator.separate(apart, () -> true)).isEmpty();
  }

  private static void assertInCutsetPolytope(FractionalPoint point) {
    assertThat(violation(new CutsetSeparator(), point)).isZero();
    assertThat(violation(new NodeCutsetSeparator(), point)).isZero();
  }

  /** By enumeration, over the clusters other than {@code lost}. */
  private static double leastCut(FractionalPoint point, int lost) {
    Problem problem = point.problem();
    int others = (1 << problem.clusterCount()) - 1 - (lost < 0 ? 0 : 1 << lost);
    double least = Double.POSITIVE_INFINITY;
    for (int side = (others - 1) & others; side > 0; side = (side - 1) & others) {
      double sum = 0;
      for (int link = 0; link < point.linkCount(); link++) {
        int ends =
            1 << problem.clusterOf(point.from(link)) | 1 << problem.clusterOf(point.to(link));
        sum += (ends & side) != 0 && (ends & others & ~side) != 0 ? point.linkValue(link) : 0;
      }
      least = Math.min(least, sum);
    }
    return least;
  }
}
