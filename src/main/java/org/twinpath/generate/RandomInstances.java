package org.twinpath.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Seeded instances. A seed gives the same instance on every platform. */
public final class RandomInstances {
  /** Wide enough that rounding to whole costs leaves few ties. */
  private static final int SIDE = 10_000;

  private RandomInstances() {}

  /** Sites spread evenly over a square, with {@code EUC_2D} costs and centre clustering. */
  public static Instance uniform(int siteCount, int clusterCount, long seed) {
    if (siteCount < Instance.MIN_CLUSTERS) {
      throw new InvalidInputException("An instance needs at least 3 sites, not " + siteCount + ".");
    }
    Random random = new Random(seed);
    List<Site> sites = new ArrayList<>();
    double[][] points = new double[siteCount][];
    for (int site = 0; site < siteCount; site++) {
      points[site] = new double[] {random.nextInt(SIDE), random.nextInt(SIDE)};
      String id = String.valueOf(site + 1);
      sites.add(new Site(id, id, null, new Position(points[site][0], points[site][1], false), 0));
    }
    String name = clusterCount + "random" + siteCount + "-" + seed;
    Instance unclustered = new Instance(name, sites, new DistanceCosts(Metric.EUC_2D, points));
    return CentreClustering.cluster(unclustered, clusterCount);
  }
}
