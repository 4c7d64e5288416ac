package org.twinpath.job;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.worker.Daemons;

/** Shows that this node's attempts are alive, and queues again the jobs of nodes that are not. */
final class Heartbeats {
  private static final int MISSED_BY_A_DEAD_NODE = 6;

  /**
   * A node's death is seldom the job's doing, so it does not count as a crash. But a job that has
   * been on this many dying nodes is not given one more.
   */
  private static final int MOST_ORPHANINGS = 10;

  /** After an outage every node seems dead. The others get this many beats to show otherwise. */
  private static final int BEATS_OF_GRACE = 3;

  private final Database database;
  private final JobStore store;
  private final JobMetrics metrics;
  private final Duration interval;
  private final Set<Held> held = ConcurrentHashMap.newKeySet();
  private int grace;

  private record Held(String id, int attempt) {}

  Heartbeats(Database database, JobStore store, JobMetrics metrics, Duration interval) {
    this.database = database;
    this.store = store;
    this.metrics = metrics;
    this.interval = interval;
  }

  /** Beats until the result is shut down. */
  ExecutorService start() {
    if (!database.shared()) {
      // With no other node, whoever ran a job is dead: no need to wait for missed beats.
      grace = releaseOrphansIfPossible(Long.MAX_VALUE) ? 0 : BEATS_OF_GRACE;
    }
    return Daemons.repeat("job-heartbeats", interval.toMillis(), this::beat);
  }

  /** Keeps the job's current attempt alive until the result is closed. */
  Watch hold(Job job) {
    Held attempt = new Held(job.id(), job.attempts());
    held.add(attempt);
    return () -> held.remove(attempt);
  }

  private void beat() {
    try {
      held.forEach(this::renew);
      if (grace > 0) {
        grace--;
      } else {
        releaseOrphans(System.currentTimeMillis() - MISSED_BY_A_DEAD_NODE * interval.toMillis());
      }
    } catch (StoreUnavailableException reportedByTheProbe) {
      grace = BEATS_OF_GRACE;
    }
  }

  private void renew(Held attempt) {
    database.write(
        jdbc ->
            jdbc.sql("update jobs set heartbeat_at = ? where id = ? and attempt = ?")
                .params(System.currentTimeMillis(), attempt.id(), attempt.attempt())
                .update());
  }

  /** A service must start on a full disk too, so that jobs can be deleted. */
  private boolean releaseOrphansIfPossible(long silentSince) {
    try {
      releaseOrphans(silentSince);
      return true;
    } catch (StoreUnavailableException reportedByTheProbe) {
      return false;
    }
  }

  private void releaseOrphans(long silentSince) {
    for (String id : store.silentSince(silentSince)) {
      store
          .change(id, row -> isOrphan(row, silentSince) ? release(row) : null)
          .filter(job -> job.state().ended())
          .ifPresent(metrics::ended);
    }
  }

  private boolean isOrphan(JobRow row, long silentSince) {
    Job job = row.job();
    return row.isSilentSince(silentSince) && !held.contains(new Held(job.id(), job.attempts()));
  }

  private static Job release(JobRow row) {
    row.addLog("The node that ran this job was lost.\n");
    if (row.cancelRequested()) {
      row.end(JobState.CANCELLED, row.result().stoppedBy(StopReason.CANCELLED), null);
    } else if (row.countOrphaning() >= MOST_ORPHANINGS) {
      row.end(
          JobState.FAILED,
          row.result(),
          "The service died " + MOST_ORPHANINGS + " times while it ran this job.");
    } else {
      row.moveTo(JobState.QUEUED);
    }
    return row.job();
  }
}
