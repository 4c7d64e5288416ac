package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.Draws;
import org.twinpath.testing.RandomNeeds;

/** The algorithms for needs against exhaustive search, with its optimum as the debug solution. */
class NeedsExactnessTest {
  static Stream<Arguments> variants() {
    return Stream.of(
        arguments("seed=0", 1500),
        arguments("heuristics=none", 1500),
        arguments("separators=none heuristics=none", 500),
        arguments("threads=2", 200),
        arguments("tree=scip heuristics=none", 300),
        arguments("tree=scip separators=none heuristics=none", 200),
        arguments("without=simplex", 300),
        arguments("without=simplex,handover heuristics=none", 300),
        arguments("without=handover heuristics=none separators=fan threads=2", 300),
        arguments("without=pricing,elimination,guidance heuristics=none", 200),
        arguments("cutPolicy=orthogonal heuristics=none", 200));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("variants")
  void agreesWithExhaustiveSearch(String options, int count) {
    List<Status> statuses =
        RandomNeeds.mixed(Draws.of(count))
            .map(problem -> ExactnessTest.check(problem, ExactnessTest.parse(options)).status())
            .toList();
    assertThat(statuses).contains(Status.OPTIMAL, Status.INFEASIBLE);
  }
}
