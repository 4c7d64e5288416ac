package org.twinpath.scip;

import static org.twinpath.scip.ScipNative.FALSE;
import static org.twinpath.scip.ScipNative.NULL;
import static org.twinpath.scip.ScipNative.TRUE;
import static org.twinpath.scip.ScipNative.check;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.lp.Row;

/**
 * Installs {@link SearchHooks} in SCIP as a constraint handler, a heuristic and an event handler.
 */
final class HookAdapter {
  /** Below integrality and linear constraints, so that those hold in whatever is enforced here. */
  private static final int AFTER_LINEAR = -2_000_000;

  private static final int BEFORE_OTHER_HEURISTICS = 1_000_000;
  private static final int EVERY_DEPTH = 1;
  private static final int UNLIMITED = -1;

  private static final long EVENT_BEST_SOLUTION = 0x10000000;
  private static final long EVENT_NODE_OR_LP_SOLVED =
      0x100000 | 0x200000 | 0x400000 | 0x2000000 | 0x4000000;

  private final Scip model;
  private final long scip;
  private final SearchHooks hooks;

  /** JNA frees the native stub of a callback that is no longer referenced. */
  private final List<Callback> callbacks = new ArrayList<>();

  private final long[] constraintHandler = {NULL};
  private final long[] eventHandler = {NULL};
  private @Nullable Throwable failure;

  HookAdapter(Scip model, long scip, SearchHooks hooks) {
    this.model = model;
    this.scip = scip;
    this.hooks = hooks;
  }

  /** Includes the plug-ins and transforms the problem, after which events can be caught. */
  void install() {
    if (hooks.hasLazyConstraints()) {
      includeConstraintHandler();
    }
    includeHeuristic();
    ScipNative.HandleEvent handle = (s, handler, event, data) -> guarded(() -> handle(event));
    check(
        ScipNative.SCIPincludeEventhdlrBasic(
            scip, eventHandler, "twinpath", "progress", keep(handle), NULL));
    finish(ScipNative.SCIPtransformProb(scip));
    long events = EVENT_BEST_SOLUTION | EVENT_NODE_OR_LP_SOLVED;
    check(ScipNative.SCIPcatchEvent(scip, events, eventHandler[0], NULL, NULL));
  }

  /** Throws what a hook threw during the call that returned {@code code}, or else the code. */
  void finish(int code) {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new ScipException("A callback failed: " + failure, failure);
    }
    check(code);
  }

  private void includeConstraintHandler() {
    // SCIP must not reason from the rows it can see as if they were all.
    model.set("misc/usesymmetry", 0);
    model.set("constraints/components/maxprerounds", 0);
    model.set("constraints/components/propfreq", -1);
    ScipNative.EnforceLp enforceLp =
        (s, handler, conss, count, useful, infeasible, result) ->
            answer(result, () -> infeasible != FALSE ? ScipNative.RESULT_FEASIBLE : enforce());
    ScipNative.EnforcePseudo enforcePseudo =
        (s, handler, conss, count, useful, infeasible, objectiveInfeasible, result) ->
            answer(result, () -> verdict(NULL));
    ScipNative.Check checkSolution =
        (s, handler, conss, count, solution, integrality, rows, print, completely, result) ->
            answer(result, () -> verdict(solution));
    ScipNative.Lock lock =
        (s, handler, cons, type, positive, negative) ->
            guarded(() -> lockBothWays(type, positive + negative));
    ScipNative.Separate separate =
        (s, handler, conss, count, useful, result) -> answer(result, this::separate);
    check(
        ScipNative.SCIPincludeConshdlrBasic(
            scip,
            constraintHandler,
            "twinpath",
            "lazy constraints",
            AFTER_LINEAR,
            AFTER_LINEAR,
            UNLIMITED,
            FALSE,
            keep(enforceLp),
            keep(enforcePseudo),
            keep(checkSolution),
            keep(lock),
            NULL));
    check(
        ScipNative.SCIPsetConshdlrSepa(
            scip, constraintHandler[0], keep(separate), NULL, EVERY_DEPTH, 0, FALSE));
  }

  private void includeHeuristic() {
    ScipNative.RunHeuristic run =
        (s, heuristic, timing, infeasible, result) -> answer(result, () -> propose(heuristic));
    int timing = ScipNative.TIMING_BEFORE_NODE | ScipNative.TIMING_AFTER_LP_NODE;
    check(
        ScipNative.SCIPincludeHeurBasic(
            scip,
            new long[1],
            "twinpath",
            "solutions from Java",
            (byte) 'J',
            BEFORE_OTHER_HEURISTICS,
            EVERY_DEPTH,
            0,
            UNLIMITED,
            timing,
            FALSE,
            keep(run),
            NULL));
  }

  private void lockBothWays(int type, int locks) {
    for (long variable : model.variables()) {
      check(ScipNative.SCIPaddVarLocksType(scip, variable, type, locks, locks));
    }
  }

  private int verdict(long solution) {
    return hooks.accepts(model.values(solution))
        ? ScipNative.RESULT_FEASIBLE
        : ScipNative.RESULT_INFEASIBLE;
  }

  private int enforce() {
    List<Row> rows = hooks.enforce(model.values(NULL));
    return rows.isEmpty() ? ScipNative.RESULT_FEASIBLE : add(rows);
  }

  private int separate() {
    List<Row> rows = hooks.separate(model.values(NULL));
    return rows.isEmpty() ? ScipNative.RESULT_DID_NOT_FIND : add(rows);
  }

  /** The hooks have chosen these rows, so they bypass SCIP's own selection. */
  private int add(List<Row> rows) {
    long[] created = {NULL};
    int[] infeasible = {FALSE};
    for (Row row : rows) {
      check(
          ScipNative.SCIPcreateEmptyRowConshdlr(
              scip,
              created,
              constraintHandler[0],
              "cut",
              ScipNative.finite(row.lower()),
              ScipNative.finite(row.upper()),
              FALSE,
              FALSE,
              TRUE));
      check(
          ScipNative.SCIPaddVarsToRow(
              scip, created[0], row.columns().length, model.variables(row), row.values()));
      check(ScipNative.SCIPaddRow(scip, created[0], TRUE, infeasible));
      if (infeasible[0] == FALSE) {
        check(ScipNative.SCIPaddPoolCut(scip, created[0]));
      }
      check(ScipNative.SCIPreleaseRow(scip, created));
      if (infeasible[0] != FALSE) {
        return ScipNative.RESULT_CUTOFF;
      }
    }
    return ScipNative.RESULT_SEPARATED;
  }

  private int propose(long heuristic) {
    int[] stored = {FALSE};
    hooks
        .propose()
        .ifPresent(
            values ->
                check(
                    ScipNative.SCIPtrySolFree(
                        scip,
                        model.solution(values, heuristic),
                        FALSE,
                        FALSE,
                        TRUE,
                        TRUE,
                        TRUE,
                        stored)));
    return stored[0] != FALSE ? ScipNative.RESULT_FOUND_SOLUTION : ScipNative.RESULT_DID_NOT_FIND;
  }

  private void handle(long event) {
    if (ScipNative.SCIPeventGetType(event) == EVENT_BEST_SOLUTION) {
      hooks.improved(model.values(ScipNative.SCIPgetBestSol(scip)));
    } else {
      hooks.advanced();
    }
  }

  private int answer(Pointer result, IntSupplier body) {
    return guarded(() -> result.setInt(0, body.getAsInt()));
  }

  /**
   * JNA would swallow an exception and let SCIP go on. An error code would make SCIP print its call
   * stack and leak, but it is the only answer that cannot be taken for a verdict.
   */
  private int guarded(Runnable body) {
    try {
      body.run();
      return ScipNative.OKAY;
    } catch (Throwable thrown) {
      if (failure == null) {
        failure = thrown;
      }
      return ScipNative.ERROR;
    }
  }

  private <T extends Callback> T keep(T callback) {
    callbacks.add(callback);
    return callback;
  }
}
