package org.twinpath.lp;

import java.util.Arrays;

/**
 * What the simplex method keeps of each variable from one solve to the next. The columns come
 * first, and then the logical variables, one for the activity of each row.
 *
 * @param costs as perturbed
 * @param perturbations by how much each cost was lowered
 * @param status {@link #BASIC}, or the bound at which the variable lies
 * @param weights for a basic variable its {@link SteepestEdge} weight, or 0 if that is yet to be
 *     computed
 * @param iterate where the {@link MultiplierMethod} stands: a column's value, or a row's dual
 */
record VariableTable(
    double[] costs,
    double[] perturbations,
    double[] lower,
    double[] upper,
    byte[] status,
    double[] weights,
    double[] iterate) {
  static final byte BASIC = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;

  VariableTable(int size) {
    this(
        new double[size],
        new double[size],
        new double[size],
        new double[size],
        new byte[size],
        new double[size],
        new double[size]);
  }

  int size() {
    return costs.length;
  }

  VariableTable copy() {
    return new VariableTable(
        costs.clone(),
        perturbations.clone(),
        lower.clone(),
        upper.clone(),
        status.clone(),
        weights.clone(),
        iterate.clone());
  }

  /** A copy with {@code count} new variables from index {@code at}, basic and otherwise zero. */
  VariableTable insert(int at, int count) {
    VariableTable grown = new VariableTable(size() + count);
    for (int i = 0; i < size(); i++) {
      grown.take(i < at ? i : i + count, this, i);
    }
    return grown;
  }

  /** A copy without each variable {@code offset + i} for which {@code dropped[i]}. */
  VariableTable without(int offset, boolean[] dropped) {
    int count = 0;
    for (boolean drop : dropped) {
      count += drop ? 1 : 0;
    }
    VariableTable kept = new VariableTable(size() - count);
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
  double nonbasicValue(int variable) {
    return status[variable] == AT_UPPER ? upper[variable] : lower[variable];
  }

  private void take(int to, VariableTable source, int from) {
    costs[to] = source.costs[from];
    perturbations[to] = source.perturbations[from];
    lower[to] = source.lower[from];
    upper[to] = source.upper[from];
    status[to] = source.status[from];
    weights[to] = source.weights[from];
    iterate[to] = source.iterate[from];
  }
}
