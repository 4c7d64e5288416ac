package org.twinpath.job;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.twinpath.format.Note;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.MemoryUse;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.solver.CatalogListing;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.worker.InstanceCodec;

/** Checks a submission against the limits, and stores the job in one transaction. */
final class Admission {
  private static final Logger LOG = LoggerFactory.getLogger(Admission.class);
  private static final int FAULTS_SHOWN = 3;
  private static final ResultView NOTHING_KNOWN =
      ResultView.of(new Progress(0, Progress.Phase.HEURISTIC, null, null, null, 0, 0));

  /**
   * The options of release 1.0, which its fingerprints hold even at their defaults. Every other
   * option counts only when it differs from its default, so a new option changes no stored
   * fingerprint.
   */
  private static final Set<String> OF_RELEASE_1 =
      Set.of(
          "timeLimit",
          "gap",
          "nodeLimit",
          "seed",
          "threads",
          "mode",
          "survivability",
          "topology",
          "preset",
          "formulation",
          "separators",
          "cutPolicy",
          "heuristics",
          "without");

  private final Database database;
  private final JobStore store;
  private final JobQueue queue;
  private final CatalogListing catalog;
  private final JobMetrics metrics;
  private final JobSettings settings;

  /** A job ready to be stored. The key and the fingerprint are hashes. */
  private record Draft(
      String id,
      Submission submission,
      JobRequest request,
      byte[] instance,
      @Nullable Network start,
      @Nullable String key,
      String fingerprint) {}

  Admission(
      Database database,
      JobStore store,
      JobQueue queue,
      CatalogListing catalog,
      JobMetrics metrics,
      JobSettings settings) {
    this.database = database;
    this.store = store;
    this.queue = queue;
    this.catalog = catalog;
    this.metrics = metrics;
    this.settings = settings;
  }

  Job admit(Submission submission) {
    return admit(List.of(draft(submission)), null);
  }

  /**
   * Stores all points of a curve or none, and returns the first. Only that one has an idempotency
   * key.
   */
  Job admit(List<Submission> points, String option, MemoryUse memory) {
    List<Draft> drafts = new ArrayList<>();
    for (Submission point : points) {
      drafts.add(draft(point));
      memory.add(drafts.get(0).instance().length);
    }
    return admit(drafts, option);
  }

  private Job admit(List<Draft> drafts, @Nullable String curveOption) {
    Draft first = drafts.get(0);
    Job job =
        database.read(jdbc -> earlier(jdbc, first)).orElseGet(() -> store(drafts, curveOption));
    if (job.id().equals(first.id())) {
      queue.wake();
      for (Draft draft : drafts) {
        metrics.submitted();
        try (MDC.MDCCloseable ignored = MDC.putCloseable(LogKeys.JOB, draft.id())) {
          LOG.info(
              "Queued: {} sites, {} clusters", job.instance().sites(), job.instance().clusters());
        }
      }
    }
    return job;
  }

  private Draft draft(Submission submission) {
    JobInput input = submission.input();
    SolveOptions options = check(submission);
    List<Note> notes = faultOfStart(submission).stream().toList();
    Map<String, Object> effective = effective(options.on(input.instance()), submission.priority());
    byte[] encoded = InstanceCodec.encode(input.instance());
    String key = submission.idempotencyKey();
    return new Draft(
        UUID.randomUUID().toString(),
        submission,
        new JobRequest(
            input.summary(),
            input.readOptions(),
            input.notes(),
            options.toTexts(),
            effective,
            notes),
        encoded,
        notes.isEmpty() ? submission.start() : null,
        key == null ? null : DigestUtils.sha256Hex(key),
        fingerprint(effective, input.instance(), encoded));
  }

  private static Map<String, Object> effective(SolveOptions options, int priority) {
    Map<String, Object> effective = new LinkedHashMap<>(options.effective());
    effective.put(Submission.PRIORITY, priority);
    return effective;
  }

  /**
   * The fingerprint that release 1.0 stored for this request: its scenarios inherited no option.
   */
  private String fingerprintOfRelease1(Draft draft) {
    Submission request = draft.submission();
    int priority = request.inherited().contains(Submission.PRIORITY) ? 0 : request.priority();
    return fingerprint(
        effective(withinLimits(request.ownOptions()), priority),
        request.input().instance(),
        draft.instance());
  }

  /**
   * A hash of the options and the instance, in which a repeat of a request must agree. Of the
   * instance's details only the currency counts. The starting network does not count: taken from a
   * running job, it can improve between a request and its retry.
   */
  private static String fingerprint(
      Map<String, Object> options, Instance instance, byte[] encoded) {
    Map<String, Object> sorted = new TreeMap<>(options);
    SolveOptions.defaults()
        .effective()
        .forEach(
            (key, usual) -> {
              if (!OF_RELEASE_1.contains(key)) {
                sorted.remove(key, usual);
              }
            });
    Optional.ofNullable(instance.details().currency())
        .ifPresent(currency -> sorted.put("currency", currency));
    boolean plain = instance.details().equals(Details.NONE);
    MessageDigest digest =
        DigestUtils.updateDigest(DigestUtils.getSha256Digest(), StoredJson.write(sorted));
    byte[] bytes = plain ? encoded : InstanceCodec.encode(instance.withDetails(Details.NONE));
    return HexFormat.of().formatHex(digest.digest(bytes));
  }

  private static Optional<Note> faultOfStart(Submission submission) {
    if (submission.start() == null) {
      return Optional.empty();
    }
    Problem problem = submission.options().problemOf(submission.input().instance());
    return NetworkChecker.check(problem, submission.start()).faults().stream()
        .limit(FAULTS_SHOWN)
        .reduce((first, next) -> first + " " + next)
        .map(
            faults ->
                new Note(
                    "start-set-aside",
                    "The starting network is not valid for this job and was set aside. " + faults));
  }

  /**
   * The options that the job would run with. Only those that the request sets are refused as past a
   * limit.
   */
  SolveOptions check(Submission submission) {
    SolveOptions own = submission.ownOptions();
    if (own.timeLimit() > mostSeconds()
        && own.toTexts().containsKey(SolveOption.TIME_LIMIT.key())) {
      throw pastLimit("timeLimit", own.timeLimit(), mostSeconds(), "max-time-limit");
    }
    if (own.threads() > settings.maxThreads()) {
      throw pastLimit("threads", own.threads(), settings.maxThreads(), "max-threads");
    }
    if (Math.abs((long) submission.priority()) > Submission.MAX_PRIORITY) {
      throw new InvalidInputException(
          "Option priority is %s but must be from -%s to %s."
              .formatted(submission.priority(), Submission.MAX_PRIORITY, Submission.MAX_PRIORITY));
    }
    SolveOptions options = withinLimits(submission.options());
    try {
      catalog.validate(options, submission.input().instance());
    } catch (InvalidInputException refused) {
      throw withInheritedOptions(refused, submission);
    }
    return options;
  }

  /**
   * A time limit or a number of threads that is a default or inherited yields to the operator's.
   */
  private SolveOptions withinLimits(SolveOptions wanted) {
    SolveOptions timed =
        wanted.timeLimit() > mostSeconds()
            ? wanted.with(SolveOption.TIME_LIMIT, mostSeconds())
            : wanted;
    return timed.threads() > settings.maxThreads()
        ? timed.with(SolveOption.THREADS, settings.maxThreads())
        : timed;
  }

  private double mostSeconds() {
    return settings.maxTimeLimit().toMillis() / 1e3;
  }

  /** The cause of a refusal may be an option that the request does not show. */
  private static InvalidInputException withInheritedOptions(
      InvalidInputException refused, Submission submission) {
    String inherited =
        submission.options().toTexts().entrySet().stream()
            .filter(option -> submission.inherited().contains(option.getKey()))
            .map(option -> option.getKey() + "=" + option.getValue())
            .collect(Collectors.joining(", "));
    return inherited.isEmpty()
        ? refused
        : new InvalidInputException(
            "%s The scenario inherits %s from the earlier job, unless the request sets other values."
                .formatted(refused.getMessage(), inherited),
            refused);
  }

  private static InvalidInputException pastLimit(
      String option, double value, double limit, String setting) {
    return new InvalidInputException(
        "Option %s is %s but this service's limit is %s (twinpath.%s)."
            .formatted(option, plain(value), plain(limit), setting));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Refuses a job that would get no place in the queue, before its upload is read. */
  void requireRoom(String owner, Quota quota) {
    database.read(
        jdbc -> {
          requireRoom(jdbc, owner, quota);
          return owner;
        });
  }

  private void requireRoom(JdbcClient jdbc, String owner, Quota quota) {
    String waiting = "select count(*) from jobs where state = 'queued'";
    long all = jdbc.sql(waiting).query(Long.class).single();
    if (quota.queuedJobs() != null || all >= settings.maxQueuedJobs()) {
      long own = jdbc.sql(waiting + " and owner = ?").param(owner).query(Long.class).single();
      quota.requireRoom(own, all, settings.maxQueuedJobs());
    }
  }

  /** The job that this very request made before. */
  Optional<Job> repeated(String owner, String idempotencyKey, String requestHash) {
    return database.read(
        jdbc ->
            jdbc.sql(
                    "select * from jobs where owner = ? and idempotency_key = ? and request_hash = ?")
                .params(owner, DigestUtils.sha256Hex(idempotencyKey), requestHash)
                .query((row, index) -> new JobRow(jdbc, row).job())
                .optional());
  }

  private Job store(List<Draft> drafts, @Nullable String curveOption) {
    database.requireRoom(drafts.stream().mapToLong(draft -> draft.instance().length).sum());
    return database.write(
        jdbc -> {
          Job first = store(jdbc, drafts.get(0));
          if (curveOption != null && first.id().equals(drafts.get(0).id())) {
            drafts.stream().skip(1).forEach(draft -> store(jdbc, draft));
            drafts.forEach(
                draft ->
                    jdbc.sql("update jobs set curve_id = ?, curve_option = ? where id = ?")
                        .params(first.id(), curveOption, draft.id())
                        .update());
          }
          return first;
        });
  }

  private Job store(JdbcClient jdbc, Draft draft) {
    // This also takes the lock that FairTurns takes.
    jdbc.sql("update admissions set jobs = jobs + 1").update();
    Optional<Job> earlier = earlier(jdbc, draft);
    if (earlier.isPresent()) {
      return earlier.get();
    }
    Submission submission = draft.submission();
    requireRoom(jdbc, submission.owner(), submission.quota());
    FairTurns.enrol(jdbc, submission.owner(), submission.quota());
    Instant now = Instant.now();
    jdbc.sql(
            """
            insert into jobs (id, number, owner, priority, idempotency_key, request_hash,
                fingerprint, state, request, result, created_at)
            values (?, (select jobs from admissions), ?, ?, ?, ?, ?, 'queued', ?, ?, ?)""")
        .params(draft.id(), submission.owner(), submission.priority())
        .param(draft.key())
        .param(submission.requestHash())
        .params(
            draft.fingerprint(),
            StoredJson.write(draft.request()),
            StoredJson.write(NOTHING_KNOWN),
            now.toEpochMilli())
        .update();
    jdbc.sql("insert into job_inputs (job_id, instance, start) values (?, ?, ?)")
        .params(draft.id(), draft.instance())
        .param(draft.start() == null ? null : StoredJson.write(draft.start()))
        .update();
    JobRow row = store.lock(jdbc, draft.id()).orElseThrow();
    row.moveTo(JobState.QUEUED);
    row.save();
    return row.job();
  }

  private Optional<Job> earlier(JdbcClient jdbc, Draft draft) {
    if (draft.key() == null) {
      return Optional.empty();
    }
    return jdbc.sql("select * from jobs where owner = ? and idempotency_key = ?")
        .params(draft.submission().owner(), draft.key())
        .query(
            (row, index) -> {
              String stored = row.getString("fingerprint");
              boolean ofRelease1 = row.getString("request_hash") == null;
              if (!stored.equals(draft.fingerprint())
                  && !(ofRelease1 && stored.equals(fingerprintOfRelease1(draft)))) {
                throw new IdempotencyConflictException(row.getString("id"));
              }
              return new JobRow(jdbc, row).job();
            })
        .optional();
  }
}
