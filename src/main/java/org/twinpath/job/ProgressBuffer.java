package org.twinpath.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.solver.Importance;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.ProgressPoint;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * What an attempt has heard from its solver and not yet stored. It carries on from earlier
 * attempts: seconds, nodes and cuts add up, the cost never rises, and the bound never falls unless
 * a network refutes it. The solver never waits for the store, and while the store is down the
 * buffer stays bounded.
 */
final class ProgressBuffer implements SolveListener {
  /** Characters of a job's log. */
  static final int LONGEST_LOG = 1 << 20;

  private static final int MOST_UNSTORED_INCUMBENTS = 500;

  /** A progress event is due after this long even if nothing has changed. */
  private static final double QUIET_SECONDS = 1;

  /** After so many seconds of a solve, a new cost or bound waits for the next regular event. */
  private static final double LIVELY_SECONDS = 120;

  /** As in the solver, the share of a bound by which rounding alone can put it above a cost. */
  private static final double ROUNDING = 1e-9;

  private final Progress before;
  private final LongSupplier nanoClock;
  private final List<IncumbentEvent> incumbents = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private long logRoom;
  private Progress latest;
  private @Nullable Long heardAt;
  private long storedAt;
  private double shownSeconds;
  private @Nullable Network best;
  private @Nullable Double firstNetworkSeconds;
  private @Nullable Progress stored;

  /**
   * What is to be stored next.
   *
   * @param network the best one, if the store does not have it yet
   */
  record Entry(
      Progress progress, List<IncumbentEvent> incumbents, @Nullable Network network, String log) {

    void writeTo(JobRow row) {
      // A commit can succeed though it reports failure, and its entry then comes again.
      Double known = row.result().cost();
      incumbents.stream()
          .filter(
              found ->
                  known == null
                      || found.cost() < known
                      || (progress.importance() != null && found.cost() > known))
          .forEach(found -> row.addEvent(JobEvent.INCUMBENT, found));
      if (network != null) {
        row.setNetwork(network);
      }
      row.addEvent(JobEvent.PROGRESS, ProgressPoint.of(progress));
      row.setResult(ResultView.of(progress));
      row.addLog(log);
    }
  }

  /** Continues from the progress, the network and the log length that are stored. */
  ProgressBuffer(Progress before, @Nullable Network best, long logLength, LongSupplier nanoClock) {
    this.before = before;
    this.best = best;
    this.nanoClock = nanoClock;
    logRoom = LONGEST_LOG - logLength;
    latest = before;
  }

  @Override
  public synchronized void progress(Progress report) {
    heardAt = nanoClock.getAsLong();
    latest =
        new Progress(
            before.seconds() + report.seconds(),
            report.phase(),
            null,
            higher(latest.lowerBound(), report.lowerBound()),
            higher(latest.rootBound(), report.rootBound()),
            before.nodes() + report.nodes(),
            before.cuts() + report.cuts(),
            withLowerBound(latest.importance(), report.importance()));
  }

  @Override
  public synchronized void incumbent(double seconds, Network network, String source) {
    if (best == null) {
      firstNetworkSeconds = before.seconds() + seconds;
    } else if (latest.importance() == null ? network.cost() >= best.cost() : network.equals(best)) {
      // Under a budget a costlier network may protect more, and the solver reports only better
      // ones.
      return;
    }
    best = network;
    dropBoundAbove(network.cost());
    if (incumbents.size() == MOST_UNSTORED_INCUMBENTS) {
      incumbents.remove(incumbents.size() - 1);
    }
    incumbents.add(new IncumbentEvent(stamp(before.seconds() + seconds), network.cost(), source));
  }

  /**
   * A plug-in's invalid cut can leave a false bound behind. A later attempt's solver never sees
   * that bound, so only here can it be kept from proving a network that undercuts it.
   */
  private void dropBoundAbove(double cost) {
    Double bound = latest.lowerBound();
    if (bound != null && cost < bound * (1 - ROUNDING)) {
      log("A network of cost " + cost + " refutes the bound " + bound + ", which is dropped.");
      latest =
          new Progress(
              latest.seconds(),
              latest.phase(),
              null,
              null,
              null,
              latest.nodes(),
              latest.cuts(),
              latest.importance());
    }
  }

  @Override
  public synchronized void log(String line) {
    if (logRoom > 0) {
      logRoom -= line.length() + 1;
      log.append(line).append('\n');
      if (logRoom <= 0) {
        log.append("The log has reached its limit; the solver's further lines are dropped.\n");
      }
    }
  }

  /** Takes in the solver's result, and returns it joined with what earlier attempts reached. */
  synchronized SolveResult conclude(SolveResult result) {
    if (result.network() != null) {
      // The solver started from the best network, and sets it aside only for a less exposed one.
      best = best != null && best.cost() < result.network().cost() ? null : best;
      incumbent(result.seconds(), result.network(), "solver");
    }
    Phase reached =
        result.nodes() > 1 ? Phase.TREE : result.rootBound() == null ? Phase.HEURISTIC : Phase.ROOT;
    progress(
        new Progress(
            result.seconds(),
            reached.compareTo(latest.phase()) > 0 ? reached : latest.phase(),
            null,
            result.lowerBound(),
            result.rootBound(),
            result.nodes(),
            latest.cuts() - before.cuts(),
            result.importance()));
    // The clock stops, so that the last event is no later than the result.
    heardAt = null;
    Progress last = now();
    // An earlier attempt's bound can prove this attempt's network.
    boolean proved =
        result.status() == Status.OPTIMAL
            || (Objects.equals(last.gap(), 0.0) && result.stopReason() != StopReason.CANCELLED);
    return new SolveResult(
        proved ? Status.OPTIMAL : best == null ? result.status() : Status.FEASIBLE,
        proved ? StopReason.PROVED : result.stopReason(),
        best,
        result.status() == Status.INFEASIBLE ? result.lowerBound() : last.lowerBound(),
        last.rootBound(),
        last.nodes(),
        last.seconds(),
        result.obstacle(),
        result.statistics(),
        best == null ? null : last.importance(),
        result.longestRoute());
  }

  /** The job's progress at this moment, on the solver's clock, which runs on between reports. */
  synchronized Progress now() {
    double seconds = latest.seconds() + (heardAt == null ? 0 : secondsSince(heardAt));
    Double cost = best == null ? null : best.cost();
    Double bound = latest.lowerBound();
    return new Progress(
        Math.max(roundedToMillis(seconds), shownSeconds),
        latest.phase(),
        cost,
        cost != null && bound != null && bound > cost ? cost : bound,
        latest.rootBound(),
        latest.nodes(),
        latest.cuts(),
        latest.importance());
  }

  /** Whether enough has happened, or enough time has passed, to store an entry. */
  synchronized boolean isDue() {
    Progress now = now();
    if (stored == null || secondsSince(storedAt) >= QUIET_SECONDS) {
      return true;
    }
    return now.seconds() < LIVELY_SECONDS
        && (!incumbents.isEmpty()
            || now.phase() != stored.phase()
            || !Objects.equals(now.lowerBound(), stored.lowerBound()));
  }

  /** All that is not yet stored. It stays here until {@link #stored} is told. */
  synchronized Entry unstored() {
    Progress progress = now();
    stamp(progress.seconds());
    return new Entry(
        progress, List.copyOf(incumbents), incumbents.isEmpty() ? null : best, log.toString());
  }

  synchronized void stored(Entry entry) {
    stored = entry.progress();
    storedAt = nanoClock.getAsLong();
    incumbents.removeAll(entry.incumbents());
    log.delete(0, entry.log().length());
  }

  /** When the job's first network came, if it came in this attempt. */
  synchronized @Nullable Double firstNetworkSeconds() {
    return firstNetworkSeconds;
  }

  /** The time to put on an event: never before that of the event before it. */
  private double stamp(double seconds) {
    shownSeconds = Math.max(shownSeconds, roundedToMillis(seconds));
    return shownSeconds;
  }

  private static double roundedToMillis(double seconds) {
    return Math.round(seconds * 1e3) / 1e3;
  }

  private double secondsSince(long nanos) {
    return (nanoClock.getAsLong() - nanos) / 1e9;
  }

  private static @Nullable Importance withLowerBound(
      @Nullable Importance known, @Nullable Importance reported) {
    if (known == null || reported == null) {
      return known == null ? reported : known;
    }
    return new Importance(
        reported.full(),
        reported.excused(),
        Math.max(reported.full() + reported.excused(), Math.min(known.bound(), reported.bound())));
  }

  private static @Nullable Double higher(@Nullable Double known, @Nullable Double reported) {
    if (reported == null || !Double.isFinite(reported)) {
      return known;
    }
    return known == null || reported > known ? reported : known;
  }
}
