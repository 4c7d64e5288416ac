package org.twinpath.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.SQLException;

class PostgresFaultsIT extends FaultCases {
  private Postgres database;

  @Override
  String createDatabase(Path folder) throws SQLException {
    database = Postgres.create();
    return database.url();
  }

  @Override
  AutoCloseable cutOff() throws SQLException {
    return database.cutOff();
  }

  @Override
  void duringOutage(Api api) {
    assertThat(api.get("/actuator/health").statusCode()).isEqualTo(503);
    await().atMost(Api.PATIENCE).until(() -> api.metric("twinpath_database_up") == 0);
  }

  /** The server's error for a full disk, raised when a job is written and its instance is not. */
  @Override
  AutoCloseable fillDisk() throws SQLException {
    database.execute(
        """
        create function no_room() returns trigger language plpgsql as
          $$ begin raise disk_full; end $$;
        create trigger no_room before insert on job_inputs execute function no_room();
        create trigger no_room before insert on write_probes execute function no_room()""");
    return () -> database.execute("drop function no_room cascade");
  }
}
