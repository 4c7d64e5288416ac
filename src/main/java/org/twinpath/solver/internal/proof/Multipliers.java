package org.twinpath.solver.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.cut.Witness;
import org.twinpath.model.Problem;

/**
 * Multipliers for the degree equations and for cuts, in the user's costs.
 *
 * @param withCosts false if they are to show that a node holds no network at all
 * @param pi by site, for the equations of the cuts as their witnesses build them; may be empty
 * @param bound what they give, as the solver computed it
 */
public record Multipliers(
    boolean withCosts, double[] pi, List<Witness> cuts, double[] lambda, double bound) {
  private static final double[] NONE = {};

  /** These multipliers prove the bound 0, since no cost is negative. */
  static final Multipliers ZERO = none(true, 0);

  /** These multipliers close a node whose remaining sites and links hold no network at any cost. */
  public static final Multipliers WITHOUT_COSTS = none(false, Double.POSITIVE_INFINITY);

  /** These multipliers close a node whose decisions alone cost as much as the incumbent. */
  public static final Multipliers DECIDED = none(true, Double.POSITIVE_INFINITY);

  private static Multipliers none(boolean withCosts, double bound) {
    return new Multipliers(withCosts, NONE, List.of(), NONE, bound);
  }

  /** For a node whose decisions violate a cut. */
  public static Multipliers refuting(Witness cut) {
    return new Multipliers(false, NONE, List.of(cut), new double[] {1}, Double.POSITIVE_INFINITY);
  }

  /** For a node of a ring whose decisions give a site three links. */
  public static Multipliers refutingDegree(int site) {
    double[] pi = new double[site + 1];
    pi[site] = -1;
    return new Multipliers(false, pi, List.of(), NONE, Double.POSITIVE_INFINITY);
  }

  /** Each site pays for its cheapest link, the other end of which is first in {@code cheapest}. */
  public static Multipliers ofCheapestLinks(Problem problem, int[][] cheapest) {
    double[] pi = new double[problem.siteCount()];
    Arrays.setAll(
        pi, site -> cheapest[site].length == 0 ? 0 : problem.cost(site, cheapest[site][0]) / 2);
    double bound =
        IntStream.range(0, problem.clusterCount())
            .mapToDouble(
                cluster ->
                    Arrays.stream(problem.sitesOf(cluster))
                        .mapToDouble(site -> problem.openingCost(site) + 2 * pi[site])
                        .min()
                        .orElse(0))
            .sum();
    return new Multipliers(true, pi, List.of(), NONE, bound);
  }
}
