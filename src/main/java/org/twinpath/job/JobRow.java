package org.twinpath.job;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.twinpath.model.Network;
import org.twinpath.solver.ResultView;

/** A row of {@code jobs}, with the changes that a transaction which has locked it can make. */
final class JobRow {
  private final JdbcClient jdbc;
  private final String id;
  private final String owner;
  private final JobRequest request;
  private final Instant createdAt;
  private JobState state;
  private ResultView result;
  private @Nullable String error;
  private int attempt;
  private int crashes;
  private int orphanings;
  private boolean cancelRequested;
  private long lastEvent;
  private long logLength;
  private long heartbeatAt;
  private @Nullable Instant startedAt;
  private @Nullable Instant endedAt;
  private boolean changed;

  JobRow(JdbcClient jdbc, ResultSet row) throws SQLException {
    this.jdbc = jdbc;
    id = row.getString("id");
    owner = row.getString("owner");
    request = StoredJson.read(row.getString("request"), JobRequest.class);
    createdAt = Instant.ofEpochMilli(row.getLong("created_at"));
    state = JobState.parse(row.getString("state"));
    result = StoredJson.read(row.getString("result"), ResultView.class);
    error = row.getString("error");
    attempt = row.getInt("attempt");
    crashes = row.getInt("crashes");
    orphanings = row.getInt("orphanings");
    cancelRequested = row.getBoolean("cancel_requested");
    lastEvent = row.getLong("last_event");
    logLength = row.getLong("log_length");
    heartbeatAt = row.getLong("heartbeat_at");
    startedAt = instant(row, "started_at");
    endedAt = instant(row, "ended_at");
  }

  private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    long millis = row.getLong(column);
    return row.wasNull() ? null : Instant.ofEpochMilli(millis);
  }

  Job job() {
    return job(/* withOwner= */ false);
  }

  Job job(boolean withOwner) {
    return new Job(
        id,
        state,
        request.instance(),
        request.shownOptions(),
        request.shownNotes(),
        error,
        result,
        attempt,
        createdAt,
        startedAt,
        endedAt,
        withOwner ? owner : null);
  }

  String owner() {
    return owner;
  }

  JobRequest request() {
    return request;
  }

  JobState state() {
    return state;
  }

  ResultView result() {
    return result;
  }

  boolean cancelRequested() {
    return cancelRequested;
  }

  long logLength() {
    return logLength;
  }

  /** The fence: only the latest attempt of a running job may write to it. */
  boolean isRunBy(int attemptNumber) {
    return state == JobState.RUNNING && attempt == attemptNumber;
  }

  /** Whether it runs on a node that has shown no life since this time, in milliseconds. */
  boolean isSilentSince(long time) {
    return state == JobState.RUNNING && heartbeatAt < time;
  }

  /** Starts an attempt, which shuts out all earlier ones. */
  void begin() {
    attempt++;
    heartbeatAt = System.currentTimeMillis();
    if (startedAt == null) {
      startedAt = now();
    }
    moveTo(JobState.RUNNING);
  }

  /** Counts an attempt whose solver process died, and returns how many have. */
  int countCrash() {
    changed = true;
    return ++crashes;
  }

  /** Counts an attempt whose node died, and returns how many have. */
  int countOrphaning() {
    changed = true;
    return ++orphanings;
  }

  void requestCancel() {
    changed = true;
    cancelRequested = true;
  }

  void moveTo(JobState next) {
    state = next;
    addEvent(JobEvent.STATE, Map.of("state", next));
  }

  void end(JobState last, ResultView lastResult, @Nullable String cause) {
    result = lastResult;
    error = cause == null ? null : storable(cause);
    endedAt = now();
    moveTo(last);
    addEvent(JobEvent.DONE, job());
  }

  void setResult(ResultView live) {
    changed = true;
    result = live;
  }

  void setNetwork(Network network) {
    jdbc.sql(
            "insert into job_networks (job_id, network) values (?, ?)"
                + " on conflict (job_id) do update set network = excluded.network")
        .params(id, StoredJson.write(network))
        .update();
  }

  void addEvent(String type, Object data) {
    changed = true;
    jdbc.sql("insert into job_events (job_id, id, type, data) values (?, ?, ?, ?)")
        .params(id, ++lastEvent, type, StoredJson.write(data))
        .update();
  }

  /** Appends whole lines to the job's log. */
  void addLog(String lines) {
    if (!lines.isEmpty()) {
      changed = true;
      jdbc.sql("insert into job_logs (job_id, starts_at, lines) values (?, ?, ?)")
          .params(id, logLength, storable(lines))
          .update();
      logLength += lines.length();
    }
  }

  /** Writes the row back, and says whether there was anything to write. */
  boolean save() {
    if (changed) {
      jdbc.sql(
              """
              update jobs set state = ?, result = ?, error = ?, attempt = ?, crashes = ?,
                orphanings = ?, cancel_requested = ?, last_event = ?, log_length = ?, heartbeat_at = ?,
                started_at = ?, ended_at = ?
              where id = ?""")
          .params(state.text(), StoredJson.write(result))
          .param(error)
          .params(attempt, crashes, orphanings, cancelRequested, lastEvent, logLength, heartbeatAt)
          .param(startedAt == null ? null : startedAt.toEpochMilli())
          .param(endedAt == null ? null : endedAt.toEpochMilli())
          .param(id)
          .update();
    }
    return changed;
  }

  /** To the millisecond, as it is stored. */
  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }

  /** PostgreSQL refuses text with a NUL in it. */
  private static String storable(String text) {
    return text.replace('\0', ' ');
  }
}
