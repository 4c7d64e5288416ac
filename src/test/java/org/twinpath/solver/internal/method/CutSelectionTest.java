package org.twinpath.solver.internal.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.lp.Row;
import org.twinpath.solver.SolveOptions.CutPolicy;

class CutSelectionTest {
  private static final Row LEADER = Row.atLeast(new int[] {0}, new double[] {5}, 3);
  private static final Row DISJOINT = Row.atLeast(new int[] {2}, new double[] {1}, 1);
  private static final Row COSINE_0_083 = Row.atLeast(new int[] {0, 1}, new double[] {1, 12}, 2);
  private static final Row COSINE_0_099 = Row.atLeast(new int[] {0, 1}, new double[] {1, 10}, 2);
  private static final List<Row> CUTS = List.of(DISJOINT, COSINE_0_099, LEADER, COSINE_0_083);

  @Test
  void eachPolicyTakesItsCuts() {
    assertThat(select(CutPolicy.ALL)).isEqualTo(CUTS);
    assertThat(select(CutPolicy.MOST_VIOLATED)).containsExactly(LEADER);
    assertThat(select(CutPolicy.ORTHOGONAL)).containsExactly(LEADER, DISJOINT, COSINE_0_083);
  }

  private static List<Row> select(CutPolicy policy) {
    return CutSelection.select(policy, CUTS, row -> row.violation(new double[3]), row -> row);
  }
}
