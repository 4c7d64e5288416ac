package org.twinpath.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.scip.PlainHooks;
import org.twinpath.scip.Scip;

/** The dual simplex against SoPlex, through SCIP. */
class LinearProgramTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final double PERTURBATION = 1e-3;

  @Test
  void agreesWithSoplexWhileRowsComeAndGo() {
    List<Outcome> outcomes = new ArrayList<>();
    long longest = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<Column> columns = columns(random, 10 + 5 * seed);
      LinearProgram lp = new LinearProgram(10, LinearProgram.USUAL_PRECISION);
      lp.addColumns(columns);
      List<Row> rows = new ArrayList<>();
      for (int round = 0; round < 3; round++) {
        List<Row> added = rows(random, 3 + 2 * seed, columns.size());
        lp.addRows(added);
        rows.addAll(added);
        outcomes.add(lp.solve(NO_LIMIT, () -> false));
        check(lp, outcomes.get(outcomes.size() - 1), columns, rows);
        dropSlackRows(lp, rows);
      }
      longest = Math.max(longest, lp.iterations());
    }
    assertThat(outcomes).containsOnly(Outcome.OPTIMAL, Outcome.INFEASIBLE);
    assertThat(longest).isGreaterThan(BasisInverse.MOST_EXCHANGES);
  }

  @Test
  void aProbeReachesTheOptimumOfTheChangedProgramAndLeavesTheOriginal() {
    Random random = new Random(3);
    List<Column> columns = columns(random, 60);
    List<Row> rows = new ArrayList<>(rows(random, 20, 60));
    rows.add(Row.atLeast(new int[] {0, 1, 2, 3}, new double[] {1, 1, 1, 1}, -1));
    LinearProgram lp = program(columns, rows);
    assertThat(lp.solve(NO_LIMIT, () -> false)).isEqualTo(Outcome.OPTIMAL);
    double before = lp.objective();

    double probed = lp.probe(20, 4, NO_LIMIT, NO_LIMIT).advance(1000, () -> false);

    rows.set(20, Row.atLeast(rows.get(20).columns(), rows.get(20).values(), 4));
    assertThat(probed).isGreaterThan(before).isCloseTo(soplex(columns, rows), within(PERTURBATION));
    assertThat(lp.objective()).isEqualTo(before);
    assertThat(lp.solve(NO_LIMIT, () -> true)).isEqualTo(Outcome.OPTIMAL);
  }

  @Test
  void aSolveThatIsStoppedBeforeItHasItsWeightsCanBeTakenUp() {
    Random random = new Random(3);
    List<Column> columns = columns(random, 60);
    List<Row> rows = rows(random, 20, 60);
    LinearProgram lp = program(columns, rows);
    assertThat(lp.solve(NO_LIMIT, () -> true)).isEqualTo(Outcome.UNFINISHED);
    check(lp, lp.solve(NO_LIMIT, () -> false), columns, rows);
  }

  @Test
  void approximationsNearTheOptimumAndEstimatesThatWithAFurtherRow() {
    int solved = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<Column> columns = columns(random, 60);
      List<Row> rows = new ArrayList<>(rows(random, 20, 60));
      LinearProgram lp = program(columns, rows);
      double optimum = soplex(columns, rows);
      Row further = Row.atLeast(new int[] {0, 1, 2, 3}, new double[] {1, 1, 1, 1}, 3);
      List<Row> more = new ArrayList<>(rows);
      more.add(further);
      double raised = soplex(columns, more);
      if (raised < NO_LIMIT) {
        lp.approximate(3, 1000, () -> false);
        LinearProgram.Solution solution = lp.approximate(3, 1000, () -> false);
        assertThat(rows).allMatch(row -> row.violation(solution.values()) < 0.01);
        assertThat(lagrangian(columns, rows, solution.duals(), 1))
            .isBetween(optimum - 0.2, optimum + 1e-6);
        assertThat(lp.estimates(List.of(further), 3))
            .map(estimate -> estimate.advance(2000, () -> false))
            .satisfiesExactly(
                with -> assertThat(with).isCloseTo(raised, within(0.2)),
                without -> assertThat(without).isCloseTo(optimum, within(0.2)));
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(10);
  }

  @Test
  void aSharpenedProgramMissesTheOptimumByLess() {
    Random random = new Random(3);
    List<Column> columns = columns(random, 60);
    List<Row> rows = rows(random, 20, 60);
    LinearProgram lp = program(columns, rows);
    double optimum = soplex(columns, rows);
    lp.solve(NO_LIMIT, () -> false);
    assertThat(optimum - lp.objective()).isGreaterThan(1e-6);

    lp.sharpen(1e-11);
    lp.solve(NO_LIMIT, () -> false);
    assertThat(lp.objective()).isCloseTo(optimum, within(1e-8));
  }

  private static LinearProgram program(List<Column> columns, List<Row> rows) {
    LinearProgram lp = new LinearProgram(10, LinearProgram.USUAL_PRECISION);
    lp.addColumns(columns);
    lp.addRows(rows);
    return lp;
  }

  private static void check(
      LinearProgram lp, Outcome outcome, List<Column> columns, List<Row> rows) {
    double optimum = soplex(columns, rows);
    assertThat(outcome).isEqualTo(optimum == NO_LIMIT ? Outcome.INFEASIBLE : Outcome.OPTIMAL);
    if (outcome == Outcome.INFEASIBLE) {
      assertThat(lagrangian(columns, rows, lp.farkasRay(), 0)).isPositive();
      return;
    }
    LinearProgram.Solution solution = lp.solution();
    assertThat(rows).allMatch(row -> row.violation(solution.values()) < 1e-6);
    assertThat(solution.objective()).isCloseTo(optimum, within(PERTURBATION));
    assertThat(lagrangian(columns, rows, solution.duals(), 1))
        .isCloseTo(optimum, within(PERTURBATION));
  }

  private static double lagrangian(
      List<Column> columns, List<Row> rows, double[] duals, double costWeight) {
    double[] reduced = columns.stream().mapToDouble(c -> costWeight * c.objective()).toArray();
    double bound = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      bound += duals[i] * row.lower();
      for (int at = 0; at < row.columns().length; at++) {
        reduced[row.columns()[at]] -= duals[i] * row.values()[at];
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      bound += Math.min(0, reduced[j]) * columns.get(j).upper();
    }
    return bound;
  }

  private static double soplex(List<Column> columns, List<Row> rows) {
    try (Scip scip = new Scip()) {
      scip.disablePresolving();
      scip.disableOwnHeuristics();
      columns.forEach(
          c -> scip.addVariable(Scip.Type.CONTINUOUS, c.lower(), c.upper(), c.objective()));
      rows.forEach(scip::addConstraint);
      scip.solve(new PlainHooks());
      return scip.dualBound();
    }
  }

  private static void dropSlackRows(LinearProgram lp, List<Row> rows) {
    boolean[] slack = new boolean[rows.size()];
    for (int row = slack.length - 1; row >= 0; row--) {
      slack[row] = lp.isBasicRow(row);
      if (slack[row]) {
        rows.remove(row);
      }
    }
    lp.removeRows(slack);
  }

  private static List<Column> columns(Random random, int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> new Column(random.nextInt(20), 0, 1 + random.nextInt(2)))
        .toList();
  }

  private static List<Row> rows(Random random, int count, int columnCount) {
    List<Row> rows = new ArrayList<>();
    while (rows.size() < count) {
      int[] columns = random.ints(0, columnCount).distinct().limit(8).toArray();
      double[] values = random.ints(8, 0, 4).mapToDouble(v -> v == 0 ? -1 : (v + 1) / 2).toArray();
      int side = 1 + random.nextInt(3);
      rows.add(
          random.nextInt(4) == 0
              ? Row.equalTo(columns, values, side)
              : Row.atLeast(columns, values, side));
    }
    return rows;
  }
}
