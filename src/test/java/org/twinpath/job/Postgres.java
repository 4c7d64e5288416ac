package org.twinpath.job;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.OptionalInt;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * A fresh database on the tests' one PostgreSQL server, which ends with the JVM. The server is a
 * container where Docker answers, and otherwise embedded. With {@code TEST_POSTGRES=embedded} in
 * the environment Docker is not asked.
 */
record Postgres(String name) {
  private static final String USER = "postgres";
  private static final String SERVER = startServer();

  static Postgres create() throws SQLException {
    Postgres database = new Postgres("test" + Long.toUnsignedString(System.nanoTime()));
    administer("create database " + database.name());
    return database;
  }

  String url() {
    return SERVER + name + "?user=" + USER + "&password=" + USER;
  }

  void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Drops every connection and refuses new ones, until the result is closed. */
  AutoCloseable cutOff() throws SQLException {
    administer("alter database " + name + " allow_connections false");
    administer(
        "select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");
    return () -> administer("alter database " + name + " allow_connections true");
  }

  private static void administer(String sql) throws SQLException {
    new Postgres("postgres").execute(sql);
  }

  private static String startServer() {
    if (!"embedded".equals(System.getenv("TEST_POSTGRES"))
        && DockerClientFactory.instance().isDockerAvailable()) {
      PostgreSQLContainer container =
          new PostgreSQLContainer("postgres:17-alpine").withUsername(USER).withPassword(USER);
      container.start();
      return address(container.getHost(), container.getFirstMappedPort());
    }
    try {
      OptionalInt installed = DebianPostgres.start(USER);
      if (installed.isPresent()) {
        return address("127.0.0.1", installed.getAsInt());
      }
      EmbeddedPostgres server =
          EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(2)).start();
      return address("localhost", server.getPort());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static String address(String host, int port) {
    return "jdbc:postgresql://" + host + ":" + port + "/";
  }
}
