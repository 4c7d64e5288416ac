package org.twinpath.job;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Waits for the ends of jobs. However many wait for one job, each change of it is read once. */
final class Endings {
  private final JobStore store;
  private final ChangeFeed feed;
  private final Map<String, Waiters> waiting = new HashMap<>();

  private record Waiters(Watch watch, Set<CompletableFuture<Job>> answers) {}

  Endings(JobStore store, ChangeFeed feed) {
    this.store = store;
    this.feed = feed;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // They only pass on the outcome and clean up.
  CompletableFuture<Job> await(String id, Duration patience) {
    CompletableFuture<Job> answer = new CompletableFuture<>();
    join(id, answer);
    CompletableFuture<Boolean> timeUp =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, patience.toMillis(), TimeUnit.MILLISECONDS);
    timeUp.thenRunAsync(() -> look(id, Set.of(answer), true));
    answer.whenComplete(
        (job, failure) -> {
          leave(id, answer);
          timeUp.cancel(false);
        });
    look(id, Set.of(answer), false);
    return answer;
  }

  @SuppressWarnings("CollectionUndefinedEquality") // Identity is what tells two waits apart.
  private synchronized void join(String id, CompletableFuture<Job> answer) {
    waiting.computeIfAbsent(id, this::watch).answers.add(answer);
  }

  private Waiters watch(String id) {
    Set<CompletableFuture<Job>> answers = ConcurrentHashMap.newKeySet();
    return new Waiters(feed.watch(id, () -> look(id, answers, false)), answers);
  }

  @SuppressWarnings("CollectionUndefinedEquality") // As in join.
  private synchronized void leave(String id, CompletableFuture<Job> answer) {
    Waiters waiters = waiting.get(id);
    if (waiters != null && waiters.answers.remove(answer) && waiters.answers.isEmpty()) {
      waiters.watch.close();
      waiting.remove(id);
    }
  }

  private void look(String id, Set<CompletableFuture<Job>> answers, boolean last) {
    try {
      Job job = store.find(id).orElseThrow(() -> new JobNotFoundException(id)).job();
      if (last || job.state().ended()) {
        answers.forEach(answer -> answer.complete(job));
      }
    } catch (RuntimeException failure) {
      answers.forEach(answer -> answer.completeExceptionally(failure));
    }
  }
}
