package org.twinpath.cli;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * What a solve left the user with.
 *
 * @param failure what the solver threw; its best network is kept, its bounds are not trusted
 */
record SolveOutcome(ResultView result, @Nullable Network network, @Nullable Throwable failure) {
  private static final long POLL_MILLIS = 100;

  /** A cancel takes about a second. A solver that needs much longer hangs, say in a plug-in. */
  private static final long GRACE_MILLIS = 3000;

  /** SCIP's frames and those of the callbacks share the stack; unused pages cost nothing. */
  private static final long STACK_BYTES = 64L << 20;

  /** Solves on another thread, so that a stop gets an answer even from a solver that hangs. */
  static SolveOutcome await(Callable<SolveResult> solve, ProgressDisplay display, StopSignal stop)
      throws InterruptedException {
    FutureTask<SolveResult> task = new FutureTask<>(solve);
    Thread thread = new Thread(null, task, "solve", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    Throwable failure = null;
    try {
      while (!task.isDone() && !stop.stopped()) {
        thread.join(POLL_MILLIS);
      }
      SolveResult solved = task.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      Certificate proof = display.certificate();
      return new SolveOutcome(
          ResultView.of(solved).certifiedBy(proof == null ? null : proof.summary()),
          solved.network(),
          null);
    } catch (ExecutionException failed) {
      failure = failed.getCause();
    } catch (TimeoutException hung) {
      // What the listener has heard is the answer.
    } finally {
      display.end();
    }
    ResultView result = display.soFar(failure == null);
    return new SolveOutcome(
        stop.stopped() ? result.stoppedBy(StopReason.CANCELLED) : result, display.best(), failure);
  }
}
