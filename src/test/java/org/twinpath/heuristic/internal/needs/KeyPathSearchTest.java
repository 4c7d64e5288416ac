package org.twinpath.heuristic.internal.needs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.heuristic.internal.needs.Towns.Mix;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;

class KeyPathSearchTest {
  private static final KeyPathSearch HEURISTIC = new KeyPathSearch();

  private static List<Problem> small(int count) {
    return RandomNeeds.mixed(count).filter(HEURISTIC::supports).toList();
  }

  @Test
  void nearlyAlwaysMeetsTheOptimumOfSmallProblems() {
    int feasible = 0;
    int found = 0;
    int met = 0;
    for (Problem problem : small(400)) {
      Optional<Network> optimum = ExhaustiveNeeds.optimum(problem);
      RecordingSearch search = new RecordingSearch(problem, 1).run(Stage.START);
      if (problem.siteCount() == problem.clusterCount() && problem.topology() == Topology.ANY) {
        assertThat(search.best().isPresent())
            .as(problem.instance().name())
            .isEqualTo(optimum.isPresent());
      }
      if (optimum.isPresent()) {
        feasible++;
        found += search.best().isPresent() ? 1 : 0;
        met += search.cost() == optimum.get().cost() ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(feasible * 98 / 100);
    assertThat(met).isGreaterThanOrEqualTo(feasible * 96 / 100);
  }

  @Test
  void everyStageOffersValidNetworksFromAWastefulStart() {
    for (Problem problem : RandomNeeds.tinyMixed(150).filter(HEURISTIC::supports).toList()) {
      List<Network> all = new ArrayList<>();
      ExhaustiveNeeds.forEachNetwork(problem, all::add);
      for (Stage stage : all.isEmpty() ? new Stage[0] : Stage.values()) {
        RecordingSearch search = new RecordingSearch(problem, 2);
        search.improvements.add(Collections.max(all, Comparator.comparing(Network::cost)));
        search.relaxation = FractionalPoint.of(problem, all.get(all.size() / 2));
        assertThat(search.run(stage).best()).isPresent();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Survivability.class)
  void designsTownsWithDeadEndsAndSeveralGroups(Survivability survivability) {
    int mostGroups = 0;
    for (int seed = 0; seed < 4; seed++) {
      Instance town = Towns.grid(16, 0.3 + 0.2 * seed, new Mix(1, 0.15, 0.15, 10 * seed), seed);
      Problem problem = new Problem(town, survivability, Topology.ANY, Protection.BEST_EFFORT);
      mostGroups = Math.max(mostGroups, problem.protectedGroups().size());
      RecordingSearch search = new RecordingSearch(problem, seed).run(Stage.START);
      assertThat(search.cost()).isLessThan(search.improvements.get(0).cost());
    }
    assertThat(mostGroups).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, ANY",
    "1, 0.4, ANY",
    "3, 0, ANY",
    "3, 0.4, ANY",
    "1, 0.4, RING",
    "3, 0.4, RING"
  })
  @Tag("slow")
  void joinsDistantVillagesGivenByCoordinates(int perCluster, double share, Topology topology) {
    Mix mix = new Mix(perCluster, share, topology == Topology.RING ? 0 : 0.2, 20);
    Problem problem = new Problem(Towns.villages(150, mix, 1), Survivability.SITE, topology);
    // The villages lie on a zigzag: 7,071 from the next, and 10,000 from the one after.
    assertThat(new RecordingSearch(problem, 1).run(Stage.START).cost())
        .isLessThan(1.2 * (share == 0 ? 4 * 7071 : 2 * 7071 + 3 * 10_000));
  }

  @ParameterizedTest
  @EnumSource(Survivability.class)
  void choosesAmongTheSitesOfClustersOnStreets(Survivability survivability) {
    for (int seed = 0; seed < 4; seed++) {
      Instance town = Towns.grid(12, 0, new Mix(2, 0.05 * seed, 0.1, 20), seed);
      Problem problem = new Problem(town, survivability, Topology.ANY);
      assertThat(new RecordingSearch(problem, seed).run(Stage.START).best()).isPresent();
    }
  }

  @Test
  void findsARingThroughStreets() {
    Instance town = Towns.grid(16, 0, new Mix(1, 0.1, 0, 0), 3);
    Problem problem = new Problem(town, Survivability.SITE, Topology.RING);
    assertThat(new RecordingSearch(problem, 1).run(Stage.START).best()).isPresent();
  }

  @Test
  void keepsRequiredLinksAndAvoidsForbiddenSites() {
    Instance free = Towns.grid(16, 0, new Mix(1, 0.1, 0.1, 5), 5);
    int junction =
        IntStream.range(100, 200).filter(c -> free.need(c) == Need.OPTIONAL).min().orElseThrow();
    Set<Link> links = Set.of(new Link(17, 18), new Link(18, 19));
    Instance town =
        free.withRequirements(new Requirements(Set.of(200), Set.of(junction), links, Set.of()));
    Problem problem = new Problem(town, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    assertThat(new RecordingSearch(problem, 1).run(Stage.START).best()).isPresent();
  }

  @Test
  @Tag("slow")
  void improvesACityDistrictByDistrict() {
    Instance city = Towns.grid(50, 0, new Mix(1, 0.2, 0.5, 0), 1);
    RecordingSearch search = new RecordingSearch(new Problem(city), 1);
    search.pollsLeft = 20_000;
    search.run(Stage.OPEN_ENDED);
    assertThat(search.cost()).isLessThan(search.improvements.get(0).cost());
  }

  @Test
  void aSeedRepeats() {
    assertThat(new RecordingSearch(town(), 7).run(Stage.START).improvements)
        .isEqualTo(new RecordingSearch(town(), 7).run(Stage.START).improvements);
  }

  @Test
  void aRelaxationLeadsToItsNetwork() {
    RecordingSearch thorough = new RecordingSearch(town(), 1).run(Stage.START);
    RecordingSearch guided = new RecordingSearch(town(), 2);
    guided.improvements.add(thorough.improvements.get(0));
    guided.relaxation = FractionalPoint.of(town(), thorough.best().orElseThrow());
    assertThat(guided.run(Stage.GUIDED).cost()).isLessThanOrEqualTo(thorough.cost());
  }

  @ParameterizedTest
  @EnumSource(Stage.class)
  void aStopAtAnyMomentLeavesOnlyValidOffers(Stage stage) {
    for (int polls = 0; polls < 3000; polls += 1 + polls / 2) {
      RecordingSearch search = new RecordingSearch(town(), polls);
      search.pollsLeft = polls;
      assertThat(search.run(stage).pollsLeft).isGreaterThan(-5);
    }
  }

  private static Problem town() {
    Instance town = Towns.grid(16, 0.2, new Mix(1, 0.15, 0.15, 0), 9);
    return new Problem(town, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
  }
}
