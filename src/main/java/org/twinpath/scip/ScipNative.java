package org.twinpath.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;

/**
 * The part of SCIP's C interface in use, as its version 10 headers declare it. Pointers travel as
 * {@code long} and {@code SCIP_Bool} as {@code int}.
 */
final class ScipNative {
  static final int TRUE = 1;
  static final int FALSE = 0;
  static final long NULL = 0;

  static final int OKAY = 1;
  static final int ERROR = 0;
  private static final int NO_MEMORY = -1;

  static final int RESULT_DID_NOT_FIND = 3;
  static final int RESULT_FEASIBLE = 4;
  static final int RESULT_INFEASIBLE = 5;
  static final int RESULT_CUTOFF = 7;
  static final int RESULT_SEPARATED = 8;
  static final int RESULT_FOUND_SOLUTION = 15;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_NODE_LIMIT = 20;
  static final int STATUS_TOTAL_NODE_LIMIT = 21;
  static final int STATUS_MEMORY_LIMIT = 24;

  static final int SETTING_OFF = 3;
  static final int LP_OPTIMAL = 1;
  static final int TIMING_BEFORE_NODE = 0x001;
  static final int TIMING_AFTER_LP_NODE = 0x008;

  /** SCIP's default for numerics/infinity. */
  static final double INFINITY = 1e20;

  private ScipNative() {}

  static native int SCIPminorVersion();

  static native int SCIPtechVersion();

  static native String SCIPlpiGetSolverName();

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPsetSeparating(long scip, int setting, int quiet);

  static native int SCIPsetPresolving(long scip, int setting, int quiet);

  static native int SCIPsetHeuristics(long scip, int setting, int quiet);

  static native int SCIPcreateVarBasic(
      long scip,
      long[] variable,
      long name,
      double lower,
      double upper,
      double objective,
      int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPchgVarBranchPriority(long scip, long variable, int priority);

  static native int SCIPaddVarLocksType(long scip, long variable, int type, int down, int up);

  static native int SCIPcreateConsLinear(
      long scip,
      long[] cons,
      String name,
      int count,
      long[] variables,
      double[] values,
      double lower,
      double upper,
      int initial,
      int separate,
      int enforce,
      int check,
      int propagate,
      int local,
      int modifiable,
      int dynamic,
      int removable,
      int sticking);

  static native int SCIPaddCons(long scip, long cons);

  static native int SCIPreleaseCons(long scip, long[] cons);

  static native int SCIPincludeConshdlrBasic(
      long scip,
      long[] handler,
      String name,
      String description,
      int enforcePriority,
      int checkPriority,
      int eagerFrequency,
      int needsConstraints,
      EnforceLp enforceLp,
      EnforcePseudo enforcePseudo,
      Check check,
      Lock lock,
      long data);

  static native int SCIPsetConshdlrSepa(
      long scip,
      long handler,
      Separate separateLp,
      long separateSolution,
      int frequency,
      int priority,
      int delay);

  static native int SCIPincludeHeurBasic(
      long scip,
      long[] heuristic,
      String name,
      String description,
      byte symbol,
      int priority,
      int frequency,
      int offset,
      int maxDepth,
      int timing,
      int usesSubScip,
      RunHeuristic run,
      long data);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, String description, HandleEvent handle, long data);

  static native int SCIPcatchEvent(long scip, long types, long handler, long data, long position);

  static native long SCIPeventGetType(long event);

  static native int SCIPcreateEmptyRowConshdlr(
      long scip,
      long[] row,
      long handler,
      String name,
      double lower,
      double upper,
      int local,
      int modifiable,
      int removable);

  static native int SCIPaddVarsToRow(
      long scip, long row, int count, long[] variables, double[] values);

  static native int SCIPaddRow(long scip, long row, int force, int[] infeasible);

  static native int SCIPaddPoolCut(long scip, long row);

  static native int SCIPreleaseRow(long scip, long[] row);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPtrySolFree(
      long scip,
      long[] solution,
      int printReason,
      int completely,
      int bounds,
      int integrality,
      int lpRows,
      int[] stored);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPsetObjlimit(long scip, double limit);

  static native int SCIPtransformProb(long scip);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStatus(long scip);

  static native double SCIPgetDualbound(long scip);

  static native long SCIPgetNTotalNodes(long scip);

  static native int SCIPgetDepth(long scip);

  static native int SCIPgetNSepaRounds(long scip);

  static native int SCIPhasCurrentNodeLP(long scip);

  static native int SCIPgetLPSolstat(long scip);

  static native double SCIPgetSolOrigObj(long scip, long solution);

  /** Turns a return code into an exception. */
  static void check(int code) {
    if (code == NO_MEMORY) {
      throw new OutOfMemoryError("SCIP ran out of memory");
    }
    if (code != OKAY) {
      throw new ScipException("SCIP failed with return code " + code + ".");
    }
  }

  static int flag(boolean value) {
    return value ? TRUE : FALSE;
  }

  static double finite(double value) {
    return Math.max(-INFINITY, Math.min(INFINITY, value));
  }

  interface EnforceLp extends Callback {
    int invoke(
        long scip, long handler, long conss, int count, int useful, int infeasible, Pointer result);
  }

  interface EnforcePseudo extends Callback {
    int invoke(
        long scip,
        long handler,
        long conss,
        int count,
        int useful,
        int infeasible,
        int objectiveInfeasible,
        Pointer result);
  }

  interface Check extends Callback {
    int invoke(
        long scip,
        long handler,
        long conss,
        int count,
        long solution,
        int integrality,
        int lpRows,
        int printReason,
        int completely,
        Pointer result);
  }

  interface Lock extends Callback {
    int invoke(long scip, long handler, long cons, int type, int positive, int negative);
  }

  interface Separate extends Callback {
    int invoke(long scip, long handler, long conss, int count, int useful, Pointer result);
  }

  interface RunHeuristic extends Callback {
    int invoke(long scip, long heuristic, int timing, int nodeInfeasible, Pointer result);
  }

  interface HandleEvent extends Callback {
    int invoke(long scip, long handler, long event, long data);
  }
}
