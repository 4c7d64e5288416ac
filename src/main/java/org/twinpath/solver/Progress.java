package org.twinpath.solver;

import org.jspecify.annotations.Nullable;

/**
 * The state of a running solve. From one report to the next the cost never rises and the bound,
 * which holds for the whole instance, never falls. What is unknown is null.
 *
 * @param importance under a budget, where the cost may rise with it. A bound on the cost comes only
 *     once it is proved
 */
public record Progress(
    double seconds,
    Phase phase,
    @Nullable Double cost,
    @Nullable Double lowerBound,
    @Nullable Double rootBound,
    long nodes,
    long cuts,
    @Nullable Importance importance) {
  /** Of a solve without a budget. */
  public Progress(
      double seconds,
      Phase phase,
      @Nullable Double cost,
      @Nullable Double lowerBound,
      @Nullable Double rootBound,
      long nodes,
      long cuts) {
    this(seconds, phase, cost, lowerBound, rootBound, nodes, cuts, null);
  }

  /** The stages of a solve, in order. */
  public enum Phase {
    HEURISTIC,
    ROOT,
    TREE
  }

  public @Nullable Double gap() {
    return gap(cost, lowerBound, importance);
  }

  /** The gap in importance while there is one, and then that in cost. */
  static @Nullable Double gap(
      @Nullable Double cost, @Nullable Double lowerBound, @Nullable Importance importance) {
    return cost != null && importance != null && importance.gap() > 0
        ? Double.valueOf(importance.gap())
        : gap(cost, lowerBound);
  }

  /** (cost − bound) / cost, and 0 for a network that costs nothing. */
  public static @Nullable Double gap(@Nullable Double cost, @Nullable Double lowerBound) {
    if (cost == null || lowerBound == null) {
      return null;
    }
    return cost <= lowerBound ? 0.0 : (cost - lowerBound) / cost;
  }
}
