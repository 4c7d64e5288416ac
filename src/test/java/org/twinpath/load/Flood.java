package org.twinpath.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/**
 * A careless key. It submits jobs at the highest priority as fast as the service answers, also once
 * the queue is full, and holds uploads that never go on.
 */
final class Flood implements AutoCloseable {
  static final String KEY = "careless";
  static final int SENDERS = 4;
  static final int STALLED = 500;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();
  private final HttpRequest submission;
  private final int port;
  private final List<Socket> stalled = new ArrayList<>();
  private final List<Thread> senders = new ArrayList<>();
  private final AtomicLong accepted = new AtomicLong();
  private final AtomicLong refused = new AtomicLong();

  Flood(int port, String instance) {
    this.port = port;
    submission =
        HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + port + "/api/v1/jobs?priority=1000"))
            .header("Authorization", "Bearer " + KEY)
            .POST(BodyPublishers.ofString(instance))
            .build();
    for (int n = 0; n < SENDERS; n++) {
      senders.add(new Thread(this::submitForEver));
      senders.get(n).start();
    }
  }

  /** Opens the stalled uploads anew. The service drops one that is silent for a minute. */
  void stall() throws IOException {
    Stalled.closeAll(stalled);
    for (int n = 0; n < STALLED; n++) {
      stalled.add(Stalled.validation(port, KEY, 10 << 20));
    }
  }

  long stillStalled() {
    return stalled.stream().filter(Stalled::isHeld).count();
  }

  long accepted() {
    return accepted.get();
  }

  long refused() {
    return refused.get();
  }

  /** How many of its newest running and finished jobs started strictly between two moments. */
  long startsBetween(Instant after, Instant before) {
    return Stream.of("running", "finished")
        .map(
            state ->
                HttpRequest.newBuilder(submission.uri().resolve("jobs?size=100&state=" + state))
                    .header("Authorization", "Bearer " + KEY)
                    .build())
        .map(request -> http.sendAsync(request, BodyHandlers.ofString()).join().body())
        .flatMap(
            page -> JsonMapper.shared().readTree(page).findValuesAsString("startedAt").stream())
        .map(Instant::parse)
        .filter(start -> start.isAfter(after) && start.isBefore(before))
        .count();
  }

  private void submitForEver() {
    try {
      while (true) {
        int status = http.send(submission, BodyHandlers.discarding()).statusCode();
        (status == 202 ? accepted : refused).incrementAndGet();
      }
    } catch (InterruptedException over) {
      Thread.currentThread().interrupt();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  @Override
  public void close() throws IOException {
    senders.forEach(Thread::interrupt);
    Stalled.closeAll(stalled);
  }
}
