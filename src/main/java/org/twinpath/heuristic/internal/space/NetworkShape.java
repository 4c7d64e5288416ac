package org.twinpath.heuristic.internal.space;

import org.twinpath.model.Problem;
import org.twinpath.model.Topology;

/** The networks that a search may build. */
public enum NetworkShape {
  RING,
  SURVIVES_SITE_LOSS,
  SURVIVES_LINK_LOSS;

  public static NetworkShape of(Problem problem) {
    if (problem.topology() == Topology.RING) {
      return RING;
    }
    return problem.survivesSiteLoss() ? SURVIVES_SITE_LOSS : SURVIVES_LINK_LOSS;
  }

  public boolean sitesFail() {
    return this != SURVIVES_LINK_LOSS;
  }
}
