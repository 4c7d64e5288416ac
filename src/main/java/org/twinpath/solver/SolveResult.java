package org.twinpath.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Obstacle;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.solver.internal.state.CostGrid;

/**
 * How a solve ended. What is unknown is null.
 *
 * @param network the cheapest network found, which has passed the checker
 * @param lowerBound no valid network of the instance is cheaper; null also where best effort has
 *     not proved its choice of sites
 * @param rootBound the lower bound before any branching
 * @param obstacle why there is no network, if the status is infeasible
 * @param importance under a budget. The lower bound is then for the networks that protect the most
 * @param longestRoute of the network, where the plan has sources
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
    Statistics statistics,
    @Nullable Importance importance,
    @Nullable LongestRoute longestRoute) {

  /** Of a plan without sources. */
  public SolveResult(
      Status status,
      StopReason stopReason,
      @Nullable Network network,
      @Nullable Double lowerBound,
      @Nullable Double rootBound,
      long nodes,
      double seconds,
      @Nullable Obstacle obstacle,
      Statistics statistics) {
    this(
        status,
        stopReason,
        network,
        lowerBound,
        rootBound,
        nodes,
        seconds,
        obstacle,
        statistics,
        null,
        null);
  }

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

  /**
   * How fine the proof of an optimal network is: no network is cheaper by more than this share of
   * its cost. It is 0 where the proof is exact, and null unless the status is optimal.
   */
  public @Nullable Double tolerance() {
    return status == Status.OPTIMAL
        ? Double.valueOf(Objects.equals(lowerBound, cost()) ? 0 : CostGrid.TOLERANCE)
        : null;
  }

  /** (cost − bound) / cost, and 0 for an optimal network whatever its {@link #tolerance}. */
  public @Nullable Double gap() {
    return status == Status.OPTIMAL
        ? Double.valueOf(0)
        : Progress.gap(cost(), lowerBound, importance);
  }
}
