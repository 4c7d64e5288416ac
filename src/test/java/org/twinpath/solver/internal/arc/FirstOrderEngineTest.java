package org.twinpath.solver.internal.arc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.generate.RandomTowns;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.model.Instance;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveParts;
import org.twinpath.solver.internal.state.SolveState;

/** The first-order method against the simplex, on the first LPs of made-up towns. */
class FirstOrderEngineTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void itsBoundRisesToTheSimplexsAndNeverPassesIt(int seed) {
    Instance town = RandomTowns.town(120, 0, 25, seed);
    SolveState state = SolveParts.of(town, "without=first-order").state();
    ArcLp lp = new RootStart(state).build(new int[0][]).orElseThrow();
    List<Row> rows = lp.rows().stream().map(Inequality::row).toList();
    assertThat(lp.solve(StopSignal.NEVER)).isEqualTo(LinearProgram.Outcome.OPTIMAL);
    double optimum = lp.bound().value();
    FirstOrderEngine engine =
        new FirstOrderEngine(
            lp.columns(), new double[lp.columns().count()], new double[rows.size()], 10);
    double reached = 0;
    for (int solve = 0; solve < 30; solve++) {
      engine.solve(rows, 200, StopSignal.NEVER);
      reached = DualBound.of(lp.columns(), lp.rows(), engine.duals(), 1).value();
      assertThat(reached).isLessThanOrEqualTo(optimum * (1 + 1e-6));
    }
    assertThat(reached).isPositive().isGreaterThan(optimum * (1 - 1e-6));
  }
}
