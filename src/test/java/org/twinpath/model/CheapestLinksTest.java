package org.twinpath.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.testing.RandomProblems;

class CheapestLinksTest {

  @ParameterizedTest
  @EnumSource(Metric.class)
  void agreesWithSortingOnCoordinates(Metric metric) {
    Random random = new Random(metric.ordinal());
    for (int round = 0; round < 12; round++) {
      int size = random.nextInt(6, 140);
      int clusters = round % 2 == 0 ? 3 : size / 2;
      int spread = round % 3 == 0 ? 2 : 80;
      boolean spatial = metric.name().endsWith("3D");
      double[][] points = new double[size][];
      List<Site> sites = new ArrayList<>();
      for (int site = 0; site < size; site++) {
        points[site] = random.ints(spatial ? 3 : 2, -spread, spread).asDoubleStream().toArray();
        int strip = (int) (points[site][0] + spread) * clusters / (2 * spread);
        sites.add(new Site("s" + site, "c" + (site < 3 ? site : strip)));
      }
      Requirements requirements =
          new Requirements(Set.of(), Set.of(4), Set.of(), Set.of(new Link(0, 1), new Link(2, 5)));
      Instance instance = new Instance("", sites, new DistanceCosts(metric, points), requirements);
      assertAgreesWithSorting(new Problem(instance), round);
    }
  }

  @Test
  void agreesWithSortingOnProblemsOfEveryKind() {
    RandomProblems.mixed(100).forEach(problem -> assertAgreesWithSorting(problem, 3));
    RandomProblems.mixed(20)
        .forEach(problem -> assertAgreesWithSorting(problem, Integer.MAX_VALUE));
  }

  @Test
  void givesNoLinksAfterAStop() {
    Problem problem = RandomProblems.of(RandomProblems.Kind.EUCLIDEAN, 1);
    assertArrayEquals(new int[problem.siteCount()][0], CheapestLinks.of(problem, 3, () -> true));
  }

  private static void assertAgreesWithSorting(Problem problem, int count) {
    int[][] ends = CheapestLinks.of(problem, count, StopSignal.NEVER);
    for (int site = 0; site < problem.siteCount(); site++) {
      int from = site;
      double[] expected =
          IntStream.range(0, problem.siteCount())
              .mapToDouble(other -> problem.cost(from, other))
              .filter(Double::isFinite)
              .sorted()
              .limit(count)
              .toArray();
      assertArrayEquals(
          expected, Arrays.stream(ends[site]).mapToDouble(to -> problem.cost(from, to)).toArray());
      assertEquals(expected.length, Arrays.stream(ends[site]).distinct().count());
    }
  }
}
