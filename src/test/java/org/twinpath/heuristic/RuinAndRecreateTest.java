package org.twinpath.heuristic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.format.InstanceReader;
import org.twinpath.generate.RandomInstances;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

/** Tests run with assertions on, so each move's predicted change of cost is checked as well. */
class RuinAndRecreateTest {

  @Test
  void startNearlyAlwaysFindsTheOptimumOfSmallProblemsOfEveryKind() {
    List<String> misses = new ArrayList<>();
    for (Problem problem : RandomProblems.mixed(600).toList()) {
      double cost = new CheckedSearch(problem, 1).run(Stage.START).cost();
      double optimum =
          ExhaustiveSearch.optimum(problem).map(Network::cost).orElse(Double.POSITIVE_INFINITY);
      if (cost != optimum) {
        misses.add(problem.instance().name() + ": " + cost + " for " + optimum);
      }
    }
    assertTrue(misses.size() <= 3, misses::toString);
  }

  @Test
  void aSeedRepeatsEveryOffer() {
    Problem problem = new Problem(RandomInstances.uniform(100, 30, 7));
    List<Network> offers = new CheckedSearch(problem, 3).run(Stage.START).improvements;
    assertTrue(offers.size() > 1);
    assertEquals(offers, new CheckedSearch(problem, 3).run(Stage.START).improvements);
  }

  @Test
  void anOpenEndedRunOnATinyProblemEndsByItself() {
    Problem problem = new Problem(Sketch.instance("a-b:1 b-c:1 c-d:1 d-a:1 a-c:5"));
    CheckedSearch search = new CheckedSearch(problem, 1);
    search.pollsLeft = 10_000_000;
    assertEquals(4, search.run(Stage.OPEN_ENDED).cost());
    assertTrue(search.pollsLeft > 0);
  }

  @Test
  void aGuidedBurstFindsAHiddenRingThatTheRelaxationShows() {
    int size = 20;
    Instance instance = hiddenRing(size);
    Problem problem = new Problem(instance);
    List<Link> ring = IntStream.range(0, size).mapToObj(i -> new Link(i, (i + 1) % size)).toList();
    CheckedSearch blind = new CheckedSearch(problem, 1).run(Stage.GUIDED);
    CheckedSearch guided = new CheckedSearch(problem, 1);
    guided.relaxation = FractionalPoint.of(problem, Network.of(instance, ring));
    assertEquals(10 * size, guided.run(Stage.GUIDED).cost());
    assertTrue(blind.cost() > 10 * size);
  }

  /** The first sites form a ring at 10 a link; their rivals are linked at 11, and across at 100. */
  private static Instance hiddenRing(int size) {
    ListedCosts.Builder costs = new ListedCosts.Builder();
    for (int u = 0; u < 10 * size; u++) {
      for (int v = 0; v < u; v++) {
        boolean onRing = u < size && (u - v == 1 || u - v == size - 1);
        costs.add(u, v, onRing ? 10 : v >= size ? 11 : 100);
      }
    }
    List<Site> sites =
        IntStream.range(0, 10 * size).mapToObj(i -> new Site("s" + i, "c" + i % size)).toList();
    return new Instance("hidden ring", sites, costs.build(10 * size));
  }

  @ParameterizedTest
  @CsvSource({"400, 5", "4, 1000"})
  void findsThePolygonAmongTooManySitesForATable(int clusters, int sitesPerCluster) {
    Problem problem = new Problem(MediumProblems.rays(clusters, sitesPerCluster));
    CheckedSearch search = new CheckedSearch(problem, 1);
    search.pollsLeft = 40_000;
    double perimeter = 2 * clusters * MediumProblems.RADIUS * Math.sin(Math.PI / clusters);
    assertEquals(perimeter, search.run(Stage.START).cost(), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(Survivability.class)
  void buildsAndImprovesLargeSparseNetworks(Survivability survivability) {
    Problem problem = new Problem(MediumProblems.ears(600, 1), survivability, Topology.ANY);
    CheckedSearch search = new CheckedSearch(problem, 1);
    search.pollsLeft = 20_000;
    assertTrue(search.run(Stage.START).improvements.size() > 1);
  }

  @Test
  void districtsImproveANetworkOfThousandsOfClusters() {
    Problem problem = new Problem(RandomInstances.uniform(4400, 2200, 1));
    CheckedSearch search = new CheckedSearch(problem, 1);
    // The first ring, its descent and its new order are three improvements without any district.
    assertTrue(search.run(Stage.START).improvements.size() > 3);
  }

  @ParameterizedTest
  @CsvSource({"60", "300"})
  void aStopAtAnyMomentIsHeededAndLeavesOnlyValidOffers(int sites) {
    Problem problem = new Problem(MediumProblems.ears(sites, 2));
    for (int polls = 0; polls < 3_000; polls += 97) {
      CheckedSearch search = new CheckedSearch(problem, polls);
      search.pollsLeft = polls;
      search.run(Stage.OPEN_ENDED);
      assertTrue(search.pollsLeft > -sites - 20, "It went on after the stop");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "planning, 15hubs60.clu",
    "planning, 20duct60.clu",
    "topologies, nobel-eu.gml",
    "thesis, 53gil262.clu"
  })
  void reachesTheReferenceValue(String folder, String file) throws IOException {
    BenchmarkData.Reference reference = BenchmarkData.reference(folder, file);
    Problem problem = new Problem(InstanceReader.read(reference.file()).instance());
    CheckedSearch search = new CheckedSearch(problem, 1);
    search.pollsLeft = 40_000;
    assertEquals(reference.number("optimum"), search.run(Stage.OPEN_ENDED).cost(), 1e-6);
  }
}
