package org.twinpath.thesis;

import java.util.ArrayList;
import java.util.List;

/** The thesis's rule for branching when rounds of cuts no longer raise a node's bound. */
final class TailingOff {
  /** N and p of section 4.1.2: eight rounds must gain 0.01 %. */
  private static final int ROUNDS = 8;

  private static final double LEAST_GAIN = 1e-4;

  private final List<Double> bounds = new ArrayList<>();
  private long currentNode = -1;

  /** Takes the LP value before a round of cuts, and says whether to skip the round and branch. */
  boolean stalls(long node, double bound) {
    if (node != currentNode) {
      currentNode = node;
      bounds.clear();
    }
    bounds.add(bound);
    if (bounds.size() <= ROUNDS) {
      return false;
    }
    double before = bounds.get(bounds.size() - 1 - ROUNDS);
    return bound - before <= LEAST_GAIN * Math.abs(before);
  }
}
