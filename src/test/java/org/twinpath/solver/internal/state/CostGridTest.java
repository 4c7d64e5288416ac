package org.twinpath.solver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Problem;
import org.twinpath.testing.Sketch;

class CostGridTest {

  @ParameterizedTest
  @CsvSource({"7, 1", "0.07, 0.01", "312.5, 0.5", "9000, 3", "0.000001, 0.000001", "0.0000001, 0"})
  void theStepDividesEveryCost(String cost, double step) {
    Problem problem = new Problem(Sketch.instance("a-b:" + cost + " b-c:3 c-a:0"));
    assertThat(CostGrid.of(problem).step()).isEqualTo(step);
  }

  @ParameterizedTest
  @CsvSource({"1, 170.2, 171", "1, 171, 171", "1, 171.00001, 171", "0.01, 2203.751, 2203.76"})
  void aBoundIsRoundedUpButItsNoiseIsNot(double step, double bound, double rounded) {
    assertThat(withStep(step).roundUp(bound)).isEqualTo(rounded);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1013",
    "1, 2e12",
    "0.01, 16173.08",
    "0.000001, 98765.432101",
    "0, 9422.4512345678"
  })
  void theCutoffSeparatesProofFromDoubt(double step, double cost) {
    CostGrid grid = withStep(step);
    assertThat(grid.meets(grid.roundUp(Math.nextUp(grid.cutoff(cost))), cost)).isTrue();
    assertThat(grid.cutoff(cost)).isGreaterThan(cost - Math.max(step, cost * CostGrid.TOLERANCE));
  }

  private static CostGrid withStep(double step) {
    return step == 0 ? new CostGrid(0, 1) : new CostGrid(1, Math.rint(1 / step));
  }
}
