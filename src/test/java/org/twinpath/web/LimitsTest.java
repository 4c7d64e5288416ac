package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.twinpath.web.Client.JOBS;
import static org.twinpath.web.Samples.RECTANGLE;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.twinpath.web.Client.Answer;
import tools.jackson.databind.JsonNode;

@Timeout(300)
class LimitsTest {
  @RegisterExtension static final TestService.Shared SERVICE = TestService.Shared.GUARDED;

  private static final int UPLOAD_BYTES = 20 * 1024;

  private final Client client = SERVICE.client().withKey("key-of-ada");

  @AfterEach
  void emptyTheQueue() {
    for (JsonNode job : client.get(JOBS).ok().get("jobs")) {
      client.delete(JOBS + "/" + job.get("id").asString()).is(204);
    }
  }

  @Test
  void statesItsLimits() {
    JsonNode limits = client.get("/api/v1/capabilities").ok().get("limits");

    assertThat(
            Stream.of(
                "uploadBytes", "expandedBytes", "sites", "links", "queuedJobs", "openStreams"))
        .map(name -> limits.get(name).asInt())
        .containsExactly(UPLOAD_BYTES, 2 * UPLOAD_BYTES, 100, 50, 3, 2);
  }

  @Test
  void refusesALargeUploadHoweverItComes() throws IOException {
    String largest = Samples.BOW_TIE + " ".repeat(UPLOAD_BYTES - Samples.BOW_TIE.length());
    byte[] tooLarge = new byte[UPLOAD_BYTES + 1];
    var chunks = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLarge));
    String part = "--cut\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + largest;

    client.post(JOBS, largest).accepted();
    client.post(JOBS, largest + " ").refuses(413, "20480", "twinpath.max-upload-size");
    client.postParts(JOBS, "file", largest).refuses(413, "20480");
    client.send("POST", JOBS, chunks).refuses(413, "20480");
    client
        .with("Content-Type", "multipart/form-data; boundary=cut")
        .send(
            "POST",
            JOBS,
            BodyPublishers.fromPublisher(BodyPublishers.ofString(part + "\r\n--cut--")))
        .refuses(413, "20480");
    client
        .send("POST", JOBS, BodyPublishers.ofByteArray(SubmissionTest.gzip(largest.repeat(3))))
        .refuses(413, "40960");
  }

  @Test
  void refusesALargeUploadBeforeItIsSent() {
    String answer =
        client.raw(
            "POST " + JOBS + " HTTP/1.1",
            "Host: localhost",
            "Authorization: Bearer key-of-ada",
            "Content-Length: 9000000000",
            "Expect: 100-continue");

    assertThat(answer).startsWith("HTTP/1.1 413");
  }

  @Test
  void refusesAnInstanceThatHoldsTooMuch() {
    String claim = Samples.scattered(3).replace("DIMENSION: 3", "DIMENSION: 2000000000");
    String matrix =
        "DIMENSION: 12\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n"
            + "1 ".repeat(66);

    client.post(JOBS, Samples.scattered(101)).refuses(422, "sites", "100");
    client.post(JOBS, claim).refuses(422, "sites");
    client.post(JOBS, matrix).refuses(422, "links", "50");
    client.post(JOBS, "{\"sites\": " + "[".repeat(5000)).refuses(422, "jsonDepth");
  }

  @Test
  void aFullQueueSaysWhenToComeBack() {
    List<String> queued = Stream.generate(this::queued).limit(3).toList();

    Answer refused = client.post(JOBS, RECTANGLE).refuses(429, "3");

    assertThat(Integer.parseInt(refused.header("Retry-After"))).isPositive();
    client.get(queued.get(0) + "/solution").refuses(409, "yet");
    assertThat(client.post(queued.get(0) + "/cancel", "").ok().get("state").asString())
        .isEqualTo("cancelled");
    queued();
  }

  @Test
  void streamsAreCountedLimitedAndClosedWithTheirJob() {
    String job = queued();
    client.with("Last-Event-ID", "99").get(job + "/events").refuses(422, "99");
    client.send("HEAD", job + "/events", BodyPublishers.noBody()).is(200);
    try (Events first = client.follow(job);
        Events second = client.follow(job)) {
      first.until(event -> event.type().equals("state"));
      second.until(event -> event.type().equals("state"));

      assertThat(client.metric("twinpath_open_streams")).isEqualTo(2);
      client.get(job + "/events").refuses(429, "2 open streams");

      client.delete(job).is(204);
      assertThat(first.all()).isEqualTo(second.all());
    }
    await().atMost(Client.PATIENCE).until(() -> client.metric("twinpath_open_streams") == 0);
  }

  @Test
  void waitingRequestsAreLimitedAndEndWithTheirJob() {
    String job = queued();
    List<CompletableFuture<Answer>> waits = waitBeyondTheLimit(client, job, 3);

    client.post(job + "/cancel", "").ok();

    assertThat(waits)
        .map(wait -> wait.join().response().statusCode())
        .containsExactlyInAnyOrder(200, 200, 429);
    assertThat(client.get(queued() + "?wait=0.05").ok().get("state").asString())
        .isEqualTo("queued");
  }

  @Test
  void aShutdownEndsStreamsAndWaits() throws IOException {
    TestService service = new TestService("--twinpath.workers=0", "--twinpath.max-open-streams=1");
    Client own = service.client();
    String job = own.post(JOBS, RECTANGLE).accepted();
    List<CompletableFuture<Answer>> waits = waitBeyondTheLimit(own, job, 2);
    try (Events events = own.follow(job)) {
      events.until(event -> event.type().equals("state"));

      service.close();

      assertThat(events.all()).hasSize(1);
    }
    assertThat(waits)
        .map(wait -> wait.join().response().statusCode())
        .containsExactlyInAnyOrder(429, 503);
  }

  @Test
  void aStoreThatCannotBeWrittenGives503() throws Exception {
    try (TestService service = new TestService("--twinpath.workers=0")) {
      service.context().getBean(DataSource.class).unwrap(HikariDataSource.class).close();

      service.client().post(JOBS, RECTANGLE).is(503);
    }
  }

  /** Returns once one of the requests has been refused, so that the others are known to be held. */
  private static List<CompletableFuture<Answer>> waitBeyondTheLimit(
      Client client, String job, int count) {
    List<CompletableFuture<Answer>> waits =
        Stream.generate(() -> client.getLater(job + "?wait=100")).limit(count).toList();
    Answer first = (Answer) CompletableFuture.anyOf(waits.toArray(CompletableFuture[]::new)).join();
    first.refuses(429, "waiting requests");
    return waits;
  }

  private String queued() {
    return client.post(JOBS, RECTANGLE).accepted();
  }
}
