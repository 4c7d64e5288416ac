package org.twinpath.model;

import java.util.Arrays;

/** Keeps the few cheapest of the links that it visits; of equal ones, the first. */
public final class Shortlist implements LinkCosts.Visitor {
  private final int[] ends;
  private final double[] costs;
  private int size;

  public Shortlist(int capacity) {
    ends = new int[capacity];
    costs = new double[capacity];
  }

  /** Whether a link of this cost would get in. */
  boolean admits(double cost) {
    return cost < (size < ends.length ? LinkCosts.NO_LINK : costs[size - 1]);
  }

  @Override
  public void visit(int other, double cost) {
    if (admits(cost)) {
      size = Math.min(ends.length, size + 1);
      int at = size - 1;
      for (; at > 0 && costs[at - 1] > cost; at--) {
        costs[at] = costs[at - 1];
        ends[at] = ends[at - 1];
      }
      costs[at] = cost;
      ends[at] = other;
    }
  }

  /** Returns the other ends, cheapest first, and starts afresh. */
  public int[] drain() {
    int[] kept = Arrays.copyOf(ends, size);
    size = 0;
    return kept;
  }
}
