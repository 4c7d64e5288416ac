package org.twinpath.heuristic.internal.space;

import java.util.Arrays;

/**
 * The cheapest link from each site into each cluster of a tabulated space. It bounds the cost of an
 * insertion before the cluster's sites are tried, as in GLNS (Smith and Imeson, 2017).
 */
public final class InsertionBounds {
  private final long[][] cheapest;
  private final Neighbours neighbours;

  public InsertionBounds(SearchSpace space) {
    cheapest = new long[space.clusterCount()][space.siteCount()];
    neighbours = new Neighbours(space.clusterCount());
    for (int cluster = 0; cluster < cheapest.length; cluster++) {
      Arrays.fill(cheapest[cluster], Long.MAX_VALUE);
      for (int site = space.first(cluster); site < space.end(cluster); site++) {
        lower(space, cheapest[cluster], site);
      }
      findNeighbours(space, cluster);
    }
    neighbours.trim();
  }

  private static void lower(SearchSpace space, long[] row, int site) {
    for (int other = 0; other < row.length; other++) {
      row[other] = Math.min(row[other], space.link(site, other));
    }
  }

  private void findNeighbours(SearchSpace space, int cluster) {
    for (int other = 0; other < cheapest.length; other++) {
      long weight = Long.MAX_VALUE;
      for (int site = space.first(other); site < space.end(other); site++) {
        weight = Math.min(weight, cheapest[cluster][site]);
      }
      if (other != cluster && !space.isMissing(weight)) {
        neighbours.offer(cluster, other, weight);
      }
    }
  }

  /** By site, its cheapest link into this cluster. */
  public long[] into(int cluster) {
    return cheapest[cluster];
  }

  public Neighbours neighbours() {
    return neighbours;
  }
}
