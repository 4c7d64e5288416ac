package org.twinpath.generate;

import java.util.function.Supplier;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkCosts;

/**
 * The clustering behind GTSPLIB (Fischetti, Salazar and Toth, 1997). The first centre is the site
 * farthest from the first site, each later one the site farthest from its nearest centre, and every
 * site joins its nearest centre. Ties go to the first.
 *
 * <p>Distance is the cost of the link where all pairs have one, else the cost of the cheapest
 * route. On coordinates the time is close to n log n; on a table it is n for each centre.
 */
public final class CentreClustering {
  /** The literature gives an instance one cluster for every five sites. */
  private static final int SITES_PER_CLUSTER = 5;

  private CentreClustering() {}

  /** ⌈n/5⌉, and at least 3. */
  public static int usualCount(int siteCount) {
    return Math.max(Instance.MIN_CLUSTERS, (siteCount + SITES_PER_CLUSTER - 1) / SITES_PER_CLUSTER);
  }

  /** The instance with {@code count} new clusters, named from 1 in the order of their centres. */
  public static Instance cluster(Instance instance, int count) {
    if (count < Instance.MIN_CLUSTERS || count > instance.siteCount()) {
      throw new InvalidInputException(
          "Cannot make %s clusters of %s sites. Ask for at least 3, and no more than there are sites."
              .formatted(count, instance.siteCount()));
    }
    LinkCosts costs = instance.costs();
    Supplier<NearestCentres> empty =
        isComplete(costs) ? () -> new CentresByCost(costs) : () -> new CentresByRoute(costs);
    int farthest = empty.get().add(0, 0);
    NearestCentres centres = empty.get();
    for (int cluster = 0; cluster < count; cluster++) {
      farthest = centres.add(farthest, cluster);
    }
    return Clusters.assign(instance, site -> centres.cluster[site]);
  }

  private static boolean isComplete(LinkCosts costs) {
    if (costs instanceof DistanceCosts) {
      return true;
    }
    for (int u = 0; u < costs.siteCount(); u++) {
      for (int v = 0; v < u; v++) {
        if (costs.cost(u, v) == LinkCosts.NO_LINK) {
          return false;
        }
      }
    }
    return true;
  }
}
