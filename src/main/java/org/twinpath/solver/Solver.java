package org.twinpath.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.Obstacles;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.scip.ScipLibrary;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;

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
  private static final String GIVEN = "start";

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
    long startNanos = System.nanoTime();
    Plan plan = catalog.plan(request.instance(), request.options(), request.listener());
    Scoreboard board =
        new Scoreboard(plan.problem(), plan.options(), request.listener(), startNanos);
    Optional<Obstacle> obstacle = Optional.empty();
    Ticker ticker = new Ticker(board, request.cancel());
    try (ticker) {
      Toolbox tools = new Toolbox(plan, board);
      takeStart(board, request.start());
      obstacle = board.best().isPresent() ? obstacle : Obstacles.find(plan.problem(), board);
      if (obstacle.isPresent()) {
        board.raiseBound(Double.POSITIVE_INFINITY);
      } else {
        search(tools);
      }
    } catch (OutOfMemoryError exhausted) {
      board.stop(StopReason.MEMORY_LIMIT);
    }
    SolveResult result = result(board, obstacle);
    board.mute();
    return result;
  }

  private static void takeStart(Scoreboard board, @Nullable Network start) {
    if (start == null) {
      return;
    }
    NetworkChecker.Verdict verdict = NetworkChecker.check(board.problem(), start);
    if (verdict.valid()) {
      board.offer(start, GIVEN);
    } else {
      board.log("The starting network is set aside. " + verdict.faults().get(0));
    }
  }

  private static void search(Toolbox tools) {
    Scoreboard board = tools.board();
    Problem problem = board.problem();
    board.raiseBound(StarBound.of(problem, CheapestLinks.of(problem, 2, board)));
    if (ThesisAlgorithm.handles(tools.plan().options())) {
      ThesisAlgorithm.run(tools);
    } else {
      DefaultAlgorithm.run(tools);
    }
  }

  private static SolveResult result(Scoreboard board, Optional<Obstacle> obstacle) {
    StopReason reason = board.stopReason().orElseThrow();
    Network network = board.best().orElse(null);
    Status status =
        reason == StopReason.PROVED
            ? (network == null ? Status.INFEASIBLE : Status.OPTIMAL)
            : (network == null ? Status.UNKNOWN : Status.FEASIBLE);
    board.closePhase();
    Progress last = board.progress();
    board.log(
        "Result: %s (%s), cost %s, bound %s"
            .formatted(
                OptionText.of(status),
                OptionText.of(reason),
                LogText.number(board.cost()),
                LogText.number(board.bound())));
    boolean infeasible = status == Status.INFEASIBLE;
    return new SolveResult(
        status,
        reason,
        network,
        last.lowerBound(),
        infeasible ? null : last.rootBound(),
        last.nodes(),
        last.seconds(),
        infeasible ? obstacle.orElseGet(() -> Obstacles.provedBySearch(board.problem())) : null,
        board.tally().statistics());
  }
}
