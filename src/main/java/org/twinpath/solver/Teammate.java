package org.twinpath.solver;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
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

  /**
   * Runs {@code own} on this thread and {@code others} on each further thread that the options
   * allow. When {@code own} returns or fails, the solve stops.
   */
  static void together(Toolbox tools, Consumer<Toolbox> own, Consumer<Toolbox> others) {
    together(tools, own, others, tools.plan().options().threads() - 1);
  }

  private static void together(
      Toolbox tools, Consumer<Toolbox> own, Consumer<Toolbox> others, int count) {
    if (count == 0) {
      try {
        own.accept(tools);
      } catch (OutOfMemoryError exhausted) {
        tools.board().stop(StopReason.MEMORY_LIMIT);
      } finally {
        tools.board().stop(StopReason.CONVERGED);
      }
      return;
    }
    Toolbox forked = tools.fork();
    Teammate mate = new Teammate("search", tools.board(), () -> others.accept(forked));
    try (mate) {
      together(tools, own, others, count - 1);
    }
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
