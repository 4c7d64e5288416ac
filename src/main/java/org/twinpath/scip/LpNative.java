package org.twinpath.scip;

/** SCIP's bare LP interface, as lpi/lpi.h declares it. Pointers travel as {@code long}. */
final class LpNative {
  static final int MINIMIZE = 1;
  static final int PARAMETER_SCALING = 2;
  static final int PARAMETER_PRESOLVING = 3;
  static final int PARAMETER_PRICING = 4;
  static final int PARAMETER_ITERATION_LIMIT = 10;
  static final int PARAMETER_TIMING = 16;
  static final int STATUS_BASIC = 1;

  private LpNative() {}

  static native String SCIPlpiGetSolverName();

  static native int SCIPlpiCreate(long[] lpi, long messageHandler, String name, int sense);

  static native int SCIPlpiFree(long[] lpi);

  static native double SCIPlpiInfinity(long lpi);

  static native int SCIPlpiAddCols(
      long lpi,
      int count,
      double[] objective,
      double[] lower,
      double[] upper,
      long names,
      int nonZeros,
      int[] starts,
      int[] rows,
      double[] values);

  static native int SCIPlpiAddRows(
      long lpi,
      int count,
      double[] lower,
      double[] upper,
      long names,
      int nonZeros,
      int[] starts,
      int[] columns,
      double[] values);

  static native int SCIPlpiDelRowset(long lpi, int[] doomed);

  static native int SCIPlpiDelColset(long lpi, int[] doomed);

  static native int SCIPlpiChgBounds(
      long lpi, int count, int[] columns, double[] lower, double[] upper);

  static native int SCIPlpiSetIntpar(long lpi, int parameter, int value);

  static native int SCIPlpiSolveDual(long lpi);

  static native int SCIPlpiSolvePrimal(long lpi);

  static native int SCIPlpiClearState(long lpi);

  static native int SCIPlpiInterrupt(long lpi, int interrupt);

  static native int SCIPlpiIsOptimal(long lpi);

  static native int SCIPlpiIsPrimalInfeasible(long lpi);

  static native int SCIPlpiHasDualRay(long lpi);

  static native int SCIPlpiGetIterations(long lpi, int[] iterations);

  static native int SCIPlpiGetSol(
      long lpi,
      double[] objective,
      double[] primal,
      double[] dual,
      long activities,
      double[] reducedCosts);

  static native int SCIPlpiGetDualfarkas(long lpi, double[] ray);

  static native int SCIPlpiGetBase(long lpi, int[] columnStatus, int[] rowStatus);

  static native int SCIPlpiSetBase(long lpi, int[] columnStatus, int[] rowStatus);
}
