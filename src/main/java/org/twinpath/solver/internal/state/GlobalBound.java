package org.twinpath.solver.internal.state;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Obstacle;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * The lower bound on all networks. No algorithm can declare a result proved: that follows, here,
 * from this bound meeting the incumbent's cost. Thread-safe.
 */
public final class GlobalBound implements Incumbent.Observer {
  private final Object lock;
  private final Incumbent incumbent;
  private final CostGrid grid;
  private final Termination termination;
  private final double acceptedGap;
  private volatile double value = Double.NEGATIVE_INFINITY;

  /** Under a planner's budget: the steps of importance that no network exceeds. */
  private volatile long importance = Long.MAX_VALUE;

  private volatile @Nullable Obstacle obstacle;

  GlobalBound(
      Object lock,
      Incumbent incumbent,
      CostGrid grid,
      Termination termination,
      double acceptedGap) {
    this.lock = lock;
    this.incumbent = incumbent;
    this.grid = grid;
    this.termination = termination;
    this.acceptedGap = acceptedGap;
  }

  /** Negative infinity before the first bound, and positive infinity if there is no network. */
  public double value() {
    return value;
  }

  /**
   * Takes a bound on the networks that are cheaper than the incumbent, which makes the lesser of
   * the two a bound on all, within the {@link CostGrid grid's} tolerance. Infinity says that there
   * is no such network.
   */
  public void raise(double unrounded) {
    synchronized (lock) {
      double least =
          incumbent.isBeyondBudget(unrounded) ? Double.POSITIVE_INFINITY : grid.roundUp(unrounded);
      double rounded = Math.min(grid.proved(incumbent.cost()), Math.max(0, least));
      if (rounded > value) {
        value = rounded;
        checkGap();
      }
    }
  }

  /**
   * A network that lies below the bound by less than the tolerance passes, and ends the solve.
   * Without it the search that found it would go on to prove a costlier one.
   */
  @Override
  public void examine(Network network, String source) {
    if (network.cost() < value * (1 - CostGrid.TOLERANCE)) {
      throw new SolveException(
          "%s found a valid network of cost %s, below the bound %s: a cut in use is not valid."
              .formatted(source, network.cost(), value));
    }
  }

  /**
   * Empty until one is known. Under a budget, the bound on the cost is for the networks that reach
   * it.
   */
  public OptionalLong importance() {
    return importance == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(importance);
  }

  public void lowerImportance(long steps) {
    synchronized (lock) {
      importance = Math.min(importance, steps);
      checkGap();
    }
  }

  /** Says that there is no network, and why. */
  public void refute(Obstacle cause) {
    obstacle = cause;
    raise(Double.POSITIVE_INFINITY);
  }

  public Optional<Obstacle> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  @Override
  public void improved() {
    checkGap();
  }

  private void checkGap() {
    double cost = incumbent.cost();
    long open = importance - incumbent.worth().steps();
    if (open < 0) {
      throw new SolveException(
          "A network protects more importance than the bound allows: a cut in use is not valid.");
    }
    if (importance().isPresent() && open > 0 && incumbent.network().isPresent()) {
      if (open <= acceptedGap * importance) {
        termination.stop(StopReason.GAP);
      }
    } else if (grid.meets(value, cost)) {
      value = Math.min(value, cost);
      termination.stopAsProved();
    } else if (incumbent.network().isPresent() && cost - value <= acceptedGap * cost) {
      termination.stop(StopReason.GAP);
    }
  }
}
