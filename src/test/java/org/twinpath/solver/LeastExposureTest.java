package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.InstanceReader;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.model.choice.FullProtection;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.PairwiseExposure;
import org.twinpath.testing.RandomCandidates;
import org.twinpath.testing.Sketch;

/** Best effort where the choice of sites decides what can be protected. */
class LeastExposureTest {
  private static Stream<Problem> problems(int from, int to) {
    return IntStream.range(from, to).mapToObj(RandomCandidates::of);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"seed=0, 0, 100", "heuristics=none, 500, 650", "threads=2, 650, 700"})
  void agreesWithExhaustiveSearch(String options, int from, int to) {
    int leastExposed = 0;
    for (Problem problem : problems(from, to).toList()) {
      Network found = ExactnessTest.check(problem, ExactnessTest.parse(options)).network();
      if (found != null && ExhaustiveNeeds.optimum(problem).isEmpty()) {
        leastExposed++;
        assertThat(PairwiseExposure.of(problem, found))
            .as(problem.instance().name())
            .isEqualTo(PairwiseExposure.of(problem, ExhaustiveNeeds.answer(problem).orElseThrow()));
      }
    }
    assertThat(leastExposed).isGreaterThan((to - from) / 3);
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "seed=0, 100, 500",
    "seed=0, 700, 3000",
    "heuristics=none without=handover, 3000, 4000"
  })
  void agreesWithExhaustiveSearchOnManyMore(String options, int from, int to) {
    agreesWithExhaustiveSearch(options, from, to);
  }

  /** A scenario has one site per cluster, and so takes none of the steps that are tested here. */
  @Test
  void aTownAgreesWithTheBestOfItsScenarios() {
    int compared = 0;
    for (int seed = 0; seed < Draws.of(40); seed++) {
      Problem town = RandomCandidates.town(seed, 16, 4);
      List<Network> networks =
          scenarios(town, 0).map(LeastExposureTest::optimum).filter(Objects::nonNull).toList();
      if (networks.stream().noneMatch(network -> NetworkChecker.meetsGroups(town, network))) {
        Comparator<Network> order = byExposure(town).thenComparingDouble(Network::cost);
        assertThat(Stream.ofNullable(optimum(town)))
            .as("seed " + seed)
            .usingElementComparator(order)
            .containsExactlyElementsOf(networks.stream().min(order).stream().toList());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(Draws.of(20));
  }

  private static Stream<Problem> scenarios(Problem problem, int cluster) {
    if (cluster == problem.clusterCount()) {
      return Stream.of(problem);
    }
    int[] sites = problem.sitesOf(cluster);
    return Arrays.stream(sites)
        .mapToObj(
            site -> {
              Set<Integer> forbidden =
                  new TreeSet<>(problem.instance().requirements().forbiddenSites());
              Arrays.stream(sites).filter(other -> other != site).forEach(forbidden::add);
              return like(
                  problem,
                  problem
                      .instance()
                      .withRequirements(new Requirements(Set.of(), forbidden, Set.of(), Set.of())));
            })
        .flatMap(narrowed -> scenarios(narrowed, cluster + 1));
  }

  @Test
  void cuttingLinesIntoMoreLinksChangesNeitherExposureNorCost() {
    int compared = 0;
    for (Problem problem : problems(0, 200).toList()) {
      Problem cut = withLinesCut(problem, new Random(compared));
      Network whole = optimum(problem);
      Network inParts = optimum(cut);
      assertThat(inParts == null).isEqualTo(whole == null);
      // Cutting one of two links between the same clusters adds a cycle to the graph of clusters.
      if (whole != null
          && NetworkChecker.meetsGroups(problem, whole)
              == NetworkChecker.meetsGroups(cut, inParts)) {
        String name = problem.instance().name();
        assertThat(inParts.cost()).as(name).isEqualTo(whole.cost());
        if (!NetworkChecker.meetsGroups(problem, whole)) {
          assertThat(PairwiseExposure.of(cut, inParts))
              .as(name)
              .isEqualTo(PairwiseExposure.of(problem, whole));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(80);
  }

  /** Cuts about half of the links in two, at an end or a quarter of the way. */
  private static Problem withLinesCut(Problem problem, Random random) {
    Instance old = problem.instance();
    List<Site> sites = new ArrayList<>(old.sites());
    ListedCosts.Builder costs = new ListedCosts.Builder();
    Map<Link, LinkDetails> details = new TreeMap<>();
    Set<Link> required = new TreeSet<>();
    for (int site = 0; site < old.siteCount(); site++) {
      for (int other = 0; other < site; other++) {
        Link link = new Link(site, other);
        Map<Link, Double> shares = Map.of(link, 1.0);
        if (old.cost(site, other) == LinkCosts.NO_LINK) {
          continue;
        }
        if (random.nextBoolean() && !old.requirements().forbiddenLinks().contains(link)) {
          int bend = sites.size();
          sites.add(new Site("b" + bend, "b" + bend).withNeed(Need.OPTIONAL));
          double share = random.nextInt(5) / 4.0;
          shares = Map.of(new Link(site, bend), share, new Link(bend, other), 1 - share);
        }
        shares.forEach(
            (part, share) -> {
              costs.add(part.from(), part.to(), share * old.cost(link.from(), link.to()));
              double kilometres = share * old.detailsOf(link).kilometres();
              details.put(part, new LinkDetails(kilometres, null, false, Map.of()));
            });
        if (old.requirements().requiredLinks().contains(link)) {
          required.addAll(shares.keySet());
        }
      }
    }
    Requirements given = old.requirements();
    return like(
        problem,
        new Instance(
            old.name(),
            sites,
            costs.build(sites.size()),
            new Requirements(
                given.requiredSites(), given.forbiddenSites(), required, given.forbiddenLinks()),
            new Details(null, null, Double.NaN, List.of(), Map.of(), details)));
  }

  /**
   * The start is each scenario's optimum, which may be cheaper than the answer and more exposed.
   */
  @Test
  void theCheckerAcceptsOnlyTheLeastExposedAndNoStartChangesTheAnswer() {
    int refused = 0;
    int accepted = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomCandidates.town(seed, 5, 3);
      Network answer = optimum(problem);
      boolean full = ExhaustiveNeeds.optimum(problem).isPresent();
      for (Network start :
          scenarios(problem, 0).map(LeastExposureTest::optimum).filter(Objects::nonNull).toList()) {
        boolean valid = NetworkChecker.check(problem, start).valid();
        assertThat(valid)
            .as("seed " + seed)
            .isEqualTo(
                full
                    ? NetworkChecker.meetsGroups(problem, start)
                    : byExposure(problem).compare(start, answer) == 0);
        assertThat(solveWatched(problem, "seed=0", start).cost()).isEqualTo(answer.cost());
        accepted += valid ? 1 : 0;
        refused += valid ? 0 : 1;
      }
    }
    assertThat(Math.min(refused, accepted)).isGreaterThan(25);
  }

  @Test
  void theCheckerNamesTheSiteThatLeavesLessExposed() {
    Instance instance = Sketch.instance("a-b b-c c-a a-m1:3 b-m2:2");
    Problem problem =
        new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    assertThat(NetworkChecker.check(problem, Sketch.network(instance, "a-b b-c c-a a-m1")).faults())
        .singleElement(InstanceOfAssertFactories.STRING)
        .contains("less exposed", "\"m2\"");
    assertThat(NetworkChecker.check(problem, Sketch.network(instance, "a-b b-c b-m2")).faults())
        .anyMatch(fault -> fault.contains("which other links could prevent"));
  }

  /** The cheapest way to give m two routes from j on would have both routes from a to b pass j. */
  @Test
  void twoRoutesDoNotCrossWhereADropMeetsTheStreet() {
    Instance instance =
        Sketch.withNeeds(
            Sketch.instance("a-j a-u u-j b-j b-v v-j a-k:9 k-b:9 m1-j m2-k"), "a b m1 m2", "");
    Problem problem =
        new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
    assertThat(ExactnessTest.check(problem, SolveOptions.defaults()).cost()).isEqualTo(21);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mode=heuristic", "nodeLimit=1", "gap=0.5"})
  void aSolveThatEndsEarlyStillLeavesTheLeastExposed(String options) {
    for (Problem problem : problems(0, 40).toList()) {
      Optional<Network> answer = ExhaustiveNeeds.answer(problem);
      if (answer.isPresent() && ExhaustiveNeeds.optimum(problem).isEmpty()) {
        SolveResult result = solveWatched(problem, options, null);
        assertThat(result.network()).usingComparator(byExposure(problem)).isEqualTo(answer.get());
        assertThat(result.lowerBound()).isLessThanOrEqualTo(answer.get().cost());
      }
    }
  }

  @Test
  @Tag("slow")
  void aChoiceThatIsNotProvedIsFeasibleAndHasNoBound() {
    Problem problem = crowdedGrid(14, 38);
    SolveResult result = solveWatched(problem, "nodeLimit=1", null);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).isEqualTo(StopReason.NODE_LIMIT);
    assertThat(result.lowerBound()).isNull();
    assertThat(result.gap()).isNull();
    assertThat(NetworkChecker.check(problem, result.network()).faults()).isEmpty();
  }

  @Tag("slow")
  @Test
  void theSolverFindsFullProtectionThatTheBriefSearchMisses() {
    Problem problem = crowdedGrid(12, 30);
    assertThat(FullProtection.of(problem, StopSignal.NEVER)).isEqualTo(FullProtection.UNKNOWN);
    SolveResult result = solveWatched(problem, "nodeLimit=1", null);
    assertThat(NetworkChecker.meetsGroups(problem, result.network())).isTrue();
    assertThat(result.lowerBound()).isPositive();
  }

  /** A grid of which so many junctions are candidates that each choice breaks other streets. */
  private static Problem crowdedGrid(int side, int clusters) {
    Random random = new Random(1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
    Collections.shuffle(order, random);
    List<Site> sites = new ArrayList<>();
    ListedCosts.Builder costs = new ListedCosts.Builder();
    for (int site = 0; site < order.size(); site++) {
      int rank = order.get(site);
      sites.add(
          rank < 4 * clusters
              ? new Site("s" + site, "c" + rank / 4)
              : new Site("s" + site, "s" + site).withNeed(Need.OPTIONAL));
      if (site % side > 0) {
        costs.add(site, site - 1, random.nextInt(1, 100));
      }
      if (site >= side) {
        costs.add(site, site - side, random.nextInt(1, 100));
      }
    }
    Instance grid = new Instance("grid", sites, costs.build(sites.size()));
    return new Problem(grid, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT);
  }

  @Test
  void twoClustersThatOnlyChainsJoinAreNoFaultOfTheInput() {
    Instance instance =
        Sketch.withNeeds(
            Sketch.instance("a1-j j-b1 a1-k k-b2 a2-l l-b1 a2-m m-b2"), "a1 a2 b1 b2", "");
    assertThat(new Solver().solve(instance, SolveOptions.defaults()).obstacle().message())
        .contains("The search proved", "With protection=best-effort");
    assertThat(new Solver().solve(instance, ExactnessTest.parse("protection=best-effort")).cost())
        .isEqualTo(2);
  }

  @Test
  void theSharedExamplesHaveTheirReferenceAnswers() throws IOException {
    Path table = BenchmarkData.path("best-effort/expected.tsv");
    List<String[]> rows =
        Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t")).toList();
    for (String[] row : rows) {
      Instance instance = InstanceReader.read(table.resolveSibling(row[0])).instance();
      String protection = row[1].contains("best-effort") ? "best-effort" : "strict";
      SolveResult result =
          new Solver().solve(instance, ExactnessTest.parse("protection=" + protection));
      assertThat(result.status())
          .as(row[0])
          .isEqualTo(row[2].equals("infeasible") ? Status.INFEASIBLE : Status.OPTIMAL);
      if (row[2].matches("[0-9]+")) {
        assertThat(result.cost()).as(row[0]).isEqualTo(Double.parseDouble(row[2]));
      }
    }
    assertThat(rows).isNotEmpty();
  }

  private static Problem like(Problem problem, Instance instance) {
    return new Problem(instance, problem.survivability(), Topology.ANY, Protection.BEST_EFFORT);
  }

  private static Comparator<Network> byExposure(Problem problem) {
    return Comparator.comparing(network -> PairwiseExposure.of(problem, network), Arrays::compare);
  }

  /** Null if the problem is infeasible. */
  private static Network optimum(Problem problem) {
    SolveResult result = solveWatched(problem, "seed=0", null);
    assertThat(result.stopReason()).isEqualTo(StopReason.PROVED);
    return result.network();
  }

  /** Solves, and asserts that the reported costs only fall and that no bound exceeds the last. */
  private static SolveResult solveWatched(Problem problem, String options, Network start) {
    List<Double> costs = new ArrayList<>();
    List<Double> bounds = new ArrayList<>();
    SolveListener listener =
        new SolveListener() {
          @Override
          public void incumbent(double seconds, Network network, String source) {
            costs.add(network.cost());
          }

          @Override
          public void progress(Progress progress) {
            Optional.ofNullable(progress.lowerBound()).ifPresent(bounds::add);
          }
        };
    SolveOptions all = ExactnessTest.optionsFor(problem, ExactnessTest.parse(options));
    SolveResult result =
        new Solver()
            .solve(
                new SolveRequest(problem.instance(), all).withStart(start).withListener(listener));
    assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(bounds)
        .isSorted()
        .allMatch(bound -> result.cost() == null || bound <= result.cost());
    return result;
  }
}
