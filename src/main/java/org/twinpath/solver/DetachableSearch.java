package org.twinpath.solver;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.twinpath.model.StopSignal;

/**
 * Keeps a stop prompt although SCIP cannot be interrupted while it copies, presolves or frees a
 * model, which takes seconds for a few hundred thousand variables. The search runs on a thread of
 * its own, and is left to wind down alone if it is slow to. All that it found is on the scoreboard.
 */
final class DetachableSearch {
  private static final long POLL_MILLIS = 50;

  /**
   * Half a second: ample for a small model to close, and within the second that a stop may take.
   */
  private static final int POLLS_AFTER_STOP = 10;

  /** SCIP recurses, and gets as much room as on a main thread. */
  private static final long STACK_BYTES = 8L << 20;

  private DetachableSearch() {}

  /** A plug-in that hangs has to fail the solve, so a search that has one is never left behind. */
  static void runUnlessPlugIns(Runnable search, Toolbox tools) {
    if (tools.plan().hasPlugIns()) {
      search.run();
    } else {
      run(search, tools.board());
    }
  }

  /** Returns when {@code search} does, or soon after the stop. Throws what it threw until then. */
  static void run(Runnable search, StopSignal stop) {
    FutureTask<Boolean> task = new FutureTask<>(search, true);
    start(task);
    boolean interrupted = false;
    for (int pollsLeft = POLLS_AFTER_STOP; pollsLeft > 0; ) {
      try {
        task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        break;
      } catch (TimeoutException stillRunning) {
        pollsLeft -= stop.stopped() ? 1 : 0;
      } catch (InterruptedException notForUs) {
        interrupted = true;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw failure.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failure);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(null, task, "twinpath-search", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }
}
