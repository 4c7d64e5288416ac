package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tells when rounds of cuts have stopped paying, from an approximate LP's value and bound. */
final class Tailing {
  private final int window;
  private final List<Double> values = new ArrayList<>();

  /** For each round, the best bound until then. */
  private final List<Double> bounds = new ArrayList<>();

  Tailing(int window) {
    this.window = window;
  }

  /**
   * Notes a round. Says whether the value has moved by no more than {@code negligible} within the
   * window, or the bound, which lags, within twice that.
   */
  boolean stalls(double value, double bound, double negligible) {
    int round = values.size();
    values.add(value);
    bounds.add(round == 0 ? bound : Math.max(bound, bounds.get(round - 1)));
    List<Double> last = values.subList(Math.max(0, round - window), round + 1);
    return (round >= window && Collections.max(last) - Collections.min(last) <= negligible)
        || (round >= 2 * window
            && bounds.get(round) - bounds.get(round - 2 * window) <= negligible);
  }

  /** Forgets the rounds so far, since the LP has changed in more than its cuts. */
  void restart() {
    values.clear();
    bounds.clear();
  }
}
