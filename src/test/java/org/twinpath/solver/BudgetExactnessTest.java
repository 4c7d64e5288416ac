package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.twinpath.testing.PlanRules.has;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Feature;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;
import org.twinpath.model.schedule.Phases;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustivePlans;
import org.twinpath.testing.ExhaustivePlans.Candidate;
import org.twinpath.testing.PlanRules;
import org.twinpath.testing.RandomPlans;

/** Holds the solver and the phases against exhaustive search on plans with a budget. */
class BudgetExactnessTest {
  /** A case with digs counts if its optimum is the same with this much slack to either side. */
  private static final double SLACK = 1.5;

  private final Map<String, Integer> seen = new TreeMap<>();

  private record Best(Candidate network, double importance) {}

  @Test
  void agreesWithExhaustiveSearch() {
    int draws = Draws.of(400);
    for (int seed = 0; seed < draws; seed++) {
      Problem problem = RandomPlans.withBudget(seed);
      try {
        check(problem, seed);
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("Seed " + seed + " with " + problem.features(), failure);
      }
    }
    for (String kind :
        List.of(
            "RISKS",
            "DIGS",
            "ENTRIES",
            "ROUTE_LIMITS",
            "BEST_EFFORT",
            "too small",
            "binds",
            "excused")) {
      assertThat(seen.getOrDefault(kind, 0))
          .as(kind + " in " + seen)
          .isGreaterThanOrEqualTo(draws / 100);
    }
  }

  private void check(Problem problem, int seed) {
    ExhaustivePlans all = new ExhaustivePlans(problem, SLACK);
    List<Candidate> served =
        all.joined().stream()
            .filter(
                network ->
                    all.rules.promises.stream()
                        .filter(PlanRules.Promise::isIntact)
                        .allMatch(
                            promise -> all.rules.keeps(promise, network.links(), network.sites())))
            .toList();
    double money = problem.instance().terms().of(Term.BUDGET);
    Optional<Best> best = best(problem, all.rules, served, money);
    if (problem.features().contains(Feature.DIGS)
        && !best.equals(
            best(problem, new PlanRules(problem, all.usable(), true, -SLACK), served, money))) {
      return;
    }
    SolveOptions options =
        DutiesExactnessTest.optionsOf(
            problem, DutiesExactnessTest.VARIANTS.get(seed % DutiesExactnessTest.VARIANTS.size()));
    Network start = seed % 5 == 0 && best.isPresent() ? all.networkOf(served.get(0)) : null;
    SolveResult result =
        new Solver().solve(new SolveRequest(problem.instance(), options).withStart(start));
    if (best.isEmpty()) {
      assertEquals(Status.INFEASIBLE, result.status());
      if (!served.isEmpty()) {
        assertThat(result.obstacle().message())
            .endsWith("The least that does is " + Math.round(served.get(0).cost()) + ".");
        count("too small");
      }
      return;
    }
    assertEquals(Status.OPTIMAL, result.status());
    Importance importance = result.importance();
    assertEquals(best.get().importance, importance.full() + importance.excused());
    assertEquals(best.get().importance, importance.bound());
    assertEquals(best.get().network.cost(), result.cost());
    assertEquals(
        best.get().importance, importanceOf(problem, all.rules, all.candidateOf(result.network())));
    checkPhases(problem, all, result.network());
    problem.features().forEach(feature -> count(feature.name()));
    count(importance.excused() > 0 ? "excused" : "full");
    count(
        importanceOf(problem, all.rules, served.get(served.size() - 1)) > best.get().importance
            ? "binds"
            : "ample");
  }

  /** Each phase protects what it says, and they end at the whole network. */
  private static void checkPhases(Problem problem, ExhaustivePlans all, Network network) {
    Set<Link> built =
        network.links().stream()
            .filter(link -> problem.cost(link.from(), link.to()) == 0)
            .collect(Collectors.toCollection(HashSet::new));
    List<Phases.Phase> phases = Phases.of(problem, network).phases();
    for (Phases.Phase phase : phases) {
      phase.links().forEach(link -> assertThat(built.add(link.in(problem.instance()))).isTrue());
      if (!problem.features().contains(Feature.DIGS)) {
        Candidate part =
            new Candidate(all.rules.mask(built::contains), all.candidateOf(network).sites(), 0);
        assertEquals(
            importanceOf(problem, all.rules, part),
            phase.protectedImportance() + phase.excusedImportance());
      }
    }
    assertEquals(Set.copyOf(network.links()), built);
    phases.stream()
        .reduce((first, next) -> next)
        .ifPresent(last -> assertEquals(network.cost(), last.cost()));
  }

  private static Optional<Best> best(
      Problem problem, PlanRules rules, List<Candidate> cheapestFirst, double money) {
    return cheapestFirst.stream()
        .takeWhile(network -> network.cost() <= money)
        .map(network -> new Best(network, importanceOf(problem, rules, network)))
        .reduce((first, next) -> next.importance > first.importance ? next : first);
  }

  private static double importanceOf(Problem problem, PlanRules rules, Candidate network) {
    int counted =
        Arrays.stream(rules.sitesWith(Need.PROTECTED)).map(site -> 1 << site).sum()
            & network.sites();
    for (PlanRules.Promise promise : rules.promises) {
      counted &=
          has(counted, promise.site()) && !rules.keeps(promise, network.links(), network.sites())
              ? ~(1 << promise.site())
              : -1;
    }
    int kept = counted;
    return IntStream.range(0, problem.siteCount())
        .filter(site -> has(kept, site))
        .mapToDouble(site -> problem.instance().term(Term.IMPORTANCE, site))
        .sum();
  }

  private void count(String kind) {
    seen.merge(kind, 1, Integer::sum);
  }
}
