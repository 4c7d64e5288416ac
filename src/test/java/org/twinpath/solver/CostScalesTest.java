package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;
import org.twinpath.testing.RandomNeeds;
import org.twinpath.testing.RandomProblems;

/** Costs from 10⁻⁶ to 10¹², in the mixtures that hide small differences behind large sums. */
class CostScalesTest {
  /** Turns whole costs of up to about a thousand into others. */
  enum Mixture {
    /** Cents on a hundred million. */
    CENTS((cost, random) -> (1e10 + cost) / 100),
    UNITS_ON_A_TRILLION((cost, random) -> 1e12 + cost % 7),
    /** Every digit counts. */
    TWELVE_DIGITS((cost, random) -> cost * 1e9 + random.nextInt(1_000_000_000)),
    SOME_HUGE((cost, random) -> random.nextInt(3) == 0 ? cost : 1e12 + cost),
    MILLIONTHS_ON_THOUSANDS((cost, random) -> (1e9 * (1 + cost % 3) + cost) / 1e6),
    /** Too many steps for a double, so that the proof has a tolerance. */
    TINY_AND_HUGE((cost, random) -> random.nextBoolean() ? cost / 1e6 : 1e9 * cost),
    ANY_SIZE((cost, random) -> Math.pow(10, random.nextInt(19) - 6) * (1 + random.nextDouble()));

    final ToDoubleBiFunction<Double, Random> change;

    Mixture(ToDoubleBiFunction<Double, Random> change) {
      this.change = change;
    }

    boolean isExact() {
      return this != TINY_AND_HUGE && this != ANY_SIZE;
    }

    Problem applyTo(Problem problem, long seed) {
      Random random = new Random(seed);
      Instance old = problem.instance();
      ListedCosts.Builder links = new ListedCosts.Builder();
      List<Site> sites = new ArrayList<>();
      for (int index = 0; index < old.siteCount(); index++) {
        int from = index;
        old.forEachLink(
            from,
            (to, cost) ->
                links.add(
                    from,
                    to,
                    from < to ? change.applyAsDouble(Math.rint(cost), random) : LinkCosts.NO_LINK));
        Site site = old.site(index);
        double opening =
            site.openingCost() == 0 && seed % 4 > 0
                ? 0
                : change.applyAsDouble(Math.rint(site.openingCost()), random);
        sites.add(new Site(site.id(), site.cluster(), null, null, opening, site.need()));
      }
      Instance changed =
          new Instance(
              old.name() + " " + this, sites, links.build(sites.size()), old.requirements());
      return new Problem(
          changed, problem.survivability(), problem.topology(), problem.protection());
    }
  }

  @ParameterizedTest
  @EnumSource
  void smallProblemsAgreeWithExhaustiveSearch(Mixture mixture) {
    List<Problem> problems =
        Stream.concat(RandomProblems.mixed(Draws.of(60)), RandomNeeds.mixed(Draws.of(60))).toList();
    List<String> methods =
        List.of("seed=0", "heuristics=none", "heuristics=none separators=none", "without=simplex");
    for (int seed = 0; seed < problems.size(); seed++) {
      Problem problem = mixture.applyTo(problems.get(seed), seed);
      SolveOptions options =
          ExactnessTest.parse(methods.get(seed % methods.size()) + " timeLimit=60");

      SolveResult checked = ExactnessTest.check(problem, options);
      SolveResult plain = solve(problem, options);

      assertAgree(mixture, problem, plain, checked);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"formulation=dcut", "formulation=flow", "preset=thesis"})
  void theFormulationsInScipAreFinishedExactly(String method) {
    List<Problem> problems = RandomProblems.stream(Draws.of(20)).toList();
    for (int seed = 0; seed < problems.size(); seed++) {
      Mixture mixture = Mixture.values()[seed % Mixture.values().length];
      Problem problem = mixture.applyTo(problems.get(seed), 1);

      SolveResult result =
          ExactnessTest.check(
              problem, ExactnessTest.parse(method + " heuristics=none timeLimit=60"));

      assertAgree(mixture, problem, result, result);
    }
  }

  /** Too large for exhaustive search, so two different courses must come to the same end. */
  @ParameterizedTest
  @EnumSource
  void mediumProblemsAgreeWhateverTheCourse(Mixture mixture) {
    for (int seed = 0; seed < Draws.of(6); seed++) {
      Instance instance =
          seed % 3 == 2
              ? RandomInstances.uniform(30, 30, seed)
              : RandomInstances.uniform(60, 15, seed);
      Problem problem =
          mixture.applyTo(
              new Problem(
                  instance, Survivability.SITE, seed % 2 == 0 ? Topology.ANY : Topology.RING),
              seed);

      SolveResult usual = solve(problem, ExactnessTest.parse("timeLimit=120"));
      SolveResult other =
          solve(
              problem,
              ExactnessTest.parse("heuristics=none without=pricing,elimination timeLimit=120"));

      assertThat(usual.status()).as(problem.instance().name()).isEqualTo(Status.OPTIMAL);
      assertAgree(mixture, problem, usual, other);
      assertAgree(
          mixture,
          problem,
          usual,
          solve(problem, ExactnessTest.parse("without=simplex timeLimit=120")));
    }
  }

  /**
   * A ring has one link for each cluster, so a surcharge on all links cannot change the best one.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e7, 1e9, 1e11, 1e12})
  void aSurchargeOnEveryLinkOfARingAddsJustThat(double surcharge) {
    for (int seed = 0; seed < 3; seed++) {
      Instance plain = RandomInstances.uniform(80, 20, seed);
      Instance dear =
          new Instance(
              plain.name(),
              plain.sites(),
              MatrixCosts.of(plain.siteCount(), (u, v) -> plain.cost(u, v) + surcharge));
      SolveOptions ring = ExactnessTest.parse("topology=ring timeLimit=60");

      SolveResult result = new Solver().solve(dear, ring.with(SolveOption.HEURISTICS, "none"));

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost())
          .isEqualTo(new Solver().solve(plain, ring).cost() + 20 * surcharge)
          .isEqualTo(result.lowerBound());
    }
  }

  private static SolveResult solve(Problem problem, SolveOptions options) {
    return new Solver().solve(problem.instance(), ExactnessTest.optionsFor(problem, options));
  }

  private static void assertAgree(
      Mixture mixture, Problem problem, SolveResult one, SolveResult other) {
    String name = problem.instance().name();
    assertThat(one.status()).as(name).isEqualTo(other.status());
    if (one.status() == Status.OPTIMAL) {
      assertThat(one.lowerBound()).as(name).isLessThanOrEqualTo(other.cost());
      assertThat(other.lowerBound()).as(name).isLessThanOrEqualTo(one.cost());
      assertThat(one.tolerance()).as(name).isLessThanOrEqualTo(mixture.isExact() ? 0 : 1e-9);
    }
  }
}
