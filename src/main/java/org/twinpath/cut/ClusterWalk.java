package org.twinpath.cut;

import java.util.Arrays;
import org.twinpath.model.FractionalPoint;

/** The clusters of a support as a graph, and an order of them in which most follow a neighbour. */
final class ClusterWalk {
  /** By cluster, those to which it has links, the most strongly linked first. */
  private final int[][] neighbours;

  private final int[] order;
  private final int[] places;
  private final boolean[] marked;

  ClusterWalk(Support support) {
    int count = support.point().problem().clusterCount();
    neighbours = new int[count][];
    double[] into = new double[count];
    int[] found = new int[count];
    Arrays.setAll(neighbours, cluster -> neighboursOf(support, cluster, into, found));
    order = new int[count];
    places = new int[count];
    marked = new boolean[count];
    walkDepthFirst();
  }

  private static int[] neighboursOf(Support support, int cluster, double[] into, int[] found) {
    FractionalPoint point = support.point();
    int count = 0;
    for (int vertex : support.verticesOf(cluster)) {
      int site = support.site(vertex);
      for (int i = 0; i < point.linkCountAt(site); i++) {
        int other = point.problem().clusterOf(point.other(point.linkAt(site, i), site));
        if (into[other] == 0) {
          found[count++] = other;
        }
        into[other] += point.linkValue(point.linkAt(site, i));
      }
    }
    int[] sorted = new int[count];
    for (int i = 0; i < count; i++) {
      int at = i;
      for (; at > 0 && into[found[i]] > into[sorted[at - 1]]; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = found[i];
    }
    for (int other : sorted) {
      into[other] = 0;
    }
    return sorted;
  }

  private void walkDepthFirst() {
    int[] tried = new int[order.length];
    int[] stack = new int[order.length];
    int size = 0;
    for (int start = 0; start < order.length; start++) {
      stack[0] = start;
      for (int top = marked[start] ? -1 : 0; top >= 0; ) {
        int cluster = stack[top];
        if (!marked[cluster]) {
          marked[cluster] = true;
          places[cluster] = size;
          order[size++] = cluster;
        }
        if (tried[cluster] == neighbours[cluster].length) {
          top--;
        } else {
          int next = neighbours[cluster][tried[cluster]++];
          if (!marked[next]) {
            stack[++top] = next;
          }
        }
      }
    }
    Arrays.fill(marked, false);
  }

  /** All clusters in depth-first order. Not to be changed. */
  int[] order() {
    return order;
  }

  /** The first so many of these clusters, in the order of the walk. */
  int[] inOrder(int[] clusters, int count) {
    int[] sorted = new int[count];
    Arrays.setAll(sorted, i -> places[clusters[i]]);
    Arrays.sort(sorted);
    Arrays.setAll(sorted, i -> order[sorted[i]]);
    return sorted;
  }

  /**
   * Up to so many clusters, in the order in which a breadth-first search from the centre meets
   * them.
   */
  int[] around(int centre, int most) {
    int[] near = new int[most];
    near[0] = centre;
    marked[centre] = true;
    int size = 1;
    for (int taken = 0; taken < size; taken++) {
      for (int other : neighbours[near[taken]]) {
        if (!marked[other] && size < most) {
          marked[other] = true;
          near[size++] = other;
        }
      }
    }
    for (int at = 0; at < size; at++) {
      marked[near[at]] = false;
    }
    return Arrays.copyOf(near, size);
  }
}
