package org.twinpath.job;

import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.twinpath.job.JobStore.Backlog;
import org.twinpath.worker.Daemons;

/**
 * Watches the database in the background, and logs once when it fails and once when it is back. A
 * scrape or a health check that asked the database itself would time out during an outage, just
 * when it is needed.
 */
final class StoreProbe implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StoreProbe.class);
  private static final long INTERVAL_MILLIS = 500;

  /** Every so many rounds write as well, so that an idle service notices a fault too. */
  private static final int ROUNDS_PER_WRITE = 10;

  /** A full database still takes a small write into a page that it has, so that proves nothing. */
  private static final int BYTES_THAT_END_A_FAULT = 1 << 20;

  private final Database database;
  private final JobStore store;
  private final ScheduledExecutorService thread;
  private volatile @Nullable Backlog latest;
  private boolean wasDown;
  private long rounds;

  StoreProbe(Database database, JobStore store) {
    this.database = database;
    this.store = store;
    probe();
    thread = Daemons.repeat("job-store-probe", INTERVAL_MILLIS, this::probe);
  }

  private void probe() {
    try {
      latest = store.backlog();
    } catch (StoreUnavailableException down) {
      latest = null;
    }
    report();
    boolean failing = fault().isPresent();
    if (latest != null && (failing || rounds++ % ROUNDS_PER_WRITE == 0)) {
      database.tryWrite(failing ? BYTES_THAT_END_A_FAULT : 1);
    }
  }

  private void report() {
    Optional<String> fault = fault();
    if (fault.isPresent() && !wasDown) {
      LOG.error("The job store is down: {}", fault.get());
    } else if (fault.isEmpty() && wasDown) {
      LOG.info("The job store is up again");
    }
    wasDown = fault.isPresent();
  }

  /** Why the database takes no reads or no writes, if that is so. */
  Optional<String> fault() {
    return database.fault();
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
