package org.twinpath.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.cut.Points.point;
import static org.twinpath.cut.Points.violation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveSearch;

class CombSeparatorTest {
  private static final int CLUSTERS = 8;

  @Test
  void aToothOfThreeClustersIsFoundWhereNoBlossomIsViolated() {
    // A prism, one of whose corners is split in two.
    FractionalPoint split = point(7, "06 14 25", "01 12 26 34 45 53 03 63");
    assertThat(violation(new BlossomSeparator(), split)).isZero();
    assertThat(violation(new CombSeparator(), split)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"SITE, ANY", "LINK, ANY", "SITE, RING"})
  void combsHoldForEveryNetwork(Survivability survivability, Topology topology) {
    Random random = new Random(1);
    int withLargeTeeth = 0;
    for (int round = 0; round < Draws.of(6); round++) {
      Problem problem = new Problem(sparse(random), survivability, topology);
      Set<Cut> cuts = new HashSet<>();
      for (int draw = 0; draw < 300; draw++) {
        cuts.addAll(new CombSeparator().separate(halfWhole(problem, random), StopSignal.NEVER));
      }
      List<Cut> invalid = new ArrayList<>();
      ExhaustiveSearch.forEachNetwork(
          problem,
          network -> {
            FractionalPoint point = FractionalPoint.of(problem, network);
            cuts.stream().filter(cut -> cut.violation(point) > 1e-9).forEach(invalid::add);
          });
      assertThat(invalid).isEmpty();
      for (Cut cut : cuts) {
        List<LinkTerm> terms = cut.linkTerms();
        int[] tooth = terms.get(terms.size() - 2).sites();
        withLargeTeeth +=
            Arrays.stream(tooth).map(problem::clusterOf).distinct().count() > 2 ? 1 : 0;
      }
    }
    assertThat(withLargeTeeth).isGreaterThan(Draws.of(10));
  }

  /** A ring with chords, whose first cluster has a second site. */
  private static Instance sparse(Random random) {
    return new Instance(
        "sparse",
        IntStream.rangeClosed(0, CLUSTERS)
            .mapToObj(i -> new Site("s" + i, "c" + i % CLUSTERS))
            .toList(),
        MatrixCosts.of(
            CLUSTERS + 1,
            (u, v) -> Math.abs(u - v) == 1 || random.nextDouble() < 0.3 ? 1 : LinkCosts.NO_LINK));
  }

  /** Two triangles at one half, joined by three whole paths, on clusters in random order. */
  private static FractionalPoint halfWhole(Problem problem, Random random) {
    List<Integer> sites = new ArrayList<>(IntStream.range(0, CLUSTERS).boxed().toList());
    Collections.shuffle(sites, random);
    int[] from = {0, 1, 2, 3, 4, 5, 0, 6, 1, 7, 2};
    int[] to = {1, 2, 0, 4, 5, 3, 6, 3, 7, 4, 5};
    return new FractionalPoint(
        problem,
        IntStream.rangeClosed(0, CLUSTERS).mapToDouble(site -> site < CLUSTERS ? 1 : 0).toArray(),
        Arrays.stream(from).map(sites::get).toArray(),
        Arrays.stream(to).map(sites::get).toArray(),
        IntStream.range(0, from.length).mapToDouble(link -> link < 6 ? 0.5 : 1).toArray());
  }
}
