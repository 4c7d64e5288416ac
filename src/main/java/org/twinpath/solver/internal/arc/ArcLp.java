package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.lp.Row;
import org.twinpath.lp.Steering;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.StrongBranching;

/** The LP of one node: its columns, its rows, and the engine that solves it. */
final class ArcLp {
  /** A cut that has been slack in more solves than this is dropped. */
  private static final int IDLE_SOLVES = 3;

  /**
   * On more columns than this the first-order method reaches the LP's value several times sooner.
   */
  private static final int MOST_SIMPLEX_COLUMNS = 300;

  /** The sweeps of one first-order solve. The rows change too quickly for more to be of use. */
  private static final int SWEEPS = 50;

  /** The usual weight of that method, as a share of the mean cost of the columns in use. */
  private static final double WEIGHT = 0.1;

  /** Below this relative gap, the root starts at a lower weight. */
  private static final double WIDE_GAP = 0.16;

  /**
   * The weight stays between these multiples of the usual one. A higher one spreads the values, and
   * with them the flows.
   */
  private static final double LEAST_FACTOR = 1e-3;

  private static final double MOST_FACTOR = 1.2;

  /**
   * Under the first-order method a cut is slack if its dual is below this share of the weight,
   * since many nearly equal cuts share one dual.
   */
  private static final double NEGLIGIBLE_DUAL = 0.03;

  private static final int FIRST_ORDER_IDLE_SOLVES = 1;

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

  /** The branchings that lead here. */
  private final List<Cut> decisions;

  /** The stated rows and those of the decisions, which always stay, and then the cuts. */
  private final List<Inequality> rows;

  private final int firstCut;
  private ArcColumns columns;
  private int[] idleSolves;

  /** The last solution, with a dual for each row, from which the first-order method goes on. */
  private double[] values;

  private double[] duals;

  private double objective;
  private Steering steering;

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
    // Dual ascent leaves the duals of a tree nearly right, and a high weight would scatter them.
    double gap = 1 - state.bound().value() / state.incumbent().cost();
    steering =
        Steering.from(
            gap > 0 ? Math.sqrt(Math.min(1, gap / WIDE_GAP)) : 0, LEAST_FACTOR, MOST_FACTOR);
    columns = formulation.columns();
    rows = new ArrayList<>(formulation.stated());
    firstCut = rows.size();
    rows.addAll(cuts);
    idleSolves = new int[rows.size()];
    values = new double[columns.count()];
    duals = new double[rows.size()];
    System.arraycopy(cutDuals, 0, duals, firstCut, cutDuals.length);
  }

  /**
   * A child's LP. It changes nothing of its parent's, so siblings may be made on several threads.
   */
  ArcLp(ArcLp parent, Cut decision) {
    options = parent.options;
    scale = parent.scale;

    decisions = Stream.concat(parent.decisions.stream(), Stream.of(decision)).toList();
    columns = parent.columns;
    rows = new ArrayList<>(parent.rows);
    rows.add(0, new InequalityWriter(columns).of(decision));
    firstCut = parent.firstCut + 1;
    idleSolves = new int[rows.size()];
    values = parent.values;
    steering = parent.steering;
    duals = new double[rows.size()];
    System.arraycopy(parent.duals, 0, duals, 1, parent.duals.length);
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

  /** The LP's value at the last solve, which under the first-order method is an estimate. */
  double objective() {
    return objective;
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
            .anyMatch(
                row -> row.sumOfSign(1) < row.row().lower() - SeparatorRunner.LEAST_VIOLATION);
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
    scale = ObjectiveScale.toTheLastStep(state);
    simplex = null;
    return true;
  }

  /**
   * Solves the LP. The first-order method doubles its sweeps so many times, and always ends
   * unfinished.
   */
  Outcome solve(int doublings, StopSignal stop) {
    if (isFirstOrder()) {
      LinearProgram program = program();
      take(program.approximate(scale.units(usualWeight()), SWEEPS << doublings, stop::stopped));
      steering = program.steering();
      return Outcome.UNFINISHED;
    }
    if (simplex == null) {
      simplex = program();
    }
    Outcome outcome = simplex.solve(Double.POSITIVE_INFINITY, stop::stopped);
    if (outcome != Outcome.FAILED && outcome != Outcome.INFEASIBLE) {
      take(simplex.solution());
    }
    return outcome;
  }

  private void take(LinearProgram.Solution solution) {
    // A solve that was cut short has values outside their bounds.
    values = Arrays.stream(solution.values()).map(x -> Math.min(1, Math.max(0, x))).toArray();
    duals = Arrays.stream(solution.duals()).map(scale::cost).toArray();
    objective = scale.cost(solution.objective());
  }

  /** The weight of the first-order method, in units of cost. */
  double weight() {
    return steering.factor() * usualWeight();
  }

  private double usualWeight() {
    double cost = 0;
    double used = 0;
    for (int column = 0; column < values.length; column++) {
      // An unused column counts a little, so that there is a mean before the first solve.
      double share = columns.cost(column) > 0 ? values[column] + FractionalPoint.ZERO : 0;
      cost += share * columns.cost(column);
      used += share;
    }
    return WEIGHT * (used == 0 ? scale.cost(1) : cost / used);
  }

  /** The LP for trying branchings, which uses up its engine. */
  StrongBranching.Trials trials() {
    InequalityWriter writer = new InequalityWriter(columns);
    return new StrongBranching.Trials(
        simplex == null ? program() : simplex,
        scale,
        cut -> writer.of(cut).row(),
        isFirstOrder() ? scale.units(usualWeight()) : 0);
  }

  /** The first-order method needs no perturbed costs, which would only weaken its bound. */
  private LinearProgram program() {
    LinearProgram program =
        isFirstOrder() ? new LinearProgram(scale.typicalObjective(), 0) : scale.newProgram();
    program.addColumns(
        IntStream.range(0, columns.count())
            .mapToObj(column -> new Column(scale.objective(columns.cost(column)), 0, 1))
            .toList());
    program.addRows(rowsOf(rows));
    program.startAt(values, Arrays.stream(duals).map(scale::units).toArray(), steering);
    return program;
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

  /**
   * After a solve: drops the cuts that have long been slack or, after the simplex's last, all that
   * are.
   */
  void dropIdleCuts(boolean last) {
    // Under duties a cut takes far longer to find again than to keep.
    boolean thrifty = simplex == null && !columns.demands().problem().hasDuties();
    double negligible = thrifty ? NEGLIGIBLE_DUAL * weight() : 0;
    int patience = thrifty ? FIRST_ORDER_IDLE_SOLVES : last && simplex != null ? 0 : IDLE_SOLVES;
    boolean[] doomed = new boolean[rows.size()];
    for (int row = firstCut; row < doomed.length; row++) {
      boolean slack = simplex == null ? duals[row] <= negligible : simplex.isBasicRow(row);
      idleSolves[row] = slack ? idleSolves[row] + 1 : 0;
      doomed[row] = idleSolves[row] > patience;
    }
    if (simplex == null
        && columns.isComplete()
        && columns.demands().problem().features().contains(Feature.DIGS)) {
      needless().markImplied(columns.count(), doomed);
    }
    remove(doomed);
    if (simplex != null) {
      simplex.removeRows(doomed);
    }
  }

  private NeedlessCuts needless() {
    return new NeedlessCuts(rows, firstCut, duals);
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
      remove(needless().repeated());
    }
  }

  /** Frees the simplex's memory, since the LP may now wait as a parent. */
  void releaseEngine() {
    simplex = null;
  }
}
