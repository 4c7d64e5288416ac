package org.twinpath.model;

/** What becomes of a failure that no network could survive. */
public enum Protection {
  /** It makes the problem infeasible. */
  STRICT,
  /**
   * It is accepted. A failure may part two protected sites only if it parts their clusters in the
   * graph of all usable links, with each cluster as one vertex and each linked pair as one edge.
   * Where clusters have several sites no network may achieve that. The least exposed networks are
   * then the valid ones.
   */
  BEST_EFFORT
}
