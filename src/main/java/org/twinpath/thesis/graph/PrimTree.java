package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A minimum spanning tree by Prim's algorithm (1957), in O(n²) time and O(n) memory. Prefer
 * JGraphT's on a sparse graph; on a complete one it would need an object per pair.
 */
public final class PrimTree {
  private PrimTree() {}

  /** The tree's edges. Some are infinite exactly if the graph is not connected. */
  public static List<WeightedEdge> of(CompleteGraph graph, Runnable checkpoint) {
    int size = graph.size();
    double[] distance = new double[size];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    int[] nearest = new int[size];
    boolean[] inTree = new boolean[size];
    List<WeightedEdge> tree = new ArrayList<>();
    int last = 0;
    while (tree.size() < size - 1) {
      checkpoint.run();
      inTree[last] = true;
      int next = -1;
      for (int v = 0; v < size; v++) {
        if (inTree[v]) {
          continue;
        }
        double cost = graph.cost(last, v);
        if (cost < distance[v]) {
          distance[v] = cost;
          nearest[v] = last;
        }
        if (next < 0 || distance[v] < distance[next]) {
          next = v;
        }
      }
      tree.add(new WeightedEdge(nearest[next], next, distance[next]));
      last = next;
    }
    return tree;
  }
}
