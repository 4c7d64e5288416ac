package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.cluster.SeparationRound.Found;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.state.CostGrid;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.NodeContext;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * Bounds one node. It solves the LP, adds the cuts that the solution violates, and every few rounds
 * prices the links that the LP lacks, until the node is closed or its bound stops rising.
 */
final class CutAndPriceLoop {
  /**
   * A cut that has been slack in more solves than this is dropped. It slows every pivot, and the
   * separators find it again if need be.
   */
  private static final int IDLE_SOLVES = 2;

  /**
   * Progress is measured against the gap to the incumbent. A poor incumbent, or none, would make
   * every round look futile, so the gap counts as at most this share of the LP's value.
   */
  private static final double WIDEST_GAP = 0.02;

  /**
   * Perturbing the costs lowers the LP's value by at most about this many times the simplex's
   * precision.
   */
  private static final double BLUR = 4;

  /** A precision at which the perturbation is well within the tolerance of a proof. */
  private static final double SHARP = CostGrid.TOLERANCE / 25;

  /** How the loop ended. */
  enum End {
    /** The node holds no network cheaper than the incumbent. */
    CLOSED,
    /** The LP is solved, and more cuts are not worth their time. */
    STALLED,
    /** The solve has stopped, or the LP is beyond the method. */
    UNSOLVED
  }

  /**
   * How hard to work.
   *
   * @param pricingRounds the rounds of cuts between two pricings
   * @param window the rounds over which progress is measured
   * @param progress separation ends when those rounds have moved the LP by less than this share of
   *     the gap
   * @param negligible pricing ends when it could lower the LP by less than this share of the gap
   */
  record Effort(int pricingRounds, int window, double progress, double negligible) {
    /** The root works hardest, since every other node inherits what it gains. */
    static final Effort ROOT = new Effort(4, 8, 0.02, 0);

    static final Effort NODE = new Effort(2, 3, 0.06, 0.02);
  }

  private final SolveState state;
  private final ObjectiveScale scale;
  private final ClusterLp node;
  private final ClusterPricing pricing;
  private final HeuristicSchedule heuristics;
  private final Effort effort;
  private final SeparationRound round;

  /**
   * For each round, how far the LP's value has moved so far. Cuts raise it and new links lower it,
   * and both are progress.
   */
  private final List<Double> travelled = new ArrayList<>();

  private double lastValue;

  CutAndPriceLoop(NodeContext context, ClusterLp node, ClusterPricing pricing, boolean atRoot) {
    this.node = node;
    this.pricing = pricing;
    heuristics = context.heuristics();
    effort = atRoot ? Effort.ROOT : Effort.NODE;
    state = context.state();
    scale = node.scale();
    round =
        new SeparationRound(
            state.plan(),
            context.separators(),
            state.options().uses(AlgorithmPart.SMOOTHING),
            /* approximate= */ false);
  }

  End run() {
    LinearProgram lp = node.lp();
    boolean stopAtCutoff = true;
    int unpriced = 0;
    while (!state.stopped()) {
      double limit =
          stopAtCutoff ? scale.units(state.incumbent().cutoff()) : Double.POSITIVE_INFINITY;
      Outcome outcome = lp.solve(limit, () -> state.stopped() || heuristics.isOverdue());
      if (outcome == Outcome.FAILED || state.stopped()) {
        break;
      }
      if (outcome == Outcome.INFEASIBLE) {
        if (pricing.repair(lp.farkasRay())) {
          continue;
        }
        return pricing.isClosed() ? End.CLOSED : End.UNSOLVED;
      }
      LinearProgram.Solution solution = lp.solution();
      boolean optimal = outcome == Outcome.OPTIMAL;
      List<Found> cuts = optimal ? separate(solution) : List.of();
      if (state.stopped()) {
        break;
      }
      if (cuts.isEmpty() || ++unpriced >= effort.pricingRounds()) {
        unpriced = 0;
        boolean entered = pricing.price(solution, optimal ? effort.negligible() * gap() : 0);
        if (pricing.isClosed()) {
          return End.CLOSED;
        }
        if (optimal && !entered && cuts.isEmpty() && !sharpen()) {
          return End.STALLED;
        }
        // The simplex stops as soon as its objective passes the cutoff, but it works on slightly
        // perturbed costs. If the true bound from those duals falls short and no link is missing,
        // it would stop at the same place for ever. So from here on it solves to the end.
        stopAtCutoff &= entered || outcome != Outcome.ABOVE_LIMIT;
      }
      if (outcome == Outcome.UNFINISHED) {
        heuristics.takeOver();
      }
      node.dropIdleCuts(lp::isBasicRow, IDLE_SOLVES);
      node.addCuts(Found.counted(cuts, state.statistics()));
    }
    return End.UNSOLVED;
  }

  private List<Found> separate(LinearProgram.Solution solution) {
    double value = scale.cost(solution.objective());
    int rounds = travelled.size();
    travelled.add(rounds == 0 ? 0 : travelled.get(rounds - 1) + Math.abs(value - lastValue));
    lastValue = value;
    boolean tailingOff =
        rounds >= effort.window()
            && travelled.get(rounds) - travelled.get(rounds - effort.window())
                <= effort.progress() * gap();
    FractionalPoint point = node.columns().point(solution.values());
    List<Found> cuts =
        tailingOff ? List.of() : round.cuts(point, new RowWriter(node.columns())::row);
    heuristics.see(point, value, cuts.isEmpty());
    return cuts;
  }

  /** Lessens the simplex's perturbation, if that may be all that keeps the node open. */
  private boolean sharpen() {
    LinearProgram lp = node.lp();
    double cutoff = state.incumbent().cutoff();
    boolean blurred =
        lp.precision() > SHARP && pricing.bound() >= cutoff * (1 - BLUR * lp.precision());
    if (blurred) {
      lp.sharpen(SHARP);
    }
    return blurred;
  }

  private double gap() {
    return Math.max(0, Math.min(state.incumbent().cutoff() - lastValue, WIDEST_GAP * lastValue));
  }
}
