package org.twinpath.job;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.twinpath.worker.Daemons;

/** Deletes jobs that ended longer ago than the retention. Every node may do so. */
final class Expiry implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Expiry.class);
  private static final long LONGEST_PAUSE_MILLIS = 60_000;
  private static final int BATCH = 100;

  private final @Nullable ScheduledExecutorService thread;

  Expiry(JobStore store, Duration retention) {
    long pause = Math.max(1, Math.min(retention.toMillis(), LONGEST_PAUSE_MILLIS));
    thread =
        retention.isZero()
            ? null
            : Daemons.repeat("job-expiry", pause, () -> sweep(store, retention));
    if (thread != null) {
      LOG.info("Jobs are deleted {} after their end (twinpath.retention)", retention);
    }
  }

  /** One job per transaction, so that a submission never waits long for the database. */
  private static void sweep(JobStore store, Duration retention) {
    try {
      List<String> expired;
      do {
        expired = store.endedBefore(Instant.now().minus(retention), BATCH);
        expired.forEach(
            id -> store.delete(id, "because it ended longer ago than twinpath.retention"));
      } while (expired.size() == BATCH);
    } catch (StoreUnavailableException down) {
      LOG.warn("Cannot delete expired jobs now: {}", Database.describe(down));
    }
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.shutdownNow();
    }
  }
}
