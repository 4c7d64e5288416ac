package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.model.FractionalPoint;

/** Solves, separates and prices one subproblem until it is closed or its bound stops rising. */
final class CuttingLoop {
  /** Slack rows slow every pivot, and the separators find them again if need be. */
  private static final int IDLE_SOLVES = 2;

  /** An LP that is far from the best network, or has none, is judged as if this near to it. */
  private static final double WIDEST_GAP = 0.02;

  /** How the loop ended. */
  enum End {
    /** The subproblem holds no better network. */
    CLOSED,
    /** The LP is solved, and more cuts are not worth their time. */
    STALLED,
    /** The solve has stopped, or the LP is beyond the simplex. */
    UNSOLVED
  }

  /**
   * How hard to work.
   *
   * @param pricingRounds the rounds of cuts between two pricings
   * @param window separation ends when this many rounds have moved the LP by less than
   * @param progress this share of the gap
   * @param negligible pricing ends when it could lower the LP by less than this share of the gap
   */
  record Effort(int pricingRounds, int window, double progress, double negligible) {
    /** What the root gains, every subproblem inherits. */
    static final Effort ROOT = new Effort(4, 8, 0.02, 0);

    static final Effort SUBPROBLEM = new Effort(2, 3, 0.06, 0.02);
  }

  private final Scoreboard board;
  private final ObjectiveScale scale;
  private final Relaxation relaxation;
  private final Pricing pricing;
  private final Guidance guidance;
  private final Effort effort;
  private final CutRound round;

  /** For each round, the distance that the LP's value has moved so far, up or down. */
  private final List<Double> travelled = new ArrayList<>();

  private double lastValue;

  CuttingLoop(
      Toolbox tools, Relaxation relaxation, Pricing pricing, Guidance guidance, Effort effort) {
    this.relaxation = relaxation;
    this.pricing = pricing;
    this.guidance = guidance;
    this.effort = effort;
    board = tools.board();
    scale = relaxation.scale();
    round = new CutRound(tools, tools.plan().options().uses(AlgorithmPart.SMOOTHING));
  }

  End run() {
    LinearProgram lp = relaxation.lp();
    boolean trustLimit = true;
    int unpriced = 0;
    while (!board.stopped()) {
      double limit = trustLimit ? scale.units(board.cutoff()) : Double.POSITIVE_INFINITY;
      Outcome outcome = lp.solve(limit, () -> board.stopped() || guidance.isOverdue());
      if (outcome == Outcome.FAILED || board.stopped()) {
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
      List<Cut> cuts = optimal ? separate(solution) : List.of();
      if (board.stopped()) {
        break;
      }
      if (cuts.isEmpty() || ++unpriced >= effort.pricingRounds()) {
        unpriced = 0;
        boolean entered = pricing.price(solution, optimal ? effort.negligible() * gap() : 0);
        if (pricing.isClosed()) {
          return End.CLOSED;
        }
        if (optimal && !entered && cuts.isEmpty()) {
          return End.STALLED;
        }
        // Past the limit with no link to add, and yet not closed: the perturbation is in the way.
        trustLimit &= entered || outcome != Outcome.ABOVE_LIMIT;
      }
      if (outcome == Outcome.UNFINISHED) {
        guidance.takeOver();
      }
      relaxation.dropIdleCuts(IDLE_SOLVES);
      relaxation.addCuts(cuts);
    }
    return End.UNSOLVED;
  }

  private List<Cut> separate(LinearProgram.Solution solution) {
    double value = scale.cost(solution.objective());
    int rounds = travelled.size();
    travelled.add(rounds == 0 ? 0 : travelled.get(rounds - 1) + Math.abs(value - lastValue));
    lastValue = value;
    boolean tailingOff =
        rounds >= effort.window()
            && travelled.get(rounds) - travelled.get(rounds - effort.window())
                <= effort.progress() * gap();
    FractionalPoint point = relaxation.variables().point(solution.values());
    List<Cut> cuts =
        tailingOff ? List.of() : round.cuts(point, new RowWriter(relaxation.variables())::row);
    guidance.see(point, value, cuts.isEmpty());
    return cuts;
  }

  private double gap() {
    return Math.max(0, Math.min(board.cutoff() - lastValue, WIDEST_GAP * lastValue));
  }
}
