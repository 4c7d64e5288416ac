package org.twinpath.solver.internal.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.internal.proof.Proof;

/**
 * The parts of a solve that its threads share. The incumbent, the bound, the progress and the log
 * take one lock, so a listener hears one call at a time and never an older state after a newer one.
 */
public record SolveState(
    Plan plan,
    CostGrid grid,
    Termination termination,
    SolveLog log,
    StatisticsCollector statistics,
    Incumbent incumbent,
    GlobalBound bound,
    ProgressTracker progress,
    DebugSolution debug,
    Proof proof)
    implements StopSignal {

  /**
   * The state of a solve that knows nothing yet.
   *
   * @param knownOptimum the {@link DebugSolution}, which only tests give
   */
  public static SolveState begin(
      Plan plan,
      SolveListener listener,
      Termination termination,
      @Nullable Network knownOptimum,
      Proof proof) {
    CostGrid grid = CostGrid.of(plan.problem());
    SolveLog log = new SolveLog(listener, termination);
    StatisticsCollector statistics = new StatisticsCollector();
    Incumbent incumbent = new Incumbent(plan.problem(), grid, termination, log, statistics);
    GlobalBound bound = new GlobalBound(log, incumbent, grid, termination, plan.options().gap());
    incumbent.addObserver(bound);
    return new SolveState(
        plan,
        grid,
        termination,
        log,
        statistics,
        incumbent,
        bound,
        new ProgressTracker(
            plan.problem().budget().orElse(null), incumbent, bound, termination, log, statistics),
        new DebugSolution(plan.problem(), knownOptimum, incumbent, grid),
        proof);
  }

  public Problem problem() {
    return plan.problem();
  }

  public SolveOptions options() {
    return plan.options();
  }

  @Override
  public boolean stopped() {
    return termination.stopped();
  }

  /** The whole search as a subtree, whose bound is the solve's. */
  public Subtree wholeTree() {
    return new Subtree() {
      @Override
      public void raiseBound(double value) {
        debug.checkBound(List.of(), value);
        bound.raise(value);
      }

      @Override
      public void countNodes(long total) {
        progress.countNodes(total);
      }

      @Override
      public long nodeLimit() {
        return options().nodeLimit().orElse(Long.MAX_VALUE);
      }
    };
  }
}
