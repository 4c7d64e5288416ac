package org.twinpath.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.twinpath.testing.PlanRules.has;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Feature;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Term;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustivePlans;
import org.twinpath.testing.ExhaustivePlans.Candidate;
import org.twinpath.testing.PlanRules;
import org.twinpath.testing.PlanRules.Promise;
import org.twinpath.testing.RandomPlans;

/**
 * Holds the solver against exhaustive search on plans with sources, risks, digs, entries and
 * limits. The known optimum is the debug solution, so every cut, bound and fixing is checked where
 * it is made.
 */
class DutiesExactnessTest {
  /** A case with digs counts if its optimum is the same with this much slack to either side. */
  private static final double SLACK = 1.5;

  static final List<Map<String, String>> VARIANTS =
      List.of(
          Map.of(),
          Map.of("heuristics", "none"),
          Map.of("heuristics", "none", "separators", "none"),
          Map.of("heuristics", "none", "without", "handover"),
          Map.of("heuristics", "none", "without", "handover,simplex"),
          Map.of("heuristics", "none", "tree", "scip"),
          Map.of("threads", "2"));

  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void agreesWithExhaustiveSearch() {
    checkAll(Draws.of(700), RandomPlans::of);
  }

  @Test
  void agreesWithExhaustiveSearchUnderLimitsOnRoutes() {
    checkAll(Draws.of(500), RandomPlans::withLimits);
    assertTrue(seen.get("ROUTE_LIMITS") > Draws.of(500) / 3, seen.toString());
  }

  private void checkAll(int draws, LongFunction<Problem> plans) {
    for (int seed = 0; seed < draws; seed++) {
      Problem problem = plans.apply(seed);
      try {
        check(problem, seed);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("Seed " + seed + " with " + problem.features(), failure);
      }
    }
    for (String kind :
        List.of(
            "SOURCES",
            "RISKS",
            "DIGS",
            "ENTRIES",
            "BEST_EFFORT",
            "clusters",
            "infeasible",
            "least exposed")) {
      assertTrue(seen.getOrDefault(kind, 0) >= draws / 100, seen.toString());
    }
  }

  private void check(Problem problem, int seed) {
    ExhaustivePlans lenient = new ExhaustivePlans(problem, SLACK);
    Optional<Candidate> optimum = lenient.optimum();
    if (problem.features().contains(Feature.DIGS)
        && !optimum.equals(
            lenient.joined().stream()
                .filter(
                    ExhaustivePlans.keeping(new PlanRules(problem, lenient.usable(), true, -SLACK)))
                .findFirst())) {
      count("decided by the sampling");
      return;
    }
    SolveOptions options = optionsOf(problem, VARIANTS.get(seed % VARIANTS.size()));
    Network start =
        seed % 5 == 0 && !lenient.joined().isEmpty()
            ? lenient.networkOf(lenient.joined().get(lenient.joined().size() - 1))
            : null;
    SolveRequest request =
        new SolveRequest(problem.instance(), options, start, SolveListener.NONE, StopSignal.NEVER);
    SolveResult result = new Solver().solve(request, optimum.map(lenient::networkOf).orElse(null));
    if (optimum.isPresent()) {
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(optimum.get().cost(), result.cost());
      assertTrue(
          ExhaustivePlans.keeping(lenient.rules).test(lenient.candidateOf(result.network())));
      problem.features().forEach(feature -> count(feature.name()));
      count(problem.clusterCount() < problem.siteCount() ? "clusters" : "single sites");
    } else if (problem.protection() == Protection.STRICT || lenient.joined().isEmpty()) {
      assertEquals(Status.INFEASIBLE, result.status());
      count("infeasible");
    } else {
      assertEquals(Status.OPTIMAL, result.status());
      checkLeastExposed(problem, lenient, lenient.candidateOf(result.network()));
    }
  }

  /**
   * Where no network keeps the promises of whole clusters, the weak links must be the shortest
   * possible.
   */
  private void checkLeastExposed(Problem problem, ExhaustivePlans all, Candidate found) {
    if (problem.features().contains(Feature.ENTRIES)) {
      count("two drops do not suffice");
      return;
    }
    Problem strict =
        new Problem(
            problem.instance().withTerms(problem.instance().terms().with(Term.SEPARATION, 0)),
            problem.survivability(),
            Topology.ANY);
    PlanRules asked = new PlanRules(strict, all.usable(), false, 0);
    List<Promise> ofLinks =
        asked.promises.stream()
            .filter(promise -> promise.single() && promise.lostSites() == 0)
            .toList();
    ToDoubleFunction<Candidate> exposure =
        network ->
            ofLinks.stream()
                .filter(
                    promise ->
                        has(network.sites(), promise.site())
                            && (promise.other() == PlanRules.CORE
                                || has(network.sites(), promise.other())))
                .filter(
                    promise ->
                        !asked.joins(
                            promise.site(),
                            promise.other(),
                            network.links() & ~promise.lostLinks(),
                            network.sites(),
                            false))
                .mapToDouble(
                    promise ->
                        problem
                            .instance()
                            .detailsOf(
                                asked.links.get(Integer.numberOfTrailingZeros(promise.lostLinks())))
                            .kilometres())
                .sum();
    if (problem.drops().assumed().isEmpty()) {
      assertEquals(
          all.joined().stream().mapToDouble(exposure).min().orElseThrow(),
          exposure.applyAsDouble(found));
    }
    int own =
        IntStream.range(0, problem.siteCount())
            .filter(
                site ->
                    has(found.sites(), site)
                        || (problem.isUsable(site)
                            && problem.sitesOf(problem.clusterOf(site)).length == 1))
            .map(site -> 1 << site)
            .sum();
    Predicate<Candidate> onOwnSites =
        ExhaustivePlans.keeping(new PlanRules(problem, own, false, SLACK));
    assertTrue(onOwnSites.test(found));
    if (!problem.features().contains(Feature.DIGS)
        && !problem.features().contains(Feature.ROUTE_LIMITS)) {
      assertEquals(
          found.cost(),
          all.joined().stream()
              .filter(other -> (other.sites() & ~own) == 0)
              .filter(onOwnSites)
              .findFirst()
              .orElseThrow()
              .cost());
    }
    count("least exposed");
  }

  @Test
  void theCheckerJudgesEveryNetworkAsTheDefinitionsDo() {
    for (int seed = 0; seed < Draws.of(400); seed++) {
      Problem problem = seed % 2 == 0 ? RandomPlans.of(seed) : RandomPlans.withLimits(seed);
      if (problem.features().contains(Feature.DIGS) || problem.weighsExposure()) {
        continue;
      }
      ExhaustivePlans all = new ExhaustivePlans(problem, 0);
      Predicate<Candidate> valid = ExhaustivePlans.keeping(all.rules);
      for (int at = 0;
          at < all.joined().size() && all.optimum().isPresent();
          at += 1 + all.joined().size() / 40) {
        Candidate network = all.joined().get(at);
        assertEquals(
            valid.test(network),
            NetworkChecker.check(problem, all.networkOf(network)).valid(),
            "Seed " + seed + ", " + network);
      }
    }
  }

  static SolveOptions optionsOf(Problem problem, Map<String, String> more) {
    return SolveOptions.parse(more)
        .with(SolveOption.SURVIVABILITY, problem.survivability())
        .with(SolveOption.PROTECTION, problem.protection())
        .with(SolveOption.TIME_LIMIT, 20);
  }

  private void count(String kind) {
    seen.merge(kind, 1, Integer::sum);
  }
}
