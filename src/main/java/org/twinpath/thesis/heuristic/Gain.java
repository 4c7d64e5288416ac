package org.twinpath.thesis.heuristic;

/** Tells a saving from the rounding of a sum, on which a descent could circle for ever. */
final class Gain {
  /** Above the relative error of adding thousands of doubles. */
  private static final double ROUNDING = 1e-11;

  private Gain() {}

  static boolean isReal(double before, double after) {
    return before - after > ROUNDING * Math.abs(before);
  }
}
