package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.skyscreamer.jsonassert.JSONAssert;
import org.skyscreamer.jsonassert.JSONCompareMode;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.format.InstanceReader;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.testing.LocalService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Opens the database that the release of commit 992916e wrote from the example instances. Beside it
 * lies what that release answered about each ended job. Never write either file again.
 */
class StoredDesignsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/stored-data");
  private static final String JOBS = "/api/v1/jobs";

  /** The stored jobs, newest first. */
  private enum Stored {
    /** The instance of {@link #TOWN} again, which had not started. */
    QUEUED,
    /** Has the warning that no site needs a connection. */
    WITHOUT_NEEDS,
    /** Has warnings about a required link and about {@code protectedSites}. */
    INFEASIBLE,
    /** Has a certificate. */
    CERTIFIED,
    /** Changes needs, requirements and costs of {@link #TOWN}, and adds a link. */
    SCENARIO,
    /** Has protected, connected and optional sites. */
    TOWN,
    /** Has needs, prices, fields of the user's, and links along streets. */
    MILLBROOK
  }

  @TempDir Path folder;
  private Api api;

  @BeforeEach
  void copyFixture() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.copy(FIXTURES.resolve("992916e.db"), data.resolve("twinpath.db"));
  }

  @Test
  void opensWholeOnSqlite() throws Exception {
    assertOpensWhole("");
  }

  @Test
  @Tag("slow")
  void opensWholeOnPostgresql() throws Exception {
    List<String> tables =
        List.of(
            "admissions",
            "owners",
            "jobs",
            "job_inputs",
            "job_networks",
            "job_events",
            "job_logs",
            "job_certificates");
    assertOpensWhole(StoredDataTest.copyToPostgres(folder.resolve("data"), "3", tables));
  }

  private void assertOpensWhole(String database) throws Exception {
    try (LocalService service = LocalService.start(folder, "--spring.datasource.url=" + database)) {
      api = new Api(service.port());
      List<String> ids =
          read(JOBS).get("jobs").valueStream().map(job -> job.get("id").asString()).toList();
      assertThat(ids).hasSameSizeAs(Stored.values());

      assertAnswersAsTheReleaseDid();
      for (Stored job : List.of(Stored.CERTIFIED, Stored.SCENARIO, Stored.MILLBROOK)) {
        assertHistoryAndReport(ids.get(job.ordinal()));
      }
      assertCertificateHolds(ids.get(Stored.CERTIFIED.ordinal()));
      assertSameCost(ids.get(Stored.QUEUED.ordinal()), ids.get(Stored.TOWN.ordinal()));
      for (Stored job : List.of(Stored.SCENARIO, Stored.MILLBROOK)) {
        String earlier = ids.get(job.ordinal());
        assertSameCost(api.scenario(earlier, "seed=1"), earlier);
      }
      for (Stored job : List.of(Stored.WITHOUT_NEEDS, Stored.INFEASIBLE)) {
        assertScenarioKeepsWarnings(ids.get(job.ordinal()));
      }
    }
  }

  /** An answer may have new members, and must have each of the old ones unchanged. */
  private void assertAnswersAsTheReleaseDid() throws Exception {
    JsonNode answers = JsonMapper.shared().readTree(FIXTURES.resolve("992916e-answers.json"));
    assertThat(answers.size()).isEqualTo(23);
    for (Map.Entry<String, JsonNode> answer : answers.properties()) {
      String path = answer.getKey();
      JSONAssert.assertEquals(
          path, answer.getValue().toString(), read(path).toString(), JSONCompareMode.STRICT_ORDER);
    }
  }

  private void assertHistoryAndReport(String id) {
    Api.assertOneHistory(api.events(id).join());
    assertThat(api.get(JOBS + "/" + id + "/log").body()).contains("optimal");
    assertThat(api.get(JOBS + "/" + id + "/report").body()).contains("Bill of quantities");
  }

  private void assertCertificateHolds(String id) throws IOException {
    Instance hubs = InstanceReader.read(Path.of("instances/hubs.json")).instance();
    URI address = URI.create("http://127.0.0.1:" + api.port() + JOBS + "/" + id + "/certificate");
    try (InputStream certificate = address.toURL().openStream()) {
      CertificateCheck check = CertificateCheck.of(new Problem(hubs), certificate);
      assertThat(check.claim()).as(check.message()).isEqualTo("optimal");
      assertThat(check.cost()).isEqualTo(api.job(id).at("/result/cost").asDouble());
    }
  }

  /** Today's solver, on the stored instance, must prove the optimum that the release found. */
  private void assertSameCost(String id, String earlier) {
    JsonNode result = api.awaitEnd(id, "finished").get("result");
    assertThat(result.get("status").asString()).isEqualTo("optimal");
    assertThat(result.get("cost").asDouble())
        .isCloseTo(api.job(earlier).at("/result/cost").asDouble(), within(1e-6));
  }

  /** The release stored warnings as bare text. They are notes now, whatever their wording. */
  private void assertScenarioKeepsWarnings(String earlier) {
    JsonNode notes = api.job(earlier).get("notes");
    assertThat(notes.findValuesAsString("code")).containsOnly("earlier-warning");
    assertThat(api.job(api.scenario(earlier, "connectedSites=hill-1,mill-1")).get("notes"))
        .containsAll(notes);
  }

  private JsonNode read(String path) {
    return JsonMapper.shared().readTree(api.get(path).body());
  }
}
