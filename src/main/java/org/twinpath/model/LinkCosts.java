package org.twinpath.model;

/** Which pairs of sites can be linked, and at what cost. Symmetric, and blind to clusters. */
public sealed interface LinkCosts permits DistanceCosts, MatrixCosts, ListedCosts {
  /** The cost of a pair that has no link. */
  double NO_LINK = Double.POSITIVE_INFINITY;

  int siteCount();

  /** The cost between two different sites, or {@link #NO_LINK}. */
  double cost(int u, int v);

  /** Visits the links of {@code site}, in rising order of their other end. */
  default void forEachLink(int site, Visitor visitor) {
    for (int other = 0; other < siteCount(); other++) {
      double cost = other == site ? NO_LINK : cost(site, other);
      if (cost != NO_LINK) {
        visitor.visit(other, cost);
      }
    }
  }

  /** Receives one link of a site. */
  @FunctionalInterface
  interface Visitor {
    void visit(int other, double cost);
  }
}
