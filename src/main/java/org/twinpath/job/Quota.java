package org.twinpath.job;

import org.jspecify.annotations.Nullable;

/**
 * How much of the queue and the workers one owner may take.
 *
 * @param queuedJobs the most jobs of the owner's that may wait; null for no limit of its own
 * @param runningJobs the most that may run at once, on all nodes; null for no limit
 * @param sharers how many owners share the queue. Each is sure of an equal part of it, even when
 *     the others have filled it.
 */
public record Quota(@Nullable Integer queuedJobs, @Nullable Integer runningJobs, int sharers) {
  /** For the only owner of a service. */
  public static final Quota NONE = new Quota(null, null, 1);

  /** Throws {@link QueueFullException} unless one more job may wait beside these. */
  void requireRoom(long own, long all, int queueLimit) {
    if (queuedJobs != null && own >= queuedJobs) {
      throw new QueueFullException("This key is at its quota of " + queuedJobs + " waiting jobs.");
    }
    if (all >= queueLimit && (sharers == 1 || own >= Math.max(1, queueLimit / sharers))) {
      throw new QueueFullException(
          "The queue is at its limit of "
              + queueLimit
              + " waiting jobs (twinpath.max-queued-jobs).");
    }
  }
}
