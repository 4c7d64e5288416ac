package org.twinpath.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.cut.Points.point;
import static org.twinpath.cut.Points.randomPoint;
import static org.twinpath.cut.Points.singletons;
import static org.twinpath.cut.Points.violation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.thesis.cut.ThesisSeparators;

/** Every family is valid, and those on sites cut off what they should. */
class SeparatorsTest {
  static Stream<Separator> separators() {
    List<Separator> windows = new SiteCutsetSeparator().quickVariant(1).stream().toList();
    return Stream.of(DefaultSeparators.all(), ThesisSeparators.all(), windows)
        .<Separator>flatMap(List::stream)
        .filter(separator -> !(separator instanceof CombSeparator));
  }

  @ParameterizedTest
  @MethodSource("separators")
  void cutsAreViolatedAndHoldForEveryNetwork(Separator separator) {
    Random random = new Random(1);
    List<Problem> problems = new ArrayList<>(RandomProblems.tinyMixed(150).toList());
    problems.add(singletons(6, Survivability.SITE));
    problems.add(singletons(6, Survivability.LINK));
    problems.removeIf(problem -> !separator.supports(problem));
    long violated = 0;
    for (Problem problem : problems) {
      Set<Cut> cuts = new HashSet<>();
      for (int round = 0; round < 10; round++) {
        FractionalPoint point = randomPoint(problem, random);
        List<Cut> found = separator.separate(point, StopSignal.NEVER);
        violated += found.stream().filter(cut -> cut.violation(point) > 1e-5).count();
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
    }
    assertThat(violated)
        .isGreaterThan(
            separator instanceof BlossomSeparator || separator instanceof HubPartitionSeparator
                ? 20
                : 300);
  }

  @Test
  void siteCutsetsAreSeparatedExactlyWhereASiteIsDecided() {
    Random random = new Random(3);
    Set<Boolean> outcomes = new HashSet<>();
    for (Problem problem : RandomProblems.stream(400).filter(p -> p.siteCount() <= 10).toList()) {
      FractionalPoint point = randomPoint(problem, random);
      if (IntStream.range(0, problem.siteCount()).anyMatch(site -> point.siteValue(site) == 1)
          && linksChosenSitesOnly(point)) {
        boolean violated = mostViolatedSiteCutset(point) > 0.01;
        assertThat(violation(new SiteCutsetSeparator(), point) > 0).isEqualTo(violated);
        outcomes.add(violated);
      }
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void aBowTieViolatesOnlyANodeCutsetOnSites() {
    FractionalPoint bowTie = point(5, "01 12 20 03 34 40", "23");
    assertThat(violation(new SiteCutsetSeparator(), bowTie)).isZero();
    assertThat(violation(new SiteNodeCutsetSeparator(), bowTie)).isEqualTo(0.5);
  }

  @Test
  void aPrismViolatesOnlyABlossomWhichIsAlsoAComb() {
    FractionalPoint prism = point(6, "03 14 25", "01 12 20 34 45 53");
    assertThat(DefaultSeparators.all())
        .map(separator -> violation(separator, prism))
        .containsExactly(0.0, 0.0, 0.0, 1.0, 1.0, 0.0);
  }

  @Test
  void threePetalsAroundAHubViolateItsPartition() {
    FractionalPoint flower = point(4, "01 02 03", "12 23 31");
    assertThat(violation(new SiteNodeCutsetSeparator(), flower)).isZero();
    assertThat(violation(new HubPartitionSeparator(), flower)).isEqualTo(0.5);
  }

  private static boolean linksChosenSitesOnly(FractionalPoint point) {
    return IntStream.range(0, point.linkCount())
        .allMatch(link -> point.siteValue(point.from(link)) * point.siteValue(point.to(link)) > 0);
  }

  private static double mostViolatedSiteCutset(FractionalPoint point) {
    Problem problem = point.problem();
    double most = 0;
    for (int set = 1; set < 1 << problem.siteCount(); set++) {
      double[] inside = new double[problem.clusterCount()];
      for (int site = 0; site < problem.siteCount(); site++) {
        inside[problem.clusterOf(site)] += (set >> site & 1) * point.siteValue(site);
      }
      var shares = Arrays.stream(inside).summaryStatistics();
      double missing = 2 * (shares.getMax() - shares.getMin());
      for (int link = 0; link < point.linkCount(); link++) {
        missing -= ((set >> point.from(link) ^ set >> point.to(link)) & 1) * point.linkValue(link);
      }
      most = Math.max(most, missing);
    }
    return most;
  }
}
