package org.twinpath.job;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.twinpath.worker.SolverPool;
import org.twinpath.worker.Worker;

/** Claims the job whose turn it is, and runs one attempt of it. */
final class JobRunner {
  private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

  private final JobStore store;
  private final CertificateStore certificates;
  private final FairTurns turns;
  private final Heartbeats heartbeats;
  private final SolverPool pool;
  private final JobMetrics metrics;
  private final JobSettings settings;
  private final boolean sharedQueue;
  private final CountDownLatch draining = new CountDownLatch(1);

  JobRunner(
      JobStore store,
      CertificateStore certificates,
      FairTurns turns,
      Heartbeats heartbeats,
      SolverPool pool,
      JobMetrics metrics,
      JobSettings settings,
      boolean sharedQueue) {
    this.store = store;
    this.certificates = certificates;
    this.turns = turns;
    this.heartbeats = heartbeats;
    this.pool = pool;
    this.metrics = metrics;
    this.settings = settings;
    this.sharedQueue = sharedQueue;
  }

  /** Returns false if no job was due. */
  boolean runNext() throws InterruptedException {
    if (!turns.anyDue()) {
      return false;
    }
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

  /** Has running attempts store what they have and hand their jobs back to the queue. */
  void drain() {
    draining.countDown();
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
}
