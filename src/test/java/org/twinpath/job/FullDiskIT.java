package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.worker.ScriptedHeuristic;
import tools.jackson.databind.JsonNode;

/** SQLite on a disk that really fills. */
class FullDiskIT {
  private static final String QUICK = "mode=heuristic&timeLimit=0.1";

  @TempDir Path folder;

  @Test
  void aFullDiskRaisesTheAlarmQuietlyAndDeletingFreesIt() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    List<String> settings =
        List.of(
            "--twinpath.data-dir=" + data,
            "--twinpath.workers=1",
            "--twinpath.plugin-dir=" + ScriptedHeuristic.install(folder.resolve("plugins")));
    try (ServiceProcess service =
        new ServiceProcess(folder, OwnDisk.launcher(data, "size=32m"), settings)) {
      Api api = service.api();
      List<String> stored = fillWithJobs(api);
      assertAlarm(api);
      stored.subList(0, 8).forEach(api::delete);
      api.awaitHealth(200);
      api.awaitEnd(api.submit(FaultCases.megabyteInstance(), QUICK), "finished");

      Path gate = folder.resolve("gate");
      String running = api.script("hold " + gate);
      String waiting = api.quickJob();
      api.awaitSolving(running, 1);
      long lines = service.log().lines().count();
      fillToTheLastByte(OwnDisk.seenBy(service, data).resolve("another program's file"));
      api.awaitHealth(503);
      Files.createFile(gate);
      for (int retry = 0; retry < 50; retry++) {
        assertThat(api.post(ScriptedHeuristic.instance("row"), "seed=0").statusCode())
            .isEqualTo(503);
        assertAlarm(api);
        Thread.sleep(100);
      }
      assertThat(service.log().lines().skip(lines))
          .hasSizeLessThan(15)
          .anyMatch(line -> line.contains("is full"));

      stored.subList(8, stored.size()).forEach(api::delete);
      api.awaitHealth(200);
      api.awaitEnd(running, "finished");
      Api.assertOneHistory(api.events(running).join());
      api.awaitEnd(waiting, "finished");
    }
  }

  @Test
  void aCertificateThatDoesNotFitCostsTheJobNothingElse() throws Exception {
    Path data = Files.createDirectory(folder.resolve("data"));
    List<String> settings = List.of("--twinpath.data-dir=" + data, "--twinpath.workers=1");
    try (ServiceProcess service =
        new ServiceProcess(folder, OwnDisk.launcher(data, "size=8m"), settings)) {
      Api api = service.api();
      String id = api.submit(RandomInstances.uniform(3000, 600, 1), "certificate=true&timeLimit=2");

      JsonNode result = api.awaitEnd(id, "finished").get("result");

      assertThat(result.has("certificate")).isFalse();
      assertThat(result.get("status").asString()).isEqualTo("feasible");
      assertThat(api.get("/api/v1/jobs/" + id + "/certificate").statusCode()).isEqualTo(409);
      assertThat(api.get("/api/v1/jobs/" + id + "/log").body()).contains("could not be stored");
      api.awaitHealth(200);
      api.awaitEnd(api.quickJob(), "finished");
    }
  }

  private static List<String> fillWithJobs(Api api) {
    List<String> stored = new ArrayList<>();
    Instance heavy = FaultCases.megabyteInstance();
    for (HttpResponse<String> answer = api.post(heavy, QUICK);
        answer.statusCode() != 503;
        answer = api.post(heavy, QUICK)) {
      assertThat(answer.statusCode()).isEqualTo(202);
      stored.add(StoredJson.read(answer.body(), Job.class).id());
      api.awaitEnd(stored.get(stored.size() - 1), "finished");
    }
    assertThat(stored).hasSizeGreaterThan(9);
    return stored;
  }

  private static void assertAlarm(Api api) {
    assertThat(api.get("/actuator/health").statusCode()).isEqualTo(503);
    assertThat(api.metric("twinpath_database_up")).isZero();
  }

  private static void fillToTheLastByte(Path file) {
    assertThatThrownBy(
            () -> {
              try (OutputStream out = Files.newOutputStream(file)) {
                for (int block = 0; block < 10_000; block++) {
                  out.write(new byte[4096]);
                }
              }
            })
        .hasMessageContaining("No space left");
  }
}
