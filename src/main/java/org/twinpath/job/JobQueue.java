package org.twinpath.job;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.SmartLifecycle;
import org.twinpath.worker.Daemons;
import org.twinpath.worker.NoSolverProcessException;
import org.twinpath.worker.SolverPool;
import org.twinpath.worker.Worker;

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

  private final JobStore store;
  private final CertificateStore certificates;
  private final FairTurns turns;
  private final SolverPool pool;
  private final JobMetrics metrics;
  private final JobSettings settings;
  private final boolean sharedQueue;
  private final Heartbeats heartbeats;

  private final BlockingQueue<Boolean> wakes;
  private final ExecutorService threads;
  private @Nullable ExecutorService beating;
  private volatile boolean running;

  /** Has running attempts store what they have and hand their jobs back to the queue. */
  private final CountDownLatch draining = new CountDownLatch(1);

  JobQueue(
      Database database,
      JobStore store,
      CertificateStore certificates,
      FairTurns turns,
      SolverPool pool,
      JobMetrics metrics,
      JobSettings settings) {
    this.store = store;
    this.certificates = certificates;
    this.turns = turns;
    this.pool = pool;
    this.metrics = metrics;
    this.settings = settings;
    sharedQueue = database.shared();
    heartbeats = new Heartbeats(database, store, metrics, settings.heartbeat());
    wakes = new ArrayBlockingQueue<>(Math.max(1, settings.workerCount()));
    threads = Daemons.pool("job", Math.max(1, settings.workerCount()));
  }

  /** Has an idle worker of this node look at the queue now. */
  void wake() {
    wakes.offer(true);
  }

  @Override
  public void start() {
    beating = heartbeats.start();
    running = true;
    for (int worker = 0; worker < settings.workerCount(); worker++) {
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
      return turns.anyDue() && claimAndRun();
    } catch (StoreUnavailableException | NoSolverProcessException reportedInHealth) {
      LOG.debug("No attempt could begin", reportedInHealth);
    } catch (RuntimeException fault) {
      LOG.error("An attempt broke off; its job is queued again after the missed heartbeats", fault);
    }
    Thread.sleep(RETRY_PAUSE.toMillis());
    return true;
  }

  /** Returns false if another worker took the job first. */
  private boolean claimAndRun() throws InterruptedException {
    // The worker comes first: while no solver process can start, every job keeps its place.
    // Without SCIP a lone node fails the job with that cause, but one of several leaves it queued.
    Worker worker = pool.acquire(/* needsScip= */ sharedQueue);
    try {
      Optional<JobRow> claimed = draining.getCount() == 0 ? Optional.empty() : turns.claim();
      if (claimed.isPresent()) {
        run(claimed.get(), worker);
      }
      return claimed.isPresent();
    } finally {
      pool.release(worker);
    }
  }

  private void run(JobRow row, Worker worker) throws InterruptedException {
    Job job = row.job();
    try (MDC.MDCCloseable ignored = MDC.putCloseable(LogKeys.JOB, job.id());
        Watch alive = heartbeats.hold(job)) {
      LOG.info("Attempt {} started on worker {}", job.attempts(), worker.slot());
      if (job.attempts() == 1 && job.startedAt() != null) {
        metrics.waited(Duration.between(job.createdAt(), job.startedAt()));
      }
      new Attempt(row, store, certificates, metrics, settings, draining).run(worker);
    }
  }

  @Override
  public void stop() {
    running = false;
    draining.countDown();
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
