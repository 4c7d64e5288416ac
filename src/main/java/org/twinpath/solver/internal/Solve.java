package org.twinpath.solver.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.Obstacles;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Obstacle;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.PlugInGuard;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Threads;

/** The course of one solve, of a whole problem or of a piece of one. */
public final class Solve {
  /** The source of a starting network. */
  public static final String GIVEN = "start";

  private static final long CHECK_MILLIS = 10;
  private static final long REPORT_MILLIS = 250;

  private Solve() {}

  /**
   * Solves until the state has stopped. A starting network that is invalid is noted and set aside.
   *
   * @return why there is no network, if that showed without a search
   */
  public static Optional<Obstacle> run(
      SolveState state, Algorithm algorithm, @Nullable Network start, StopSignal cancel) {
    Optional<Obstacle> obstacle = Optional.empty();
    try (Threads watchdog = new Threads("watchdog", 1, state.termination())) {
      state.termination().checkLimits(cancel);
      watchdog.repeat(() -> state.termination().checkLimits(cancel), CHECK_MILLIS);
      watchdog.repeat(state.progress()::report, REPORT_MILLIS);
      PlugInGuard guard = PlugInGuard.of(state);
      SeparatorRunner cuts = new SeparatorRunner(state, guard);
      if (start != null && isValid(state, start)) {
        algorithm.runFrom(start, state, cuts, new HeuristicRunner(state, guard));
        return obstacle;
      }
      obstacle = Obstacles.find(state.problem(), state);
      if (obstacle.isPresent()) {
        if (state.proof().isWanted()) {
          algorithm.refute(state, cuts, HeuristicRunner.idle(state, guard));
        }
        state.wholeTree().raiseBound(Double.POSITIVE_INFINITY);
      } else {
        algorithm.run(state, cuts, new HeuristicRunner(state, guard));
      }
    } catch (OutOfMemoryError exhausted) {
      state.termination().stop(StopReason.MEMORY_LIMIT);
    }
    return obstacle;
  }

  private static boolean isValid(SolveState state, Network start) {
    NetworkChecker.Verdict verdict = NetworkChecker.check(state.problem(), start);
    if (!verdict.valid()) {
      state.log().line("The starting network is set aside. " + verdict.faults().get(0));
    }
    return verdict.valid();
  }
}
