package org.twinpath.solver.internal.tree;

import java.util.Arrays;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;

/**
 * The bound that needs no LP: every cluster in need opens a site and pays half of that site's
 * cheapest link, or of its two cheapest if it is protected. Weak, but there at once at any size.
 */
public final class StarBound {
  private StarBound() {}

  /**
   * From {@link org.twinpath.model.CheapestLinks}; the links of a site with too few count as free.
   */
  public static double of(Problem problem, int[][] cheapest) {
    int[] leastDegree = new int[problem.clusterCount()];
    Arrays.fill(leastDegree, problem.clustersWith(Need.CONNECTED).size() > 1 ? 1 : 0);
    problem.protectedGroups().forEach(group -> group.forEach(cluster -> leastDegree[cluster] = 2));
    problem.sources().forEach(cluster -> leastDegree[cluster] = 0);
    double[] leasts = new double[problem.clusterCount()];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int degree = leastDegree[cluster];
      double least = problem.need(cluster).isOptional() ? 0 : Double.POSITIVE_INFINITY;
      for (int site : problem.sitesOf(cluster)) {
        double links = 0;
        for (int i = 0; i < degree && cheapest[site].length >= degree; i++) {
          links += problem.cost(site, cheapest[site][i]);
        }
        least = Math.min(least, problem.openingCost(site) + links / 2);
      }
      leasts[cluster] = least;
    }
    // A stream adds with compensation, so that the error does not grow with the clusters.
    return Arrays.stream(leasts).sum();
  }
}
