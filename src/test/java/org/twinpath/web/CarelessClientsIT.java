package org.twinpath.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.twinpath.web.Client.JOBS;
import static org.twinpath.web.Samples.RECTANGLE;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.InputLimits;
import org.twinpath.job.ServiceProcess;
import org.twinpath.load.Stalled;
import tools.jackson.databind.JsonNode;

/** What one client can do to the packaged service, and that the others are served meanwhile. */
@Timeout(300)
class CarelessClientsIT {
  private static final int STREAMS = 6;

  @TempDir static Path folder;
  private static ServiceProcess service;
  private static Client ada;
  private static Client bo;

  private final List<Socket> stalled = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    service =
        new ServiceProcess(
            folder,
            List.of(
                "--twinpath.workers=0",
                "--twinpath.api-keys=ada,bo",
                "--twinpath.max-open-streams=" + STREAMS,
                "--twinpath.max-open-requests=600"));
    ada = new Client(service.port()).withKey("ada");
    bo = ada.withKey("bo");
  }

  @AfterEach
  void hangUp() throws IOException {
    Stalled.closeAll(stalled);
    await().atMost(Client.PATIENCE).untilAsserted(() -> ada.get(JOBS).ok());
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void stalledUploadsKeepNobodyWaitingNotEvenTheirOwnKey() throws IOException {
    for (int n = 0; n < 250; n++) {
      stalled.add(Stalled.upload(ada.port(), "ada", 30 << 20));
      stalled.add(Stalled.upload(ada.port(), null, 1000));
    }
    String large = RECTANGLE + " ".repeat(3 << 20);

    new Client(ada.port()).get("/actuator/health").ok();
    ada.get(ada.post(JOBS, large).accepted()).ok();
    bo.postParts("/api/v1/validate", "file", large).ok();
    assertThat(Stalled.isHeld(stalled.get(0))).isTrue();
  }

  @Test
  void aKeyThatHoldsEveryRequestShutsOutOnlyItself() throws IOException {
    for (int n = 0; n < 700; n++) {
      stalled.add(Stalled.upload(ada.port(), "ada", 1000));
    }

    await()
        .atMost(Client.PATIENCE)
        .untilAsserted(
            () -> {
              // Another request may have held a slot while the last uploads were refused.
              stalled.add(Stalled.upload(ada.port(), "ada", 1000));
              ada.get(JOBS).refuses(429, "600 open requests");
            });
    bo.get(bo.post(JOBS, RECTANGLE).accepted()).ok();
    new Client(ada.port()).get("/actuator/health").ok();
  }

  @Test
  void clientsThatDoNotReadHoldNoTurn() throws IOException {
    String job = ada.post(JOBS + "?clusters=singletons", Samples.scattered(100_000)).accepted();
    for (int n = 0; n < 6; n++) {
      Socket reader = Stalled.download(ada.port(), "ada", job + "/instance");
      stalled.add(reader);
      assertThat(new String(reader.getInputStream().readNBytes(12), UTF_8))
          .isEqualTo("HTTP/1.1 200");
    }

    assertThat(ada.get(job + "/instance").response().statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"?wait=600", "/events"})
  void abandonedRequestsGiveTheirSlotsBack(String route) throws IOException {
    String job = ada.post(JOBS, RECTANGLE).accepted();
    String other = bo.post(JOBS, RECTANGLE).accepted();
    for (int round = 0; round < 2; round++) {
      await().atMost(Client.PATIENCE).until(() -> allFit(job + route));
      Stalled.closeAll(stalled);
    }
    await().atMost(Client.PATIENCE).until(() -> allFit(job + route));

    bo.get(other + "?wait=0.01").ok();
    bo.follow(other).close();
  }

  /** Sends one request more than there are slots, and says whether just that one is refused. */
  private boolean allFit(String path) throws Exception {
    Stalled.closeAll(stalled);
    Thread.sleep(1500);
    for (int n = 0; n <= STREAMS; n++) {
      stalled.add(Stalled.download(ada.port(), "ada", path));
    }
    Thread.sleep(500);
    int refused = 0;
    for (Socket socket : stalled) {
      InputStream answer = socket.getInputStream();
      refused +=
          new String(answer.readNBytes(answer.available()), UTF_8).startsWith("HTTP/1.1 429")
              ? 1
              : 0;
    }
    return refused == 1;
  }

  @Test
  void aCheckIsDroppedWhenItsClientLeaves() throws IOException {
    byte[] file = HeavyInputs.CSV_LINKS.ofSize(2_000_000);
    try (Socket client = new Socket(InetAddress.getLoopbackAddress(), ada.port())) {
      String head =
          "POST /api/v1/validate HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ada\r\nContent-Length: "
              + file.length
              + "\r\n\r\n";
      client.getOutputStream().write(head.getBytes(UTF_8));
      client.getOutputStream().write(file);
      // To the service this is leaving, yet the answer can still be read.
      client.shutdownOutput();

      assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
          .contains("the work was dropped");
    }
  }

  @Test
  void namesAndOptionsHaveLimits() {
    String longest = "x".repeat(InputLimits.LONGEST_NAME);
    for (String text : List.of("rectangle", "d+ü", "A")) {
      ada.post(JOBS, RECTANGLE.replace('"' + text + '"', '"' + longest + '"')).accepted();
      ada.post(JOBS, RECTANGLE.replace('"' + text + '"', '"' + longest + "x\""))
          .refuses(422, "nameLength", "1000");
    }
    ada.post(JOBS, RECTANGLE.replace("\"x\": 4,", "\"label\": \"" + longest + "x\", \"x\": 4,"))
        .refuses(422, "Line 2", "label");
    ada.post(JOBS, "id,x,y," + longest + "x\na,0,0,1\nb,5,0,1\nc,0,5,1")
        .refuses(422, "field", "nameLength");
    ada.postParts(JOBS, "file", RECTANGLE, "requiredSites", "a,".repeat(500_000))
        .refuses(422, "optionLength");
    assertThat(
            ada.postParts(JOBS, "file", RECTANGLE, "seed", "x".repeat(900_000))
                .is(422)
                .response()
                .body())
        .hasSizeLessThan(5000);
  }

  @Test
  void theFaultsOfANetworkAreCapped() {
    String star =
        IntStream.rangeClosed(2, 3000)
            .mapToObj(site -> "1," + site)
            .collect(Collectors.joining("\n", "from,to\n", ""));

    JsonNode verdict =
        ada.postParts(
                "/api/v1/verify?clusters=singletons",
                "file",
                Samples.scattered(3000),
                "network",
                star)
            .ok();

    assertThat(verdict.get("faults")).hasSize(1001);
    assertThat(verdict.at("/faults/1000").asString()).isEqualTo("There are 2000 more faults.");
  }

  @Test
  void aRepeatFindsItsJobAfterTheJobThatItNamesIsGone() {
    String source = ada.post(JOBS, RECTANGLE).accepted();
    String again = JOBS + "?name=second+try&instanceFrom=" + source.substring(JOBS.length() + 1);
    Client repeating = ada.with("Idempotency-Key", "again");
    String job = repeating.post(again, "").accepted();

    ada.delete(source).is(204);

    assertThat(repeating.post(again, "").accepted()).isEqualTo(job);
    repeating.post(again + "&seed=1", "").is(404);
    assertThat(ada.get(job).ok().at("/instance/name").asString()).isEqualTo("second try");
    assertThat(ada.get(job + "/instance").ok().get("name").asString()).isEqualTo("second try");
  }
}
