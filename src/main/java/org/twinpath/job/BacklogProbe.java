package org.twinpath.job;

import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.twinpath.job.JobStore.Backlog;
import org.twinpath.worker.Daemons;

/**
 * Reads the queue's length in the background. A scrape that asked the database itself would time
 * out during an outage, just when the metrics are needed.
 */
final class BacklogProbe implements AutoCloseable {
  private static final long INTERVAL_MILLIS = 500;

  private final ScheduledExecutorService thread;
  private volatile @Nullable Backlog latest;

  BacklogProbe(JobStore store) {
    probe(store);
    thread = Daemons.repeat("job-backlog", INTERVAL_MILLIS, () -> probe(store));
  }

  private void probe(JobStore store) {
    try {
      latest = store.backlog();
    } catch (StoreUnavailableException down) {
      latest = null;
    }
  }

  /** Empty while the database does not answer. */
  Optional<Backlog> backlog() {
    return Optional.ofNullable(latest);
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
