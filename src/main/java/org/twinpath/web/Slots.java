package org.twinpath.web;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;

/** A limit on how many of something may go on at once. Past it, the request is refused with 429. */
final class Slots {
  /** Slots come free all the time, so the client need not stay away for long. */
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final int limit;
  private final Semaphore free;
  private final Duration patience;
  private final String refusal;

  /**
   * Creates free slots.
   *
   * @param what what takes a slot, in the plural
   * @param setting the setting that raises the limit
   * @param patience how long a request may wait for a slot
   */
  Slots(int limit, String what, String setting, Duration patience) {
    this.limit = limit;
    this.free = new Semaphore(limit, true);
    this.patience = patience;
    this.refusal =
        "The limit of " + limit + " " + what + " (" + setting + ") is reached. Try again shortly.";
  }

  /** Takes a slot, which the caller must {@link #release} once. */
  void take() {
    try {
      if (free.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException shuttingDown) {
      Thread.currentThread().interrupt();
    }
    throw new Refusal(HttpStatus.TOO_MANY_REQUESTS, refusal).retryAfter(PAUSE);
  }

  void release() {
    free.release();
  }

  /** Does some work in a slot. */
  <T> T during(Supplier<T> work) {
    take();
    try {
      return work.get();
    } finally {
      release();
    }
  }

  int taken() {
    return limit - free.availablePermits();
  }
}
