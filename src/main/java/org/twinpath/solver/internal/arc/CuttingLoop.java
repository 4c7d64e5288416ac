package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.Subtree;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.NodeContext;

/**
 * Bounds one node: solves its LP and cuts it, until the node is closed or the bound stops rising.
 * Each bound also takes out the links that no network cheaper than the incumbent can use.
 */
final class CuttingLoop {
  /** The loop ends when so many rounds have raised the bound by less than this share of the gap. */
  private static final int ROOT_WINDOW = 8;

  private static final double ROOT_PROGRESS = 0.02;
  private static final int NODE_WINDOW = 3;
  private static final double NODE_PROGRESS = 0.05;

  /**
   * A poor incumbent would make every round look futile, so the gap counts as at most this share.
   */
  private static final double WIDEST_GAP = 0.02;

  /** A first-order solution misses even the rows that it has by up to about this much. */
  private static final double LEAST_VIOLATION = 0.01;

  /** The root's rounds between two calls of the heuristics, and between two pricings. */
  private static final int PERIOD = 5;

  /** A reduced cost above this share of the bound is taken for zero. */
  private static final double NEGATIVE = -1e-9;

  /** A Farkas ray must give a bound above this to prove that there is no better network. */
  private static final double CONTRADICTION = 1e-8;

  private final SolveState state;
  private final SeparatorRunner separators;
  private final HeuristicSchedule heuristics;
  private final PathFixing fixing;
  private final ArcLp lp;
  private final Subtree node;
  private final boolean atRoot;

  /** For each round since the last change of engine or of links, the LP's best bound until then. */
  private final List<Double> bounds = new ArrayList<>();

  private double proved = Double.NEGATIVE_INFINITY;

  CuttingLoop(NodeContext context, ArcLp lp) {
    this.lp = lp;
    state = context.state();
    separators = context.separators();
    heuristics = context.heuristics();
    node = context.active();
    atRoot = lp.decisions().isEmpty();
    fixing = new PathFixing(state, lp.decisions());
  }

  /** Whether the node is shown to hold no network cheaper than the incumbent. */
  boolean isClosed() {
    return state.incumbent().rulesOut(proved);
  }

  /**
   * Afterwards the LP's columns are complete, unless the links of interest are too many to list.
   */
  void run() {
    boolean settled = false;
    for (int round = 1; !settled && !isClosed() && !state.stopped(); round++) {
      Outcome outcome = lp.solve(() -> state.stopped() || heuristics.isOverdue());
      if (outcome == Outcome.FAILED || outcome == Outcome.INFEASIBLE) {
        if (!lp.columns().isComplete()) {
          list(new ArcPricing(lp.columns(), List.of(), new double[0]), 0);
        } else if (outcome == Outcome.INFEASIBLE && lp.farkasBound() > CONTRADICTION) {
          raise(Double.POSITIVE_INFINITY);
        }
        return;
      }
      boolean firstOrder = lp.isFirstOrder();
      settled = round(outcome == Outcome.OPTIMAL, atRoot && round % PERIOD == 0);
      if (lp.hasImpossibleRow()) {
        raise(Double.POSITIVE_INFINITY);
      }
      if (heuristics.isOverdue()) {
        heuristics.takeOver();
      }
      if (firstOrder != lp.isFirstOrder()) {
        bounds.clear();
        settled = false;
      }
    }
  }

  /** Takes the last solution of the LP, and says whether further rounds are futile. */
  private boolean round(boolean optimal, boolean periodic) {
    ArcColumns columns = lp.columns();
    DualBound bound = lp.bound();
    boolean stalled = stalls(bound.value());
    if (columns.isComplete()) {
      // On an infeasible LP the first-order method's bound grows beyond what all columns cost.
      raise(bound.value() > 2 * columns.totalCost() + 1 ? Double.POSITIVE_INFINITY : bound.value());
    }
    heuristics.offerIfValid(columns.network(lp.values()));
    if (isClosed() || state.stopped()) {
      return true;
    }
    List<Inequality> cuts =
        stalled
            ? List.of()
            : new ArcSeparation(state, new ArcRows(columns), lp.values(), LEAST_VIOLATION)
                .run(separators, lp.rows());

    boolean settled = stalled || (cuts.isEmpty() && optimal);
    if (periodic || (settled && (atRoot || heuristics.isDueAtNode()))) {
      heuristics.guide(columns.point(lp.values(), 0));
    }
    Optional<ArcPricing> pricing =
        !columns.isComplete() && (settled || periodic || heuristics.isOverdue())
            ? Optional.of(lp.pricing())
            : Optional.empty();
    lp.dropIdleCuts(settled);
    lp.add(cuts);
    if (columns.isComplete() && !state.stopped()) {
      lp.shrink(fixing.ofArcs(columns, bound), settled);
    }
    return pricing.map(prices -> price(prices, bound.value(), settled)).orElse(settled);
  }

  private boolean stalls(double bound) {
    int rounds = bounds.size();
    int window = atRoot ? ROOT_WINDOW : NODE_WINDOW;
    bounds.add(rounds == 0 ? bound : Math.max(bound, bounds.get(rounds - 1)));
    return rounds >= window && bounds.get(rounds) - bounds.get(rounds - window) <= negligible();
  }

  private double negligible() {
    double best = bounds.get(bounds.size() - 1);
    double gap = Math.max(0, Math.min(state.incumbent().cutoff() - best, WIDEST_GAP * best));
    return (atRoot ? ROOT_PROGRESS : NODE_PROGRESS) * gap;
  }

  /**
   * Bounds all networks, and lets links enter. Once the LP has settled and no link would lower it
   * much, all links within the gap are listed. Says whether the loop should end.
   */
  private boolean price(ArcPricing prices, double lpBound, boolean settled) {
    Optional<ArcPricing.Scan> scan = prices.scan(NEGATIVE * Math.abs(lpBound), state);
    if (scan.isEmpty()) {
      return true;
    }
    double bound = lpBound + scan.get().correction();
    raise(bound);
    LinkList entering = scan.get().entering();
    if (settled && (entering.size() == 0 || lpBound - bound <= negligible())) {
      bounds.clear();
      return !list(prices, bound);
    }
    if (entering.size() > 0) {
      bounds.clear();
      lp.change(ColumnChange.adding(lp.columns(), entering, false));
    }
    return false;
  }

  private boolean list(ArcPricing prices, double bound) {
    Optional<LinkList> rest = prices.within(fixing.cutoff() - bound, state);
    rest.ifPresent(
        links -> lp.change(fixing.checked(ColumnChange.adding(lp.columns(), links, true))));
    return rest.isPresent();
  }

  private void raise(double bound) {
    if (bound > proved) {
      state.debug().checkBound(lp.decisions(), bound);
      proved = bound;
      node.raiseBound(bound);
    }
  }
}
