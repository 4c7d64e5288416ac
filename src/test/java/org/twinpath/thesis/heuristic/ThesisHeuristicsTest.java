package org.twinpath.thesis.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.RandomProblems.Kind;
import org.twinpath.testing.RandomProblems.Variant;
import org.twinpath.testing.Sketch;

class ThesisHeuristicsTest {
  private static final List<Heuristic> CONSTRUCTIONS = ThesisHeuristics.all().subList(0, 2);
  private static final List<Heuristic> IMPROVERS = ThesisHeuristics.all().subList(2, 6);

  static List<String> names() {
    return ThesisHeuristics.all().stream().map(Heuristic::name).toList();
  }

  @Test
  void namesAreThoseOfTheOption() {
    assertThat(String.join(",", names()))
        .isEqualTo(
            "two-tree,cover-and-stitch,destroy-and-restore,cluster-head-exchange,edge-swap,vnd");
  }

  @Test
  void everyOfferIsValidAndNoneBeatsExhaustiveSearch() {
    int[] improved = new int[names().size()];
    for (Problem problem : RandomProblems.mixed(400).toList()) {
      Optional<Network> optimum = ExhaustiveSearch.optimum(problem);
      Optional<Network> poor = Starts.poor(problem).or(() -> optimum);
      for (int i = 0; i < improved.length; i++) {
        CheckedSearch search = CheckedSearch.after(ThesisHeuristics.all().get(i), problem, poor);
        for (Network offer : search.offers) {
          assertThat(offer.cost()).isGreaterThanOrEqualTo(optimum.orElseThrow().cost());
        }
        improved[i] += search.best().equals(poor) ? 0 : 1;
      }
    }
    assertThat(improved).doesNotContain(0);
  }

  @Test
  void onCompleteInstancesEachOffersANetwork() {
    for (int seed = 0; seed < 60; seed++) {
      Problem problem =
          seed % 2 == 0
              ? new Problem(Starts.scattered(6 + seed / 2, seed))
              : RandomProblems.of(Kind.HUBS, seed, Variant.REQUIRED_LINKS, Variant.OPENING_COSTS);
      for (Heuristic construction : CONSTRUCTIONS) {
        Optional<Network> built =
            CheckedSearch.after(construction, problem, Optional.empty()).best();
        assertThat(built).as(problem.instance().name()).isPresent();
        assertThat(CheckedSearch.after(new DestroyAndRestore(), problem, built).offers).hasSize(1);
      }
    }
  }

  @Test
  void twoTreeJoinsTheLeavesOfTheGreedyTree() {
    Instance instance =
        Sketch.instance("a1-b:1 a1-c:2 a1-d:3 b-c:7 b-d:9 c-d:8 a2-b:2 a2-c:2 a2-d:2");
    assertThat(CheckedSearch.after(new TwoTree(), new Problem(instance), Optional.empty()).offers)
        .containsExactly(Sketch.network(instance, "a1-b a1-c a1-d b-c c-d"));
  }

  @Test
  void coverAndStitchTakesTheCheapestFrameEvenWhereAnotherHasTheCheaperRing() {
    Instance instance = Sketch.instance("b-c c-d b-d:9 a1-b:2 a1-d:2 a1-c:2 a2-b:1 a2-d:1 a2-c:8");
    assertThat(
            CheckedSearch.after(new CoverAndStitch(), new Problem(instance), Optional.empty())
                .offers)
        .containsExactly(Sketch.network(instance, "a1-b b-c c-d a1-d"));
  }

  @Test
  void twoCyclesAreStitchedByDisjointLinks() {
    Instance instance = Sketch.instance("a-b b-c a-c d-e e-f d-f a-d:10 a-e:11 b-d:12 c-f:20");
    assertThat(
            CheckedSearch.after(new CoverAndStitch(), new Problem(instance), Optional.empty())
                .offers)
        .containsExactly(Sketch.network(instance, "a-b b-c a-c d-e e-f d-f a-d c-f"));
  }

  @Test
  void stitchesThatMakeACriticalSiteAreAllWithdrawn() {
    String triangles = "a-b b-c a-c d-e e-f d-f g-h h-i g-i";
    Instance instance = Sketch.instance(triangles + " a-d:10 a-g:10 e-h:10 b-d:20 c-g:20 f-i:20");
    assertThat(
            CheckedSearch.after(new CoverAndStitch(), new Problem(instance), Optional.empty())
                .offers)
        .containsExactly(Sketch.network(instance, triangles + " b-d c-g f-i"));
  }

  @Test
  void onlyTheLocalSearchesSupportRings() {
    Problem ring = new Problem(Starts.scattered(5, 1), Survivability.SITE, Topology.RING);
    assertThat(ThesisHeuristics.all())
        .filteredOn(heuristic -> heuristic.supports(ring))
        .extracting(Heuristic::name)
        .containsExactly("cluster-head-exchange", "edge-swap", "vnd");
  }

  @Test
  void improversDoNothingWithoutANetwork() {
    Problem problem = new Problem(Starts.scattered(5, 1));
    for (Heuristic improver : IMPROVERS) {
      assertThat(CheckedSearch.after(improver, problem, Optional.empty()).offers).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aSeedRepeatsItsOffers(String name) {
    Problem problem = new Problem(Starts.scattered(30, 2));
    Optional<Network> start = Starts.poor(problem);
    assertThat(CheckedSearch.after(named(name), problem, start).offers)
        .isNotEmpty()
        .isEqualTo(CheckedSearch.after(named(name), problem, start).offers);
  }

  @ParameterizedTest
  @MethodSource("names")
  void aStopAtAnyMomentCutsTheWorkShortAndLeavesOnlyValidOffers(String name) {
    Problem problem = new Problem(Starts.scattered(20, 3));
    Optional<Network> start = CheckedSearch.after(new TwoTree(), problem, Optional.empty()).best();
    long allPolls = CheckedSearch.after(named(name), problem, start).polls;
    assertThat(allPolls).isGreaterThan(2);
    for (long polls = 0; polls < allPolls / 2; polls += 1 + polls / 2) {
      CheckedSearch search = new CheckedSearch(problem, start);
      search.pollsBeforeStop = polls;
      named(name).run(search);
      // Winding up may ask twice about each link.
      assertThat(search.polls).isLessThan(allPolls).isLessThan(polls + 4L * problem.clusterCount());
    }
  }

  private static Heuristic named(String name) {
    return ThesisHeuristics.all().get(names().indexOf(name));
  }
}
