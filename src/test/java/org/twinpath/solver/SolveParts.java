package org.twinpath.solver;

import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.PlugInGuard;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Termination;

/** The parts of a solve that has not begun, for tests that drive them by hand. */
public record SolveParts(SolveState state, SeparatorRunner separators, HeuristicRunner heuristics) {
  public static SolveParts of(Problem problem, String options) {
    return of(problem, options, null);
  }

  public static SolveParts of(Problem problem, String options, Network debugSolution) {
    SolveOptions all = ExactnessTest.optionsFor(problem, ExactnessTest.parse(options));
    return of(Catalog.builtIn().plan(problem.instance(), all), debugSolution);
  }

  public static SolveParts of(Instance instance, String options) {
    return of(Catalog.builtIn().plan(instance, ExactnessTest.parse(options)), null);
  }

  static SolveParts of(Plan plan, Network debugSolution) {
    Termination termination = new Termination(plan.options().timeLimit());
    SolveState state =
        SolveState.begin(plan, SolveListener.NONE, termination, debugSolution, Proof.NONE);
    PlugInGuard guard = PlugInGuard.of(state);
    return new SolveParts(
        state, new SeparatorRunner(state, guard), new HeuristicRunner(state, guard));
  }
}
