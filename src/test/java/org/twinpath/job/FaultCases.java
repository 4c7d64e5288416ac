package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.twinpath.worker.ScriptedHeuristic.COST;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.InputLimits;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Site;
import org.twinpath.worker.ScriptedHeuristic;
import tools.jackson.databind.JsonNode;

/**
 * The faults that one node must survive, on the packaged jar. The cases share a service with one
 * worker, so each also shows that the one before it left the service fit.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class FaultCases {
  private static final int MEMORY_MB = 400;

  private Path folder;
  private final List<String> settings = new ArrayList<>();
  private ServiceProcess service;
  private Api api;

  abstract String createDatabase(Path folder) throws Exception;

  /** Makes the database unreachable for writes until the result is closed. */
  abstract AutoCloseable cutOff() throws Exception;

  /** Leaves no room for a job of a megabyte until the result is closed. */
  abstract AutoCloseable fillDisk() throws Exception;

  @BeforeAll
  void start(@TempDir Path temporary) throws Exception {
    folder = temporary;
    settings.addAll(
        List.of(
            "--spring.datasource.url=" + createDatabase(folder),
            "--twinpath.plugin-dir=" + ScriptedHeuristic.install(folder.resolve("plugins")),
            "--twinpath.workers=1",
            "--twinpath.max-attempts=2",
            "--twinpath.solver-memory=" + MEMORY_MB + "MB",
            "--twinpath.kill-grace=4s",
            "--twinpath.heartbeat=500ms"));
    restart();
  }

  private void restart() throws IOException {
    service = new ServiceProcess(folder, settings);
    api = service.api();
  }

  @AfterAll
  void stop() {
    service.close();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void afterKillNineRunningJobsGoOnAndQueuedOnesRun() throws Exception {
    survives("KILL", "was lost");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermHandsTheRunningJobBackWithoutWaitingForIt() throws Exception {
    survives("TERM", "shutting down");
  }

  private void survives(String signal, String logged) throws Exception {
    Path gate = newGate();
    String running = api.script("hold " + gate);
    JsonNode before = api.awaitSolving(running, 1);
    String queued = api.quickJob();
    service.endWith(signal);
    restart();
    api.awaitSolving(running, 2);
    Files.createFile(gate);
    JsonNode after = api.awaitEnd(running, "finished");
    assertThat(after.at("/result/lowerBound")).isEqualTo(before.at("/result/lowerBound"));
    assertThat(after.at("/result/statistics/incumbents").propertyNames()).containsExactly("start");
    assertThat(api.get("/api/v1/jobs/" + running + "/log").body()).contains(logged);
    assertKeptItsNetwork(running);
    assertThat(api.awaitEnd(queued, "finished").at("/result/status").asString())
        .isEqualTo("optimal");
    assertThat(service.log()).contains("[job " + queued + "]");
  }

  @Test
  void aSolverProcessThatIsKilledOnceCostsOnlyAnAttempt() throws IOException {
    Path gate = newGate();
    String id = api.script("hold " + gate);
    api.awaitSolving(id, 1);
    service.children().forEach(ProcessHandle::destroyForcibly);
    api.awaitSolving(id, 2);
    Files.createFile(gate);
    assertThat(api.awaitEnd(id, "finished").get("error").isNull()).isTrue();
    assertKeptItsNetwork(id);
  }

  @Test
  void aJobThatAlwaysCrashesFailsAfterItsAttempts() {
    double crashes = api.metric("twinpath_solver_crashes_total{cause=\"crash\"}");
    assertFails(api.script("crash"), 2, "exit code 134");
    assertThat(api.metric("twinpath_solver_crashes_total{cause=\"crash\"}")).isEqualTo(crashes + 2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void nativeMemoryCountsTowardsTheCap() {
    JsonNode job = assertFails(api.script("hog"), 2, "memory cap of " + MEMORY_MB + " MB");
    assertThat(job.at("/result/stopReason").asString()).isEqualTo("memoryLimit");
  }

  @Test
  void aPlugInThatHangsIsKilledAndNamed() {
    String id = api.submit(ScriptedHeuristic.instance("hang"), Api.SCRIPTED + "&timeLimit=2");
    assertFails(id, 1, "ignored its time limit");
  }

  @Test
  void aPlugInThatHangsCanBeCancelled() {
    String id = api.script("hang");
    api.awaitSolving(id, 1);
    api.cancel(id);
    api.awaitEnd(id, "cancelled");
    assertKeptItsNetwork(id);
  }

  @Test
  void aPlugInThatThrowsFailsAtOnceAndClaimsNoBound() {
    JsonNode job = assertFails(api.script("throw"), 1, "as scripted");
    assertThat(job.at("/result/lowerBound").isNull()).isTrue();
  }

  @Test
  void anyOutputCanBeStored() {
    String id = api.script("print");
    api.awaitEnd(id, "finished");
    assertThat(api.get("/api/v1/jobs/" + id + "/log").body()).contains("\"printed\"");
  }

  @Test
  void anUnreachableDatabaseGives503AndTheRunningJobOutlastsIt() throws Exception {
    Path gate = newGate();
    String running = api.script("hold " + gate);
    api.awaitSolving(running, 1);
    long stored = api.jobCount();
    try (AutoCloseable outage = cutOff()) {
      Files.createFile(gate);
      assertUnavailable(api.post(ScriptedHeuristic.instance("row"), "seed=0"));
      duringOutage(api);
    }
    api.awaitEnd(running, "finished");
    assertKeptItsNetwork(running);
    assertThat(api.jobCount()).isEqualTo(stored);
    api.awaitEnd(api.quickJob(), "finished");
    api.awaitHealth(200);
  }

  /** Checks what else this database's outage shows. */
  abstract void duringOutage(Api api);

  @Test
  void aFullDiskGives503AndStoresNothing() throws Exception {
    long stored = api.jobCount();
    try (AutoCloseable full = fillDisk()) {
      assertUnavailable(api.post(megabyteInstance(), "seed=0"));
      assertThat(api.jobCount()).isEqualTo(stored);
      assertThat(api.get("/actuator/health").statusCode()).isEqualTo(503);
      assertThat(api.metric("twinpath_database_up")).isZero();
    }
    api.awaitEnd(api.submit(megabyteInstance(), "mode=heuristic&timeLimit=0.2"), "finished");
    api.awaitHealth(200);
  }

  @Test
  void retriesThatRaceEachOtherMakeOneJob() {
    long stored = api.jobCount();
    List<String> ids =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                retry ->
                    api.submit(ScriptedHeuristic.instance("row"), "seed=0", "Idempotency-Key", "k"))
            .distinct()
            .toList();
    assertThat(ids).hasSize(1);
    assertThat(api.jobCount()).isEqualTo(stored + 1);
    assertThat(api.awaitEnd(ids.get(0), "finished").get("attempts").asInt()).isEqualTo(1);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void endedJobsExpireAndOthersStay() throws IOException {
    api.awaitEnd(api.quickJob(), "finished");
    // Both hold, because after the restart either may get the one worker first.
    List<String> open = List.of(api.script("hold " + newGate()), api.script("hold " + newGate()));
    service.close();
    settings.add("--twinpath.retention=1s");
    restart();
    await().atMost(Api.PATIENCE).until(() -> api.jobCount() == 2);
    assertThat(open).map(id -> api.job(id).get("state").asString()).isSubsetOf("queued", "running");
    open.forEach(api::delete);
    api.quickJob();
    await().atMost(Api.PATIENCE).until(() -> api.jobCount() == 0);
  }

  private JsonNode assertFails(String id, int attempts, String cause) {
    JsonNode job = api.awaitEnd(id, "failed");
    assertThat(job.get("error").asString()).contains(cause, "\"scripted\"");
    assertThat(job.get("attempts").asInt()).isEqualTo(attempts);
    assertKeptItsNetwork(id);
    return job;
  }

  private void assertKeptItsNetwork(String id) {
    String solution = api.get("/api/v1/jobs/" + id + "/solution").body();
    assertThat(StoredJson.read(solution, JsonNode.class).path("cost").asDouble()).isEqualTo(COST);
    Api.assertOneHistory(api.events(id).join());
  }

  private static void assertUnavailable(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(503);
  }

  private Path newGate() {
    return folder.resolve(UUID.randomUUID().toString());
  }

  /** Its labels are random, so that it does not compress away. */
  static Instance megabyteInstance() {
    Instance plain = RandomInstances.uniform(2000, 3, 1);
    Random random = new Random(1);
    List<Site> sites = new ArrayList<>();
    for (Site site : plain.sites()) {
      byte[] noise = new byte[InputLimits.LONGEST_NAME / 2];
      random.nextBytes(noise);
      sites.add(
          new Site(site.id(), site.cluster(), HexFormat.of().formatHex(noise), site.position(), 0));
    }
    return plain.withSites(sites);
  }
}
