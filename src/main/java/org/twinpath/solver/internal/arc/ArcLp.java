package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.lp.Row;
import org.twinpath.model.Feature;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/** The LP of one node: its columns, its rows, and the engine that solves it. */
final class ArcLp {
  /** A cut that has been slack in more solves than this is dropped. */
  private static final int IDLE_SOLVES = 3;

  /**
   * On more columns than this the first-order method reaches the LP's value several times sooner.
   */
  private static final int MOST_SIMPLEX_COLUMNS = 300;

  /**
   * The iterations of one first-order solve. At the root the rows change too quickly for more to be
   * of use.
   */
  private static final int ROOT_ITERATIONS = 200;

  private static final int NODE_ITERATIONS = 400;

  /**
   * An engine is built anew, without the fixed columns, once these make up this share of its
   * columns.
   */
  private static final double SIMPLEX_RESTART = 0.2;

  private static final double FIRST_ORDER_RESTART = 0.03;

  private final SolveOptions options;
  private ObjectiveScale scale;

  /** Whether only the simplex will do, since the node must be closed to the last step. */
  private boolean sharp;

  /** The branchings that lead here, each a link at 0 or 1. */
  private final List<Cut> decisions;

  /** The stated rows and those of the decisions, which always stay, and then the cuts. */
  private final List<Inequality> rows;

  private final int firstCut;
  private ArcColumns columns;
  private int[] idleSolves;

  /** The last solution, with a dual for each row, from which the first-order method goes on. */
  private double[] values;

  private double[] duals;
  private double primalWeight;

  /**
   * The simplex with its basis, which is built anew at the next solve after the columns have
   * changed.
   */
  private @Nullable LinearProgram simplex;

  /** The root's LP, from cuts with these duals, such as those of dual ascent. */
  ArcLp(SolveState state, ArcRows formulation, List<Inequality> cuts, double[] cutDuals) {
    options = state.options();
    scale = ObjectiveScale.of(state);
    decisions = List.of();
    columns = formulation.columns();
    rows = new ArrayList<>(formulation.stated());
    firstCut = rows.size();
    rows.addAll(cuts);
    idleSolves = new int[rows.size()];
    values = new double[columns.count()];
    duals = new double[rows.size()];
    System.arraycopy(cutDuals, 0, duals, firstCut, cutDuals.length);
    primalWeight = Arrays.stream(cutDuals).average().orElse(scale.cost(scale.typicalObjective()));
  }

  /**
   * A child's LP. It changes nothing of its parent's, so siblings may be made on several threads.
   */
  ArcLp(ArcLp parent, Cut decision) {
    options = parent.options;
    scale = parent.scale;
    sharp = parent.sharp;
    decisions = Stream.concat(parent.decisions.stream(), Stream.of(decision)).toList();
    columns = parent.columns;
    rows = new ArrayList<>(parent.rows);
    rows.add(0, new InequalityWriter(columns).of(decision));
    firstCut = parent.firstCut + 1;
    idleSolves = new int[rows.size()];
    values = parent.values;
    duals = new double[rows.size()];
    System.arraycopy(parent.duals, 0, duals, 1, parent.duals.length);
    primalWeight = parent.primalWeight;
  }

  ArcColumns columns() {
    return columns;
  }

  List<Cut> decisions() {
    return decisions;
  }

  List<Inequality> rows() {
    return rows;
  }

  /** The rows that every solution must satisfy, whatever the separators find. */
  List<Inequality> binding() {
    return List.copyOf(rows.subList(0, firstCut));
  }

  List<Inequality> cuts() {
    return List.copyOf(rows.subList(firstCut, rows.size()));
  }

  double[] values() {
    return values;
  }

  /** The bound from the last solve, which leaves out the links that have no column. */
  DualBound bound() {
    return DualBound.of(columns, rows, duals, 1);
  }

  ArcPricing pricing() {
    return new ArcPricing(columns, rows, duals);
  }

  /** Whether a row asks for more than its columns can give, as when fixing has taken them all. */
  boolean hasImpossibleRow() {
    return columns.isComplete()
        && rows.stream()
            .map(Inequality::row)
            .anyMatch(row -> sumOf(row, 1) < row.lower() - SeparatorRunner.LEAST_VIOLATION);
  }

  private static double sumOf(Row row, int sign) {
    double sum = 0;
    for (double value : row.values()) {
      sum += sign * value > 0 ? value : 0;
    }
    return sum;
  }

  boolean isFirstOrder() {
    return !sharp
        && options.uses(AlgorithmPart.FIRST_ORDER)
        && (columns.count() > MOST_SIMPLEX_COLUMNS || !options.uses(AlgorithmPart.SIMPLEX));
  }

  /**
   * Goes on with the simplex, at the precision that the solve now needs. Returns false if it has
   * done so before.
   */
  boolean sharpen(SolveState state) {
    if (sharp) {
      return false;
    }
    sharp = true;
    scale = ObjectiveScale.of(state);
    simplex = null;
    return true;
  }

  /** Solves the LP. The first-order method always ends unfinished. */
  Outcome solve(StopSignal stop) {
    if (isFirstOrder()) {
      FirstOrderEngine engine = new FirstOrderEngine(columns, values, duals, primalWeight);
      engine.solve(rowsOf(rows), decisions.isEmpty() ? ROOT_ITERATIONS : NODE_ITERATIONS, stop);
      values = engine.values();
      duals = engine.duals();
      primalWeight = engine.weight();
      return Outcome.UNFINISHED;
    }
    if (simplex == null) {
      simplex = scale.newProgram();
      simplex.addColumns(
          IntStream.range(0, columns.count())
              .mapToObj(column -> new Column(scale.objective(columns.cost(column)), 0, 1))
              .toList());
      simplex.addRows(rowsOf(rows));
    }
    Outcome outcome = simplex.solve(Double.POSITIVE_INFINITY, stop::stopped);
    if (outcome != Outcome.FAILED && outcome != Outcome.INFEASIBLE) {
      LinearProgram.Solution solution = simplex.solution();
      // A solve that was cut short has values outside their bounds.
      values = Arrays.stream(solution.values()).map(x -> Math.min(1, Math.max(0, x))).toArray();
      duals = Arrays.stream(solution.duals()).map(scale::cost).toArray();
    }
    return outcome;
  }

  private static List<Row> rowsOf(List<Inequality> inequalities) {
    return inequalities.stream().map(Inequality::row).toList();
  }

  /** After an infeasible solve: the bound from its Farkas ray, with all costs taken as zero. */
  double farkasBound() {
    return DualBound.of(columns, rows, Objects.requireNonNull(simplex).farkasRay(), 0).value();
  }

  void add(List<Inequality> cuts) {
    rows.addAll(cuts);
    idleSolves = Arrays.copyOf(idleSolves, rows.size());
    duals = Arrays.copyOf(duals, rows.size());
    if (simplex != null) {
      simplex.addRows(rowsOf(cuts));
    }
  }

  /** After a solve: drops the cuts that have long been slack or, if so said, all that are. */
  void dropIdleCuts(boolean all) {
    boolean[] doomed = new boolean[rows.size()];
    for (int row = firstCut; row < doomed.length; row++) {
      boolean slack = simplex == null ? duals[row] == 0 : simplex.isBasicRow(row);
      idleSolves[row] = slack ? idleSolves[row] + 1 : 0;
      doomed[row] = idleSolves[row] > (all ? 0 : IDLE_SOLVES);
    }
    if (simplex == null
        && columns.isComplete()
        && columns.demands().problem().features().contains(Feature.DIGS)) {
      doomImplied(doomed);
    }
    remove(doomed);
    if (simplex != null) {
      simplex.removeRows(doomed);
    }
  }

  /**
   * Marks the cuts that another implies by asking as much of fewer columns, as those of
   * neighbouring digs often do. The other takes over their duals, which can only raise the bound.
   */
  private void doomImplied(boolean[] doomed) {
    Map<Integer, List<Integer>> byFirstColumn = new HashMap<>();
    int[] lastRow = new int[columns.count()];
    int[] shortestFirst =
        IntStream.range(firstCut, doomed.length)
            .filter(
                at ->
                    !doomed[at]
                        && rows.get(at).row().columns().length > 0
                        && Arrays.stream(rows.get(at).row().values()).allMatch(value -> value == 1))
            .boxed()
            .sorted(Comparator.comparingInt(at -> rows.get(at).row().columns().length))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int at : shortestFirst) {
      Row row = rows.get(at).row();
      Arrays.stream(row.columns()).forEach(column -> lastRow[column] = at + 1);
      Optional<Integer> stronger =
          Arrays.stream(row.columns())
              .boxed()
              .flatMap(column -> byFirstColumn.getOrDefault(column, List.of()).stream())
              .filter(
                  other ->
                      rows.get(other).row().lower() >= row.lower()
                          && Arrays.stream(rows.get(other).row().columns())
                              .allMatch(column -> lastRow[column] == at + 1))
              .findFirst();
      if (stronger.isPresent()) {
        doomed[at] = true;
        duals[stronger.get()] += duals[at];
      } else {
        byFirstColumn.computeIfAbsent(row.columns()[0], key -> new ArrayList<>()).add(at);
      }
    }
  }

  private void remove(boolean[] doomed) {
    int[] kept = IntStream.range(0, doomed.length).filter(row -> !doomed[row]).toArray();
    for (int at = 0; at < kept.length; at++) {
      rows.set(at, rows.get(kept[at]));
    }
    rows.subList(kept.length, rows.size()).clear();
    duals = Arrays.stream(kept).mapToDouble(row -> duals[row]).toArray();
    idleSolves = Arrays.stream(kept).map(row -> idleSolves[row]).toArray();
  }

  /**
   * Goes on with fewer columns, if that is worth a new start or the LP is solved for the last time.
   */
  void shrink(ColumnChange fewer, boolean settled) {
    double worthwhile = settled ? 0 : isFirstOrder() ? FIRST_ORDER_RESTART : SIMPLEX_RESTART;
    if (fewer.after().count() < (1 - worthwhile) * columns.count()) {
      change(fewer);
    }
  }

  /** Goes on with other columns. The simplex loses its basis. */
  void change(ColumnChange change) {
    columns = change.after();
    rows.replaceAll(change::carry);
    values = change.carry(values);
    simplex = null;
    if (columns.isComplete()) {
      mergeEqualCuts();
    }
  }

  /** Cuts that differed only in columns that are gone become one, and those that say nothing go. */
  private void mergeEqualCuts() {
    boolean[] doomed = new boolean[rows.size()];
    Map<Long, Integer> firstOf = new HashMap<>();
    for (int at = firstCut; at < doomed.length; at++) {
      Inequality cut = rows.get(at);
      Integer twin = firstOf.putIfAbsent(cut.fingerprint(), at);
      doomed[at] = twin != null || sumOf(cut.row(), -1) >= cut.row().lower();
      if (twin != null) {
        duals[twin] += duals[at];
      }
    }
    remove(doomed);
  }

  /** Frees the simplex's memory, since the LP may now wait as a parent. */
  void releaseEngine() {
    simplex = null;
  }
}
