package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomInstances;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** Belief propagation and the two heuristics on SCIP. The incumbent checks each network offered. */
class FurtherHeuristicsTest {

  @ParameterizedTest
  @ValueSource(strings = {"any", "ring"})
  void beliefPropagationNearlyMeetsTheProvedOptimumOfTariffs(String topology) {
    double found = 0;
    double proved = 0;
    for (int seed = 0; seed < 4; seed++) {
      Instance tariffs = tariffs(64, 16, seed);
      SolveOptions options = SolveOptions.parse(Map.of("topology", topology));
      found +=
          run(options.problemOf(tariffs), "belief-propagation", Stage.START).orElseThrow().cost();
      proved +=
          new Solver()
              .solve(tariffs, options.with(SolveOption.HEURISTICS, "ruin-and-recreate"))
              .cost();
    }
    assertThat(found).isBetween(proved, 1.05 * proved);
  }

  @Test
  void beliefPropagationLeavesDistancesToOthers() {
    assertThat(
            run(new Problem(RandomInstances.uniform(60, 12, 1)), "belief-propagation", Stage.START))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"belief-propagation", "feasibility-pump", "local-branching"})
  void noneOffersANetworkBelowTheOptimumWhateverIsRequired(String heuristic) {
    for (Problem problem : RandomProblems.mixed(40).toList()) {
      double optimum =
          ExhaustiveSearch.optimum(problem).map(Network::cost).orElse(Double.POSITIVE_INFINITY);
      assertThat(
              run(problem, heuristic, Stage.START)
                  .map(Network::cost)
                  .orElse(Double.POSITIVE_INFINITY))
          .as(problem.instance().name())
          .isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
    }
  }

  @Test
  void thePumpFindsANetworkAndLocalBranchingGoesOnToTheOptimum() {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = new Problem(RandomInstances.uniform(10, 6, seed));
      assertThat(run(problem, "feasibility-pump", Stage.START)).isPresent();
      assertThat(run(problem, "local-branching", Stage.OPEN_ENDED).orElseThrow().cost())
          .isEqualTo(ExhaustiveSearch.optimum(problem).orElseThrow().cost());
    }
  }

  private static Optional<Network> run(Problem problem, String heuristic, Stage stage) {
    SolveParts parts = SolveParts.of(problem, "heuristics=" + heuristic);
    parts.heuristics().runAll(stage, null);
    return parts.state().incumbent().network();
  }

  private static Instance tariffs(int sites, int clusters, long seed) {
    Random random = new Random(seed);
    ListedCosts.Builder costs = new ListedCosts.Builder();
    for (int u = 0; u < sites; u++) {
      for (int v = 0; v < u; v++) {
        costs.add(u, v, 1 + random.nextInt(1000));
      }
    }
    Instance map = RandomInstances.uniform(sites, clusters, seed);
    return map.withGraph(map.sites(), costs.build(sites), Requirements.NONE, Details.NONE);
  }
}
