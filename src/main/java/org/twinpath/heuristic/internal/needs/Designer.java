package org.twinpath.heuristic.internal.needs;

/**
 * A way to build a design that meets its duties, and to change it at random so that it still does.
 */
interface Designer {
  /**
   * Builds a new design on these costs, and returns whether that worked.
   *
   * @param noise the most by which it may take costs to differ, as a share
   * @param cautious whether to keep to the drops that are known to do. With one site per cluster it
   *     then fails only if the graph holds no network
   */
  boolean construct(double[] costs, double noise, boolean cautious);

  /** Takes up the design, which others may have changed. */
  default void begin() {}

  /** Tries a change, and keeps it if it adds at most {@code allowance} to the cost. */
  boolean move(double allowance);

  /** Those that suit its moves. */
  Annealing.Temperatures temperatures();
}
