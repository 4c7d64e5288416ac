package org.twinpath.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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

  /** Poor duals can price most pairs of clusters below zero, which would take gigabytes to hold. */
  private static final int MOST_PAIRS = 1_000_000;

  /** Columns per site that stay in the LP. With fewer, the same links come and go. */
  private static final int KEPT_PER_SITE = 5;

  /** A reduced cost above this share of a typical cost is taken for zero. */
  private static final double NEGATIVE = -1e-9;

  /** The ray is a row of the basis inverse, so a real contradiction is far larger than this. */
  private static final double CONTRADICTION = 1e-8;

  private final Scoreboard board;
  private final SolveOptions options;
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final Relaxation relaxation;
  private final Scope scope;
  private Optional<LinkList> survivors = Optional.empty();
  private double bound = Double.NEGATIVE_INFINITY;

  /** The Lagrangian bound of one pass over the links, in the LP's units, and those to enter. */
  private record Scan(double bound, LinkList entering) {}

  Pricing(Toolbox tools, Relaxation relaxation, Scope scope) {
    this.relaxation = relaxation;
    this.scope = scope;
    board = tools.board();
    options = tools.plan().options();
    problem = board.problem();
    scale = relaxation.scale();
    candidates = relaxation.candidates();
  }

  /** Whether the subproblem is shown to hold no better network. */
  boolean isClosed() {
    return board.rulesOut(bound);
  }

  /** The links that are not eliminated, if they are few enough to list. */
  Optional<LinkList> survivors() {
    if (survivors.isEmpty()) {
      Prices plain = relaxation.prices(new double[relaxation.lp().rowCount()], 1);
      eliminate(plain, Double.POSITIVE_INFINITY);
    }
    return survivors;
  }

  /** Adds links that may make an infeasible LP feasible, or else proves that none can. */
  boolean repair(double[] farkasRay) {
    Scan scan = scan(relaxation.prices(farkasRay, 0), NEGATIVE);
    if (scan.bound() > CONTRADICTION) {
      raise(Double.POSITIVE_INFINITY);
      return false;
    }
    relaxation.addLinks(scan.entering());
    return scan.entering().size() > 0;
  }

  /** Says whether links have entered that could lower the LP by more than a negligible cost. */
  boolean price(LinearProgram.Solution solution, double negligible) {
    Prices prices = relaxation.prices(solution.duals(), 1);
    Scan scan = scan(prices, NEGATIVE * scale.typicalObjective());
    raise(scale.cost(scan.bound()));
    if (isClosed() || board.stopped()) {
      return false;
    }
    boolean eliminating = options.uses(AlgorithmPart.ELIMINATION) && board.best().isPresent();
    double cutoff = eliminating ? scale.units(board.cutoff()) : Double.POSITIVE_INFINITY;
    eliminate(prices, cutoff - scan.bound());
    boolean thinning = options.uses(AlgorithmPart.PRICING);
    relaxation.dropLinks(
        solution, thinning ? KEPT_PER_SITE * candidates.siteCount() : Integer.MAX_VALUE);
    LinkList entering = scan.entering();
    relaxation.addLinks(
        entering.filter(link -> candidates.has(entering.from(link), entering.to(link))));
    return entering.size() > 0 && scale.cost(solution.objective() - scan.bound()) > negligible;
  }

  /**
   * Two clusters have at most one link between them; once there are too many pairs to remember,
   * each link counts, which is weaker. A pass that a stop cuts short bounds nothing.
   */
  private Scan scan(Prices prices, double negative) {
    Map<Link, Double> leastOfPair = new HashMap<>();
    double[] unpaired = {0};
    EnteringLinks entering = new EnteringLinks(problem.siteCount());
    Variables present = relaxation.variables();
    boolean complete =
        prices.forEachLink(
            candidates,
            board,
            (u, v, reduced) -> {
              boolean counts = reduced < 0 || isRequired(u, v);
              if (counts && leastOfPair.size() < MOST_PAIRS) {
                leastOfPair.merge(
                    new Link(problem.clusterOf(u), problem.clusterOf(v)), reduced, Math::min);
              } else if (counts) {
                unpaired[0] += reduced;
              }
              if (reduced < negative && present.link(u, v) == Variables.NONE) {
                entering.offer(u, v, reduced);
              }
            });
    double links =
        unpaired[0] + leastOfPair.values().stream().mapToDouble(Double::doubleValue).sum();
    return new Scan(complete ? prices.base() + links : Double.NEGATIVE_INFINITY, entering.list());
  }

  /** Keeps what adds at most {@code room} to the bound. */
  private void eliminate(Prices prices, double room) {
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
      scope.raiseBound(bound);
    }
  }
}
