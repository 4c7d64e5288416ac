package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinpath.web.Client.JOBS;
import static org.twinpath.web.Samples.RECTANGLE;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.env.MockEnvironment;

class AccessTest {
  @RegisterExtension static final TestService.Shared OPEN = TestService.Shared.OPEN;
  @RegisterExtension static final TestService.Shared GUARDED = TestService.Shared.GUARDED;

  private final Client anyone = GUARDED.client();
  private final Client ada = anyone.withKey("key-of-ada");
  private final Client bo = anyone.withKey("key-of-bo");

  @Test
  void theApiAndTheMetricsNeedAKey() {
    assertThat(anyone.get(JOBS).refuses(401, "Bearer").header("WWW-Authenticate"))
        .startsWith("Bearer");
    anyone.withKey("key-of-ad").post(JOBS, RECTANGLE).refuses(401, "none of");
    anyone.get(JOBS + "?access_token=key-of-ada").refuses(401, "Bearer");
    anyone.get("/actuator/prometheus").refuses(401, "Bearer");
    anyone.with("Authorization", "bearer key-of-ada").get("/api/v1/capabilities").ok();
  }

  @Test
  void theConsoleAndHealthNeedNone() {
    for (String path :
        List.of(
            "/", "/openapi.yaml", "/examples/index.json", "/webjars/swagger-ui/swagger-ui.css")) {
      assertThat(anyone.get(path).is(200).header("Content-Security-Policy"))
          .contains("default-src 'self'", "frame-ancestors 'none'")
          .doesNotContain("unsafe");
    }
    assertThat(anyone.get("/actuator/health").ok().get("components").propertyNames())
        .contains("db", "scip");
  }

  @Test
  void theActuatorShowsNothingElse() {
    for (String endpoint : List.of("env", "configprops", "heapdump", "loggers", "beans")) {
      ada.get("/actuator/" + endpoint).is(404);
    }
  }

  @Test
  void aKeySeesOnlyItsOwnJobs() {
    String job = ada.with("Idempotency-Key", "1").post(JOBS, RECTANGLE).accepted();
    String id = ada.get(job).ok().get("id").asString();

    assertThat(bo.get(JOBS).ok().get("total").asInt()).isZero();
    for (String route :
        "?wait=1 /solution /events /progress /log /instance /protection /routes?from=a&to=b /failure?sites=a"
            .split(" ")) {
      bo.get(job + route).refuses(404, id);
    }
    bo.post(job + "/cancel", "").refuses(404, id);
    bo.delete(job).refuses(404, id);
    bo.post(JOBS + "?instanceFrom=" + id, "").refuses(404, id);
    bo.post(JOBS + "?startFrom=" + id, RECTANGLE).refuses(404, id);
    bo.post("/api/v1/verify?instanceFrom=" + id, Samples.DEAR_RING).refuses(404, id);
    String own = bo.with("Idempotency-Key", "1").post(JOBS, RECTANGLE).accepted();

    assertThat(own).isNotEqualTo(job);
    assertThat(ada.get(job).ok().get("state").asString()).isEqualTo("queued");
    ada.delete(job).is(204);
    bo.delete(own).is(204);
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://elsewhere.example",
    "Origin, http://127.0.0.1:1",
    "Origin, null",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void refusesWhatAnotherSitesPageSends(String header, String value) {
    Client page = OPEN.client().with(header, value);

    page.post(JOBS, RECTANGLE).refuses(403, "another site");
    page.with("Sec-Fetch-Mode", "navigate").get(JOBS).refuses(403, "another site");
    page.with("Sec-Fetch-Mode", "navigate").get("/").is(200);
  }

  @Test
  void servesItsOwnPage() {
    Client client = OPEN.client();

    client.with("Origin", "http://127.0.0.1:" + client.port()).post(JOBS, RECTANGLE).accepted();
    client.with("Sec-Fetch-Site", "same-origin").get(JOBS).ok();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, 200",
    "'[::1]:8080', 200",
    "rebound.example, 403",
    "localhost.rebound.example, 403",
    "127.0.0.1.rebound.example, 403"
  })
  void withoutKeysAnswersOnlyToNamesThatDnsCannotMove(String host, int status) {
    String request = "GET " + JOBS + " HTTP/1.1";

    assertThat(OPEN.client().raw(request, "Host: " + host)).startsWith("HTTP/1.1 " + status);
    assertThat(anyone.raw(request, "Host: " + host, "Authorization: Bearer key-of-ada"))
        .startsWith("HTTP/1.1 200");
  }

  @Test
  void listensBeyondLoopbackOnlyWithKeysOrAWaiver() {
    AccessSettings none = new AccessSettings(List.of(" "), Map.of(), null, false, List.of(), true);
    MockEnvironment everywhere = new MockEnvironment().withProperty("server.address", "0.0.0.0");
    MockEnvironment management =
        new MockEnvironment()
            .withProperty("server.address", "127.0.0.1")
            .withProperty("management.server.port", "0");

    for (MockEnvironment exposed : List.of(everywhere, new MockEnvironment(), management)) {
      assertThatThrownBy(() -> new AccessConfiguration(none, exposed))
          .hasMessageContaining("no API keys");
    }
    for (AccessSettings guarded :
        List.of(
            new AccessSettings(List.of("key"), Map.of(), null, false, List.of(), true),
            new AccessSettings(List.of(), Map.of(), null, true, List.of(), true))) {
      assertThatNoException().isThrownBy(() -> new AccessConfiguration(guarded, everywhere));
    }
  }

  @Test
  void aWorkerNodeServesOnlyItsActuator() throws IOException {
    try (TestService service =
        new TestService(
            "--twinpath.api=false",
            "--twinpath.workers=0",
            "--twinpath.allowed-hosts=solver.example")) {
      Client client = service.client();

      client.post(JOBS, RECTANGLE).refuses(404, "twinpath.api=false");
      assertThat(client.metric("twinpath_open_streams")).isZero();
      assertThat(client.raw("GET /actuator/health HTTP/1.1", "Host: Solver.example:80"))
          .startsWith("HTTP/1.1 200");
    }
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void noKeyReachesTheLog(CapturedOutput log) throws IOException {
    try (TestService service =
        new TestService("--twinpath.workers=0", "--twinpath.api-keys=never-logged")) {
      Client client = service.client().withKey("never-logged");
      client.post(JOBS, RECTANGLE).accepted();
      client.withKey("never-logged-either").get(JOBS).is(401);

      // As a key from a file with Windows line ends is sent.
      assertThat(
              client.raw(
                  "GET / HTTP/1.1", "Host: localhost", "Authorization: Bearer never-logged\r"))
          .startsWith("HTTP/1.1 400")
          .doesNotContain("never-logged");
    }

    assertThat(log.getAll()).contains("Started").doesNotContain("never-logged", "password");
  }
}
