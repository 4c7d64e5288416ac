package org.twinpath.cut;

import java.util.stream.IntStream;
import org.twinpath.model.Problem;

/**
 * A cut of the support, extended to all sites: two sides S and T, and perhaps some lost sites W
 * that belong to neither. V_i is the cluster that lies most in S, and V_j the one most in T.
 */
final class Bottleneck {
  private static final double TIE = 1e-9;

  private enum Place {
    NEAR,
    FAR,
    LOST,
    UNUSABLE
  }

  private final Problem problem;
  private final Place[] places;
  private final int nearCluster;
  private final int farCluster;

  /** Takes the vertices of S and of W. */
  Bottleneck(Support support, boolean[] near, boolean[] lost) {
    problem = support.point().problem();
    double[] nearShare = new double[problem.clusterCount()];
    double[] farShare = new double[nearShare.length];
    for (int vertex = 0; vertex < near.length; vertex++) {
      (near[vertex] ? nearShare : farShare)[support.cluster(vertex)] +=
          lost[vertex] ? 0 : support.value(vertex);
    }
    nearCluster = largest(nearShare);
    farCluster = largest(farShare);
    places = new Place[problem.siteCount()];
    for (int site = 0; site < places.length; site++) {
      int vertex = support.vertex(site);
      int cluster = problem.clusterOf(site);
      if (vertex < 0 || lost[vertex]) {
        places[site] = vertex < 0 ? Place.UNUSABLE : Place.LOST;
      } else if (!support.isUsed(site) && (cluster == nearCluster || cluster == farCluster)) {
        // On its cluster's side, an unused site keeps the right-hand side up if the LP turns to it.
        places[site] = cluster == nearCluster ? Place.NEAR : Place.FAR;
      } else {
        places[site] = near[vertex] ? Place.NEAR : Place.FAR;
      }
    }
  }

  /** The {@link Witness.Cutset}, on the smaller side. */
  Cut cut(int demand) {
    int[] near = sites(Place.NEAR);
    int[] far = sites(Place.FAR);
    int[] lost = sites(Place.LOST);
    Witness witness =
        near.length <= far.length
            ? new Witness.Cutset(near, nearCluster, farCluster, lost, demand)
            : new Witness.Cutset(far, farCluster, nearCluster, lost, demand);
    return witness.cut(problem);
  }

  private int[] sites(Place place) {
    return IntStream.range(0, places.length).filter(site -> places[site] == place).toArray();
  }

  private static int largest(double[] shares) {
    int best = 0;
    for (int cluster = 1; cluster < shares.length; cluster++) {
      best = shares[cluster] > shares[best] + TIE ? cluster : best;
    }
    return best;
  }
}
