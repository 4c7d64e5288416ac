package org.twinpath.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Keeps the certificates of jobs. Each part has a transaction of its own, so that neither the heap
 * nor the other jobs' writes feel a large one.
 */
final class CertificateStore {
  private static final int PART_BYTES = 1 << 20;

  private final Database database;
  private final JobStore store;

  CertificateStore(Database database, JobStore store) {
    this.database = database;
    this.store = store;
  }

  /**
   * Replaces what is stored for a job. It stops short if the job is no longer this attempt's, whose
   * result will then not be stored either.
   */
  void write(String id, int attempt, Path file) throws IOException {
    remove(id, attempt);
    try (InputStream content = Files.newInputStream(file)) {
      boolean wanted = true;
      for (int part = 0; wanted; part++) {
        byte[] bytes = content.readNBytes(PART_BYTES);
        wanted = bytes.length > 0 && insert(id, attempt, part, bytes);
      }
    }
  }

  private boolean insert(String id, int attempt, int part, byte[] bytes) {
    database.requireRoom(bytes.length);
    return database.write(
        jdbc ->
            isRunBy(jdbc, id, attempt)
                && jdbc.sql("insert into job_certificates (job_id, part, content) values (?, ?, ?)")
                        .params(id, part, bytes)
                        .update()
                    == 1);
  }

  /** Removes the parts that this attempt or an earlier one has left. */
  void remove(String id, int attempt) {
    database.free(
        jdbc ->
            isRunBy(jdbc, id, attempt)
                ? jdbc.sql("delete from job_certificates where job_id = ?").param(id).update()
                : 0);
  }

  private boolean isRunBy(JdbcClient jdbc, String id, int attempt) {
    return store.lock(jdbc, id).filter(row -> row.isRunBy(attempt)).isPresent();
  }

  /** Copies the gzipped certificate, or as much as is left of a job that is deleted meanwhile. */
  void copy(String id, OutputStream out) throws IOException {
    String query = "select content from job_certificates where job_id = ? and part = ?";
    for (int part = 0; ; part++) {
      List<byte[]> found = database.list(query, (row, index) -> row.getBytes(1), id, part);
      if (found.isEmpty()) {
        return;
      }
      out.write(found.get(0));
    }
  }
}
