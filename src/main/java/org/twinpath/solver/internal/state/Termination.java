package org.twinpath.solver.internal.state;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.StopReason;

/** The clock of a solve, and whether and why it has stopped. Thread-safe. */
public final class Termination implements StopSignal {
  private final long startNanos = System.nanoTime();
  private final double timeLimit;
  private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();

  /** Starts the clock. The limit is in seconds, and {@link #checkLimits} enforces it. */
  public Termination(double timeLimit) {
    this.timeLimit = timeLimit;
  }

  public double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public double secondsLeft() {
    return Math.max(0, timeLimit - seconds());
  }

  /** Asks all work to stop. The first reason stays, unless a proof still comes in. */
  public void stop(StopReason why) {
    if (why == StopReason.PROVED) {
      throw new IllegalArgumentException("Only the bound, by meeting the cost, makes a proof.");
    }
    reason.compareAndSet(null, why);
  }

  /** Stops the solve on the cancel signal or at its time limit. */
  public void checkLimits(StopSignal cancel) {
    if (cancel.stopped()) {
      stop(StopReason.CANCELLED);
    } else if (secondsLeft() == 0) {
      stop(StopReason.TIME_LIMIT);
    }
  }

  void stopAsProved() {
    reason.set(StopReason.PROVED);
  }

  public boolean isProved() {
    return reason.get() == StopReason.PROVED;
  }

  @Override
  public boolean stopped() {
    return reason.get() != null;
  }

  public Optional<StopReason> reason() {
    return Optional.ofNullable(reason.get());
  }
}
