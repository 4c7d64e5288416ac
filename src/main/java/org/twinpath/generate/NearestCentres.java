package org.twinpath.generate;

import java.util.Arrays;
import org.twinpath.model.LinkCosts;

/** Each site's nearest centre, kept up to date as centres are added. */
abstract class NearestCentres {
  /** The distance noted for a centre: below any other, so that it stays in its own cluster. */
  static final double IS_CENTRE = -1;

  final LinkCosts costs;
  final double[] distance;
  final int[] cluster;

  NearestCentres(LinkCosts costs) {
    this.costs = costs;
    distance = new double[costs.siteCount()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    cluster = new int[distance.length];
  }

  /**
   * Makes a site a centre. It takes the sites that are strictly nearer to it than to any other.
   *
   * @return the first of the sites that are then farthest from their centres, never itself a centre
   */
  abstract int add(int centre, int newCluster);
}
