package org.twinpath.web;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.twinpath.job.Job;
import org.twinpath.job.Jobs;

/** Answers that wait for the end of a job. They hold a connection each, but no thread. */
@Component
class HeldAnswers {
  /** A client that has left is noticed only when its answer is written, so a wait must end. */
  static final Duration LONGEST = Duration.ofMinutes(10);

  /** About what a restart takes. */
  private static final Duration RESTART = Duration.ofSeconds(10);

  private final Jobs jobs;
  private final Slots slots;
  private final Set<CompletableFuture<Job>> held = ConcurrentHashMap.newKeySet();

  HeldAnswers(Jobs jobs, RequestLimits limits) {
    this.jobs = jobs;
    slots =
        new Slots(
            limits.maxOpenStreams(), "waiting requests", RequestLimits.STREAMS, Duration.ZERO);
  }

  /** The job as it is when it has ended, or when the time is up. */
  @SuppressWarnings("CollectionUndefinedEquality") // Identity is what tells two waits apart.
  CompletableFuture<Job> untilEnd(String owner, String id, double seconds) {
    Duration time = Duration.ofMillis(Math.min((long) (seconds * 1000), LONGEST.toMillis()));
    slots.take();
    CompletableFuture<Job> answer;
    try {
      answer = jobs.awaitEnd(owner, id, time);
    } catch (RuntimeException refused) {
      slots.release();
      throw refused;
    }
    held.add(answer);
    return answer.whenComplete(
        (job, fault) -> {
          held.remove(answer);
          slots.release();
        });
  }

  /** A graceful shutdown waits for open requests. */
  @EventListener(ContextClosedEvent.class)
  void releaseAll() {
    Refusal stopping =
        new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The service is stopping. The job is kept.")
            .retryAfter(RESTART);
    held.forEach(answer -> answer.completeExceptionally(stopping));
  }
}
