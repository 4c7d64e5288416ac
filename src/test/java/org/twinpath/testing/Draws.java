package org.twinpath.testing;

/**
 * How many of its seeded random cases a test draws. {@code mvn verify} sets the property {@code
 * test.quick} and draws the first tenth of them. Every other run draws them all.
 */
public final class Draws {
  private static final int QUICK_DIVISOR = 10;

  private Draws() {}

  /** This run's share of a number of cases, or of a count that those cases must reach. */
  public static int of(int all) {
    return Boolean.getBoolean("test.quick") ? (all + QUICK_DIVISOR - 1) / QUICK_DIVISOR : all;
  }
}
