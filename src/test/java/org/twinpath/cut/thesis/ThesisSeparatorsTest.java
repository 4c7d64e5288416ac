package org.twinpath.cut.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.cut.Cut;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

class ThesisSeparatorsTest {
  static List<Separator> separators() {
    return ThesisSeparators.all();
  }

  @ParameterizedTest
  @MethodSource("separators")
  void cutsAreViolatedAndHoldForEveryNetwork(Separator separator) {
    Random random = new Random(1);
    List<Problem> problems = new ArrayList<>(RandomProblems.tinyMixed(150).toList());
    problems.add(singletons(6, Survivability.SITE));
    problems.add(singletons(6, Survivability.LINK));
    problems.removeIf(problem -> !separator.supports(problem));
    int tested = 0;
    for (Problem problem : problems) {
      Set<Cut> cuts = new HashSet<>();
      for (int round = 0; round < 10; round++) {
        FractionalPoint point = randomPoint(problem, random);
        List<Cut> found = separator.separate(point, StopSignal.NEVER);
        assertThat(found).allMatch(cut -> cut.violation(point) > 1e-5);
        cuts.addAll(found);
      }
      List<Cut> invalid = new ArrayList<>();
      ExhaustiveSearch.forEachNetwork(
          problem,
          network -> {
            FractionalPoint point = FractionalPoint.of(problem, network);
            cuts.stream().filter(cut -> cut.violation(point) > 1e-9).forEach(invalid::add);
          });
      assertThat(invalid).as(problem.instance().name()).isEmpty();
      tested += cuts.size();
    }
    assertThat(tested).isGreaterThan(300);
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

  private static double violation(Separator separator, FractionalPoint point) {
    return separator.separate(point, StopSignal.NEVER).stream()
        .mapToDouble(cut -> cut.violation(point))
        .max()
        .orElse(0);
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

  private static Problem singletons(int size, Survivability survivability) {
    List<Site> sites = IntStream.range(0, size).mapToObj(i -> new Site("" + i, "" + i)).toList();
    Instance complete = new Instance("K" + size, sites, MatrixCosts.of(size, (u, v) -> 1));
    return new Problem(complete, survivability, Topology.ANY);
  }

  /** Links are pairs of digits: first those at 1, then those at one half. */
  private static FractionalPoint point(int size, String whole, String half) {
    List<String> links = List.of((whole + " " + half).strip().split(" "));
    return new FractionalPoint(
        singletons(size, Survivability.SITE),
        IntStream.range(0, size).mapToDouble(site -> 1).toArray(),
        links.stream().mapToInt(link -> link.charAt(0) - '0').toArray(),
        links.stream().mapToInt(link -> link.charAt(1) - '0').toArray(),
        links.stream().mapToDouble(link -> whole.contains(link) ? 1 : 0.5).toArray());
  }

  private static FractionalPoint randomPoint(Problem problem, Random random) {
    List<Link> links = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      int from = site;
      problem.forEachLink(site, (to, cost) -> links.add(new Link(from, to)));
    }
    List<Link> distinct = links.stream().distinct().toList();
    double share = random.nextDouble(1, 3.5) * problem.clusterCount() / distinct.size();
    return new FractionalPoint(
        problem,
        random.doubles(problem.siteCount()).toArray(),
        distinct.stream().mapToInt(Link::from).toArray(),
        distinct.stream().mapToInt(Link::to).toArray(),
        distinct.stream()
            .mapToDouble(link -> random.nextDouble() < share ? random.nextInt(1, 5) / 4.0 : 0)
            .toArray());
  }
}
