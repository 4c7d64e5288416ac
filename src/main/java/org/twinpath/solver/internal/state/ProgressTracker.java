package org.twinpath.solver.internal.state;

import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.duty.Budget;
import org.twinpath.solver.Importance;
import org.twinpath.solver.Progress;
import org.twinpath.solver.Progress.Phase;

/**
 * Keeps the phase, the node count and the root bound, and reports {@link Progress}. Thread-safe.
 */
public final class ProgressTracker {
  private final @Nullable Budget budget;
  private final Incumbent incumbent;
  private final GlobalBound bound;
  private final Termination clock;
  private final SolveLog log;
  private final StatisticsCollector statistics;
  private @Nullable Double rootLp;
  private @Nullable Double rootBound;
  private Phase phase = Phase.HEURISTIC;
  private double phaseStart;
  private long nodes;

  ProgressTracker(
      @Nullable Budget budget,
      Incumbent incumbent,
      GlobalBound bound,
      Termination clock,
      SolveLog log,
      StatisticsCollector statistics) {
    this.budget = budget;
    this.incumbent = incumbent;
    this.bound = bound;
    this.clock = clock;
    this.log = log;
    this.statistics = statistics;
  }

  /** Begins a phase. Entering the tree fixes the root bound. */
  public void enter(Phase next) {
    synchronized (log) {
      if (next != phase) {
        closePhase();
        rootBound = next == Phase.TREE ? boundAtRoot() : rootBound;
        phase = next;
        log.line("Phase: " + OptionText.of(next));
        countNodes(1);
      }
    }
  }

  /** Books the time of the current phase so far. */
  public void closePhase() {
    synchronized (log) {
      double now = clock.seconds();
      statistics.phase(OptionText.of(phase), now - phaseStart);
      phaseStart = now;
    }
  }

  public void countNodes(long total) {
    synchronized (log) {
      nodes = Math.max(nodes, total);
    }
  }

  /** Takes the value of the root's LP, which is then reported as it is, without rounding up. */
  public void noteRootLp(double value) {
    synchronized (log) {
      rootLp = Double.isFinite(value) ? Double.valueOf(Math.max(0, value)) : rootLp;
    }
  }

  public Progress current() {
    synchronized (log) {
      Double root = phase == Phase.ROOT ? boundAtRoot() : rootBound;
      Double cost = incumbent.network().map(Network::cost).orElse(null);
      return new Progress(
          clock.seconds(), phase, cost, knownBound(), root, nodes, statistics.cuts(), importance());
    }
  }

  private @Nullable Importance importance() {
    if (budget == null || bound.importance().isEmpty()) {
      return null;
    }
    Incumbent.Worth worth = incumbent.worth();
    return new Importance(
        budget.importance(worth.steps() - worth.excused()),
        budget.importance(worth.excused()),
        budget.importance(bound.importance().getAsLong()));
  }

  public void report() {
    synchronized (log) {
      log.progress(current());
    }
  }

  private @Nullable Double boundAtRoot() {
    return rootLp == null ? knownBound() : Double.valueOf(Math.min(rootLp, bound.value()));
  }

  private @Nullable Double knownBound() {
    return Double.isFinite(bound.value()) ? bound.value() : null;
  }
}
