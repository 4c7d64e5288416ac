package org.twinpath.solver.internal.arc;

import java.util.List;
import java.util.Optional;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.SolveOptions.Tree;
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

  /** Separation ends when {@code window} rounds have gained less than this share of the gap. */
  private record Effort(int window, double progress) {
    static final Effort ROOT = new Effort(4, 0.05);
    static final Effort NODE = new Effort(2, 0.2);

    /**
     * Under duties the bound rises slowly while a route moves from street to street, and branching
     * does no better.
     */
    static final Effort ROOT_OF_DUTIES = new Effort(8, 0.02);

    static final Effort NODE_OF_DUTIES = new Effort(3, 0.07);

    static Effort of(boolean atRoot, boolean duties) {
      return duties ? (atRoot ? ROOT_OF_DUTIES : NODE_OF_DUTIES) : atRoot ? ROOT : NODE;
    }
  }

  /**
   * A poor incumbent would make every round look futile, so the gap counts as at most this share.
   */
  private static final double WIDEST_GAP = 0.02;

  /** Under the first-order method the gap counts as at least this multiple of the weight. */
  private static final double NARROWEST_GAP = 0.2;

  /** The simplex takes over below this multiple, unless the columns are more than these. */
  private static final double FINEST_GAP = 0.02;

  private static final int MOST_SHARPENED_COLUMNS = 4000;

  /** The bound is accurate enough when the LP's value would close at most this share of the gap. */
  private static final double ACCURACY = 0.19;

  /** After the last cuts, so many solves try for that, and double their sweeps up to so often. */
  private static final int MOST_REFINEMENTS = 4;

  private static final int MOST_DOUBLINGS = 2;

  /** A first-order solution misses even the rows that it has by up to about this much. */
  private static final double LEAST_VIOLATION = 0.01;

  private static final int ROUNDS_PER_PRICING = 3;

  /** Pricing ends when the absent links could lower the LP by less than this share of the gap. */
  private static final double PRICED_OUT = 0.3;

  /** The root calls the heuristics after rounds 2 and 4, and then at this interval. */
  private static final int ROUNDS_PER_GUIDANCE = 8;

  /** Without more cuts, it calls them again only once the gap has shrunk to this share. */
  private static final double NEW_GAP = 0.9;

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
  private final Effort effort;
  private final Tailing tailing;

  private double proved = Double.NEGATIVE_INFINITY;
  private double guidedGap = Double.POSITIVE_INFINITY;
  private int refinements;

  CuttingLoop(NodeContext context, ArcLp lp) {
    this.lp = lp;
    state = context.state();
    separators = context.separators();
    heuristics = context.heuristics();
    node = context.active();
    atRoot = lp.decisions().isEmpty();
    effort = Effort.of(atRoot, state.problem().hasDuties());
    tailing = new Tailing(effort.window);
    fixing = new PathFixing(state, lp.decisions());
  }

  /** Whether the node is shown to hold no network cheaper than the incumbent. */
  boolean isClosed() {
    return state.incumbent().rulesOut(proved);
  }

  /** Afterwards the LP's columns are complete, unless the links of interest are many. */
  void run() {
    boolean settled = false;
    for (int round = 1; !settled && !isClosed() && !state.stopped(); round++) {
      Outcome outcome =
          lp.solve(
              Math.min(MOST_DOUBLINGS, refinements),
              () -> state.stopped() || heuristics.isOverdue());
      if (outcome == Outcome.FAILED || outcome == Outcome.INFEASIBLE) {
        if (!lp.columns().isComplete()) {
          list(new ArcPricing(lp.columns(), List.of(), new double[0]), 0, ArcPricing.MOST_LISTED);
        } else if (outcome == Outcome.INFEASIBLE && lp.farkasBound() > CONTRADICTION) {
          raise(Double.POSITIVE_INFINITY);
        }
        return;
      }
      boolean firstOrder = lp.isFirstOrder();
      settled = round(firstOrder || outcome == Outcome.OPTIMAL, round);
      if (lp.hasImpossibleRow()) {
        raise(Double.POSITIVE_INFINITY);
      }
      if (heuristics.isOverdue()) {
        heuristics.takeOver();
      }
      if (firstOrder != lp.isFirstOrder()) {
        tailing.restart();
        settled = false;
      }
    }
  }

  /** Takes the last solution of the LP, and says whether further rounds are futile. */
  private boolean round(boolean solved, int round) {
    ArcColumns columns = lp.columns();
    DualBound bound = lp.bound();
    boolean stalled = tailing.stalls(lp.objective(), bound.value(), negligible());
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
    boolean cutOut = stalled || (cuts.isEmpty() && solved);
    guideIfDue(cutOut, round);
    if (!columns.isComplete()
        && (cutOut || round % ROUNDS_PER_PRICING == 0 || heuristics.isOverdue())) {
      ArcPricing prices = lp.pricing();
      lp.dropIdleCuts(cutOut);
      lp.add(cuts);
      return price(prices, bound.value(), cutOut);
    }
    boolean settled = cutOut && !needsRefining(bound.value());
    lp.dropIdleCuts(settled);
    lp.add(cuts);
    if (columns.isComplete() && !state.stopped()) {
      lp.shrink(fixing.ofArcs(columns, bound), settled);
    }
    if (cutOut && isBeyondFirstOrder(bound.value(), settled)) {
      lp.sharpen(state);
    }
    return settled;
  }

  private void guideIfDue(boolean cutOut, int round) {
    double gap = state.incumbent().cost() - lp.objective();
    boolean due;
    if (!atRoot) {
      due = cutOut && refinements == 0 && heuristics.isDueAtNode();
    } else if (cutOut) {
      due = gap < NEW_GAP * guidedGap;
    } else if (heuristics.hasHelpers()) {
      heuristics.postToHelpers(lp.columns().point(lp.values(), 0));
      due = false;
    } else {
      due = round % ROUNDS_PER_GUIDANCE == 0 || (round > 1 && ROUNDS_PER_GUIDANCE % round == 0);
    }
    if (due) {
      heuristics.guide(lp.columns().point(lp.values(), 0));
      guidedGap = cutOut ? state.incumbent().cost() - lp.objective() : guidedGap;
    }
  }

  /** Whether to solve the LP again, since its bound lags behind its value. Counts those solves. */
  private boolean needsRefining(double bound) {
    return lp.isFirstOrder() && !isAccurate(bound) && refinements++ < MOST_REFINEMENTS;
  }

  private boolean isAccurate(double bound) {
    return lp.objective() - bound <= ACCURACY * (state.incumbent().cutoff() - bound);
  }

  private boolean isBeyondFirstOrder(double bound, boolean settled) {
    return lp.isFirstOrder()
        && !isClosed()
        && lp.columns().count() < MOST_SHARPENED_COLUMNS
        && state.options().uses(AlgorithmPart.SIMPLEX)
        && (state.incumbent().cutoff() - bound < FINEST_GAP * lp.weight()
            || (settled && !isAccurate(bound)));
  }

  private double gapTo(double value) {
    return Math.min(Math.abs(state.incumbent().cutoff() - value), WIDEST_GAP * Math.abs(value));
  }

  private double negligible() {
    return effort.progress
        * Math.max(gapTo(lp.objective()), lp.isFirstOrder() ? NARROWEST_GAP * lp.weight() : 0);
  }

  /**
   * Bounds all networks, and lets links enter. The links within the gap are listed once they are
   * few, or if nothing but a list lets the search go on. Says whether the loop should end.
   */
  private boolean price(ArcPricing prices, double lpBound, boolean cutOut) {
    Optional<ArcPricing.Scan> scan = prices.scan(NEGATIVE * Math.abs(lpBound), state);
    if (scan.isEmpty()) {
      return true;
    }
    double bound = lpBound + scan.get().correction();
    raise(bound);
    LinkList entering = scan.get().entering();
    int present = lp.columns().links().linkCount();
    if (isClosed() || list(prices, bound, cutOut ? present : present / 2)) {
      return false;
    }
    boolean pricedOut =
        entering.size() == 0
            || lpBound - bound <= Math.max(negligible(), PRICED_OUT * gapTo(bound));
    if (cutOut && pricedOut && !needsRefining(lpBound)) {
      return canBranch() || !list(prices, bound, ArcPricing.MOST_LISTED);
    }
    if (entering.size() > 0) {
      lp.change(ColumnChange.adding(lp.columns(), entering, false));
    }
    return false;
  }

  private boolean canBranch() {
    return state.options().tree() == Tree.OWN
        && state.options().uses(AlgorithmPart.SPLITTING)
        && !new ArcBranchings(lp).onLinks().isEmpty();
  }

  /** Gives a column to every link within the gap, unless more than {@code most} lack one. */
  private boolean list(ArcPricing prices, double bound, int most) {
    Optional<LinkList> rest = prices.within(fixing.cutoff() - bound, most, state);
    rest.ifPresent(
        links -> {
          lp.change(fixing.checked(ColumnChange.adding(lp.columns(), links, true)));
          refinements = 0;
        });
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
