package org.twinpath.solver;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Obstacle;

/**
 * How a solve ended. What is unknown is null.
 *
 * @param network the cheapest network found, which has passed the checker
 * @param lowerBound no network of the instance is cheaper
 * @param rootBound the lower bound before any branching
 * @param obstacle why there is no network, if the status is infeasible
 */
public record SolveResult(
    Status status,
    StopReason stopReason,
    @Nullable Network network,
    @Nullable Double lowerBound,
    @Nullable Double rootBound,
    long nodes,
    double seconds,
    @Nullable Obstacle obstacle,
    Statistics statistics) {

  /** What is known about the instance. */
  public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN
  }

  /** Why the solver stopped. */
  public enum StopReason {
    PROVED,
    GAP,
    TIME_LIMIT,
    NODE_LIMIT,
    MEMORY_LIMIT,
    CANCELLED,
    /** The heuristics had nothing more to try. */
    CONVERGED
  }

  public @Nullable Double cost() {
    return network == null ? null : network.cost();
  }

  public @Nullable Double gap() {
    return Progress.gap(cost(), lowerBound);
  }
}
