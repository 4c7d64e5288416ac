package org.twinpath.solver;

import java.util.List;
import java.util.Optional;
import org.twinpath.cut.ConnectivityCuts;
import org.twinpath.lp.Row;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.scip.Scip;
import org.twinpath.scip.SearchHooks;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * SCIP's search on a model, reporting to the scoreboard. Whatever the strategy separates, a
 * whole-numbered solution is accepted only if the checker passes it.
 */
final class BranchAndCut implements SearchHooks {
  /** The source of the networks that SCIP comes across, and the family of the enforced cuts. */
  private static final String SOURCE = "branch-and-cut";

  private static final String ENFORCEMENT = "enforcement";

  private final Scoreboard board;
  private final TreeModel model;
  private final TreeStrategy strategy;
  private final ObjectiveScale scale;
  private final Scope scope;
  private final Scip scip;

  /** The cost of the best network that SCIP has been told of. */
  private double shared = Double.POSITIVE_INFINITY;

  private BranchAndCut(
      Scoreboard board,
      TreeModel model,
      TreeStrategy strategy,
      ObjectiveScale scale,
      Scope scope,
      Scip scip) {
    this.scope = scope;
    this.board = board;
    this.model = model;
    this.strategy = strategy;
    this.scip = scip;
    this.scale = scale;
  }

  /**
   * Searches until the scoreboard has stopped, which it has when this returns. The model must hold
   * every network that is cheaper than the best one known.
   */
  static void run(Toolbox tools, TreeModel model, TreeStrategy strategy) {
    run(tools, model, strategy, tools.board());
  }

  /** Searches one part, until it holds no better network or the scoreboard has stopped. */
  static void run(Toolbox tools, TreeModel model, TreeStrategy strategy, Scope scope) {
    Scoreboard board = tools.board();
    ObjectiveScale scale = ObjectiveScale.of(board);
    for (; !board.stopped(); scale = scale.coarser()) {
      try (Scip scip = new Scip()) {
        new BranchAndCut(board, model, strategy, scale, scope, scip).solve(tools.plan().options());
      }
      // If SCIP has compared networks by lowered costs, it has to search again.
      if (!board.stopped() && !scale.mayUnderstate(board.cost())) {
        scope.raiseBound(Double.POSITIVE_INFINITY);
        return;
      }
    }
  }

  /** Returns when SCIP has exhausted the model, or else with the scoreboard stopped. */
  private void solve(SolveOptions options) {
    if (board.progress().phase() == Phase.HEURISTIC) {
      board.enter(Phase.ROOT);
    }
    scip.set("randomization/randomseedshift", Math.floorMod(options.seed(), 1 << 30));
    scip.set("limits/totalnodes", Math.max(0, scope.nodeLimit()));
    if (isSubproblem()) {
      // SCIP would divide the costs by their common factor, and with them the small share of a step
      // by which the objective limit lies above the next cheaper network.
      scip.set("misc/scaleobj", false);
    }
    strategy.configure(scip);
    model.build(scip, scale);
    if (board.stopped()) {
      return;
    }
    unshared().ifPresent(scip::addSolution);
    Scip.Outcome outcome = scip.solve(this, board::stopped);
    scope.countNodes(scip.nodes());
    switch (outcome) {
      case EXHAUSTED -> {}
      case NODE_LIMIT -> stopAtLimit(StopReason.NODE_LIMIT);
      case MEMORY_LIMIT -> stopAtLimit(StopReason.MEMORY_LIMIT);
      case INTERRUPTED -> {
        if (!board.stopped()) {
          throw new SolveException("SCIP ended its search without a result.");
        }
      }
    }
  }

  private void stopAtLimit(StopReason reason) {
    advanced();
    board.stop(reason);
  }

  @Override
  public boolean hasLazyConstraints() {
    return !model.isCompact();
  }

  @Override
  public boolean accepts(double[] values) {
    return NetworkChecker.check(board.problem(), network(values)).valid();
  }

  @Override
  public List<Row> enforce(double[] values) {
    if (accepts(values)) {
      return List.of();
    }
    long start = System.nanoTime();
    List<Row> rows = model.lazyRows(values);
    if (rows.isEmpty()) {
      rows =
          ConnectivityCuts.of(board.problem(), network(values)).stream().map(model::row).toList();
    }
    if (rows.stream().noneMatch(row -> row.violation(values) > Toolbox.LEAST_VIOLATION)) {
      throw new IllegalStateException(
          "No cut removes this invalid network: "
              + NetworkChecker.check(board.problem(), network(values)).faults());
    }
    board.tally().separation(ENFORCEMENT, rows.size(), (System.nanoTime() - start) / 1e9);
    return rows;
  }

  @Override
  public List<Row> separate(double[] values) {
    return board.stopped() ? List.of() : strategy.separate(scip, values);
  }

  @Override
  public Optional<double[]> propose() {
    if (!board.stopped()) {
      strategy.improve(scip);
    }
    return unshared();
  }

  @Override
  public void improved(double[] values) {
    Network network = network(values);
    if (board.offer(network, SOURCE)) {
      shared = network.cost();
      strategy.found(network);
    }
  }

  /** After a stop the LP may have been cut short, and nothing that SCIP then says is used. */
  @Override
  public void advanced() {
    if (scip.nodes() > 1) {
      board.enter(Phase.TREE);
    }
    scope.countNodes(scip.nodes());
    double bound = scip.dualBound();
    if (Double.isFinite(bound) && !board.stopped()) {
      scope.raiseBound(scale.cost(bound));
      if (scip.nodes() == 1) {
        board.noteRelaxation(scale.cost(bound));
      }
    }
  }

  private Optional<double[]> unshared() {
    Optional<Network> news = board.best().filter(network -> network.cost() < shared);
    news.ifPresent(network -> shared = network.cost());
    Optional<double[]> values = news.flatMap(model::values);
    if (news.isPresent() && isSubproblem()) {
      scip.setObjectiveLimit(scale.units(board.cutoff()));
    }
    return values;
  }

  /** A subproblem may not hold the best network, so SCIP learns of that by an objective limit. */
  private boolean isSubproblem() {
    return !(scope instanceof Scoreboard);
  }

  private Network network(double[] values) {
    return model.point(values).rounded();
  }
}
