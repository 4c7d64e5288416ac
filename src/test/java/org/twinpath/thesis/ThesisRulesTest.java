package org.twinpath.thesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.generate.RandomInstances;
import org.twinpath.lp.Row;
import org.twinpath.solver.ExactnessTest;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;
import org.twinpath.solver.Statistics;
import org.twinpath.solver.internal.state.StatisticsCollector;
import org.twinpath.thesis.HeuristicRules.Call;

/** The parameters of section 4.1.2. */
class ThesisRulesTest {
  @Test
  void aFamilyIsTriedOnlyIfThoseBeforeItGaveNothing() {
    List<RowFamily> families =
        List.of(family("cutset"), family("node-cutset", 0.1, 0.2), family("f-partition", 0.9));
    assertThat(round(families, CutPolicy.ALL)).containsExactly(0.1, 0.2);
    assertThat(round(families, CutPolicy.MOST_VIOLATED)).containsExactly(0.2);
  }

  @Test
  void theOrthogonalPolicyPassesOverWeakCuts() {
    List<RowFamily> families =
        List.of(
            family("cutset", 0.49),
            family("node-cutset", 0.49),
            family("node-partition", 0.99),
            family("f-partition", 0.39, 0.4, 0.45));
    assertThat(round(families, CutPolicy.ORTHOGONAL)).containsExactly(0.45, 0.4);
  }

  @Test
  void eightRoundsMustGainAHundredthOfAPercentAtOneNode() {
    TailingOff rule = new TailingOff();
    assertThat(IntStream.range(0, 20).filter(i -> rule.stalls(1, 1000 + 0.013 * i))).isEmpty();
    assertThat(IntStream.range(0, 10).filter(i -> rule.stalls(2, 1000 + 0.012 * i)))
        .containsExactly(8, 9);
  }

  @Test
  void aFindThatLeavesTheGapMuchAsItWasIsDescendedFrom() {
    HeuristicRules rules = new HeuristicRules();
    rules.found(0.5);
    assertThat(rules.next(10, 100, 0.5)).isEqualTo(Call.NOTHING);
    rules.found(0.44);
    assertThat(rules.next(11, 90, 0.44)).isEqualTo(Call.NOTHING);
    rules.found(0.40);
    assertThat(rules.next(12, 85, 0.40)).isEqualTo(Call.DESCEND);
    assertThat(rules.next(13, 85, 0.40)).isEqualTo(Call.NOTHING);
  }

  @Test
  void aNetworkThatStandsIsRefined() {
    assertThat(calls(node -> 100, node -> 0.2))
        .isEqualTo(Map.of(302, Call.REFINE_ONCE, 502, Call.REFINE_AND_DESCEND));
    assertThat(calls(node -> 100, node -> node < 200 ? 0.2 : 0.19))
        .isEqualTo(Map.of(502, Call.REFINE_AND_DESCEND));
    assertThat(calls(node -> node < 250 ? 100 : 99, node -> 0.2))
        .isEqualTo(Map.of(551, Call.REFINE_ONCE, 751, Call.REFINE_AND_DESCEND));
  }

  @Test
  void cutsThatTheThresholdsHoldBackAreFoundButNotAdded() {
    SolveResult result =
        new Solver()
            .solve(
                RandomInstances.uniform(24, 8, 1),
                ExactnessTest.parse("preset=thesis heuristics=none"));
    Collection<Statistics.Family> families = result.statistics().separators().values();
    assertThat(families).allMatch(family -> family.added() <= family.cuts());
    assertThat(families).anyMatch(family -> family.added() > 0 && family.added() < family.cuts());
  }

  private static Map<Integer, Call> calls(IntToDoubleFunction cost, IntToDoubleFunction gap) {
    HeuristicRules rules = new HeuristicRules();
    Map<Integer, Call> calls = new LinkedHashMap<>();
    for (int node = 1; node <= 1000; node++) {
      calls.put(node, rules.next(node, cost.applyAsDouble(node), gap.applyAsDouble(node)));
    }
    calls.values().removeIf(call -> call == Call.NOTHING);
    return calls;
  }

  /** Rows on columns of their own, which the origin violates by these amounts. */
  private static RowFamily family(String name, double... violations) {
    List<Row> rows =
        IntStream.range(0, violations.length)
            .mapToObj(i -> Row.atLeast(new int[] {i}, new double[] {1}, violations[i]))
            .toList();
    return new RowFamily(name, values -> rows);
  }

  private static List<Double> round(List<RowFamily> families, CutPolicy policy) {
    return ThesisStrategy.round(families, policy, new double[3], new StatisticsCollector()).stream()
        .map(Row::lower)
        .toList();
  }
}
