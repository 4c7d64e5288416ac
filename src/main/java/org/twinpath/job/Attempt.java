package org.twinpath.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.twinpath.model.Network;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.worker.CertificateFile;
import org.twinpath.worker.Ending;
import org.twinpath.worker.RunningSolve;
import org.twinpath.worker.ScratchFolder;
import org.twinpath.worker.SolveTask;
import org.twinpath.worker.Worker;

/**
 * One run of a job on one worker. It stores the solver's reports as they come, passes on a cancel,
 * and stores the ending. Every write is fenced: once the job has moved on, the attempt just stops.
 */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);

  /** Four stores a second, and the last one, keep to five progress events a second. */
  private static final Duration TICK = Duration.ofMillis(260);

  /** How long a solver has to hand in its result when the service shuts down. */
  private static final Duration DRAIN_GRACE = Duration.ofSeconds(2);

  /** A restart gets at least this much time, however little the earlier attempts left. */
  private static final double LEAST_SECONDS = 1;

  /** A store that fails a certificate so often, and takes other writes, has no room for it. */
  private static final int TRIES_FOR_CERTIFICATE = 3;

  private final JobRow claimed;
  private final String id;
  private final int number;
  private final JobStore store;
  private final CertificateStore certificates;
  private final JobMetrics metrics;
  private final JobSettings settings;
  private final CountDownLatch draining;
  private boolean storeDown;

  Attempt(
      JobRow claimed,
      JobStore store,
      CertificateStore certificates,
      JobMetrics metrics,
      JobSettings settings,
      CountDownLatch draining) {
    Job job = claimed.job();
    this.claimed = claimed;
    this.id = job.id();
    this.number = job.attempts();
    this.store = store;
    this.certificates = certificates;
    this.metrics = metrics;
    this.settings = settings;
    this.draining = draining;
  }

  void run(Worker worker) throws InterruptedException {
    Optional<SolveTask> submitted = store.task(id);
    if (submitted.isEmpty()) {
      return;
    }
    Network best = number == 1 ? null : store.network(id).orElse(null);
    Progress before = storedProgress();
    ProgressBuffer buffer = new ProgressBuffer(before, best, claimed.logLength(), System::nanoTime);
    if (number > 1) {
      buffer.log("Attempt " + number + " goes on from the best stored network and bound.");
    }
    RunningSolve solve = worker.solve(resumed(submitted.get(), best, before.seconds()), buffer);
    metrics.show(worker.slot(), claimed.owner(), buffer);
    try {
      Optional<Ending> ending = follow(solve, buffer);
      if (ending.isPresent()) {
        conclude(ending.get(), keepCertificate(ending.get(), solve, buffer), buffer);
      } else {
        superseded(solve);
      }
    } finally {
      solve.certificate().ifPresent(file -> ScratchFolder.remove(Path.of(file.path())));
      metrics.hide(worker.slot());
      metrics.firstNetwork(buffer.firstNetworkSeconds());
    }
  }

  private Progress storedProgress() {
    ResultView result = claimed.result();
    List<ProgressPoint> curve = number == 1 ? List.of() : store.progress(id);
    return new Progress(
        result.seconds(),
        Progress.Phase.HEURISTIC,
        result.cost(),
        result.lowerBound(),
        result.rootBound(),
        result.nodes(),
        curve.isEmpty() ? 0 : curve.get(curve.size() - 1).cuts(),
        result.importance());
  }

  /** The time limit is the job's, so a restart has only what is left of it. */
  private static SolveTask resumed(SolveTask task, @Nullable Network best, double secondsUsed) {
    SolveOptions options = SolveOptions.parse(task.options());
    double limit = options.timeLimit();
    double left = Math.max(limit - secondsUsed, Math.min(limit, LEAST_SECONDS));
    return new SolveTask(
        task.instance(),
        options.with(SolveOption.TIME_LIMIT, left).toTexts(),
        best == null ? task.start() : best);
  }

  /** Returns the solve's ending, or nothing if the job was deleted or has gone to another node. */
  private Optional<Ending> follow(RunningSolve solve, ProgressBuffer buffer)
      throws InterruptedException {
    while (true) {
      Optional<Ending> ending = solve.await(TICK);
      if (ending.isPresent()) {
        return ending;
      }
      if (isDraining()) {
        solve.abandon(DRAIN_GRACE);
      }
      try {
        Optional<JobRow> row =
            buffer.isDue() ? write(buffer) : store.find(id).filter(found -> found.isRunBy(number));
        if (row.isEmpty()) {
          return Optional.empty();
        }
        if (row.get().cancelRequested()) {
          solve.stop(settings.killGrace());
        }
      } catch (StoreUnavailableException down) {
        noteOutage(down);
      }
    }
  }

  /** Returns what it proves, once it is stored whole. A result is never lost for its sake. */
  private Certificate.@Nullable Summary keepCertificate(
      Ending ending, RunningSolve solve, ProgressBuffer buffer) throws InterruptedException {
    CertificateFile file = solve.certificate().orElse(null);
    if (file == null
        || !(ending instanceof Ending.Solved solved)
        || (isDraining() && solved.result().stopReason() == StopReason.CANCELLED)) {
      return null;
    }
    for (int tries = 1; ; tries++) {
      try {
        certificates.write(id, number, Path.of(file.path()));
        return file.summary();
      } catch (IOException | StoreUnavailableException failed) {
        if (!whenStoreIsUp(() -> certificates.remove(id, number))
            || tries == TRIES_FOR_CERTIFICATE) {
          LOG.warn("The certificate could not be stored: {}", Database.describe(failed));
          buffer.log("The certificate could not be stored. The service's log has the cause.");
          return null;
        }
      }
    }
  }

  private void conclude(
      Ending ending, Certificate.@Nullable Summary certificate, ProgressBuffer buffer)
      throws InterruptedException {
    Ending joined =
        ending instanceof Ending.Solved solved
            ? new Ending.Solved(buffer.conclude(solved.result()))
            : ending;
    if (ending instanceof Ending.Solved solved) {
      metrics.worked(solved.result());
    }
    // Ctrl-C and systemd signal the children along with the service: that is no crash.
    if (ending instanceof Ending.Lost lost && !awaitDraining()) {
      LOG.warn("{}", lost.message());
      metrics.crashed(lost.cause());
    }
    AttemptOutcome outcome =
        new AttemptOutcome(joined, certificate, isDraining(), settings.maxAttempts());
    ProgressBuffer.Entry last = buffer.unstored();
    whenStoreIsUp(
        () -> {
          Optional<Job> job = write(last, outcome::applyTo).map(JobRow::job);
          if (job.isEmpty()) {
            logDropped();
          } else if (job.get().state().ended()) {
            metrics.ended(job.get());
          } else {
            LOG.info("Attempt {} was cut short; the job is queued again", number);
          }
        });
  }

  /** Tries a write until it succeeds, and returns false if the service shuts down first. */
  private boolean whenStoreIsUp(Runnable write) throws InterruptedException {
    while (true) {
      try {
        write.run();
        return true;
      } catch (StoreUnavailableException down) {
        noteOutage(down);
        if (awaitDraining()) {
          return false;
        }
      }
    }
  }

  private Optional<JobRow> write(ProgressBuffer buffer) {
    ProgressBuffer.Entry entry = buffer.unstored();
    Optional<JobRow> row = write(entry, unchanged -> {});
    buffer.stored(entry);
    return row;
  }

  /** Stores an entry and one more change, unless the job is no longer this attempt's. */
  private Optional<JobRow> write(ProgressBuffer.Entry entry, Consumer<JobRow> change) {
    Optional<JobRow> written =
        store.change(
            id,
            row -> {
              if (!row.isRunBy(number)) {
                return null;
              }
              entry.writeTo(row);
              change.accept(row);
              return row;
            });
    if (storeDown) {
      storeDown = false;
      LOG.info("The store is back");
    }
    return written;
  }

  /** Lets the solver stop in order, so that its process can be used again. */
  private void superseded(RunningSolve solve) throws InterruptedException {
    solve.abandon(DRAIN_GRACE);
    solve.await(DRAIN_GRACE);
    logDropped();
  }

  private void logDropped() {
    LOG.info("Attempt {} is dropped: the job was deleted or has moved to another attempt", number);
  }

  private void noteOutage(StoreUnavailableException down) {
    if (!storeDown) {
      storeDown = true;
      LOG.warn("Cannot store progress, and will keep trying: {}", Database.describe(down));
    }
  }

  private boolean isDraining() {
    return draining.getCount() == 0;
  }

  private boolean awaitDraining() throws InterruptedException {
    return draining.await(TICK.toMillis(), TimeUnit.MILLISECONDS);
  }
}
