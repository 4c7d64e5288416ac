package org.twinpath.web;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.twinpath.job.Job;
import org.twinpath.job.Jobs;
import org.twinpath.worker.Daemons;

/** Answers that wait for the end of a job. They hold a connection each, but no thread. */
@Component
class HeldAnswers {
  /** A client whose network has failed is never seen to leave, so a wait must end. */
  static final Duration LONGEST = Duration.ofMinutes(10);

  private static final long MILLIS_PER_LOOK_AT_CLIENTS = 500;

  /** About what a restart takes. */
  private static final Duration RESTART = Duration.ofSeconds(10);

  private final Jobs jobs;
  private final Slots slots;
  private final Set<Held> held = ConcurrentHashMap.newKeySet();
  private final ExecutorService looks;

  /** A wait, with the job as it stood when the wait began. */
  private record Held(CompletableFuture<Job> answer, Job before, ClientConnection client) {}

  HeldAnswers(Jobs jobs, RequestLimits limits, Keys keys) {
    this.jobs = jobs;
    slots =
        new Slots(
            limits.openStreams(),
            keys.sharers(),
            "waiting requests (" + RequestLimits.STREAMS + ")",
            Duration.ZERO);
    looks = Daemons.repeat("held-answers", MILLIS_PER_LOOK_AT_CLIENTS, this::endAbandoned);
  }

  /** The job as it is when it has ended, or when the time is up. */
  CompletableFuture<Job> untilEnd(Caller caller, String owner, Job job, double seconds) {
    Duration time = Duration.ofMillis(Math.min((long) (seconds * 1000), LONGEST.toMillis()));
    Slots.Slot slot = slots.take(caller.owner());
    ClientConnection.current().whenAnswered(slot::close);
    Held wait = new Held(jobs.awaitEnd(owner, job.id(), time), job, ClientConnection.current());
    held.add(wait);
    return wait.answer.whenComplete(
        (ended, fault) -> {
          held.remove(wait);
          slot.close();
        });
  }

  private void endAbandoned() {
    held.stream()
        .filter(wait -> wait.client.hasLeft())
        .forEach(wait -> wait.answer.complete(wait.before));
  }

  /** A graceful shutdown waits for open requests. */
  @EventListener(ContextClosedEvent.class)
  void releaseAll() {
    Refusal stopping =
        new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The service is stopping. The job is kept.")
            .retryAfter(RESTART);
    looks.shutdownNow();
    held.forEach(wait -> wait.answer.completeExceptionally(stopping));
  }
}
