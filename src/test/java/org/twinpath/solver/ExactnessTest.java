package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/** The default algorithm against exhaustive search, on every kind of problem and constraint. */
class ExactnessTest {

  @ParameterizedTest(name = "{0}={1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "seed | 0 | 1500",
        "heuristics | none | 1500",
        "separators | none | 300",
        "threads | 2 | 200",
      })
  void agreesWithExhaustiveSearch(String key, String value, int count) {
    SolveOptions options = SolveOptions.defaults().with(SolveOption.named(key), value);
    List<Status> statuses =
        RandomProblems.mixed(count).map(problem -> check(problem, options).status()).toList();
    assertThat(statuses).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  static SolveResult check(Problem problem, SolveOptions base) {
    SolveOptions options =
        base.with(SolveOption.SURVIVABILITY, problem.survivability())
            .with(SolveOption.TOPOLOGY, problem.topology());
    SolveResult result = new Solver().solve(problem.instance(), options);
    Optional<Network> optimum = ExhaustiveSearch.optimum(problem);
    String name = problem.instance().name();
    assertThat(result.status())
        .as(name)
        .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (optimum.isPresent()) {
      double cost = optimum.get().cost();
      assertThat(result.cost()).as(name).isCloseTo(cost, within(cost * CostGrid.TOLERANCE));
      assertThat(result.lowerBound()).as(name).isEqualTo(result.cost());
      assertThat(NetworkChecker.check(problem, result.network()).faults()).as(name).isEmpty();
    } else {
      assertThat(result.obstacle().message()).as(name).isNotBlank();
    }
    return result;
  }
}
