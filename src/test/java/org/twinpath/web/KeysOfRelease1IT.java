package org.twinpath.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.web.Client.JOBS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.job.ServiceProcess;
import tools.jackson.databind.JsonNode;

/**
 * Opens a database that version 1.0 wrote with the keys {@code of-ada} and {@code of-bo}. Each has
 * a finished job, submitted with the idempotency key {@code first}. Then came three jobs of the
 * first key with priorities 0, 5 and 0 and one of the second, which are still queued. All are
 * {@link Samples#BOW_TIE} under link survivability.
 */
@Timeout(300)
class KeysOfRelease1IT {
  @TempDir Path folder;

  @Test
  void eachKeyHasItsJobsInTheirOrderWhetherOrNotItNowHasAName() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/stored-data/1.0-keys.db")) {
      Files.copy(fixture, folder.resolve("twinpath.db"));
    }
    try (ServiceProcess service =
        new ServiceProcess(
            folder,
            List.of(
                "--twinpath.data-dir=.",
                "--twinpath.workers=1",
                "--twinpath.api-keys=of-ada",
                "--twinpath.keys.bo.secret=of-bo"))) {
      Client ada = new Client(service.port()).withKey("of-ada");

      List<JsonNode> ofAda = assertOwns(ada, 4);
      assertOwns(ada.withKey("of-bo"), 2);

      assertThat(
              IntStream.of(1, 2, 0)
                  .mapToObj(n -> Instant.parse(ofAda.get(n).get("startedAt").asString())))
          .isSorted();
    }
  }

  /** Returns the jobs once they have ended, newest first. */
  private static List<JsonNode> assertOwns(Client client, int count) {
    List<String> ids =
        client
            .get(JOBS)
            .ok()
            .get("jobs")
            .valueStream()
            .map(job -> JOBS + "/" + job.get("id").asString())
            .toList();
    List<JsonNode> jobs = ids.stream().map(client::ended).toList();
    assertThat(jobs).hasSize(count).allMatch(job -> job.at("/result/cost").asInt() == 6);
    assertThat(ids).allMatch(job -> client.get(job + "/solution").ok().get("links").size() == 6);
    assertThat(
            client
                .with("Idempotency-Key", "first")
                .post(JOBS + "?survivability=link", Samples.BOW_TIE)
                .accepted())
        .isEqualTo(ids.get(count - 1));
    return jobs;
  }
}
