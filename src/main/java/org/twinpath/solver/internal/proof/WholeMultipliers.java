package org.twinpath.solver.internal.proof;

import java.util.Arrays;
import org.twinpath.certificate.Checker;
import org.twinpath.certificate.CostUnit;
import org.twinpath.model.Problem;

/**
 * Turns a step's multipliers into whole numbers. Any would be sound. These are fine enough that the
 * checker comes to the solver's conclusions, and no finer, since their digits fill the certificate.
 *
 * @param scale what the checker multiplies the costs by
 * @param factor turns a multiplier into its whole number
 */
record WholeMultipliers(long scale, double factor) {
  /**
   * Each rounding moves a bound by about one part in the scale, and their errors mostly cancel.
   * Even added up they take no more than this share of the margin.
   */
  private static final double SHARE_OF_MARGIN = 0.1;

  /** For a certificate that claims so many units. */
  static WholeMultipliers of(Step step, Problem problem, CostUnit unit, long claim) {
    // No price of a site or link is larger than this.
    double weight =
        4 * Arrays.stream(step.lambda()).sum()
            + (problem.clusterCount() + 2)
                * Arrays.stream(step.pi()).map(Math::abs).max().orElse(0);
    double largest = Checker.LARGEST / 4.0;
    if (step.size() == 0 || !step.withCosts()) {
      return new WholeMultipliers(step.withCosts() ? 1 : 0, largest / weight);
    }
    // Multipliers that reach far beyond the claim are shrunk, which keeps the numbers small.
    // A bound is concave in them and not negative without them, so it shrinks by no more than
    // they do.
    double reach = unit.units(step.reach());
    double share = Math.min(1, (2.0 * claim + 2) / reach);
    double margin = share * reach - (claim - 1);
    double wanted = (step.size() + problem.siteCount()) / (SHARE_OF_MARGIN * margin);
    double possible = largest / (claim + share * unit.units(weight + Math.abs(step.bound())));
    long scale = (long) Math.max(1, margin > 0 ? Math.min(wanted + 1, possible) : possible);
    return new WholeMultipliers(scale, share * scale * unit.units(1));
  }

  long ofCut(double lambda) {
    return Math.round(lambda * factor);
  }

  /** A negative one is charged for the largest surplus, so it must not grow. */
  long ofSite(double pi) {
    return pi < 0 ? (long) (pi * factor) : Math.round(pi * factor);
  }
}
