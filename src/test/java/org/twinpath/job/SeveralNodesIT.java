package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.worker.ScriptedHeuristic;
import tools.jackson.databind.JsonNode;

/** One API node and two worker nodes of the packaged jar, on one PostgreSQL. */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SeveralNodesIT {
  @TempDir static Path folder;
  private static final List<ServiceProcess> nodes = new ArrayList<>();
  private static Api api;

  /** All start at once on an empty database, as they do under an orchestrator. */
  @BeforeAll
  static void start() throws Exception {
    String url = Postgres.create().url();
    Path plugIns = ScriptedHeuristic.install(folder.resolve("plugins"));
    for (int workers : new int[] {0, 1, 1}) {
      nodes.add(
          new ServiceProcess(
              folder,
              List.of(
                  "--spring.datasource.url=" + url,
                  "--twinpath.plugin-dir=" + plugIns,
                  "--twinpath.heartbeat=1s",
                  "--twinpath.workers=" + workers,
                  "--twinpath.api=" + (workers == 0))));
    }
    for (ServiceProcess node : nodes) {
      assertThat(node.api().get("/actuator/health").statusCode()).isEqualTo(200);
    }
    api = nodes.get(0).api();
  }

  @AfterAll
  static void stop() {
    nodes.forEach(ServiceProcess::close);
  }

  @Test
  void nodesShareTheQueueAndRunEachJobOnce() throws IOException {
    assertThat(nodes.get(0).children()).isEmpty();
    Path gate = folder.resolve("shared");
    List<String> held = List.of(api.script("hold " + gate), api.script("hold " + gate));
    held.forEach(id -> api.awaitSolving(id, 1));
    assertThat(firstRunnerOf(held.get(0))).isNotSameAs(firstRunnerOf(held.get(1)));
    List<String> ids = Stream.generate(api::quickJob).limit(20).toList();
    Files.createFile(gate);
    for (String id : ids) {
      assertThat(api.awaitEnd(id, "finished").get("attempts").asInt()).isEqualTo(1);
      Api.assertOneHistory(api.events(id).join());
    }
  }

  @Test
  void aNodeServesTheCertificateThatAnotherHasMade() throws IOException {
    Instance instance = RandomInstances.uniform(60, 12, 1);
    String id = api.submit(instance, "certificate=true");
    api.awaitEnd(id, "finished");

    URI address =
        URI.create("http://127.0.0.1:" + api.port() + "/api/v1/jobs/" + id + "/certificate");
    try (InputStream in = address.toURL().openStream()) {
      assertThat(CertificateCheck.of(new Problem(instance), in).claim()).isEqualTo("optimal");
    }
  }

  @Test
  void aLateWriteFromAFrozenNodeIsRefused() throws Exception {
    String id = api.script("hold " + folder.resolve("never"));
    api.awaitSolving(id, 1);
    ServiceProcess frozen = firstRunnerOf(id);
    frozen.signal("STOP");
    try {
      api.awaitSolving(id, 2);
    } finally {
      frozen.signal("CONT");
    }
    await().atMost(Api.PATIENCE).until(() -> frozen.log().contains("Attempt 1 is dropped"));
    api.cancel(id);
    assertThat(api.awaitEnd(id, "cancelled").get("attempts").asInt()).isEqualTo(2);
    Api.assertOneHistory(api.events(id).join());
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void theJobOfANodeKilledInMidSolveMovesWhileItsStreamStaysOpen() throws Exception {
    String id = api.submit(RandomInstances.uniform(1500, 300, 1), "timeLimit=600");
    CompletableFuture<List<JobEvent>> stream = api.events(id);
    JsonNode before = api.awaitSolving(id, 1).get("result");
    firstRunnerOf(id).endWith("KILL");
    double resumedAt = api.awaitSolving(id, 2).at("/result/seconds").asDouble();
    api.awaitJob(id, job -> job.at("/result/seconds").asDouble() > resumedAt + 1);
    api.cancel(id);
    JsonNode after = api.awaitEnd(id, "cancelled").get("result");
    assertThat(after.get("cost").asDouble()).isLessThanOrEqualTo(before.get("cost").asDouble());
    assertThat(after.get("lowerBound").asDouble())
        .isGreaterThanOrEqualTo(before.get("lowerBound").asDouble());
    assertThat(after.at("/statistics/incumbents").has("start")).isTrue();
    Api.assertOneHistory(stream.join());
  }

  @Test
  void aNodeWithoutScipLeavesEveryJobInItsPlace() throws Exception {
    List<String> settings =
        List.of("--spring.datasource.url=" + Postgres.create().url(), "--twinpath.workers=1");
    List<String> broken =
        Stream.concat(
                settings.stream(),
                Stream.of("--twinpath.scip-library=" + folder.resolve("missing.so")))
            .toList();
    try (ServiceProcess unfit = new ServiceProcess(folder, broken)) {
      List<String> ids = Stream.generate(unfit.api()::quickJob).limit(5).toList();
      await()
          .atMost(Api.PATIENCE)
          .until(() -> unfit.log().split("SCIP could not be loaded", -1).length > 2);

      try (ServiceProcess fit = new ServiceProcess(folder, settings)) {
        Api other = fit.api();
        List<JsonNode> jobs = ids.stream().map(id -> other.awaitEnd(id, "finished")).toList();

        assertThat(jobs).allMatch(job -> job.get("attempts").asInt() == 1);
        assertThat(jobs).map(job -> Instant.parse(job.get("startedAt").asString())).isSorted();
      }
    }
  }

  private static ServiceProcess firstRunnerOf(String id) throws IOException {
    return nodes.get(nodes.get(1).log().contains("[job " + id + "]") ? 1 : 2);
  }
}
