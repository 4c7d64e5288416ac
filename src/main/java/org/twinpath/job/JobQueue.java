package org.twinpath.job;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.twinpath.worker.Daemons;
import org.twinpath.worker.NoSolverProcessException;

/**
 * One thread for each worker, which runs the job whose turn it is, and then the next. It starts
 * after the web server and stops before it.
 */
final class JobQueue implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);

  /** How soon a worker sees a job that another node took in. Its own node wakes it at once. */
  private static final Duration POLL = Duration.ofMillis(250);

  /** The pause after an attempt could not begin, for want of the store or a solver process. */
  private static final Duration RETRY_PAUSE = Duration.ofSeconds(2);

  /** Enough for running solves to stop and be stored; then their threads are interrupted. */
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(4);

  private final JobRunner runner;
  private final Heartbeats heartbeats;
  private final int workers;
  private final BlockingQueue<Boolean> wakes;
  private final ExecutorService threads;
  private @Nullable ExecutorService beating;
  private volatile boolean running;

  JobQueue(JobRunner runner, Heartbeats heartbeats, int workers) {
    this.runner = runner;
    this.heartbeats = heartbeats;
    this.workers = workers;
    wakes = new ArrayBlockingQueue<>(Math.max(1, workers));
    threads = Daemons.pool("job", Math.max(1, workers));
  }

  /** Has an idle worker of this node look at the queue now. */
  void wake() {
    wakes.offer(true);
  }

  @Override
  public void start() {
    beating = heartbeats.start();
    running = true;
    for (int worker = 0; worker < workers; worker++) {
      threads.execute(this::serve);
    }
  }

  private void serve() {
    try {
      while (running) {
        if (!runNext()) {
          wakes.poll(POLL.toMillis(), TimeUnit.MILLISECONDS);
        }
      }
    } catch (InterruptedException shutdown) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs a job if one is due, and says whether to look again at once. */
  private boolean runNext() throws InterruptedException {
    try {
      return runner.runNext();
    } catch (StoreUnavailableException | NoSolverProcessException reportedInHealth) {
      LOG.debug("No attempt could begin", reportedInHealth);
    } catch (RuntimeException fault) {
      LOG.error("An attempt broke off; its job is queued again after the missed heartbeats", fault);
    }
    Thread.sleep(RETRY_PAUSE.toMillis());
    return true;
  }

  @Override
  public void stop() {
    running = false;
    runner.drain();
    threads.shutdown();
    try {
      if (!threads.awaitTermination(SHUTDOWN_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
        LOG.warn("Some attempts were not stored in time; their jobs resume from what was");
      }
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
    threads.shutdownNow();
    if (beating != null) {
      beating.shutdownNow();
    }
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  /** A stopped queue cannot start again. */
  @Override
  public boolean isPauseable() {
    return false;
  }
}
