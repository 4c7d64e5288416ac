package org.twinpath.job;

import java.time.Duration;

/** As many jobs wait as the operator allows. */
public class QueueFullException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** One job's start makes room, and nobody knows when that is; asking this often costs little. */
  private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

  public QueueFullException(int limit) {
    this("The queue is at its limit of " + limit + " waiting jobs (twinpath.max-queued-jobs).");
  }

  QueueFullException(String cause) {
    super(cause + " Try again later, or cancel a job.");
  }

  public Duration retryAfter() {
    return RETRY_AFTER;
  }
}
