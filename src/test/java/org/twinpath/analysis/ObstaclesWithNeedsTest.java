package org.twinpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.Sketch;

class ObstaclesWithNeedsTest {
  private static final String ADVICE = "protection=best-effort";
  private static final String DEAD_END = "a-b b-c c-a c-d";

  @Test
  void neverBlamesAFeasibleProblemAndMissesNothingWithoutAChoiceOfSites() {
    int explained = 0;
    for (Problem drawn : RandomNeeds.mixed(Draws.of(3000)).toList()) {
      for (Problem problem : List.of(drawn, under(Protection.STRICT, drawn))) {
        boolean feasible = ExhaustiveNeeds.optimum(problem).isPresent();
        boolean blamed = find(problem).isPresent();
        if (feasible || (isSingletons(problem) && problem.topology() == Topology.ANY)) {
          assertThat(blamed).as(problem.instance().name()).isEqualTo(!feasible);
        }
        explained += blamed ? 1 : 0;
      }
    }
    assertThat(explained).isGreaterThan(Draws.of(500));
  }

  @Test
  void advisesBestEffortWheneverItHelpsAndPromisesOnlyWhatIsTrue() {
    int promises = 0;
    for (Problem drawn : RandomNeeds.tinyMixed(3000).toList()) {
      Problem strict = under(Protection.STRICT, drawn);
      if (ExhaustiveNeeds.optimum(strict).isPresent()) {
        assertThat(find(strict)).as(drawn.instance().name()).isEmpty();
        continue;
      }
      String message = find(strict).orElse(Obstacles.provedBySearch(strict)).message();
      if (drawn.topology() == Topology.RING) {
        assertThat(message).doesNotContain(ADVICE);
      } else if (ExhaustiveNeeds.optimum(under(Protection.BEST_EFFORT, drawn)).isPresent()) {
        assertThat(message).as(drawn.instance().name()).contains(ADVICE);
        promises += message.contains("there is a network") ? 1 : 0;
      } else {
        assertThat(message).as(drawn.instance().name()).doesNotContain("there is a network");
      }
    }
    assertThat(promises).isGreaterThan(100);
  }

  @Test
  void namesEachIslandThatHasANeed() {
    Instance instance = Sketch.instance("a-b b-c c-a d-e e-f g h-i");
    Problem problem = new Problem(Sketch.withNeeds(instance, "a b d", "c f g"));
    Obstacle obstacle = find(under(Protection.BEST_EFFORT, problem)).orElseThrow();
    assertThat(obstacle.message()).contains("2 islands", "\"d\" and \"f\"; cluster \"g\".");
    assertThat(obstacle.clusters()).containsExactly("d", "f", "g");
    assertThat(find(problem)).contains(obstacle);
  }

  @Test
  void aDeadEndMattersOnlyIfItIsProtected() {
    Instance instance = Sketch.instance(DEAD_END);
    assertThat(find(new Problem(Sketch.withNeeds(instance, "a b", "d")))).isEmpty();
    assertThat(find(new Problem(Sketch.withNeeds(instance, "a b d", ""))).orElseThrow().message())
        .contains("from cluster \"d\"", "\"c\" – \"d\"", ADVICE + " there is");
    assertThat(find(new Problem(Sketch.instance(DEAD_END + "1 c-d2"))).orElseThrow().message())
        .contains(ADVICE + " there may be");
  }

  @Test
  void aRequiredCycleIsARingIfItHoldsAllThatIsInNeed() {
    Instance instance = Sketch.instance(DEAD_END + " d-a", "a-b b-c c-a", "");
    assertThat(find(ring(Sketch.withNeeds(instance, "a", "")))).isEmpty();
    assertThat(find(ring(Sketch.withNeeds(instance, "a d", ""))).orElseThrow().message())
        .contains("close a cycle");
  }

  @Test
  void coordinatesLeaveABridgeOnceEveryJunctionIsForbidden() {
    Instance instance =
        new Instance("three", sites(3, 2), new DistanceCosts(Metric.PLANE, new double[3][2]));
    assertThat(find(new Problem(instance))).isEmpty();
    Requirements noJunction = new Requirements(Set.of(), Set.of(1), Set.of(), Set.of());
    assertThat(find(new Problem(instance.withRequirements(noJunction))).map(Obstacle::sites))
        .contains(List.of("0", "2"));
  }

  @Test
  @Timeout(30)
  void findsTheDeadEndOfACity() {
    int side = 260;
    int corner = side * side - 1;
    ListedCosts.Builder streets = new ListedCosts.Builder();
    for (int site = 0; site < corner; site++) {
      if (site % side < side - 1) {
        streets.add(site, site + 1, 1);
      }
      if (site + side < corner) {
        streets.add(site, site + side, 1);
      }
    }
    Instance city = new Instance("city", sites(corner + 1, side + 1), streets.build(corner + 1));
    assertThat(find(new Problem(city)).orElseThrow().sites()).contains("" + corner);
  }

  /** Junctions, of which every {@code step}-th is protected. */
  private static List<Site> sites(int count, int step) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Site("" + i, "" + i).withNeed(i % step == 0 ? Need.PROTECTED : Need.OPTIONAL))
        .toList();
  }

  private static boolean isSingletons(Problem problem) {
    return IntStream.range(0, problem.clusterCount()).allMatch(c -> problem.sitesOf(c).length < 2);
  }

  private static Problem under(Protection protection, Problem problem) {
    return new Problem(problem.instance(), problem.survivability(), problem.topology(), protection);
  }

  private static Problem ring(Instance instance) {
    return new Problem(instance, Survivability.SITE, Topology.RING);
  }

  private static Optional<Obstacle> find(Problem problem) {
    return Obstacles.find(problem, StopSignal.NEVER);
  }
}
