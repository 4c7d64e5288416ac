package org.twinpath.job;

import java.sql.Types;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Decides which waiting job starts next. The turn goes to the owner with the fewest running jobs,
 * and among those to the one who has gone longest without a start. But a long queue does not keep
 * one worker to itself: it yields to an owner who runs just one job more, has gone longer without a
 * start, and has fewer jobs waiting. Priority and then arrival order only an owner's own jobs, so
 * no key gets ahead of another by what it sends.
 */
public final class FairTurns {
  /** The condition on a job that may start. A point of a curve waits for those before it. */
  private static final String READY =
      """
      state = 'queued' and (curve_id is null or not exists (
        select 1 from jobs as earlier
        where earlier.curve_id = jobs.curve_id and earlier.number < jobs.number and earlier.ended_at is null))""";

  private static final String STANDINGS =
      """
      select * from (
        select owner, last_turn, most_running,
          (select count(*) from jobs where owner = owners.owner and state = 'running') as running,
          (select count(*) from jobs where owner = owners.owner and %s) as waiting
        from owners) as standings
      where waiting > 0 and (most_running is null or running < most_running)
      order by running, last_turn, waiting"""
          .formatted(READY);

  private static final String ANY_DUE =
      """
      select 1 from owners
      where exists (select 1 from jobs where owner = owners.owner and %s)
        and (most_running is null or most_running >
          (select count(*) from jobs where owner = owners.owner and state = 'running'))
      limit 1"""
          .formatted(READY);

  /** An owner with a job that may start. */
  record Standing(String owner, long lastTurn, long running, long waiting) {
    private boolean yieldsTo(Standing other) {
      return other.running == running + 1 && other.lastTurn < lastTurn && other.waiting < waiting;
    }
  }

  private final Database database;
  private final JobStore store;
  private final ChangeFeed feed;

  FairTurns(Database database, JobStore store, ChangeFeed feed) {
    this.database = database;
    this.store = store;
    this.feed = feed;
  }

  /**
   * Holds the queue until the transaction ends, so that idempotency keys, turns and quotas are
   * exact on all nodes together.
   */
  static void lockQueue(JdbcClient jdbc) {
    jdbc.sql("update admissions set jobs = jobs").update();
  }

  /** Whether a job could start now. It takes no lock. */
  boolean anyDue() {
    return database.read(jdbc -> !jdbc.sql(ANY_DUE).query().listOfRows().isEmpty());
  }

  /** Begins an attempt of the job whose turn it is. */
  Optional<JobRow> claim() {
    Optional<JobRow> claimed =
        database.write(
            jdbc -> {
              lockQueue(jdbc);
              return nextOwner(jdbc).flatMap(owner -> begin(jdbc, owner));
            });
    claimed.ifPresent(row -> feed.changed(row.job().id()));
    return claimed;
  }

  private static Optional<String> nextOwner(JdbcClient jdbc) {
    List<Standing> all = jdbc.sql(STANDINGS).query(Standing.class).list();
    return all.stream()
        .findFirst()
        .map(first -> all.stream().filter(first::yieldsTo).findFirst().orElse(first).owner());
  }

  private Optional<JobRow> begin(JdbcClient jdbc, String owner) {
    Optional<JobRow> next =
        jdbc.sql(
                "select id from jobs where owner = ? and "
                    + READY
                    + " order by priority desc, number limit 1")
            .param(owner)
            .query(String.class)
            .optional()
            .flatMap(id -> store.lock(jdbc, id))
            // A cancel may have come between the choice and the lock.
            .filter(row -> row.state() == JobState.QUEUED);
    next.ifPresent(
        row -> {
          row.begin();
          row.save();
          jdbc.sql(
                  "update owners set last_turn = 1 + (select max(last_turn) from owners) where owner = ?")
              .param(owner)
              .update();
        });
    return next;
  }

  /** Lets an owner take turns. The quota is stored, since nodes that only solve know no keys. */
  static void enrol(JdbcClient jdbc, String owner, Quota quota) {
    jdbc.sql(
            "insert into owners (owner, most_running) values (?, ?) on conflict (owner) do update set most_running = excluded.most_running")
        .param(1, owner)
        .param(2, quota.runningJobs(), Types.INTEGER)
        .update();
  }

  /** Sets an owner's quota, and gives it the jobs that are stored under its former names. */
  public void register(String owner, Quota quota, List<String> formerNames) {
    database.write(
        jdbc -> {
          lockQueue(jdbc);
          enrol(jdbc, owner, quota);
          for (String former : formerNames) {
            // Two names may have used one idempotency key, which can only stand for one job.
            jdbc.sql(
                    "update jobs set idempotency_key = null where owner = ? and idempotency_key in (select idempotency_key from jobs where owner = ?)")
                .params(former, owner)
                .update();
            jdbc.sql("update jobs set owner = ? where owner = ?").params(owner, former).update();
          }
          return owner;
        });
  }
}
