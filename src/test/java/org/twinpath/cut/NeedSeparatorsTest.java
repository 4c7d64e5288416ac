package org.twinpath.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.cut.Points.point;
import static org.twinpath.cut.Points.randomPoint;
import static org.twinpath.cut.Points.violation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;

/** Every family that runs under needs holds for every network, and cuts off what it should. */
class NeedSeparatorsTest {
  static Stream<Separator> separators() {
    return Stream.of(new FanSeparator(), new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());
  }

  @ParameterizedTest
  @MethodSource("separators")
  void cutsAreViolatedAndHoldForEveryNetwork(Separator separator) {
    Random random = new Random(1);
    long violated = 0;
    List<Problem> problems =
        RandomNeeds.tinyMixed(400)
            .filter(separator::supports)
            .filter(problem -> ExhaustiveNeeds.optimum(problem).isPresent())
            .toList();
    for (Problem problem : problems) {
      Set<Cut> cuts = new HashSet<>();
      for (int round = 0; round < 10; round++) {
        FractionalPoint point = randomPoint(problem, random);
        List<Cut> found = separator.separate(point, StopSignal.NEVER);
        violated += found.stream().filter(cut -> cut.violation(point) > 1e-5).count();
        cuts.addAll(found);
      }
      List<Cut> invalid = new ArrayList<>();
      ExhaustiveNeeds.forEachNetwork(
          problem,
          network -> {
            FractionalPoint point = FractionalPoint.of(problem, network);
            cuts.stream().filter(cut -> cut.violation(point) > 1e-9).forEach(invalid::add);
          });
      assertThat(invalid).as(problem.instance().name()).isEmpty();
    }
    assertThat(violated).isGreaterThan(300);
  }

  @Test
  void aBowTieViolatesOnlyANodeCutset() {
    FractionalPoint bowTie = point(5, "01 12 20 03 34 40", "23");
    assertThat(violation(new NeedCutsetSeparator(), bowTie)).isZero();
    assertThat(violation(new NeedNodeCutsetSeparator(), bowTie)).isEqualTo(0.5);
  }

  @Test
  void twoTrianglesOnABridgeViolateACutset() {
    FractionalPoint joined = point(6, "01 12 20 34 45 53 03", "14");
    assertThat(violation(new NeedCutsetSeparator(), joined)).isEqualTo(0.5);
  }
}
