package org.twinpath.generate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.KdTree;
import org.twinpath.model.LinkCosts;

/**
 * Nearest centres where all pairs have a cost. On a table, a new centre looks at every site. With
 * coordinates, each cell of a {@link KdTree} knows its site that is farthest from a centre, and a
 * new centre skips every cell that lies farther away than that.
 */
final class CentresByCost extends NearestCentres {
  private final @Nullable Cells cells;

  CentresByCost(LinkCosts costs) {
    super(costs);
    cells = costs instanceof DistanceCosts points ? new Cells(points) : null;
  }

  @Override
  int add(int centre, int newCluster) {
    if (cells != null) {
      return cells.add(KdTree.ROOT, centre, newCluster);
    }
    int farthest = 0;
    for (int site = 0; site < distance.length; site++) {
      joinIfNearer(site, centre, newCluster);
      farthest = farther(farthest, site);
    }
    return farthest;
  }

  private void joinIfNearer(int site, int centre, int newCluster) {
    double cost = site == centre ? IS_CENTRE : costs.cost(site, centre);
    if (cost < distance[site]) {
      distance[site] = cost;
      cluster[site] = newCluster;
    }
  }

  /** Of two sites the one farther from its centre, and in a tie the first. */
  private int farther(int one, int other) {
    int first = Math.min(one, other);
    int second = Math.max(one, other);
    return distance[second] > distance[first] ? second : first;
  }

  /** The tree, with the farthest site of each cell. */
  private final class Cells {
    private static final int UNKNOWN = -1;

    private final KdTree tree;
    private final int[] positionOf;
    private final int[] farthestIn;

    Cells(DistanceCosts points) {
      tree = new KdTree(points, IntStream.range(0, points.siteCount()).toArray());
      positionOf = new int[points.siteCount()];
      for (int at = 0; at < positionOf.length; at++) {
        positionOf[tree.siteAt(at)] = at;
      }
      farthestIn = new int[tree.cellLimit()];
      Arrays.fill(farthestIn, UNKNOWN);
    }

    /** Offers a new centre to the sites of a cell, and returns the one that is then farthest. */
    int add(int cell, int centre, int newCluster) {
      int site = farthestIn[cell];
      boolean holdsCentre =
          tree.first(cell) <= positionOf[centre] && positionOf[centre] < tree.end(cell);
      if (site != UNKNOWN && !holdsCentre && tree.leastCost(centre, cell) >= distance[site]) {
        return site;
      }
      if (tree.isLeaf(cell)) {
        site = tree.siteAt(tree.first(cell));
        for (int at = tree.first(cell); at < tree.end(cell); at++) {
          joinIfNearer(tree.siteAt(at), centre, newCluster);
          site = farther(site, tree.siteAt(at));
        }
      } else {
        site =
            farther(
                add(KdTree.left(cell), centre, newCluster),
                add(KdTree.right(cell), centre, newCluster));
      }
      farthestIn[cell] = site;
      return site;
    }
  }
}
