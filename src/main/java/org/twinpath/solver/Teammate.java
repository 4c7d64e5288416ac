package org.twinpath.solver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import org.twinpath.solver.SolveResult.StopReason;

/** A task of a solve on a thread of its own. If it fails, the solve stops and closing rethrows. */
final class Teammate implements AutoCloseable {
  private final CompletableFuture<Void> done = new CompletableFuture<>();
  private final Thread thread;

  Teammate(String name, Scoreboard board, Runnable task) {
    thread = new Thread(() -> run(board, task), "twinpath-" + name);
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Scoreboard board, Runnable task) {
    try {
      task.run();
      done.complete(null);
    } catch (Throwable failure) {
      board.stop(
          failure instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.CANCELLED);
      done.completeExceptionally(failure);
    }
  }

  /** Waits for the task, which the caller has told to end. */
  @Override
  public void close() {
    LockSupport.unpark(thread);
    try {
      done.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
