package org.twinpath.generate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.LinkCosts;

/**
 * Nearest centres where all pairs have a cost. The sites are the leaves of a binary tree whose
 * branches each know their farthest site. With coordinates it is a k-d tree (Bentley, 1975), and a
 * new centre skips every branch whose box is too far away to gain from it.
 */
final class CentresByCost implements NearestCentres {
  private static final int AXES = 3;

  private final LinkCosts costs;
  private final double[] distance;
  private final int[] cluster;
  private final int[] leafOf;
  private final Branch root;

  /** The leaves from {@code first} up to {@code end}, and the box around them. */
  private static final class Branch {
    final double[] low = new double[AXES];
    final double[] high = new double[AXES];
    int first;
    int end;
    int farthest;
    @Nullable Branch left;
    @Nullable Branch right;
  }

  CentresByCost(LinkCosts costs) {
    this.costs = costs;
    int count = costs.siteCount();
    distance = new double[count];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    cluster = new int[count];
    leafOf = new int[count];
    Integer[] sites = IntStream.range(0, count).boxed().toArray(Integer[]::new);
    root = grow(costs, sites, 0, count);
    for (int leaf = 0; leaf < count; leaf++) {
      leafOf[sites[leaf]] = leaf;
    }
  }

  private static Branch grow(LinkCosts costs, Integer[] sites, int first, int end) {
    Branch branch = new Branch();
    branch.first = first;
    branch.end = end;
    if (costs instanceof DistanceCosts points) {
      int axis = enclose(branch, points, sites);
      Arrays.sort(sites, first, end, Comparator.comparingDouble(s -> points.embedded(s, axis)));
    }
    if (end - first > 1) {
      int middle = (first + end) >>> 1;
      branch.left = grow(costs, sites, first, middle);
      branch.right = grow(costs, sites, middle, end);
    }
    branch.farthest = sites[first];
    return branch;
  }

  /** Sets the box of a branch, and returns its longest axis. */
  private static int enclose(Branch branch, DistanceCosts points, Integer[] sites) {
    int longest = 0;
    for (int axis = 0; axis < AXES; axis++) {
      branch.low[axis] = Double.POSITIVE_INFINITY;
      branch.high[axis] = Double.NEGATIVE_INFINITY;
      for (int leaf = branch.first; leaf < branch.end; leaf++) {
        double value = points.embedded(sites[leaf], axis);
        branch.low[axis] = Math.min(branch.low[axis], value);
        branch.high[axis] = Math.max(branch.high[axis], value);
      }
      if (branch.high[axis] - branch.low[axis] > branch.high[longest] - branch.low[longest]) {
        longest = axis;
      }
    }
    return longest;
  }

  @Override
  public void add(int centre, int newCluster) {
    update(root, centre, newCluster);
  }

  private void update(Branch branch, int centre, int newCluster) {
    boolean holdsCentre = branch.first <= leafOf[centre] && leafOf[centre] < branch.end;
    if (!holdsCentre && leastCost(branch, centre) >= distance[branch.farthest]) {
      return;
    }
    if (branch.left == null || branch.right == null) {
      int site = branch.farthest;
      double cost = site == centre ? IS_CENTRE : costs.cost(site, centre);
      if (cost < distance[site]) {
        distance[site] = cost;
        cluster[site] = newCluster;
      }
      return;
    }
    update(branch.left, centre, newCluster);
    update(branch.right, centre, newCluster);
    int first = Math.min(branch.left.farthest, branch.right.farthest);
    int second = Math.max(branch.left.farthest, branch.right.farthest);
    branch.farthest = distance[second] > distance[first] ? second : first;
  }

  private double leastCost(Branch branch, int centre) {
    if (costs instanceof DistanceCosts points) {
      return points.costOfOffset(
          offset(branch, 0, points.embedded(centre, 0)),
          offset(branch, 1, points.embedded(centre, 1)),
          offset(branch, 2, points.embedded(centre, 2)));
    }
    return 0;
  }

  private static double offset(Branch branch, int axis, double value) {
    return Math.max(0, Math.max(branch.low[axis] - value, value - branch.high[axis]));
  }

  @Override
  public int farthest() {
    return root.farthest;
  }

  @Override
  public int clusterOf(int site) {
    return cluster[site];
  }
}
