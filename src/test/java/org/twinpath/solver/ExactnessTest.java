package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.model.Instance;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;
import org.twinpath.testing.ExhaustiveNeeds;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

/**
 * The default algorithm against exhaustive search, on every kind of problem and constraint. Its
 * optimum is the debug solution of each solve, so every cut, bound and fixing is held against it
 * too.
 */
public class ExactnessTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "seed=0 | 1500",
        "heuristics=none | 1500",
        "separators=none | 200",
        "separators=none heuristics=none | 200",
        "threads=2 heuristics=none without=handover separators=fan | 200",
        "without=simplex,handover | 300",
        "without=pricing,elimination,smoothing,guidance | 200",
        "cutPolicy=most-violated heuristics=none | 200",
        "cutPolicy=orthogonal heuristics=none | 200",
        "tree=scip heuristics=none | 300",
        "tree=scip separators=none | 200",
      })
  void agreesWithExhaustiveSearch(String options, int count) {
    List<Status> statuses =
        RandomProblems.mixed(Draws.of(count))
            .map(problem -> check(problem, parse(options)).status())
            .toList();
    assertThat(statuses).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }

  /** With the strong cuts these problems close at the root, so weak ones are used. */
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "tree=scip",
        "without=splitting",
        "without=handover",
        "without=handover,strong-branching"
      })
  void everyKindOfTreeAgreesWithExhaustiveSearch(String tree) {
    SolveOptions options = parse("heuristics=none separators=cutset " + tree);
    long branched =
        RandomProblems.mixed(200).filter(problem -> check(problem, options).nodes() > 1).count();
    assertThat(branched).isGreaterThan(20);
  }

  @ParameterizedTest(name = "costs times {0}")
  @ValueSource(doubles = {1e-12, 1e-5, 1e7})
  void theUnitOfCostDoesNotMatter(double factor) {
    RandomProblems.stream(Draws.of(100))
        .map(problem -> withCosts(problem, cost -> cost * factor))
        .forEach(problem -> check(problem, parse("heuristics=none")));
  }

  @Test
  void aFewHugeCostsDoNotHideTheSmallOnes() {
    RandomProblems.stream(200)
        .map(problem -> withCosts(problem, cost -> Math.rint(cost) % 4 == 0 ? 1e9 + cost : cost))
        .forEach(problem -> check(problem, parse("heuristics=none")));
  }

  private static Problem withCosts(Problem problem, DoubleUnaryOperator change) {
    Instance old = problem.instance();
    MatrixCosts costs =
        MatrixCosts.of(old.siteCount(), (u, v) -> change.applyAsDouble(old.cost(u, v)));
    return new Problem(new Instance(old.name(), old.sites(), costs));
  }

  /** Options written as "key=value key=value". */
  public static SolveOptions parse(String options) {
    return SolveOptions.parse(
        Arrays.stream(options.split(" "))
            .map(option -> option.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  static SolveOptions optionsFor(Problem problem, SolveOptions base) {
    return base.with(SolveOption.SURVIVABILITY, problem.survivability())
        .with(SolveOption.TOPOLOGY, problem.topology())
        .with(SolveOption.PROTECTION, problem.protection());
  }

  public static SolveResult check(Problem problem, SolveOptions base) {
    Optional<Network> optimum =
        problem.features().isEmpty()
            ? ExhaustiveSearch.optimum(problem)
            : ExhaustiveNeeds.answer(problem);
    SolveRequest request = new SolveRequest(problem.instance(), optionsFor(problem, base));
    SolveResult result = new Solver().solve(request, optimum.orElse(null));
    String name = problem.instance().name();
    assertThat(result.status())
        .as(name)
        .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (optimum.isPresent()) {
      double cost = optimum.get().cost();
      assertThat(result.cost())
          .as(name)
          .isCloseTo(cost, within(result.cost() * result.tolerance()));
      assertThat(result.lowerBound())
          .as(name)
          .isBetween(result.cost() * (1 - result.tolerance()), cost);
      assertThat(NetworkChecker.check(problem, result.network()).faults()).as(name).isEmpty();
    } else {
      assertThat(result.obstacle().message()).as(name).isNotBlank();
    }
    return result;
  }
}
