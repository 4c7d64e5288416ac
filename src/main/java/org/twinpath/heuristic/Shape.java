package org.twinpath.heuristic;

import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/** The networks that a search may build. */
enum Shape {
  RING,
  SURVIVES_SITE_LOSS,
  SURVIVES_LINK_LOSS;

  static Shape of(Problem problem) {
    if (problem.topology() == Topology.RING) {
      return RING;
    }
    return problem.survivesSiteLoss() ? SURVIVES_SITE_LOSS : SURVIVES_LINK_LOSS;
  }

  boolean sitesFail() {
    return this != SURVIVES_LINK_LOSS;
  }
}
