package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.twinpath.format.InstanceWriter;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;

/**
 * A user who takes nothing for granted: any request may be cut off, and is then sent again to any
 * node. It submits jobs one after another, follows each by its stream, and cancels some.
 */
final class SoakClient {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<Integer> ports;
  private final Random random;
  private final String name;
  private int resumes;

  /** An accepted job, with the events that came over however many connections. */
  record Followed(String id, boolean cancelled, List<JobEvent> events) {}

  SoakClient(List<Integer> ports, long seed) {
    this.ports = ports;
    random = new Random(seed);
    name = "client " + seed;
  }

  List<Followed> runUntil(BooleanSupplier over) {
    List<Followed> jobs = new ArrayList<>();
    while (!over.getAsBoolean()) {
      boolean small = random.nextBoolean();
      Instance instance =
          RandomInstances.uniform(small ? 40 : 600, small ? 10 : 120, random.nextInt());
      String id = submit(instance, name + ", job " + jobs.size());
      int cancelAfter = random.nextInt(4) == 0 ? 1 + random.nextInt(6) : Integer.MAX_VALUE;
      List<JobEvent> events = follow(id, cancelAfter);
      jobs.add(new Followed(id, events.size() > cancelAfter, events));
    }
    return jobs;
  }

  /** How often a stream was opened again after it had broken off. */
  int resumes() {
    return resumes;
  }

  private String submit(Instance instance, String key) {
    BodyPublisher body = BodyPublishers.ofString(InstanceWriter.JSON.write(instance));
    String job =
        insist(
            "?timeLimit=2",
            request -> request.header("Idempotency-Key", key).POST(body),
            BodyHandlers.ofString());
    return StoredJson.read(job, Job.class).id();
  }

  private List<JobEvent> follow(String id, int cancelAfter) {
    List<JobEvent> events = new ArrayList<>();
    for (int connections = 0;
        events.isEmpty() || !last(events).type().equals(JobEvent.DONE);
        connections++) {
      resumes += connections == 0 ? 0 : 1;
      String cursor = events.isEmpty() ? "0" : Long.toString(last(events).id());
      try (Stream<String> lines =
          insist(
              "/" + id + "/events",
              request -> request.header("Last-Event-ID", cursor),
              BodyHandlers.ofLines())) {
        StringBuilder block = new StringBuilder();
        for (String line : (Iterable<String>) lines::iterator) {
          block.append(line).append('\n');
          // An event counts only once its empty line has come.
          if (line.isEmpty()) {
            if (events.addAll(Api.parse(block.toString())) && events.size() == cancelAfter) {
              insist(
                  "/" + id + "/cancel",
                  request -> request.POST(BodyPublishers.noBody()),
                  BodyHandlers.discarding());
            }
            block.setLength(0);
          }
        }
      } catch (UncheckedIOException cutOff) {
        pause();
      }
    }
    return events;
  }

  private static JobEvent last(List<JobEvent> events) {
    return events.get(events.size() - 1);
  }

  /** Sends a request until a node answers. Any refusal but 503 is a fault, a 404 above all. */
  private <T> T insist(
      String path, UnaryOperator<HttpRequest.Builder> details, BodyHandler<T> handler) {
    for (Instant end = Instant.now().plus(Api.PATIENCE); Instant.now().isBefore(end); pause()) {
      int port = ports.get(ThreadLocalRandom.current().nextInt(ports.size()));
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/v1/jobs" + path));
      HttpResponse<T> response =
          HTTP.sendAsync(details.apply(request).build(), handler)
              .exceptionally(down -> null)
              .join();
      if (response != null && response.statusCode() != 503) {
        assertThat(response.statusCode()).as("%s: %s", path, response.body()).isIn(200, 202);
        return response.body();
      }
    }
    throw new AssertionError("No node answered " + path);
  }

  private static void pause() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
  }
}
