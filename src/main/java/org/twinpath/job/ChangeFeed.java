package org.twinpath.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.twinpath.worker.Daemons;

/**
 * Tells watchers that a job has new events or is gone: at once if this node made the change, and
 * otherwise by one query for all watched jobs, a few times a second.
 */
@DependsOnDatabaseInitialization
final class ChangeFeed implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeFeed.class);
  private static final long POLL_MILLIS = 200;

  /** Well under what either database allows of parameters in a statement. */
  private static final int IDS_PER_QUERY = 500;

  private static final long GONE = -1;

  private final Database database;
  private final ScheduledExecutorService thread;
  private final Map<String, List<Runnable>> watchers = new ConcurrentHashMap<>();

  /** The last event of each watched job at the last poll. Only the feed's thread touches it. */
  private Map<String, Long> seen = Map.of();

  ChangeFeed(Database database) {
    this.database = database;
    thread = Daemons.repeat("job-changes", POLL_MILLIS, this::poll);
  }

  Watch watch(String id, Runnable watcher) {
    watchers.merge(
        id, List.of(watcher), (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
    return () ->
        watchers.computeIfPresent(
            id,
            (key, old) -> {
              List<Runnable> rest = new ArrayList<>(old);
              rest.remove(watcher);
              return rest.isEmpty() ? null : rest;
            });
  }

  void changed(String id) {
    try {
      if (watchers.containsKey(id)) {
        thread.execute(() -> wake(id));
      }
    } catch (RejectedExecutionException closed) {
      LOG.debug("A change came after shutdown", closed);
    }
  }

  private void wake(String id) {
    for (Runnable watcher : watchers.getOrDefault(id, List.of())) {
      try {
        watcher.run();
      } catch (RuntimeException fault) {
        LOG.warn("A watcher of job {} failed", id, fault);
      }
    }
  }

  private void poll() {
    List<String> ids = List.copyOf(watchers.keySet());
    Map<String, Long> now = new HashMap<>();
    try {
      for (int from = 0; from < ids.size(); from += IDS_PER_QUERY) {
        List<String> some = ids.subList(from, Math.min(ids.size(), from + IDS_PER_QUERY));
        String query =
            "select id, last_event from jobs where id in (?%s)"
                .formatted(", ?".repeat(some.size() - 1));
        database
            .list(
                query, (row, index) -> Map.entry(row.getString(1), row.getLong(2)), some.toArray())
            .forEach(last -> now.put(last.getKey(), last.getValue()));
      }
    } catch (StoreUnavailableException down) {
      // Watchers may have missed a read meanwhile, so all are woken when the store is back.
      seen = Map.of();
      return;
    }
    for (String id : ids) {
      if (!now.computeIfAbsent(id, missing -> GONE).equals(seen.get(id))) {
        wake(id);
      }
    }
    seen = now;
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
