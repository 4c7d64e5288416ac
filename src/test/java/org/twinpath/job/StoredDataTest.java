package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.Note;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;

/**
 * Opens the database that version 1.0 left when it died in mid-solve, with the example instances as
 * its jobs. Every later version must open that very file: add further fixtures, never redo this.
 */
class StoredDataTest {
  private static final String OWNER = "";
  private static final List<String> TABLES_OF_SCHEMA_1 =
      List.of(
          "admissions",
          "jobs",
          "job_inputs",
          "job_networks",
          "job_events",
          "job_logs",
          "scheduled_tasks");

  @TempDir Path folder;

  @BeforeEach
  void copyFixture() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/stored-data/1.0.db")) {
      Files.copy(fixture, folder.resolve("twinpath.db"));
    }
  }

  @Test
  void opensOnSqlite() {
    assertOpens("spring.datasource.url=");
  }

  @Test
  @Tag("slow")
  void opensOnPostgresql() throws SQLException {
    assertOpens("spring.datasource.url=" + copyToPostgres(folder, "1", TABLES_OF_SCHEMA_1));
  }

  /** Copies the folder's SQLite database to a new one of that schema, and returns its URL. */
  static String copyToPostgres(Path folder, String schema, List<String> tables)
      throws SQLException {
    Postgres database = Postgres.create();
    Flyway.configure()
        .dataSource(database.url(), null, null)
        .locations("classpath:db/migration/postgresql")
        .target(schema)
        .load()
        .migrate();
    database.execute("delete from admissions");
    try (Connection from =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("twinpath.db"));
        Connection to = DriverManager.getConnection(database.url())) {
      for (String table : tables) {
        copy(table, from, to);
      }
    }
    return database.url();
  }

  @Test
  void theWarningsOfAnEarlierReleaseAreNotesInTheJobAndInItsLastEvent() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/stored-data/1.0-keys.db")) {
      Files.copy(fixture, folder.resolve("twinpath.db"), StandardCopyOption.REPLACE_EXISTING);
    }
    try (Engine engine = Engine.start(folder, "twinpath.workers=0")) {
      Job job =
          engine
              .context()
              .getBean(Jobs.class)
              .listOwned(null, new JobFilter(JobState.FINISHED, ""), 0, 1, MemoryUse.UNLIMITED)
              .jobs()
              .get(0);

      assertThat(job.notes()).extracting(Note::code).containsExactly("earlier-warning");
      assertThat(job.warnings()).singleElement().asString().startsWith("The file has no clusters");
      assertThat(engine.jobs().events(job.owner(), job.id(), 0, 100))
          .last()
          .satisfies(
              done ->
                  assertThat(done.data()).contains("earlier-warning", "\"warnings\":[\"The file"));
    }
  }

  private void assertOpens(String database) {
    try (Engine engine = Engine.start(folder, database, "twinpath.workers=1")) {
      Jobs jobs = engine.jobs();
      List<Job> all =
          jobs.list(OWNER, new JobFilter(null, ""), 0, 10, MemoryUse.UNLIMITED).jobs().stream()
              .map(job -> jobs.awaitEnd(OWNER, job.id(), Engine.PATIENCE).join())
              .toList();
      assertThat(all)
          .extracting(job -> job.state().text() + " " + job.attempts())
          .containsExactly(
              "finished 1", "cancelled 0", "finished 2", "finished 1", "finished 1", "finished 1");
      assertThat(jobs.list(OWNER, new JobFilter(null, "EUROP"), 0, 1, MemoryUse.UNLIMITED))
          .satisfies(
              page ->
                  assertThat(page.total())
                      .isEqualTo(
                          all.stream()
                              .filter(
                                  job ->
                                      job.instance()
                                          .name()
                                          .toLowerCase(Locale.ROOT)
                                          .contains("europ"))
                              .count())
                      .isBetween(2L, 5L))
          .satisfies(page -> assertThat(page.jobs()).containsExactly(all.get(0)));
      Job wasQueued = all.get(0);
      Job wasRunning = all.get(2);
      Job bottleneck = all.get(3);
      Job hubs = all.get(4);
      Job europe = all.get(5);
      assertThat(bottleneck.result().status()).isEqualTo("infeasible");
      assertThat(bottleneck.result().obstacle().clusters()).isNotEmpty();
      assertThat(europe.result().status()).isEqualTo("optimal");
      assertThat(jobs.log(OWNER, europe.id())).contains("optimal");
      // The queued job is the first one's instance again, so today's solver checks the old answer.
      assertThat(wasQueued.result().cost()).isCloseTo(europe.result().cost(), within(1e-6));
      for (Job job : List.of(wasQueued, wasRunning, hubs, europe)) {
        Problem problem = new Problem(jobs.input(OWNER, job.id(), MemoryUse.UNLIMITED).instance());
        Network network = jobs.solution(OWNER, job.id()).orElseThrow();
        assertThat(NetworkChecker.check(problem, network).faults()).isEmpty();
        assertThat(NetworkChecker.check(problem, network).cost())
            .isCloseTo(job.result().cost(), within(1e-6));
        assertThat(jobs.progress(OWNER, job.id())).isNotEmpty();
        Api.assertOneHistory(jobs.events(OWNER, job.id(), 0, 10_000));
      }
    }
  }

  private static void copy(String table, Connection from, Connection to) throws SQLException {
    try (PreparedStatement query = from.prepareStatement("select * from " + table);
        ResultSet rows = query.executeQuery()) {
      ResultSetMetaData columns = rows.getMetaData();
      String marks = String.join(", ", Collections.nCopies(columns.getColumnCount(), "?"));
      try (PreparedStatement insert =
          to.prepareStatement("insert into " + table + " values (" + marks + ")")) {
        while (rows.next()) {
          for (int column = 1; column <= columns.getColumnCount(); column++) {
            insert.setObject(
                column,
                switch (columns.getColumnTypeName(column)) {
                  case "BOOLEAN" -> rows.getBoolean(column);
                  case "TIMESTAMP" -> rows.getTimestamp(column);
                  default -> rows.getObject(column);
                });
          }
          insert.executeUpdate();
        }
      }
    }
  }
}
