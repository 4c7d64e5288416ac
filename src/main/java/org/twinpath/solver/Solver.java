package org.twinpath.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.Obstacles;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Obstacle;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.scip.ScipLibrary;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Solve;
import org.twinpath.solver.internal.presolve.CommonCost;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.OptionText;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveLog;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Termination;

/**
 * Finds the cheapest network of an instance and proves it.
 *
 * <pre>{@code SolveResult result = new Solver().solve(instance, SolveOptions.defaults());}</pre>
 *
 * <p>A solver holds no state, and any number of threads may solve with it at once. A solve blocks
 * its caller, and the threads that it starts have ended when it returns. After a stop, only work
 * that cannot be interrupted may need some seconds more to wind down: a large model in SCIP, or a
 * matching of the thesis's heuristics.
 */
public final class Solver {
  private final Catalog catalog;

  public Solver() {
    this(Catalog.builtIn());
  }

  public Solver(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Loads SCIP if need be, and returns its version and that of its LP solver.
   *
   * @throws org.twinpath.scip.ScipException if it cannot be loaded
   */
  public static String engine() {
    return ScipLibrary.load();
  }

  public SolveResult solve(Instance instance, SolveOptions options) {
    return solve(new SolveRequest(instance, options));
  }

  /**
   * Solves until the result is proved, a limit is reached or the request is cancelled.
   *
   * @throws org.twinpath.model.InvalidInputException if the options do not suit the instance
   * @throws SolveException if a plug-in fails or gives an invalid cut or network
   */
  public SolveResult solve(SolveRequest request) {
    if (request.options().certificate()) {
      // The proof must be in steps of the costs as they were given.
      return solve(request, null);
    }
    return CommonCost.of(request.options().problemOf(request.instance()))
        .map(common -> common.addTo(solve(common.takeOutOf(request), null)))
        .orElseGet(() -> solve(request, null));
  }

  /** As above, with every step checked against a debug solution if one is given. */
  SolveResult solve(SolveRequest request, @Nullable Network knownOptimum) {
    return solve(request, knownOptimum, Long.MAX_VALUE);
  }

  /** As that, with no more than so many bytes for the records of a certificate. */
  SolveResult solve(SolveRequest request, @Nullable Network knownOptimum, long proofBytes) {
    Termination termination = new Termination(request.options().timeLimit());
    Plan plan = catalog.plan(request.instance(), request.options(), request.listener());
    SolveState state =
        SolveState.begin(
            plan,
            request.listener(),
            termination,
            knownOptimum,
            request.options().certificate() ? Proof.of(plan.problem(), proofBytes) : Proof.NONE);
    Optional<Obstacle> obstacle =
        Solve.run(state, BuiltIns.algorithmFor(plan), request.start(), request.cancel());
    SolveResult result = result(state, obstacle);
    if (state.proof().isWanted()) {
      certify(state, request.listener());
    }
    state.log().mute();
    return result;
  }

  private static void certify(SolveState state, SolveListener listener) {
    Certificate certificate = new Certificate(state);
    if (certificate.isCutShort()) {
      state
          .log()
          .line(
              "The certificate reached the limit of its size, and proves only the bound of that moment");
    }
    listener.certificate(certificate);
  }

  private static SolveResult result(SolveState state, Optional<Obstacle> obstacle) {
    StopReason reason = state.termination().reason().orElseThrow();
    Network network = state.incumbent().network().orElse(null);
    Status status =
        reason == StopReason.PROVED
            ? (network == null ? Status.INFEASIBLE : Status.OPTIMAL)
            : (network == null ? Status.UNKNOWN : Status.FEASIBLE);
    state.progress().closePhase();
    Progress last = state.progress().current();
    state
        .log()
        .line(
            "Result: %s (%s), cost %s, bound %s"
                .formatted(
                    OptionText.of(status),
                    OptionText.of(reason),
                    SolveLog.number(state.incumbent().cost()),
                    SolveLog.number(state.bound().value())));
    boolean infeasible = status == Status.INFEASIBLE;
    return new SolveResult(
        status,
        reason,
        network,
        last.lowerBound(),
        infeasible ? null : last.rootBound(),
        last.nodes(),
        last.seconds(),
        infeasible
            ? obstacle
                .or(state.bound()::obstacle)
                .orElseGet(() -> Obstacles.provedBySearch(state.problem()))
            : null,
        state.statistics().snapshot(),
        network == null ? null : last.importance(),
        network == null || reason == StopReason.MEMORY_LIMIT
            ? null
            : LongestRoute.of(state.problem(), network).orElse(null));
  }
}
