package org.twinpath.solver.internal.state;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * The one place where a solve starts threads. The first task that fails stops the solve, and
 * closing throws that failure on the thread that started the tasks.
 */
public final class Threads implements AutoCloseable {
  /** SCIP recurses, and gets as much room as on a main thread. */
  private static final long STACK_BYTES = 8L << 20;

  /** Detachable work gets more, since JGraphT lists the members of nested blossoms by recursion. */
  private static final long DETACHABLE_STACK_BYTES = 64L << 20;

  private static final long POLL_MILLIS = 50;

  /**
   * After a stop, detachable work gets half a second, which is ample for SCIP to close a small
   * model and within the second that a stop may take.
   */
  private static final int POLLS_AFTER_STOP = 10;

  private final ScheduledExecutorService executor;
  private final Termination termination;
  private final AtomicReference<@Nullable Throwable> firstFailure = new AtomicReference<>();

  /** Up to {@code count} threads, which start when they get a task. */
  public Threads(String name, int count, Termination termination) {
    executor = Executors.newScheduledThreadPool(count, task -> daemon(name, task, STACK_BYTES));
    this.termination = termination;
  }

  /**
   * Runs {@code own} on this thread and each of {@code others} on a thread of its own. When {@code
   * own} returns, or any fails, the solve stops. All have ended when this returns.
   */
  public static void search(Termination termination, Runnable own, List<Runnable> others) {
    try (Threads threads = new Threads("search", others.size(), termination)) {
      try {
        others.forEach(task -> threads.executor.execute(threads.guarded(task)));
        own.run();
      } catch (OutOfMemoryError exhausted) {
        termination.stop(StopReason.MEMORY_LIMIT);
      } finally {
        termination.stop(StopReason.CONVERGED);
      }
    }
  }

  /**
   * Keeps a stop prompt during work that cannot be interrupted. This returns when the work does, or
   * soon after the stop, and then leaves the work to end alone. It throws what the work threw.
   */
  public static void runDetachable(Runnable work, StopSignal stop) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    daemon("search", task, DETACHABLE_STACK_BYTES).start();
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
        rethrow(failure.getCause());
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs a task again and again, with a pause before each run, until {@link #close}. */
  @SuppressWarnings("FutureReturnValueIgnored") // A guarded task keeps its failure for close.
  public void repeat(Runnable task, long millis) {
    executor.scheduleWithFixedDelay(guarded(task), millis, millis, TimeUnit.MILLISECONDS);
  }

  /** Waits for the tasks, which have been told to end. An interrupt is kept for the caller. */
  @Override
  public void close() {
    executor.shutdown();
    boolean interrupted = false;
    while (!executor.isTerminated()) {
      try {
        executor.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException notForUs) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    rethrow(firstFailure.get());
  }

  private Runnable guarded(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (Throwable failure) {
        firstFailure.compareAndSet(null, failure);
        termination.stop(
            failure instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.CANCELLED);
      }
    };
  }

  private static Thread daemon(String name, Runnable task, long stackBytes) {
    Thread thread = new Thread(null, task, "twinpath-" + name, stackBytes);
    thread.setDaemon(true);
    return thread;
  }

  private static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw failure instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
  }
}
