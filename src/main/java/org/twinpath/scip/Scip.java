package org.twinpath.scip;

import static org.twinpath.scip.ScipNative.FALSE;
import static org.twinpath.scip.ScipNative.NULL;
import static org.twinpath.scip.ScipNative.TRUE;
import static org.twinpath.scip.ScipNative.check;
import static org.twinpath.scip.ScipNative.finite;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.lp.Row;

/**
 * One mixed-integer minimisation in SCIP: state it, solve it once, close it. For one thread.
 * Variables are numbered from 0 in the order of their creation. SCIP prints nothing.
 */
public final class Scip implements AutoCloseable {

  /** The domain of a variable. */
  public enum Type {
    BINARY(0),
    INTEGER(1),
    CONTINUOUS(3);

    private final int code;

    Type(int code) {
      this.code = code;
    }
  }

  /** How a solve ended. */
  public enum Outcome {
    /** Nothing is better than the best solution or, without one, than the objective limit. */
    EXHAUSTED,
    NODE_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED
  }

  private final long[] handle = {NULL};
  private long[] variables = new long[64];
  private int variableCount;
  private volatile boolean solving;

  /** Held until the end, because SCIP still calls back while it is being freed. */
  private @Nullable HookAdapter adapter;

  public Scip() {
    ScipLibrary.load();
    check(ScipNative.SCIPcreate(handle));
    ScipNative.SCIPsetMessagehdlrQuiet(scip(), TRUE);
    check(ScipNative.SCIPincludeDefaultPlugins(scip()));
    check(ScipNative.SCIPcreateProbBasic(scip(), "twinpath"));
    set("misc/catchctrlc", false);
    set("misc/usevartable", false);
    set("misc/useconstable", false);
  }

  public void set(String parameter, boolean value) {
    check(ScipNative.SCIPsetBoolParam(scip(), parameter, ScipNative.flag(value)));
  }

  public void set(String parameter, int value) {
    check(ScipNative.SCIPsetIntParam(scip(), parameter, value));
  }

  public void set(String parameter, long value) {
    check(ScipNative.SCIPsetLongintParam(scip(), parameter, value));
  }

  public void set(String parameter, double value) {
    check(ScipNative.SCIPsetRealParam(scip(), parameter, value));
  }

  /** Switches off SCIP's general-purpose cuts. The hooks still separate. */
  public void disableOwnCuts() {
    check(ScipNative.SCIPsetSeparating(scip(), ScipNative.SETTING_OFF, TRUE));
  }

  public void disablePresolving() {
    check(ScipNative.SCIPsetPresolving(scip(), ScipNative.SETTING_OFF, TRUE));
  }

  /** Switches off SCIP's own heuristics. The hooks still propose. */
  public void disableOwnHeuristics() {
    check(ScipNative.SCIPsetHeuristics(scip(), ScipNative.SETTING_OFF, TRUE));
  }

  /** Adds a variable and returns its number. */
  public int addVariable(Type type, double lower, double upper, double objective) {

    long[] created = {NULL};
    check(
        ScipNative.SCIPcreateVarBasic(
            scip(), created, NULL, finite(lower), finite(upper), objective, type.code));

    check(ScipNative.SCIPaddVar(scip(), created[0]));
    if (variableCount == variables.length) {
      variables = Arrays.copyOf(variables, 2 * variableCount);
    }
    variables[variableCount] = created[0];
    check(ScipNative.SCIPreleaseVar(scip(), created));
    return variableCount++;
  }

  public int variableCount() {
    return variableCount;
  }

  /** Fractional variables of the highest priority are branched on first; the default is 0. */
  public void setBranchPriority(int variable, int priority) {
    check(ScipNative.SCIPchgVarBranchPriority(scip(), variable(variable), priority));
  }

  /** Adds a row that every solution must satisfy. */
  public void addConstraint(Row row) {
    addLinear(row, TRUE);
  }

  /** Adds a row that the others imply for solutions. It starts in the LP and may age out of it. */
  public void addInitialCut(Row row) {
    addLinear(row, FALSE);
  }

  private void addLinear(Row row, int binding) {
    long[] created = {NULL};
    int initial = TRUE;
    int separate = TRUE;
    int removable = TRUE - binding;
    check(
        ScipNative.SCIPcreateConsLinear(
            scip(),
            created,
            "row",
            row.columns().length,
            variables(row),
            row.values(),
            finite(row.lower()),
            finite(row.upper()),
            initial,
            separate,
            binding,
            binding,
            binding,
            FALSE,
            FALSE,
            FALSE,
            removable,
            FALSE));
    check(ScipNative.SCIPaddCons(scip(), created[0]));
    check(ScipNative.SCIPreleaseCons(scip(), created));
  }

  /** Only solutions below this are of interest. During the solve it may only fall. */
  public void setObjectiveLimit(double limit) {
    check(ScipNative.SCIPsetObjlimit(scip(), finite(limit)));
  }

  /** Before the solve: a solution to start from. SCIP checks it, and drops it if it fails. */
  public void addSolution(double[] values) {
    check(ScipNative.SCIPaddSolFree(scip(), solution(values, NULL), new int[1]));
  }

  /** Solves until done, or until shortly after {@link #interruptIf}. */
  public Outcome solve(SearchHooks hooks) {
    if (adapter != null) {
      throw new IllegalStateException("A model is solved once.");
    }
    long scip = scip();
    adapter = new HookAdapter(this, scip, hooks);
    adapter.install();
    solving = true;
    adapter.finish(ScipNative.SCIPsolve(scip));

    return switch (ScipNative.SCIPgetStatus(scip)) {
      case ScipNative.STATUS_OPTIMAL, ScipNative.STATUS_INFEASIBLE -> Outcome.EXHAUSTED;
      case ScipNative.STATUS_NODE_LIMIT, ScipNative.STATUS_TOTAL_NODE_LIMIT -> Outcome.NODE_LIMIT;
      case ScipNative.STATUS_MEMORY_LIMIT -> Outcome.MEMORY_LIMIT;
      default -> Outcome.INTERRUPTED;
    };
  }

  /**
   * Interrupts the solve if it has begun. Any thread may call this, but not during {@link #close}.
   */
  public void interruptIf(boolean wanted) {
    if (wanted && solving) {
      ScipNative.SCIPinterruptLP(scip(), TRUE);
    }
  }

  /** In a hook or after the solve: the least objective still possible. */
  public double dualBound() {
    double bound = ScipNative.SCIPgetDualbound(scip());
    return Math.abs(bound) < ScipNative.INFINITY ? bound : bound * Double.POSITIVE_INFINITY;
  }

  /**
   * In a hook or after the solve: the nodes begun so far, which also identifies the current one.
   */
  public long nodes() {
    return ScipNative.SCIPgetNTotalNodes(scip());
  }

  /** While separating or proposing: the depth of the current node; 0 is the root. */
  public int depth() {
    return ScipNative.SCIPgetDepth(scip());
  }

  /** While separating: the rounds of cuts made so far at the current node. */
  public int round() {
    return ScipNative.SCIPgetNSepaRounds(scip());
  }

  /** While separating: the objective of the current LP solution. */
  public double lpObjective() {
    return ScipNative.SCIPgetSolOrigObj(scip(), NULL);
  }

  /** While proposing: the solution of the current node's LP, if it has been solved. */
  public Optional<double[]> lpValues() {
    boolean solved =
        ScipNative.SCIPhasCurrentNodeLP(scip()) != FALSE
            && ScipNative.SCIPgetLPSolstat(scip()) == ScipNative.LP_OPTIMAL;
    return solved ? Optional.of(values(NULL)) : Optional.empty();
  }

  @Override
  public void close() {
    if (handle[0] != NULL) {
      check(ScipNative.SCIPfree(handle));
      handle[0] = NULL;
    }
    adapter = null;
  }

  /** The values in a solution; {@code NULL} stands for the current LP or pseudo solution. */
  double[] values(long solution) {
    double[] values = new double[variableCount];
    check(ScipNative.SCIPgetSolVals(scip(), solution, variableCount, variables, values));
    return values;
  }

  long[] solution(double[] values, long heuristic) {
    Objects.checkFromIndexSize(0, variableCount, values.length);
    long[] solution = {NULL};
    check(ScipNative.SCIPcreateOrigSol(scip(), solution, heuristic));
    check(ScipNative.SCIPsetSolVals(scip(), solution[0], variableCount, variables, values));
    return solution;
  }

  long[] variables() {
    return Arrays.copyOf(variables, variableCount);
  }

  long[] variables(Row row) {
    Objects.checkFromIndexSize(0, row.columns().length, row.values().length);
    long[] pointers = new long[row.columns().length];
    Arrays.setAll(pointers, i -> variable(row.columns()[i]));
    return pointers;
  }

  private long variable(int index) {
    return variables[Objects.checkIndex(index, variableCount)];
  }

  private long scip() {
    if (handle[0] == NULL) {
      throw new IllegalStateException("This SCIP model is closed.");
    }
    return handle[0];
  }
}
