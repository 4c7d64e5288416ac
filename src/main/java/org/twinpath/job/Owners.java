package org.twinpath.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.MemoryUse;

/** What concerns owners as such, or reaches across them, as an operator does. Thread-safe. */
public final class Owners {
  private final FairTurns turns;
  private final JobStore store;
  private final Jobs jobs;

  Owners(FairTurns turns, JobStore store, Jobs jobs) {
    this.turns = turns;
    this.store = store;
    this.jobs = jobs;
  }

  /** Sets an owner's quota, and gives it the jobs that are stored under its former names. */
  public void register(String owner, Quota quota, List<String> formerNames) {
    turns.register(owner, quota, formerNames);
  }

  /**
   * The owner of a job.
   *
   * @throws JobNotFoundException if there is no such job
   */
  public String of(String id) {
    return store.ownerOf(id);
  }

  /** As {@link Jobs#list}, but of any owner unless one is named, and with the owners stated. */
  public JobPage list(
      @Nullable String owner, JobFilter filter, int page, int size, MemoryUse memory) {
    return store.list(owner, filter, page, size, memory, row -> row.job().ownedBy(row.owner()));
  }

  /** Cancels an owner's waiting jobs and then its running ones, and returns how many they were. */
  public int cancelAll(String owner) {
    int cancelled = 0;
    for (String id : store.unended(owner)) {
      try {
        jobs.cancel(owner, id);
        cancelled++;
      } catch (JobNotFoundException deletedMeanwhile) {
        // Then it runs no more either.
      }
    }
    return cancelled;
  }
}
