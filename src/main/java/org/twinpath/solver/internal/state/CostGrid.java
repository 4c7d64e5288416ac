package org.twinpath.solver.internal.state;

import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Problem;

/**
 * The values that a network's cost can take, and so how fine a proof is.
 *
 * <p>Where all costs are whole multiples of a step, and a double can count the steps of a network,
 * a proof is <em>exact</em>: a bound is rounded up to the next multiple, and must reach the cost.
 * Otherwise it holds to {@link #TOLERANCE}.
 *
 * @param units the step, in units of the last decimal; 0 if there is none
 * @param scale ten to the power of the decimals
 */
public record CostGrid(long units, double scale) {
  /** The share of a cost by which a proof that is not exact may miss the optimum. */
  public static final double TOLERANCE = 5e-10;

  /** The most steps in a cost that SCIP's tolerances still tell apart. */
  public static final double STEPS_FOR_SCIP = 1e9;

  /** From this many steps on, a double no longer holds every whole number. */
  private static final double MOST_STEPS = 0x1p53;

  private static final int MOST_DECIMALS = 6;

  /**
   * With more sites than this, unrounded distances are assumed to have no common step, and are not
   * examined.
   */
  private static final int MOST_SITES_PAIRED = 1000;

  /** A bound within this share of a step above a multiple is rounding noise, not a step more. */
  private static final double NOISE = 1e-4;

  /** The share that is taken off a computed bound, for the rounding of its sums. */
  private static final double USUAL_SAFETY = 1e-10;

  /**
   * The least share that is taken off, about twenty roundings. It applies where the usual share
   * would be much of a step.
   */
  private static final double LEAST_SAFETY = 2e-15;

  public static CostGrid of(Problem problem) {
    Divisor divisor = new Divisor();
    for (int site = 0; site < problem.siteCount(); site++) {
      divisor.accept(problem.isUsable(site) ? problem.openingCost(site) : 0);
    }
    if (problem.instance().costs() instanceof DistanceCosts distances
        && (distances.isWhole() || problem.siteCount() > MOST_SITES_PAIRED)) {
      divisor.accept(distances.isWhole() ? 1 : Math.PI);
    } else {
      for (int site = 0; site < problem.siteCount() && divisor.decimals <= MOST_DECIMALS; site++) {
        problem.forEachLink(site, (other, cost) -> divisor.accept(cost));
      }
    }
    return new CostGrid(
        divisor.decimals > MOST_DECIMALS ? 0 : Math.max(1, divisor.units), divisor.scale);
  }

  /** The greatest number of at most six decimals that divides every cost, or 0 if there is none. */
  public double step() {
    return units / scale;
  }

  /** Whether a network of this cost can be proved to the last step. */
  public boolean isExact(double cost) {
    // A decimal loses a further bit in being stored.
    return units > 0 && cost * scale < (scale == 1 ? MOST_STEPS : MOST_STEPS / 2);
  }

  /** Whether it can, and has too many steps for SCIP, so that our own tree must do it all. */
  public boolean isFine(double cost) {
    return isExact(cost) && cost > STEPS_FOR_SCIP * step();
  }

  /** The least cost that a network can have if {@code bound}, as computed, bounds it. */
  public double roundUp(double bound) {
    double safe = bound * (1 - safety(bound));
    if (!isExact(safe) || Double.isInfinite(bound)) {
      return safe;
    }
    return Math.ceil(safe / step() - NOISE) * units / scale + 0.0;
  }

  /** Any computed bound above this rules out a network cheaper than {@code cost}. */
  public double cutoff(double cost) {
    return isExact(cost)
        ? (cost - step() * (1 - 2 * NOISE)) * (1 + 2 * safety(cost))
        : cost * (1 - TOLERANCE / 2);
  }

  /** Any computed bound above this rules out a network that costs no more than {@code cost}. */
  public double cutoffAbove(double cost) {
    return isExact(cost)
        ? cutoff((Math.floor(cost / step() + NOISE) + 1) * step())
        : cost * (1 + 2 * TOLERANCE);
  }

  /** The bound that a finished search has proved, when its best network has this cost. */
  public double proved(double cost) {
    return isExact(cost) ? cost : cost * (1 - TOLERANCE);
  }

  /** Whether a rounded bound leaves no room for a network cheaper than {@code cost}. */
  public boolean meets(double bound, double cost) {
    return bound >= proved(cost);
  }

  private double safety(double cost) {
    return isFine(cost)
        ? Math.max(LEAST_SAFETY, USUAL_SAFETY * STEPS_FOR_SCIP * step() / cost)
        : USUAL_SAFETY;
  }

  /** Finds the decimals that the costs need, up to one more than is of use, and their divisor. */
  private static final class Divisor {
    private int decimals;
    private double scale = 1;
    private long units;

    void accept(double cost) {
      while (decimals <= MOST_DECIMALS
          && Math.rint(cost * scale) / scale != cost
          && cost * scale < MOST_STEPS) {
        decimals++;
        scale *= 10;
        units = 10.0 * units < MOST_STEPS ? 10 * units : 0;
      }
      // A larger cost is in no network that could be proved exactly.
      if (units != 1 && cost * scale < MOST_STEPS) {
        for (long rest = Math.round(cost * scale); rest != 0; ) {
          long next = units % rest;
          units = rest;
          rest = next;
        }
      }
    }
  }
}
