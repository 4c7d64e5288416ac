package org.twinpath.model;

import java.util.Arrays;

/** Costs in a triangular table, for instances that state most pairs. */
public final class MatrixCosts implements LinkCosts {
  private final double[][] rows;

  private MatrixCosts(double[][] rows) {
    this.rows = rows;
  }

  /**
   * Tabulates {@code costs}, which is asked once for each pair, larger index first.
   *
   * @throws InvalidInputException if a cost is negative or no number
   */
  public static MatrixCosts of(int siteCount, PairCost costs) {
    double[][] rows = new double[siteCount][];
    for (int u = 0; u < siteCount; u++) {
      int site = u;
      rows[u] = new double[u];
      Arrays.setAll(rows[u], v -> checked(site, v, costs.cost(site, v)));
    }
    return new MatrixCosts(rows);
  }

  /** Every bound and proof takes it that no cost is negative. */
  static double checked(int u, int v, double cost) {
    if (Double.isNaN(cost) || cost < 0) {
      throw new InvalidInputException(
          "The link between the site indices %d and %d costs %s. Costs must be 0 or more."
              .formatted(u, v, cost));
    }
    return cost;
  }

  @Override
  public int siteCount() {
    return rows.length;
  }

  @Override
  public double cost(int u, int v) {
    return u > v ? rows[u][v] : rows[v][u];
  }

  /** The cost of a pair, or {@link LinkCosts#NO_LINK}. */
  @FunctionalInterface
  public interface PairCost {
    double cost(int u, int v);
  }
}
