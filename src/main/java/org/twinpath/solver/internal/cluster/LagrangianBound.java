package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Row;
import org.twinpath.model.CheapestLinkSearch;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.TermIndex;

/**
 * The lower bound of a node, from multipliers for the rows of its LP. It covers every link that the
 * node has left, in the LP or not.
 *
 * <p><b>The formula.</b> Take any π_u for the degree equations, and any λ_r ≥ 0 for the cuts and
 * branching decisions a_r · (x, y, s) ≥ b_r. Moving those rows into the objective leaves the
 * reduced costs
 *
 * <pre>
 * link u–v   c̄_uv = c_uv − π_u − π_v − Σ_r λ_r a_r,uv
 * site u     f̄_u  = f_u + 2 π_u − Σ_r λ_r a_r,yu + M · min(0, π_u − Σ_r λ_r a_r,su)
 *
 * L = Σ_r λ_r b_r + Σ_clusters min f̄_u + Σ_cluster pairs min(0, min c̄_uv)
 * </pre>
 *
 * where f is the opening cost and M the largest surplus s_u. A pair with a required link counts
 * that link's reduced cost, whatever its sign.
 *
 * <p><b>Why it is valid.</b> A network meets each degree equation and has a_r · (x, y, s) − b_r ≥
 * 0, so subtracting the rows times their multipliers does not raise its cost. What remains is Σ λ_r
 * b_r plus the reduced costs of its sites, surpluses and links. It has one site per cluster, a
 * surplus between 0 and M at that site only, and at most one link per pair of clusters, so each of
 * these terms is at least the minimum above.
 *
 * <p>Nothing here asks that the multipliers be optimal, or even dual feasible. An error of the
 * simplex therefore weakens the bound, and never makes it wrong. With all costs taken as zero, a
 * positive L shows that the node has no network at all (Farkas' lemma).
 *
 * <p>All numbers are in the units of the LP's objective.
 */
final class LagrangianBound {
  /** Huge multipliers can cancel, and leave rounding errors of up to about this share of them. */
  private static final double ROUNDING = 2e-15;

  /** Poor duals can price most pairs of clusters below zero, which would take gigabytes to hold. */
  private static final int MOST_PAIRS = 1_000_000;

  /** Receives a link and its reduced cost c̄. */
  @FunctionalInterface
  interface Visitor {
    void visit(int u, int v, double reducedCost);
  }

  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;

  /** 1, or 0 where all costs are taken as zero. */
  private final double costWeight;

  private final TermIndex.WeightedSums terms;

  /** The part of c_uv − c̄_uv that belongs to one end; see {@link TermIndex.WeightedSums}. */
  private final double[] endSums;

  private final double[] sitePenalties;

  /** L without its last sum, less a margin for rounding. */
  private final double withoutLinks;

  private final double costliestRequired;

  /** For the duals of the LP's rows, or any other numbers. */
  static LagrangianBound ofDuals(ClusterLp node, double[] duals) {
    return new LagrangianBound(node, duals, 1);
  }

  /** For multipliers that prove the LP infeasible. Costs count as zero. */
  static LagrangianBound ofFarkasRay(ClusterLp node, double[] ray) {
    return new LagrangianBound(node, ray, 0);
  }

  private LagrangianBound(ClusterLp node, double[] byRow, double costWeight) {
    this.costWeight = costWeight;
    problem = node.problem();
    scale = node.scale();
    candidates = node.candidates();
    costliestRequired =
        problem.requiredLinks().stream()
            .mapToDouble(link -> problem.cost(link.from(), link.to()))
            .max()
            .orElse(-1);
    double[] finite = Arrays.stream(byRow).map(m -> Double.isFinite(m) ? m : 0).toArray();
    // It adds with compensation, so that the error does not grow with the number of terms.
    DoubleSummaryStatistics sum = new DoubleSummaryStatistics();
    sum.accept(-ROUNDING * Arrays.stream(finite).map(Math::abs).sum());

    List<ClusterLp.CutRow> cuts = node.cutRows();
    double[] multipliers = new double[cuts.size()];
    double[] fromCuts = new double[ClusterRows.COLUMNS_PER_SITE * problem.siteCount()];
    List<List<LinkTerm>> linkTerms = new ArrayList<>();
    for (int i = 0; i < cuts.size(); i++) {
      multipliers[i] = Math.max(0, finite[node.rowOfCut(i)]);
      linkTerms.add(multipliers[i] > 0 ? cuts.get(i).linkTerms() : List.of());
      Row row = cuts.get(i).onSites();
      sum.accept(multipliers[i] * row.lower());
      for (int at = 0; at < row.columns().length; at++) {
        fromCuts[row.columns()[at]] -= multipliers[i] * row.values()[at];
      }
    }
    terms = new TermIndex(problem.siteCount(), linkTerms).new WeightedSums(multipliers);

    endSums = new double[problem.siteCount()];
    sitePenalties = new double[endSums.length];
    for (int site = 0; site < endSums.length; site++) {
      double pi = finite[ClusterLp.degreeRow(site)];
      int y = ClusterLp.siteColumn(site);
      endSums[site] = pi + terms.endSum(site);
      double surplus =
          Math.min(0, fromCuts[ClusterRows.surplusColumn(y)] + pi)
              * ClusterRows.mostSurplus(problem);
      double opening = costWeight * scale.objective(problem.openingCost(site));
      sitePenalties[site] = opening + fromCuts[y] + ClusterRows.LEAST_DEGREE * pi + surplus;
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      sum.accept(takeOutLeast(problem.sitesOf(cluster)));
    }
    withoutLinks = sum.getSum();
  }

  /** Returns the least f̄ of a cluster, and leaves its sites what they cost beyond that. */
  private double takeOutLeast(int[] sites) {
    double least = Double.POSITIVE_INFINITY;
    for (int site : sites) {
      least = candidates.has(site) ? Math.min(least, sitePenalties[site]) : least;
    }
    for (int site : sites) {
      sitePenalties[site] =
          candidates.has(site) ? sitePenalties[site] - least : Double.POSITIVE_INFINITY;
    }
    return least;
  }

  /**
   * Computes L in one pass over the links, of which {@code visitor} sees at least the negative.
   * Once there are too many pairs to remember, each further negative link counts by itself, which
   * is weaker.
   *
   * @return negative infinity if a stop cut the pass short
   */
  double value(StopSignal stop, Visitor visitor) {
    Map<Link, Double> leastOfPair = new HashMap<>();
    double[] unpaired = {0};
    boolean complete =
        forEachLink(
            0,
            stop,
            (u, v, reduced) -> {
              boolean counts = reduced < 0 || isRequired(u, v);
              if (counts && leastOfPair.size() < MOST_PAIRS) {
                leastOfPair.merge(
                    new Link(problem.clusterOf(u), problem.clusterOf(v)), reduced, Math::min);
              } else if (counts) {
                unpaired[0] += reduced;
              }
              visitor.visit(u, v, reduced);
            });
    double links =
        unpaired[0] + leastOfPair.values().stream().mapToDouble(Double::doubleValue).sum();
    return complete ? withoutLinks + links : Double.NEGATIVE_INFINITY;
  }

  /** By site, how far above L every network lies that chooses it. Not to be changed. */
  double[] sitePenalties() {
    return sitePenalties;
  }

  /** How much further above L a link puts it. L has paid for a required link already. */
  double linkPenalty(int u, int v, double reducedCost) {
    return isRequired(u, v) ? 0 : Math.max(0, reducedCost);
  }

  /**
   * Visits the candidate links that are required or whose reduced cost is at most {@code limit},
   * and some more. Says whether it got to the end before a stop.
   */
  boolean forEachLink(double limit, StopSignal stop, Visitor visitor) {
    for (int site = 0; site < endSums.length && !stop.stopped(); site++) {
      if (candidates.has(site)) {
        forEachLinkAt(site, limit, visitor);
      }
    }
    return !stop.stopped();
  }

  /** Each link is visited from one of its ends. */
  private void forEachLinkAt(int u, double limit, Visitor visitor) {
    double mostSaved = terms.focus(u);
    LinkCosts.Visitor pricer =
        (v, cost) -> {
          double byEnds = costWeight * scale.objective(cost) - endSums[u] - endSums[v];
          // Most links are far too costly for their pair sum to matter.
          if (byEnds - mostSaved <= limit || isRequired(u, v)) {
            visitor.visit(u, v, byEnds - terms.pairSum(v));
          }
        };
    CheapestLinkSearch nearby = candidates.searchByCost().orElse(null);
    if (nearby == null) {
      candidates.forEachLinkUp(u, pricer);
      return;
    }
    // From the end with the higher sum, no link beyond this reach can be within the limit.
    double reach = limit + 2 * endSums[u] + mostSaved;
    nearby.search(
        u,
        cost -> cost <= costliestRequired || costWeight * scale.objective(cost) <= reach,
        (v, cost) -> {
          if (cost != LinkCosts.NO_LINK
              && candidates.has(v)
              && (endSums[v] < endSums[u] || (endSums[v] == endSums[u] && v > u))) {
            pricer.visit(v, cost);
          }
        });
  }

  private boolean isRequired(int u, int v) {
    return !problem.requiredLinks().isEmpty() && problem.requiredLinks().contains(new Link(u, v));
  }
}
