package org.twinpath.solver;

/**
 * What a network protects under a budget.
 *
 * @param full the importance of the sites that keep no weak point
 * @param excused that of the sites that get all that best effort asks, and keep unavoidable weak
 *     points
 * @param bound the sum of the two that no network within the budget can exceed
 */
public record Importance(double full, double excused, double bound) {
  /** The share of the bound that the network falls short of it. */
  public double gap() {
    double open = bound - full - excused;
    return open > 1e-14 * bound ? open / bound : 0;
  }
}
