package org.twinpath.solver;

import java.util.concurrent.locks.LockSupport;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.StopReason;

/** While open, watches the clock and the cancel signal, and reports progress. */
final class Ticker implements AutoCloseable {
  private static final long TICK_NANOS = 10_000_000;
  private static final double REPORT_SECONDS = 0.25;

  private final Scoreboard board;
  private final StopSignal cancel;
  private final Teammate thread;
  private volatile boolean closed;

  Ticker(Scoreboard board, StopSignal cancel) {
    this.board = board;
    this.cancel = cancel;
    checkLimits();
    thread = new Teammate("ticker", board, this::tick);
  }

  private void tick() {
    double reported = 0;
    while (!closed) {
      LockSupport.parkNanos(TICK_NANOS);
      checkLimits();
      if (board.seconds() - reported >= REPORT_SECONDS) {
        reported = board.seconds();
        board.reportProgress();
      }
    }
  }

  private void checkLimits() {
    if (cancel.stopped()) {
      board.stop(StopReason.CANCELLED);
    } else if (board.secondsLeft() == 0) {
      board.stop(StopReason.TIME_LIMIT);
    }
  }

  @Override
  public void close() {
    closed = true;
    thread.close();
  }
}
