package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.InstanceWriter;
import org.twinpath.job.ServiceProcess;
import org.twinpath.worker.ScriptedHeuristic;
import tools.jackson.databind.JsonNode;

/** Named keys, roles, quotas and turns, on the packaged service with two workers. */
@Timeout(600)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KeysIT {
  private static final int QUEUE = 8;

  @TempDir static Path folder;
  private static ServiceProcess service;
  private static Client ada;
  private static Client bo;
  private static Client operator;

  @BeforeAll
  static void start() throws IOException {
    ScriptedHeuristic.install(folder.resolve("plugins"));
    start("--twinpath.keys.ada.secret=of-ada", "--twinpath.api-keys=of-bo");
  }

  private static void start(String... keys) throws IOException {
    List<String> settings = new ArrayList<>(List.of(keys));
    settings.addAll(
        List.of(
            "--twinpath.plugin-dir=plugins",
            "--twinpath.workers=2",
            "--twinpath.max-queued-jobs=" + QUEUE,
            "--twinpath.keys.ops.secret=of-ops",
            "--twinpath.keys.ops.role=operator",
            "--twinpath.keys.graphs.secret=of-graphs",
            "--twinpath.keys.graphs.role=monitor",
            "--twinpath.keys.guest.secret=of-guest",
            "--twinpath.keys.guest.queued=2",
            "--twinpath.keys.guest.running=1"));
    service = new ServiceProcess(folder, settings);
    ada = new Client(service.port()).withKey("of-ada");
    bo = ada.withKey("of-bo");
    operator = ada.withKey("of-ops");
  }

  @AfterEach
  void clear() {
    for (JsonNode job : operator.get(JOBS).ok().get("jobs")) {
      operator.delete(JOBS + "/" + job.get("id").asString()).is(204);
    }
    // A deleted job stays in the gauges until its solver has stopped.
    await().atMost(Client.PATIENCE).until(() -> !seesACost(operator));
  }

  @AfterAll
  static void stop() {
    service.close();
  }

  @Test
  void aKeyThatFillsQueueAndWorkersDelaysAnotherOnlyToTheNextFreeWorker() {
    List<String> running = List.of(running(ada), running(ada));
    List<String> waiting =
        Stream.generate(() -> endless(ada, 1000).accepted()).limit(QUEUE).toList();
    endless(ada, 0).refuses(429, "max-queued-jobs");

    String first = endless(bo, -1000).accepted();
    String second = endless(bo, -1000).accepted();
    endless(bo, 0).refuses(429, "max-queued-jobs");
    ada.post(running.get(0) + "/cancel", "").ok();
    awaitRunning(bo, first);
    ada.post(running.get(1) + "/cancel", "").ok();
    awaitRunning(ada, waiting.get(0));
    ada.post(waiting.get(0) + "/cancel", "").ok();
    awaitRunning(bo, second);
    bo.post(second + "/cancel", "").ok();
    awaitRunning(ada, waiting.get(1));
  }

  @Test
  void quotasHoldThoughAWorkerIsFree() {
    Client guest = ada.withKey("of-guest");
    String first = running(guest);
    String second = endless(guest, 0).accepted();
    endless(guest, 0).accepted();
    endless(guest, 0).refuses(429, "quota of 2");

    ada.ended(ada.post(JOBS, Samples.RECTANGLE).accepted());
    assertThat(state(guest, second)).isEqualTo("queued");
    guest.post(first + "/cancel", "").ok();
    awaitRunning(guest, second);
    assertThat(guest.get("/api/v1/capabilities").ok().at("/limits/ownRunningJobs").asInt())
        .isEqualTo(1);
  }

  @Test
  void liveGaugesShowAJobOnlyToItsKeyAndToThoseWhoWatchAll() {
    running(ada);
    Client monitor = ada.withKey("of-graphs");

    assertThat(List.of(ada, operator, monitor)).allMatch(KeysIT::seesACost);
    assertThat(seesACost(bo)).isFalse();
    monitor.get(JOBS).refuses(403, "only read the metrics");
  }

  @Test
  void onlyAnOperatorReachesOtherKeysJobs() {
    String job = running(ada);
    bo.post(job + "/cancel", "").is(404);
    bo.get(JOBS + "?owner=ada").refuses(403, "operator");
    bo.post(JOBS + "/cancel?owner=ada", "").refuses(403, "operator");
    endless(bo, 0).accepted();

    assertThat(ada.get(JOBS).ok().findValuesAsString("owner")).isEmpty();
    assertThat(operator.get(JOBS).ok().findValuesAsString("owner")).hasSize(2).contains("ada");
    assertThat(operator.get(JOBS + "?owner=ada&state=running").ok().get("total").asInt())
        .isEqualTo(1);
    assertThat(operator.post(job + "/cancel", "").ok().get("state").asString())
        .isEqualTo("cancelled");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aNameKeepsItsJobsAndARevokedKeysJobsCanBeCancelled() throws IOException {
    Client repeating = bo.with("Idempotency-Key", "once");
    String ofBo = repeating.post(JOBS, Samples.RECTANGLE).accepted();
    List<String> ofAda = Stream.generate(() -> endless(ada, 0).accepted()).limit(4).toList();

    service.close();
    start("--twinpath.keys.bo.secret=of-bo,new-of-bo");
    bo.get(ofBo).ok();
    ada.get(JOBS).is(401);
    assertThat(operator.post(JOBS + "/cancel?owner=ada", "").ok().get("cancelled").asInt())
        .isEqualTo(4);
    assertThat(ofAda)
        .allMatch(job -> operator.ended(job).get("state").asString().equals("cancelled"));

    service.close();
    start("--twinpath.keys.bo.secret=new-of-bo");
    bo.get(ofBo).is(401);
    assertThat(
            bo.withKey("new-of-bo")
                .with("Idempotency-Key", "once")
                .post(JOBS, Samples.RECTANGLE)
                .accepted())
        .isEqualTo(ofBo);
  }

  private static boolean seesACost(Client client) {
    return client
        .get("/actuator/prometheus")
        .text()
        .lines()
        .anyMatch(line -> line.startsWith("twinpath_live_") && !line.endsWith("NaN"));
  }

  private static Client.Answer endless(Client client, int priority) {
    return client.post(
        JOBS + "?mode=heuristic&heuristics=scripted&priority=" + priority,
        InstanceWriter.JSON.write(ScriptedHeuristic.instance("hold never")));
  }

  private static String running(Client client) {
    String job = endless(client, 0).accepted();
    awaitRunning(client, job);
    return job;
  }

  private static void awaitRunning(Client client, String job) {
    await().atMost(Client.PATIENCE).until(() -> client.get(job).ok().at("/result/cost").isNumber());
  }

  private static String state(Client client, String job) {
    return client.get(job).ok().get("state").asString();
  }
}
