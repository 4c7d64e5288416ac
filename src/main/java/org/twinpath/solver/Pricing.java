package org.twinpath.solver;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.twinpath.lp.LinearProgram;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * Prices all links of a subproblem from the duals of its LP. That gives its bound, the links that
 * should enter the LP, and those that can be eliminated.
 */
final class Pricing {
  /** More surviving links than this are not listed, which keeps memory linear in the sites. */
  private static final int MOST_LISTED_LINKS = 1_000_000;

  /** A reduced cost above this share of a typical cost is taken for zero. */
  private static final double NEGATIVE = -1e-9;

  /** The ray is a row of the basis inverse, so a real contradiction is far larger than this. */
  private static final double CONTRADICTION = 1e-8;

  private final Scoreboard board;
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final Relaxation relaxation;
  private final DoubleConsumer bounds;
  private final boolean eliminating;
  private Optional<LinkList> survivors = Optional.empty();
  private double bound = Double.NEGATIVE_INFINITY;

  /** Tells {@code bounds} each new bound on the subproblem's better networks. */
  Pricing(
      Toolbox tools,
      ObjectiveScale scale,
      Candidates candidates,
      Relaxation relaxation,
      DoubleConsumer bounds) {
    this.scale = scale;
    this.candidates = candidates;
    this.relaxation = relaxation;
    this.bounds = bounds;
    board = tools.board();
    problem = board.problem();
    eliminating = tools.plan().options().uses(AlgorithmPart.ELIMINATION);
  }

  boolean isClosed() {
    return board.rulesOut(bound);
  }

  /**
   * The links left by the last pricing, with their reduced costs, if they were few enough to list.
   */
  Optional<LinkList> survivors() {
    return survivors;
  }

  /** Adds links that may make an infeasible LP feasible, or else proves that none can. */
  boolean repair(double[] farkasRay) {
    Scan scan = new Scan(relaxation.prices(farkasRay, 0), NEGATIVE);
    if (scan.bound > CONTRADICTION) {
      raise(Double.POSITIVE_INFINITY);
      return false;
    }
    relaxation.addLinks(scan.entering);
    return scan.entering.size() > 0;
  }

  /**
   * Says whether links have entered; none do if they could lower the LP by a negligible cost only.
   */
  boolean price(LinearProgram.Solution solution, double negligible) {
    Prices prices = relaxation.prices(solution.duals(), 1);
    Scan scan = new Scan(prices, NEGATIVE * scale.typicalObjective());
    raise(scale.cost(scan.bound));
    if (X.on("plog", false)) {
      int[] n = {0};
      prices.forEachLink(candidates, board, (u, v, r) -> n[0] += r < -1e-3 ? 1 : 0);
      StringBuilder sb = new StringBuilder();
      LinkList w = scan.entering.least(6);
      for (int i = 0; i < w.size(); i++)
        sb.append(
            " %d(c%d y%.1f)-%d(c%d y%.1f) c=%.0f r=%.0f"
                .formatted(
                    w.from(i),
                    problem.clusterOf(w.from(i)),
                    solution.values()[2 * w.from(i)],
                    w.to(i),
                    problem.clusterOf(w.to(i)),
                    solution.values()[2 * w.to(i)],
                    problem.cost(w.from(i), w.to(i)),
                    w.value(i)));
      board.log(
          "price lp %.0f lag %.0f neg %d enter %d %s"
              .formatted(solution.objective(), scan.bound, n[0], scan.entering.size(), sb));
    }
    if (isClosed() || board.stopped()) {
      return false;
    }
    eliminate(prices, scan.bound);
    relaxation.dropLinks(solution, (int) (X.d("keep", 4) * candidates.siteCount()));
    LinkList entering = scan.entering;
    relaxation.addLinks(
        entering.filter(link -> candidates.has(entering.from(link), entering.to(link))));
    return entering.size() > 0 && scale.cost(solution.objective() - scan.bound) > negligible;
  }

  private void eliminate(Prices prices, double lagrangian) {
    double room =
        eliminating ? scale.objective(board.cutoff()) - lagrangian : Double.POSITIVE_INFINITY;
    double[] penalties = prices.sitePenalties();
    LinkList affordable = new LinkList();
    boolean listed =
        prices.forEachLink(
            candidates,
            () -> board.stopped() || affordable.size() > MOST_LISTED_LINKS,
            (u, v, reduced) -> {
              // The bound has paid for a required link already.
              double penalty = isRequired(u, v) ? 0 : Math.max(0, reduced);
              if (penalty + penalties[u] + penalties[v] <= room) {
                affordable.add(u, v, penalty);
              }
            });
    if (listed) {
      survivors =
          Optional.of(new Elimination(problem, candidates, penalties, room).apply(affordable));
      if (problem.requiredLinks().stream()
          .anyMatch(link -> !candidates.has(link.from(), link.to()))) {
        raise(Double.POSITIVE_INFINITY);
      }
    }
  }

  private boolean isRequired(int u, int v) {
    return !problem.requiredLinks().isEmpty() && problem.requiredLinks().contains(new Link(u, v));
  }

  private void raise(double newBound) {
    if (newBound > bound) {
      bound = newBound;
      bounds.accept(bound);
    }
  }

  /** One pass over the links. If a stop cuts it short, it bounds nothing. */
  private final class Scan {
    private double bound;
    private LinkList entering = new LinkList();

    Scan(Prices prices, double negative) {
      bound = prices.base();
      int most = (int) (X.d("enter", 1) * problem.siteCount());
      int per = X.i("per", 2);
      double[] bestValue = new double[problem.siteCount() * per];
      int[] bestOther = new int[bestValue.length];
      Variables present = relaxation.variables();
      boolean complete =
          prices.forEachLink(
              candidates,
              board,
              (u, v, reduced) -> {
                bound += reduced < 0 || isRequired(u, v) ? reduced : 0;
                if (reduced < negative && present.link(u, v) == Variables.NONE) {
                  offer(bestValue, bestOther, per, u, v, reduced);
                  offer(bestValue, bestOther, per, v, u, reduced);
                }
              });
      bound = complete ? bound : Double.NEGATIVE_INFINITY;
      java.util.Set<Link> seen = new java.util.HashSet<>();
      for (int i = 0; i < bestValue.length; i++) {
        if (bestValue[i] < 0 && seen.add(new Link(i / per, bestOther[i])))
          entering.add(i / per, bestOther[i], bestValue[i]);
      }
      entering = entering.least(most);
    }

    private void offer(double[] values, int[] others, int per, int u, int v, double reduced) {
      int worst = u * per;
      for (int i = worst + 1; i < (u + 1) * per; i++) worst = values[i] > values[worst] ? i : worst;
      if (reduced < values[worst]) {
        values[worst] = reduced;
        others[worst] = v;
      }
    }
  }
}
