package org.twinpath.worker;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.twinpath.solver.SolveListener;

/** A place in the pool. It keeps one solver process at hand and replaces it when it is spent. */
public final class Worker {
  private static final System.Logger LOG = System.getLogger(Worker.class.getName());

  /** Keeps a process that dies at every start from being started in a tight loop. */
  private static final long RESTART_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final int slot;
  private final WorkerSettings settings;
  private final Consumer<CompletableFuture<Abilities>> onStart;
  private volatile SolverProcess process;
  private long startedAt = System.nanoTime();
  private boolean leased;
  private boolean closed;

  Worker(int slot, WorkerSettings settings, Consumer<CompletableFuture<Abilities>> onStart)
      throws IOException {
    this.slot = slot;
    this.settings = settings;
    this.onStart = onStart;
    process = SolverProcess.start(settings);
    onStart.accept(process.ready());
  }

  /** The number of this worker in its pool, from 0. */
  public int slot() {
    return slot;
  }

  /** The memory that the solver process takes, or 0 if that is unknown. */
  public long residentBytes() {
    return process.residentBytes();
  }

  /** Starts a solve. The listener is called from another thread and must not block. */
  public RunningSolve solve(SolveTask task, SolveListener listener) {
    return process.solve(task, listener);
  }

  Abilities awaitReady() throws IOException, InterruptedException {
    return process.awaitReady();
  }

  synchronized void lease() throws IOException {
    if (!process.isAlive()) {
      restart();
    }
    leased = true;
  }

  /** Ends the process, so that {@link #release} starts another. */
  void discardProcess() {
    process.kill();
  }

  /** Says whether the process was kept. */
  synchronized boolean release() {
    leased = false;
    boolean kept = process.reset();
    if (!kept) {
      tryToRestart();
    }
    return kept;
  }

  synchronized void watch() {
    if (leased) {
      process.enforceLimits();
    } else if (!process.isAlive() && System.nanoTime() - startedAt > RESTART_PAUSE_NANOS) {
      tryToRestart();
    }
  }

  synchronized void close() {
    closed = true;
    process.kill();
  }

  private void tryToRestart() {
    try {
      restart();
    } catch (IOException fault) {
      LOG.log(System.Logger.Level.WARNING, "Cannot start a solver process: " + fault.getMessage());
    }
  }

  private void restart() throws IOException {
    process.kill();
    if (!closed) {
      startedAt = System.nanoTime();
      process = SolverProcess.start(settings);
      onStart.accept(process.ready());
    }
  }
}
