package org.twinpath.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.beans.factory.ObjectProvider;
import org.twinpath.solver.Progress;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Statistics;
import org.twinpath.worker.Ending;
import org.twinpath.worker.SolverPool;
import org.twinpath.worker.Worker;

/** The engine's metrics. No label names a job or an owner, so none grows without bound. */
final class JobMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(JobMetrics.class);
  private static final double[] SECONDS = {
    0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 900, 3600, 14400, 86400
  };
  private static final double[] GAPS = {1e-9, 1e-4, 0.001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 1};

  /** Plug-ins name separators and sources; past this many names the rest count as "other". */
  private static final int MOST_NAMES = 100;

  private final MeterRegistry registry;
  private final MetricsReader reader;
  private final Map<Integer, Live> live = new ConcurrentHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Counter submitted;
  private final Counter nodes;
  private final DistributionSummary wait;
  private final DistributionSummary solve;
  private final DistributionSummary firstNetwork;
  private final DistributionSummary finalGap;

  private record Live(String owner, ProgressBuffer buffer) {}

  JobMetrics(
      MeterRegistry registry,
      ObjectProvider<MetricsReader> reader,
      StoreProbe probe,
      SolverPool pool) {
    this.reader = reader.getIfAvailable(() -> owner -> true);
    this.registry = registry;
    submitted = counter("jobs.submitted", "Jobs accepted");
    nodes = counter("nodes", "Branch-and-bound nodes");
    wait = histogram("queue.wait.seconds", "From acceptance to the first start", SECONDS);
    solve = histogram("solve.seconds", "Solve time of ended jobs", SECONDS);
    firstNetwork = histogram("first.network.seconds", "Solve time to the first network", SECONDS);
    finalGap = histogram("final.gap", "Relative gap of ended jobs", GAPS);
    // A counter that first appears at 1 shows no increase, and would raise no alert.
    for (Ending.Cause cause : Ending.Cause.values()) {
      crashes(cause);
    }
    for (JobState state : JobState.values()) {
      for (Status status : Status.values()) {
        if (state.ended()) {
          outcomes(state, ResultView.name(status));
        }
      }
    }
    observe(probe, pool);
  }

  /** Registers the gauges, which are read at each scrape. */
  private void observe(StoreProbe probe, SolverPool pool) {
    gauge(
        "queue.depth",
        "Jobs waiting, on all nodes",
        () -> probe.backlog().map(backlog -> (double) backlog.jobs()).orElse(Double.NaN));
    gauge(
        "queue.oldest.seconds",
        "Age of the oldest waiting job",
        () -> probe.backlog().map(JobStore.Backlog::oldestSeconds).orElse(Double.NaN));
    gauge("workers", "Workers of this node", () -> pool.workers().size());
    gauge("workers.busy", "Workers with a job", pool::busy);
    gauge("scip.up", "1 if solver processes load SCIP", () -> pool.fault().isEmpty() ? 1 : 0);
    gauge(
        "database.up",
        "1 if the database takes reads and writes",
        () -> probe.fault().isEmpty() ? 1 : 0);
    for (Worker worker : pool.workers()) {
      liveGauge("gap", worker, Progress::gap);
      liveGauge("cost", worker, Progress::cost);
      liveGauge("bound", worker, Progress::lowerBound);
      liveGauge("nodes", worker, progress -> (double) progress.nodes());
      gauge(
          "solver.memory.bytes",
          "Resident memory of a solver process",
          worker::residentBytes,
          tag(worker));
    }
  }

  /** Shows an attempt's progress in a worker's live gauges. */
  void show(int slot, String owner, ProgressBuffer buffer) {
    live.put(slot, new Live(owner, buffer));
  }

  void hide(int slot) {
    live.remove(slot);
  }

  void submitted() {
    submitted.increment();
  }

  void waited(Duration time) {
    wait.record(time.toMillis() / 1e3);
  }

  void firstNetwork(@Nullable Double seconds) {
    if (seconds != null) {
      firstNetwork.record(seconds);
    }
  }

  void crashed(Ending.Cause cause) {
    crashes(cause).increment();
  }

  /** Counts the work of one attempt. */
  void worked(SolveResult result) {
    nodes.increment((double) result.nodes());
    Statistics statistics = result.statistics();
    statistics
        .separators()
        .forEach(
            (name, family) -> {
              add("separator.calls", "Calls of a separator", "separator", name, family.calls());
              add("separator.cuts", "Violated cuts found", "separator", name, family.cuts());
              add("separator.seconds", "Time in a separator", "separator", name, family.seconds());
            });
    statistics
        .incumbents()
        .forEach((name, count) -> add("incumbents", "Improved networks", "source", name, count));
    statistics
        .phases()
        .forEach((name, time) -> add("phase.seconds", "Time in a phase", "phase", name, time));
  }

  /** Counts and logs the end of a job. */
  void ended(Job job) {
    ResultView result = job.result();
    outcomes(job.state(), result.status()).increment();
    if (job.attempts() > 0) {
      solve.record(result.seconds());
    }
    if (result.gap() != null) {
      finalGap.record(result.gap());
    }
    try (MDC.MDCCloseable ignored = MDC.putCloseable(LogKeys.JOB, job.id())) {
      LOG.info(
          "Ended {}: status {}, cost {}, bound {}, {} s",
          job.state().text(),
          result.status(),
          result.cost(),
          result.lowerBound(),
          result.seconds());
      if (job.error() != null) {
        // An error can quote the user's ids, which must not pass for lines of the log.
        LOG.warn("{}", job.error().replaceAll("\\p{Cntrl}", " "));
      }
    }
  }

  private Counter crashes(Ending.Cause cause) {
    return counter("solver.crashes", "Solver processes lost", "cause", ResultView.name(cause));
  }

  private Counter outcomes(JobState state, String status) {
    return counter("jobs.ended", "Jobs ended", "state", state.text(), "status", status);
  }

  private synchronized void add(
      String name, String meaning, String label, String value, Number amount) {
    if (names.size() < MOST_NAMES) {
      names.add(value);
    }
    counter(name, meaning, label, names.contains(value) ? value : "other")
        .increment(amount.doubleValue());
  }

  private Counter counter(String name, String meaning, String... tags) {
    return Counter.builder("twinpath." + name).description(meaning).tags(tags).register(registry);
  }

  private DistributionSummary histogram(String name, String meaning, double[] buckets) {
    return DistributionSummary.builder("twinpath." + name)
        .description(meaning)
        .serviceLevelObjectives(buckets)
        .register(registry);
  }

  private void liveGauge(String name, Worker worker, Function<Progress, @Nullable Double> figure) {
    gauge(
        "live." + name,
        "The " + name + " of a worker's job; NaN without one that the reader may see",
        () -> {
          Live job = live.get(worker.slot());
          Double value =
              job == null || !reader.maySee(job.owner) ? null : figure.apply(job.buffer.now());
          return value == null ? Double.NaN : value;
        },
        tag(worker));
  }

  private static String[] tag(Worker worker) {
    return new String[] {"worker", Integer.toString(worker.slot())};
  }

  private void gauge(String name, String meaning, Supplier<Number> value, String... tags) {
    Gauge.builder("twinpath." + name, value).description(meaning).tags(tags).register(registry);
  }
}
