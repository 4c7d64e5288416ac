package org.twinpath.worker;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/** Solver processes that are started ahead of need, reused, and held to their limits. */
public final class SolverPool implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(SolverPool.class.getName());

  /** A process that allocates at full speed overshoots its cap by about 100 MB in this time. */
  private static final long WATCH_MILLIS = 100;

  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private final BlockingDeque<Worker> idle = new LinkedBlockingDeque<>();
  private final ScheduledExecutorService watchdog =
      Daemons.repeat("solver-watchdog", WATCH_MILLIS, () -> workers.forEach(Worker::watch));
  private final Abilities abilities;
  private volatile @Nullable String fault;

  /**
   * Starts the processes and waits for the first. A pool of size 0 starts one just to ask it.
   *
   * @throws NoSolverProcessException if a process cannot start, for instance because a plug-in is
   *     broken
   */
  public SolverPool(int size, WorkerSettings settings) throws InterruptedException {
    try {
      for (int slot = 0; slot < Math.max(1, size); slot++) {
        workers.add(new Worker(slot, settings, this::follow));
      }
      abilities = workers.get(0).awaitReady();
    } catch (IOException cause) {
      close();
      throw new NoSolverProcessException(cause);
    } catch (InterruptedException interrupted) {
      close();
      throw interrupted;
    }
    fault = faultOf(abilities);
    if (size == 0) {
      workers.remove(0).close();
    }
    idle.addAll(workers);
  }

  /** What the first process found. */
  public Abilities abilities() {
    return abilities;
  }

  /** Why the newest process could not start or load SCIP, if it could not. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  public List<Worker> workers() {
    return List.copyOf(workers);
  }

  public int busy() {
    return workers.size() - idle.size();
  }

  /**
   * Waits for a worker whose process is ready. The caller must {@link #release} it.
   *
   * @param needsScip whether to refuse a process that could not load SCIP, and start another
   * @throws NoSolverProcessException if its process cannot start, or is refused
   */
  public Worker acquire(boolean needsScip) throws InterruptedException {
    Worker worker = idle.takeFirst();
    try {
      worker.lease();
      Abilities found = worker.awaitReady();
      if (needsScip && !found.scipLoads()) {
        worker.discardProcess();
        throw new IOException(found.scip());
      }
      return worker;
    } catch (IOException cause) {
      release(worker);
      throw new NoSolverProcessException(cause);
    } catch (InterruptedException interrupted) {
      release(worker);
      throw interrupted;
    }
  }

  /** Takes a worker back. A solve that still runs on it is killed. */
  public void release(Worker worker) {
    // The process that ran last has the most code compiled, so it goes first, unless it is new.
    if (worker.release()) {
      idle.addFirst(worker);
    } else {
      idle.addLast(worker);
    }
  }

  @Override
  public void close() {
    watchdog.shutdownNow();
    workers.forEach(Worker::close);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes are handled.
  private void follow(CompletableFuture<Abilities> start) {
    start.whenComplete(
        (found, failure) -> {
          fault = failure == null ? faultOf(found) : failure.getMessage();
          if (fault != null && !watchdog.isShutdown()) {
            LOG.log(System.Logger.Level.ERROR, fault);
          }
        });
  }

  private static @Nullable String faultOf(Abilities found) {
    return found.scipLoads() ? null : found.scip();
  }
}
