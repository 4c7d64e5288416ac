package org.twinpath.solver.internal.tree;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.Row;
import org.twinpath.model.Network;
import org.twinpath.scip.Scip;
import org.twinpath.scip.SearchHooks;
import org.twinpath.solver.Progress.Phase;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.state.CostGrid;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Subtree;
import org.twinpath.solver.internal.state.Threads;

/**
 * SCIP's search on a model, which reports networks and bounds to the solve. Whatever the strategy
 * separates, a whole-numbered solution is accepted only if the checker passes it.
 */
public final class ScipBranchAndCut implements SearchHooks {

  private static final long INTERRUPT_MILLIS = 20;

  private final SolveState state;
  private final MipModel model;
  private final MipStrategy strategy;
  private final ObjectiveScale scale;
  private final Subtree subtree;
  private final Scip scip;
  private final Enforcement enforcement;

  /** The cost of the best network that SCIP has been told of. */
  private double shared = Double.POSITIVE_INFINITY;

  private ScipBranchAndCut(
      SolveState state,
      MipModel model,
      MipStrategy strategy,
      ObjectiveScale scale,
      Subtree subtree,
      Scip scip) {
    this.subtree = subtree;
    this.state = state;
    this.model = model;
    this.strategy = strategy;
    this.scip = scip;
    this.scale = scale;
    enforcement = new Enforcement(state);
  }

  /**
   * Searches a subtree, until it holds no cheaper network or the solve has stopped. The model must
   * hold every network of the subtree that is cheaper than the incumbent.
   *
   * <p>The subtree's bound is then infinite, unless the incumbent has more steps than SCIP tells
   * apart.
   */
  public static void run(SolveState state, MipModel model, MipStrategy strategy, Subtree subtree) {
    ObjectiveScale scale = ObjectiveScale.of(state);
    for (; !state.stopped(); scale = scale.coarser()) {
      try (Scip scip = new Scip()) {
        new ScipBranchAndCut(state, model, strategy, scale, subtree, scip).solve(state.options());
      }
      // SCIP saw very high costs capped. If the incumbent may contain one, search again.
      if (!state.stopped() && !scale.mayUnderstate(state.incumbent().cost())) {
        boolean closed = !state.incumbent().isBeyondScip();
        subtree.raiseBound(
            closed ? Double.POSITIVE_INFINITY : trusted(state, state.incumbent().cost()));
        return;
      }
    }
  }

  /**
   * As {@link #run}, but a stop stays prompt although SCIP cannot be interrupted while it copies,
   * presolves or frees a model, which takes seconds for a few hundred thousand variables. A plug-in
   * that hangs has to fail the solve, so a search that has one is never left behind.
   */
  public static void runDetachable(
      SolveState state, MipModel model, MipStrategy strategy, Subtree subtree) {
    if (PlugIn.anyIn(state.plan())) {
      run(state, model, strategy, subtree);
    } else {
      Threads.runDetachable(() -> run(state, model, strategy, subtree), state);
    }
  }

  /** Lowers a bound of SCIP's by its tolerance, where the costs' step is smaller than that. */
  private static double trusted(SolveState state, double bound) {
    return state.grid().isFine(bound) ? bound * (1 - 2 * CostGrid.TOLERANCE) : bound;
  }

  /** Returns when SCIP has exhausted the model, or else with the solve stopped. */
  private void solve(SolveOptions options) {
    if (state.progress().current().phase() == Phase.HEURISTIC) {
      state.progress().enter(Phase.ROOT);
    }
    scip.set("randomization/randomseedshift", Math.floorMod(options.seed(), 1 << 30));
    scip.set("limits/totalnodes", Math.max(0, subtree.nodeLimit()));
    if (!model.holdsEveryNetwork()) {
      // SCIP would divide the costs by their common factor, and with them the small share of a step
      // by which the objective limit lies above the next cheaper network.
      scip.set("misc/scaleobj", false);
    }
    strategy.configure(scip);
    model.build(scip, scale);
    if (state.stopped()) {
      return;
    }
    if (Double.isFinite(state.incumbent().cutoff()) && state.incumbent().network().isEmpty()) {
      scip.setObjectiveLimit(scale.units(state.incumbent().cutoff()));
    }
    unshared().ifPresent(scip::addSolution);
    Scip.Outcome outcome;
    try (Threads interrupter = new Threads("scip-interrupter", 1, state.termination())) {
      interrupter.repeat(() -> scip.interruptIf(state.stopped()), INTERRUPT_MILLIS);
      outcome = scip.solve(this);
    }
    subtree.countNodes(scip.nodes());
    switch (outcome) {
      case EXHAUSTED -> {}
      case NODE_LIMIT -> stopAtLimit(StopReason.NODE_LIMIT);
      case MEMORY_LIMIT -> stopAtLimit(StopReason.MEMORY_LIMIT);
      case INTERRUPTED -> {
        if (!state.stopped()) {
          throw new SolveException("SCIP ended its search without a result.");
        }
      }
    }
  }

  private void stopAtLimit(StopReason reason) {
    advanced();
    state.termination().stop(reason);
  }

  @Override
  public boolean hasLazyConstraints() {
    return !model.isCompact();
  }

  @Override
  public boolean accepts(double[] values) {
    return enforcement.accepts(model, values);
  }

  @Override
  public List<Row> enforce(double[] values) {
    return enforcement.rowsAgainst(model, values);
  }

  @Override
  public List<Row> separate(double[] values) {
    return state.stopped() ? List.of() : strategy.separate(scip, values);
  }

  @Override
  public Optional<double[]> propose() {
    if (!state.stopped()) {
      strategy.improve(scip);
    }
    return unshared();
  }

  @Override
  public void improved(double[] values) {
    Network network = model.network(values);
    if (enforcement.offer(network)) {
      shared = network.cost();
      strategy.found(network);
    }
  }

  /** After a stop the LP may have been cut short, and nothing that SCIP then says is used. */
  @Override
  public void advanced() {
    if (scip.nodes() > 1) {
      state.progress().enter(Phase.TREE);
    }
    subtree.countNodes(scip.nodes());
    double bound = scip.dualBound();
    if (Double.isFinite(bound) && !state.stopped()) {
      subtree.raiseBound(trusted(state, scale.cost(bound)));
      if (scip.nodes() == 1 && state.progress().current().phase() == Phase.ROOT) {
        state.progress().noteRootLp(scale.cost(bound));
      }
    }
  }

  private Optional<double[]> unshared() {
    Optional<Network> news = state.incumbent().network().filter(network -> network.cost() < shared);
    news.ifPresent(network -> shared = network.cost());
    Optional<double[]> values = news.flatMap(model::values);
    if (news.isPresent() && !model.holdsEveryNetwork()) {
      // The incumbent may lie outside the model, so SCIP learns its cost by an objective limit.
      scip.setObjectiveLimit(scale.units(state.incumbent().cutoff()));
    }
    return values;
  }
}
