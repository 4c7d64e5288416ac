package org.twinpath.solver;

import org.twinpath.cut.Cut;

/**
 * A sum that is whole in every network but not at the LP's point, and the two sides of that gap.
 *
 * @param down the sum is at most the value rounded down
 * @param up the sum is at least the value rounded up
 * @param fraction the value's distance to the nearest whole number
 */
record Split(Cut down, Cut up, double fraction, String kind) {

  static Split of(Cut.Builder sum, double value, String kind) {
    double floor = Math.floor(value);
    return new Split(
        sum.atMost(floor), sum.atLeast(floor + 1), Math.abs(value - Math.rint(value)), kind);
  }
}
