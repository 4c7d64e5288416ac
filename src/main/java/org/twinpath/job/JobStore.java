package org.twinpath.job;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.SimplePropertyRowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.worker.SolveTask;

/** Queries of the job tables, and the transaction in which a job is changed. */
final class JobStore {
  private static final Logger LOG = LoggerFactory.getLogger(JobStore.class);
  private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");

  /** More than a chart has pixels. A longer curve is thinned evenly. */
  private static final int CURVE_POINTS = 5000;

  /** A list of short ids takes this many times its JSON. */
  private static final int HEAP_PER_STORED_BYTE = 10;

  private final Database database;
  private final ChangeFeed feed;

  JobStore(Database database, ChangeFeed feed) {
    this.database = database;
    this.feed = feed;
  }

  /**
   * Changes a job under a lock, and then wakes its watchers.
   *
   * @return what {@code change} returned; empty if that is null or the job is gone
   */
  <T> Optional<T> change(String id, Function<JobRow, @Nullable T> change) {
    boolean[] changed = {false};
    Optional<T> answer =
        database.write(
            jdbc ->
                lock(jdbc, id)
                    .map(
                        row -> {
                          T value = change.apply(row);
                          changed[0] = row.save();
                          return value;
                        }));
    if (changed[0]) {
      feed.changed(id);
    }
    return answer;
  }

  Optional<JobRow> lock(JdbcClient jdbc, String id) {
    return rows(jdbc, "where id = ?" + database.forUpdate(), id).stream().findAny();
  }

  Optional<JobRow> find(String id) {
    return database.read(jdbc -> rows(jdbc, "where id = ?", id)).stream().findAny();
  }

  /**
   * The job, if it is this owner's.
   *
   * @throws JobNotFoundException if not
   */
  JobRow owned(String owner, String id) {
    List<JobRow> found =
        ID.matcher(id).matches()
            ? database.read(jdbc -> rows(jdbc, "where id = ? and owner = ?", id, owner))
            : List.of();
    return found.stream().findAny().orElseThrow(() -> new JobNotFoundException(id));
  }

  String ownerOf(String id) {
    List<String> found =
        ID.matcher(id).matches() ? texts("select owner from jobs where id = ?", id) : List.of();
    return found.stream().findAny().orElseThrow(() -> new JobNotFoundException(id));
  }

  /** A page of the jobs of one owner or of all, which may state their owners. */
  JobPage list(
      @Nullable String owner,
      JobFilter filter,
      int page,
      int size,
      MemoryUse memory,
      boolean owned) {
    if (page < 0 || size < 1) {
      throw new InvalidInputException("The page must be 0 or more, and its size 1 or more.");
    }
    JobState state = filter.state();
    String where =
        "where true"
            + (owner == null ? "" : " and owner = ?")
            + (state == null ? "" : " and state = ?");
    Object[] values =
        Stream.of(owner, state == null ? null : state.text()).filter(Objects::nonNull).toArray();
    long skipped = (long) page * size;
    String window = where + " order by number desc limit " + size + " offset " + skipped;
    List<Long> found = filter.search().isBlank() ? null : search(where, values, filter);
    if (found != null) {
      String numbers =
          found.stream().skip(skipped).limit(size).map(number -> ", " + number).collect(joining());
      window = where + " and number in (-1" + numbers + ") order by number desc";
    }
    List<Job> jobs = metered(window, values, memory).stream().map(row -> row.job(owned)).toList();
    long total =
        found == null ? number("select count(*) from jobs " + where, values) : found.size();
    return new JobPage(jobs, page, size, total);
  }

  private List<JobRow> metered(String clauses, Object[] values, MemoryUse memory) {
    String length =
        "select octet_length(request) + octet_length(result) as bytes from jobs " + clauses;
    memory.add(
        HEAP_PER_STORED_BYTE
            * number("select coalesce(sum(bytes), 0) from (" + length + ") as page", values));
    return database.read(jdbc -> rows(jdbc, clauses, values));
  }

  /**
   * The numbers of the jobs that match, newest first. SQLite ignores the case of ASCII letters
   * only, so names are compared here.
   */
  private List<Long> search(String where, Object[] values, JobFilter filter) {
    String query =
        "select number, id, substr(request, 1, %s) from jobs %s order by number desc"
            .formatted(JobRequest.START_WITH_NAME, where);
    BiPredicate<String, String> matches = filter.matcher();
    RowMapper<Long> numberOrZero =
        (row, index) ->
            matches.test(row.getString(2), JobRequest.nameIn(row.getString(3)))
                ? row.getLong(1)
                : 0;
    return database.list(query, numberOrZero, values).stream()
        .filter(number -> number > 0)
        .toList();
  }

  private long number(String query, Object... values) {
    return database.read(jdbc -> jdbc.sql(query).params(values).query(Long.class).single());
  }

  private static List<JobRow> rows(JdbcClient jdbc, String clauses, Object... values) {
    return jdbc.sql("select * from jobs " + clauses)
        .params(values)
        .query((row, index) -> new JobRow(jdbc, row))
        .list();
  }

  /**
   * The curve with this id, if any of its jobs is left and is this owner's. A null owner is any.
   */
  Optional<JobCurve> curve(@Nullable String owner, String id) {
    if (!ID.matcher(id).matches()) {
      return Optional.empty();
    }
    List<Job> jobs =
        database.read(jdbc -> rows(jdbc, "where curve_id = ? order by number", id)).stream()
            .filter(row -> owner == null || row.owner().equals(owner))
            .map(JobRow::job)
            .toList();
    return texts("select curve_option from jobs where curve_id = ? limit 1", id).stream()
        .filter(any -> !jobs.isEmpty())
        .map(option -> JobCurve.of(id, option, jobs))
        .findAny();
  }

  /**
   * The job's solve as it was submitted. A point of a curve starts from the last design before it.
   */
  Optional<SolveTask> task(String id) {
    RowMapper<SolveTask> task =
        (row, index) -> {
          String start = row.getString("start");
          return new SolveTask(
              row.getBytes("instance"),
              StoredJson.read(row.getString("request"), JobRequest.class).given(),
              start == null ? null : StoredJson.read(start, Network.class));
        };
    String query =
        """
        select instance, request, coalesce(start, (
          select network from job_networks join jobs as earlier on earlier.id = job_networks.job_id
          where earlier.curve_id = jobs.curve_id and earlier.number < jobs.number
          order by earlier.number desc limit 1)) as start
        from job_inputs join jobs on id = job_id where id = ?""";
    return database.list(query, task, id).stream().findAny();
  }

  /** The size of the job's instance as it is stored. */
  long instanceBytes(String id) {
    return number(
        "select coalesce(sum(octet_length(instance)), 0) from job_inputs where job_id = ?", id);
  }

  Optional<Network> network(String id) {
    return texts("select network from job_networks where job_id = ?", id).stream()
        .map(json -> StoredJson.read(json, Network.class))
        .findAny();
  }

  List<JobEvent> events(String id, long afterId, int limit) {
    String query = "select * from job_events where job_id = ? and id > ? order by id limit ?";
    return database.list(query, new SimplePropertyRowMapper<>(JobEvent.class), id, afterId, limit);
  }

  /** The progress events, always with the first and the last. */
  List<ProgressPoint> progress(String id) {
    String query =
        """
        select data from (
          select id, data, row_number() over (order by id) as place, count(*) over () as total
          from job_events where job_id = ? and type = ?) as curve
        where (place - 1) % (1 + total / ?) = 0 or place = total
        order by id""";
    return texts(query, id, JobEvent.PROGRESS, CURVE_POINTS).stream()
        .map(json -> StoredJson.read(json, ProgressPoint.class))
        .toList();
  }

  String log(String id) {
    return String.join(
        "", texts("select lines from job_logs where job_id = ? order by starts_at", id));
  }

  private List<String> texts(String query, Object... values) {
    return database.list(query, (row, index) -> row.getString(1), values);
  }

  /**
   * Removes a job with all that belongs to it, and logs why. An attempt that still runs finds it
   * gone.
   */
  void delete(String id, String why) {
    int[] removed = {0};
    database.free(
        jdbc -> removed[0] = jdbc.sql("delete from jobs where id = ?").param(id).update());
    if (removed[0] > 0) {
      try (MDC.MDCCloseable ignored = MDC.putCloseable(LogKeys.JOB, id)) {
        LOG.info("The job was deleted {}", why);
      }
    }
    feed.changed(id);
  }

  /** The running jobs whose last heartbeat came before this time. */
  List<String> silentSince(long time) {
    return texts("select id from jobs where state = 'running' and heartbeat_at < ?", time);
  }

  /** An owner's waiting jobs, and then its running ones. */
  List<String> unended(String owner) {
    return texts(
        "select id from jobs where owner = ? and state in ('queued', 'running') order by state",
        owner);
  }

  List<String> endedBefore(Instant time, int limit) {
    return texts("select id from jobs where ended_at < ? limit ?", time.toEpochMilli(), limit);
  }

  /** The jobs that wait, on all nodes, and the age of the oldest in seconds. */
  record Backlog(long jobs, double oldestSeconds) {}

  Backlog backlog() {
    String query =
        "select count(*) as jobs, coalesce(? - min(created_at), 0) / 1e3 as oldest_seconds from jobs where state = 'queued'";
    long now = System.currentTimeMillis();
    return database.read(jdbc -> jdbc.sql(query).param(now).query(Backlog.class).single());
  }
}
