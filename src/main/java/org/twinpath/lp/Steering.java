package org.twinpath.lp;

/**
 * The factor by which the first-order method's weight differs from what its caller guesses.
 *
 * <p>A high weight moves the duals quickly, and a low one lets the values settle. No one weight
 * serves all costs, so the factor follows the ratio of the two movements, as in PDLP (Applegate and
 * others, 2021).
 *
 * @param started whether a solve has gone before. The first moves the values from zero, which says
 *     nothing
 */
public record Steering(double factor, double least, double most, boolean started) {

  /**
   * The method does well while the duals move between so many weights for each unit of the values.
   */
  private static final double LEAST_RATIO = 1.6;

  private static final double MOST_RATIO = 3;

  /** One solve multiplies the factor by a number within these. */
  private static final double LEAST_CHANGE = 0.6;

  private static final double MOST_CHANGE = 1.4;

  public Steering {
    factor = Math.max(least, Math.min(most, factor));
  }

  /** Before the first solve, for a factor that stays between two numbers. */
  public static Steering from(double factor, double least, double most) {
    return new Steering(factor, least, most, false);
  }

  /**
   * After a solve at this weight.
   *
   * @param before the values and then the duals at its start
   */
  Steering after(double weight, double[] before, LinearProgram.Solution solution) {
    double ratio =
        distance(solution.duals(), before, solution.values().length)
            / weight
            / distance(solution.values(), before, 0);
    double wanted = Math.max(LEAST_RATIO, Math.min(MOST_RATIO, ratio));
    double change = started && ratio > 0 ? Math.sqrt(ratio / wanted) : 1;
    return new Steering(
        factor * Math.max(LEAST_CHANGE, Math.min(MOST_CHANGE, change)), least, most, true);
  }

  private static double distance(double[] point, double[] others, int offset) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      sum += (point[i] - others[offset + i]) * (point[i] - others[offset + i]);
    }
    return Math.sqrt(sum);
  }
}
