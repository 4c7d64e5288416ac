package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.cut.Cut;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Outcome;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;

/** Solves, separates and prices one subproblem until it is closed or its bound stops rising. */
final class CuttingLoop {
  private static final String SOURCE = "relaxation";

  /** How the loop ended. */
  enum End {
    /** The subproblem holds no better network. */
    CLOSED,
    /** The LP is solved and open for probing. */
    STALLED,
    /** The solve has stopped, or the LP is beyond the simplex. */
    UNSOLVED
  }

  private final Toolbox tools;
  private final Scoreboard board;
  private final ObjectiveScale scale;
  private final Relaxation relaxation;
  private final Pricing pricing;
  private final CutRound round;
  private final boolean root;
  private final List<Double> values = new ArrayList<>();
  private double guidedGap = Double.POSITIVE_INFINITY;
  private double last;
  static final double[] T = new double[8];

  CuttingLoop(
      Toolbox tools, ObjectiveScale scale, Relaxation relaxation, Pricing pricing, boolean root) {
    this.tools = tools;
    this.scale = scale;
    this.relaxation = relaxation;
    this.pricing = pricing;
    this.root = root;
    board = tools.board();
    round = new CutRound(tools);
  }

  End run() {
    LinearProgram lp = relaxation.lp();
    boolean stalled = false;
    boolean limited = true;
    int unpriced = 0;
    while (!board.stopped()) {
      double t = board.seconds();
      Outcome outcome =
          lp.solve(
              limited ? scale.objective(board.cutoff()) : Double.POSITIVE_INFINITY, board::stopped);
      T[0] += board.seconds() - t;
      if (outcome == Outcome.INFEASIBLE) {
        if (pricing.repair(lp.farkasRay())) {
          continue;
        }
        return pricing.isClosed() ? End.CLOSED : End.UNSOLVED;
      }
      if (outcome != Outcome.OPTIMAL && outcome != Outcome.ABOVE_LIMIT) {
        return End.UNSOLVED;
      }
      LinearProgram.Solution solution = lp.solution();
      double value = scale.cost(solution.objective());
      List<Cut> cuts = List.of();
      if (outcome == Outcome.OPTIMAL) {
        FractionalPoint point = relaxation.variables().point(solution.values());
        stalled = isTailingOff(value);
        t = board.seconds();
        cuts = stalled ? cuts : round.cuts(point, relaxation, solution);
        T[1] += board.seconds() - t;
        t = board.seconds();
        searchNear(point, value, cuts.isEmpty());
        T[2] += board.seconds() - t;
      }
      if (X.on("log", false) && root) {
        board.log(
            "round %d lp %.2f cols %d rows %d its %d cuts %d live %d"
                .formatted(
                    values.size(),
                    value,
                    relaxation.variables().linkCount(),
                    relaxation.cuts().size(),
                    lp.iterations(),
                    cuts.size(),
                    pricing.survivors().map(LinkList::size).orElse(-1)));
      }
      relaxation.dropIdleCuts(X.i("idle", 3));
      if (cuts.isEmpty() || ++unpriced >= (root ? X.i("every", 4) : X.i("nevery", 2))) {
        unpriced = 0;
        t = board.seconds();
        double negligible =
            cuts.isEmpty() && outcome == Outcome.OPTIMAL && Double.isFinite(board.cost()) && !root
                ? X.d("negl", 0.02) * (board.cutoff() - value)
                : 0;
        boolean added = pricing.price(solution, negligible);
        T[3] += board.seconds() - t;
        if (pricing.isClosed()) {
          return End.CLOSED;
        }
        if (!added && cuts.isEmpty()) {
          if (outcome == Outcome.OPTIMAL) {
            return End.STALLED;
          }
          limited = false;
        }
      }
      relaxation.addCuts(cuts);
    }
    return End.UNSOLVED;
  }

  private boolean isTailingOff(double value) {
    values.add(values.isEmpty() ? 0 : values.get(values.size() - 1) + Math.abs(value - last));
    last = value;
    int window = root ? X.i("window", 8) : X.i("nwindow", 2);
    if (values.size() <= window) {
      return false;
    }
    double gain = values.get(values.size() - 1) - values.get(values.size() - 1 - window);
    double gap = Math.min(board.cutoff() - value, 0.02 * value);
    return gain >= 0 && gain <= (root ? X.d("tail", 0.02) : X.d("ntail", 0.1)) * gap;
  }

  private void searchNear(FractionalPoint point, double value, boolean last) {
    if (last) {
      Network network = point.rounded();
      if (network.cost() < board.cost() && NetworkChecker.check(board.problem(), network).valid()) {
        board.offer(network, SOURCE);
      }
    }
    if (root
        && !board.rulesOut(value)
        && (last
            ? board.cost() - value < guidedGap * 0.9
            : values.size() % X.i("guide", 15) == 0)) {
      tools.runHeuristics(Stage.GUIDED, point);
      guidedGap = board.cost() - value;
    }
  }
}
