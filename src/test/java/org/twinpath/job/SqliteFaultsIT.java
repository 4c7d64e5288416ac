package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

class SqliteFaultsIT extends FaultCases {
  /** A cap of 8 MB on the file, at which SQLite fails just as it does on a full disk. */
  private static final int PAGES = 2048;

  private String url;

  @Override
  String createDatabase(Path folder) {
    url = "jdbc:sqlite:" + folder.resolve("faults.db");
    return url + "?max_page_count=" + PAGES;
  }

  /** Another program holds the write lock. */
  @Override
  AutoCloseable cutOff() throws SQLException {
    return connectionAfter("begin immediate");
  }

  @Override
  void duringOutage(Api api) {
    assertThat(api.get("/api/v1/jobs").statusCode()).as("reads go on").isEqualTo(200);
  }

  @Override
  AutoCloseable fillDisk() throws SQLException {
    connectionAfter(
            "create table ballast as select zeroblob(4096 * (%d - page_count + freelist_count))"
                    .formatted(PAGES - 100)
                + " from pragma_page_count, pragma_freelist_count")
        .close();
    return () -> connectionAfter("drop table ballast").close();
  }

  private Connection connectionAfter(String sql) throws SQLException {
    Connection connection = DriverManager.getConnection(url + "?busy_timeout=60000");
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
    return connection;
  }
}
