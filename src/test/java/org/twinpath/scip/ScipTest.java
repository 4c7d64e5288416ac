package org.twinpath.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinpath.lp.Row;

class ScipTest {
  /**
   * Of three items worth 5, 4 and 3 and weighing 4, 3 and 2, at most weight 5: take the last two.
   */
  private static final Row WEIGHT = Row.atMost(new int[] {0, 1, 2}, new double[] {4, 3, 2}, 5);

  private static Scip knapsack() {
    Scip scip = new Scip();
    Stream.of(5, 4, 3).forEach(worth -> scip.addVariable(Scip.Type.BINARY, 0, 1, -worth));
    return scip;
  }

  private static class LazyWeight extends PlainHooks {
    @Override
    public boolean hasLazyConstraints() {
      return true;
    }

    @Override
    public List<Row> enforce(double[] values) {
      return WEIGHT.violation(values) > 1e-6 ? List.of(WEIGHT) : List.of();
    }
  }

  @Test
  void isVersionTen() {
    assertThat(ScipLibrary.load()).startsWith("SCIP 10.0").containsIgnoringCase("soplex");
  }

  @Test
  void aConstraintThatOnlyTheHooksKnowIsHonoured() {
    try (Scip scip = knapsack()) {
      PlainHooks hooks = new LazyWeight();
      assertThat(scip.solve(hooks)).isEqualTo(Scip.Outcome.EXHAUSTED);
      assertThat(hooks.best).containsExactly(0, 1, 1);
      assertThat(scip.dualBound()).isEqualTo(-7);
    }
  }

  @Test
  void aProposedSolutionReachesScip() {
    try (Scip scip = knapsack()) {
      scip.disableOwnHeuristics();
      scip.set("limits/solutions", 1);
      PlainHooks hooks =
          new LazyWeight() {
            @Override
            public Optional<double[]> propose() {
              return Optional.of(new double[] {0, 0, 1});
            }
          };
      scip.solve(hooks);
      assertThat(hooks.best).containsExactly(0, 0, 1);
    }
  }

  @Test
  void whatAHookThrowsComesOutOfTheSolve() {
    RuntimeException failure = new IllegalStateException("from the hook");
    PlainHooks hooks =
        new LazyWeight() {
          @Override
          public List<Row> enforce(double[] values) {
            throw failure;
          }
        };
    try (Scip scip = knapsack()) {
      assertThatThrownBy(() -> scip.solve(hooks)).isSameAs(failure);
    }
  }

  @Test
  void misuseIsAnExceptionAndNotACrash() {
    Scip scip = knapsack();
    assertThatThrownBy(() -> scip.addConstraint(Row.atLeast(new int[] {3}, new double[] {1}, 0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    scip.close();
    assertThatThrownBy(scip::nodes).hasMessageContaining("closed");
  }
}
