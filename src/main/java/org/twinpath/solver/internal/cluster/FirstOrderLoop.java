package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.cluster.CutAndPriceLoop.End;
import org.twinpath.solver.internal.cluster.SeparationRound.Found;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.NodeContext;

/**
 * Bounds one node like the {@link CutAndPriceLoop}, but never solves the LP to its end. Each round
 * of cuts gets some sweeps of a first-order method, which take a small share of the time of the
 * simplex's pivots. The bound is Lagrangian, so it is valid however far the duals are from the
 * optimum. A node that needs an exact solution ends {@link End#UNSOLVED}, for the simplex to go on.
 */
final class FirstOrderLoop {
  /** On a problem with fewer sites than this the simplex is as quick, and it is exact. */
  private static final int FEWEST_SITES = 100;

  /**
   * With fewer sites to a cluster than this, the simplex has sparse vectors and is quicker than the
   * first-order method, unless the sites number more than {@link #MOST_FOR_SIMPLEX}.
   */
  private static final double FEWEST_PER_CLUSTER = 1.5;

  private static final int MOST_FOR_SIMPLEX = 2000;

  /**
   * The weight that the method puts on a row's violation, as a share of what the incumbent pays for
   * each cluster.
   */
  private static final double WEIGHT = 0.08;

  /**
   * A poor incumbent would mislead the weight, so it counts as at most this multiple of the bound.
   * A poor bound would too, so the incumbent is divided by at most the square of this.
   */
  private static final double TRUSTED = 2;

  private static final int SWEEPS = 40;

  /**
   * A cut is idle if its dual is below this multiple of the method's weight. The threshold is not
   * zero, because many nearly equal cuts share one dual.
   */
  private static final double NEGLIGIBLE_DUAL = 0.03;

  /** A cut that has been idle in more rounds than this is dropped. */
  private static final int IDLE_ROUNDS = 1;

  private static final int ROUNDS_PER_PRICING = 6;

  /** Progress is measured against the gap, which counts as at least this multiple of the weight. */
  private static final double NARROWEST_GAP = 1;

  /**
   * The gap counts as at most this multiple of the steered weight. A wide gap means a large tree,
   * in which even a small gain from further cuts pays.
   */
  private static final double WIDEST_GAP = 4;

  /** A gap below this multiple of the weight is finer than the method resolves in good time. */
  private static final double FINEST_GAP = 0.1;

  /**
   * The bound is accurate enough when the LP's true value would close at most this share of the
   * gap.
   */
  private static final double ACCURACY = 0.19;

  /**
   * After the last cuts, the number of sweeps doubles at most this often to make the bound
   * accurate.
   */
  private static final int MOST_DOUBLINGS = 2;

  /**
   * After this many pricings in a row without a better bound, separation ends however the value
   * moves.
   */
  private static final int MOST_FUTILE_PRICINGS = 5;

  /**
   * A solution counts as whole-numbered if each value is within this distance of a whole number.
   */
  private static final double WHOLE = 0.1;

  /**
   * Separation ends when the LP's value has moved by less than the share {@code progress} of the
   * gap in the last {@code window} rounds.
   */
  record Effort(int window, double progress) {
    /** The root works hardest, since every other node inherits what it gains. */
    static final Effort ROOT = new Effort(5, 0.03);

    static final Effort NODE = new Effort(2, 0.1);
  }

  private final SolveState state;
  private final ClusterLp node;
  private final ClusterPricing pricing;
  private final HeuristicSchedule heuristics;
  private final Effort effort;
  private final SeparationRound round;

  /** The approximate value of the LP in each round. */
  private final List<Double> values = new ArrayList<>();

  private int doublings;
  private int futilePricings;

  FirstOrderLoop(NodeContext context, ClusterLp node, ClusterPricing pricing, boolean atRoot) {
    state = context.state();
    this.node = node;
    this.pricing = pricing;
    heuristics = context.heuristics();
    effort = atRoot ? Effort.ROOT : Effort.NODE;
    round =
        new SeparationRound(
            state.plan(),
            context.separators(),
            state.options().uses(AlgorithmPart.SMOOTHING),
            /* approximate= */ true);
  }

  /**
   * Whether the root should begin with this loop. It needs an incumbent, to know the scale of
   * costs. Plug-ins may count on points that meet the equations exactly.
   */
  static boolean suits(SolveState state) {
    int sites = state.problem().siteCount();
    boolean quicker =
        sites > MOST_FOR_SIMPLEX
            || sites >= Math.max(FEWEST_SITES, FEWEST_PER_CLUSTER * state.problem().clusterCount());
    boolean plugIns = PlugIn.anyIn(state.plan());
    return state.options().uses(AlgorithmPart.FIRST_ORDER)
        && ((quicker && !plugIns) || !state.options().uses(AlgorithmPart.SIMPLEX))
        && state.incumbent().cost() > 0
        && state.incumbent().network().isPresent()
        && !state.incumbent().isBeyondScip();
  }

  /** The method's weight, in the units of the LP. */
  static double weight(SolveState state, ClusterLp node) {
    double cost = state.incumbent().cost();
    double likely =
        Math.min(cost, Math.max(TRUSTED * state.bound().value(), cost / TRUSTED / TRUSTED));
    return WEIGHT * node.scale().units(likely) / state.problem().clusterCount();
  }

  /** Runs one round's sweeps, whose number is doubled {@code doublings} times. */
  static LinearProgram.Solution solve(SolveState state, ClusterLp node, int doublings) {
    return node.lp().approximate(weight(state, node), SWEEPS << doublings, state::stopped);
  }

  End run() {
    for (int unpriced = 1; !state.stopped(); unpriced++) {
      boolean overdue = heuristics.isOverdue();
      LinearProgram.Solution solution = solve(state, node, overdue ? MOST_DOUBLINGS : doublings);
      FractionalPoint point = node.columns().point(solution.values());
      double value = node.scale().cost(solution.objective());
      values.add(value);
      boolean stalled = futilePricings >= MOST_FUTILE_PRICINGS || isStalled();
      heuristics.see(point, value, stalled && doublings == 0);
      if (stalled
          || overdue
          || value >= state.incumbent().cutoff()
          || unpriced >= ROUNDS_PER_PRICING) {
        unpriced = 0;
        Optional<End> end = price(solution, point, stalled);
        if (end.isPresent()) {
          return end.get();
        }
      }
      if (overdue) {
        heuristics.takeOver();
      }
      double negligible = NEGLIGIBLE_DUAL * weight(state, node);
      node.dropIdleCuts(row -> solution.duals()[row] <= negligible, IDLE_ROUNDS);
      if (!stalled) {
        separate(point);
      }
    }
    return End.UNSOLVED;
  }

  /** Prices the links, and says how the loop ends if it does. */
  private Optional<End> price(
      LinearProgram.Solution solution, FractionalPoint point, boolean stalled) {
    double before = pricing.bound();
    pricing.price(solution, 0);
    futilePricings = pricing.bound() > before ? 0 : futilePricings + 1;
    if (pricing.isClosed()) {
      return Optional.of(End.CLOSED);
    }
    if (!stalled) {
      return Optional.empty();
    }
    double gap = state.incumbent().cutoff() - pricing.bound();
    // A value far beyond the bound means that the method has diverged.
    boolean misled =
        values.get(values.size() - 1) > 2 * pricing.bound()
            && state.problem().siteCount() <= MOST_FOR_SIMPLEX;
    if (misled || gap < FINEST_GAP * node.scale().cost(weight(state, node))) {
      return Optional.of(End.UNSOLVED);
    }
    double error = node.scale().cost(solution.objective()) - pricing.bound();
    if (error > ACCURACY * gap && doublings < MOST_DOUBLINGS) {
      doublings++;
      return Optional.empty();
    }
    return Optional.of(isFractional(point) ? End.STALLED : End.UNSOLVED);
  }

  private void separate(FractionalPoint point) {
    Set<Cut> present = new HashSet<>(node.cuts());
    List<Found> cuts =
        round.cuts(point, new RowWriter(node.columns())::row).stream()
            .filter(found -> !present.contains(found.cut()))
            .toList();
    node.addCuts(Found.counted(cuts, state.statistics()));
  }

  private boolean isStalled() {
    int count = values.size();
    if (count <= effort.window()) {
      return false;
    }
    DoubleSummaryStatistics last =
        values.subList(count - 1 - effort.window(), count).stream()
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    double value = values.get(count - 1);
    double weight = node.scale().cost(weight(state, node));
    double gap = Math.abs(state.incumbent().cutoff() - value) / weight;
    return (last.getMax() - last.getMin()) / weight
        <= effort.progress()
            * Math.max(NARROWEST_GAP, Math.min(WIDEST_GAP * node.lp().steering().factor(), gap));
  }

  private static boolean isFractional(FractionalPoint point) {
    return IntStream.range(0, point.linkCount())
        .anyMatch(link -> Math.abs(point.linkValue(link) - 0.5) < 0.5 - WHOLE);
  }
}
