package org.twinpath.solver.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twinpath.model.Feature;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;

/** One way to solve a problem. It keeps no state, so one object serves every solve. */
public interface Algorithm {
  /**
   * The first of these that handles the plan. No algorithm is ever given a feature that it does not
   * know.
   *
   * @throws InvalidInputException if that algorithm refuses the plan, or there is none
   */
  static Algorithm forPlan(List<Algorithm> algorithms, Plan plan) {
    Algorithm chosen =
        algorithms.stream()
            .filter(algorithm -> algorithm.handles(plan))
            .findFirst()
            .orElse(algorithms.get(algorithms.size() - 1));
    Optional<String> unknown = Feature.unknownIn(plan.problem(), chosen.knownFeatures());
    if (unknown.isPresent()) {
      throw new InvalidInputException(chosen.refusal(plan, unknown.get()));
    }
    chosen.check(plan);
    return chosen;
  }

  /** The features that it was written for. */
  Set<Feature> knownFeatures();

  /**
   * Whether the plan is this algorithm's to solve, which by default is when it knows its features.
   */
  default boolean handles(Plan plan) {
    return knownFeatures().containsAll(plan.problem().features());
  }

  /** The message for a plan with features, named by {@code unknown}, that it does not know. */
  default String refusal(Plan plan, String unknown) {
    return "The solver cannot honour " + unknown + " in this problem.";
  }

  /**
   * Refuses a plan that it handles but cannot carry out. Quick, since it runs before a job is
   * queued.
   *
   * @throws InvalidInputException naming what is in the way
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
