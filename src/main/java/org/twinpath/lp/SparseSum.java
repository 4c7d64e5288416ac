package org.twinpath.lp;

import java.util.Arrays;

/** Scratch space in which one sparse vector after another is added up. */
public final class SparseSum {
  /** The index of a column that does not exist. */
  public static final int NONE = -1;

  /** What is left when coefficients cancel. */
  private static final double CANCELLED = 1e-12;

  private double[] sums = new double[0];
  private boolean[] touched = new boolean[0];
  private int[] indices = new int[0];
  private int size;

  /** Adds to an entry, unless the index is {@link #NONE}. */
  public void add(int index, double value) {
    if (index == NONE || value == 0) {
      return;
    }
    if (index >= sums.length) {
      sums = Arrays.copyOf(sums, 2 * index + 1);
      touched = Arrays.copyOf(touched, sums.length);
      indices = Arrays.copyOf(indices, sums.length);
    }
    if (!touched[index]) {
      touched[index] = true;
      indices[size++] = index;
    }
    sums[index] += value;
  }

  /** The vector so far, as a row with these sides. The next one starts from zero. */
  public Row take(double lower, double upper) {
    int[] kept = new int[size];
    double[] values = new double[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      int index = indices[i];
      if (Math.abs(sums[index]) > CANCELLED) {
        kept[count] = index;
        values[count++] = sums[index];
      }
      sums[index] = 0;
      touched[index] = false;
    }
    size = 0;
    return new Row(Arrays.copyOf(kept, count), Arrays.copyOf(values, count), lower, upper);
  }
}
