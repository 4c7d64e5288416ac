package org.twinpath.solver.internal.proof;

/**
 * {@link Multipliers} as they are kept until the end: sparse, and with each cut as its text.
 *
 * @param cuts one object for each cut, whatever step uses it
 * @param bound what the multipliers give
 * @param reach what they were held against: the cutoff if they fix, and else their bound
 */
record Step(
    boolean withCosts,
    int[] sites,
    double[] pi,
    String[] cuts,
    double[] lambda,
    double bound,
    double reach) {
  static final Step ZERO =
      new Step(true, new int[0], new double[0], new String[0], new double[0], 0, 0);

  int size() {
    return sites.length + cuts.length;
  }
}
