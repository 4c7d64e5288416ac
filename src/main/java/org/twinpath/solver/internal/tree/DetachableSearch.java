package org.twinpath.solver.internal.tree;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Threads;

/**
 * Keeps a stop prompt although SCIP cannot be interrupted while it copies, presolves or frees a
 * model, which takes seconds for a few hundred thousand variables. The search runs on a thread of
 * its own, and is left to wind down alone if it is slow to. All that it found has been reported.
 */
public final class DetachableSearch {
  private static final long POLL_MILLIS = 50;

  /**
   * After a stop SCIP gets half a second, which is ample for a small model to close and within the
   * second that a stop may take.
   */
  private static final int POLLS_AFTER_STOP = 10;

  private DetachableSearch() {}

  /** A plug-in that hangs has to fail the solve, so a search that has one is never left behind. */
  public static void runUnlessPlugIns(Runnable search, SolveState state) {
    if (PlugIn.anyIn(state.plan())) {
      search.run();
    } else {
      run(search, state);
    }
  }

  /** Returns when {@code search} does, or soon after the stop. Throws what it threw until then. */
  public static void run(Runnable search, StopSignal stop) {
    FutureTask<Boolean> task = new FutureTask<>(search, true);
    Threads.named("search").newThread(task).start();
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
        throw Threads.unchecked(failure.getCause());
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
