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
              if (Math.max(0, reduced) + penalties[u] + penalties[v] <= room) {
                affordable.add(u, v, Math.max(0, reduced));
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
      Variables present = relaxation.variables();
      boolean complete =
          prices.forEachLink(
              candidates,
              board,
              (u, v, reduced) -> {
                bound += reduced < 0 || isRequired(u, v) ? reduced : 0;
                if (reduced < negative && present.link(u, v) == Variables.NONE) {
                  entering.add(u, v, reduced);
                  entering = entering.size() > 8 * most ? entering.least(most) : entering;
                }
              });
      bound = complete ? bound : Double.NEGATIVE_INFINITY;
      entering = entering.least(most);
    }

    private boolean isRequired(int u, int v) {
      return !problem.requiredLinks().isEmpty() && problem.requiredLinks().contains(new Link(u, v));
    }
  }
}
