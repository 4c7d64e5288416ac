package org.twinpath.lp;

import java.util.Arrays;

/**
 * The columns of a linear program followed by the activities of its rows, with what a basis
 * remembers of each.
 *
 * @param costs as perturbed
 * @param weights for a basic variable, the squared norm of its row of the basis inverse, or 0 if
 *     that is yet to be computed
 */
record Variables(double[] costs, double[] lower, double[] upper, byte[] status, double[] weights) {
  static final byte BASIC = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;

  Variables(int size) {
    this(new double[size], new double[size], new double[size], new byte[size], new double[size]);
  }

  int size() {
    return costs.length;
  }

  Variables copy() {
    return new Variables(
        costs.clone(), lower.clone(), upper.clone(), status.clone(), weights.clone());
  }

  /** These with {@code count} new ones, basic and otherwise zero, from index {@code at}. */
  Variables insert(int at, int count) {
    Variables grown = new Variables(size() + count);
    for (int i = 0; i < size(); i++) {
      grown.take(i < at ? i : i + count, this, i);
    }
    return grown;
  }

  /** These without each variable {@code offset + i} for which {@code dropped[i]}. */
  Variables without(int offset, boolean[] dropped) {
    int count = 0;
    for (boolean drop : dropped) {
      count += drop ? 1 : 0;
    }
    Variables kept = new Variables(size() - count);
    for (int i = 0, next = 0; i < size(); i++) {
      if (i < offset || i >= offset + dropped.length || !dropped[i - offset]) {
        kept.take(next++, this, i);
      }
    }
    return kept;
  }

  /** Makes the rows' activities, which begin at {@code firstRow}, the basis. */
  void resetBasis(int firstRow) {
    Arrays.fill(status, 0, firstRow, AT_LOWER);
    Arrays.fill(status, firstRow, size(), BASIC);
    Arrays.fill(weights, 1);
  }

  /** The value of a variable outside the basis. */
  double restingValue(int variable) {
    return status[variable] == AT_UPPER ? upper[variable] : lower[variable];
  }

  private void take(int to, Variables source, int from) {
    costs[to] = source.costs[from];
    lower[to] = source.lower[from];
    upper[to] = source.upper[from];
    status[to] = source.status[from];
    weights[to] = source.weights[from];
  }
}
