package org.twinpath.solver.internal;

import java.util.List;
import org.twinpath.model.Network;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;

/** One way to solve a problem. It keeps no state, so one object serves every solve. */
public interface Algorithm {
  /** The first of these that handles the plan, as one must. */
  static Algorithm forPlan(List<Algorithm> algorithms, Plan plan) {
    return algorithms.stream()
        .filter(algorithm -> algorithm.handles(plan))
        .findFirst()
        .orElseThrow();
  }

  /** Whether the plan's problem and options are this algorithm's to solve. */
  boolean handles(Plan plan);

  /**
   * Refuses a plan that it handles but cannot carry out. Quick, since it runs before a job is
   * queued.
   *
   * @throws org.twinpath.model.InvalidInputException naming what is in the way
   */
  default void check(Plan plan) {}

  /**
   * Offers networks and raises the bound until the solve has stopped, which it has when this
   * returns.
   */
  void run(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics);

  /** As {@link #run}, from a valid network. */
  default void runFrom(
      Network start, SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
    state.incumbent().offer(start, Solve.GIVEN);
    run(state, separators, heuristics);
  }

  /**
   * Records the proof that there is no network, where an obstacle has shown that in words alone.
   * Only an algorithm that gives certificates is asked.
   */
  default void refute(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {}
}
