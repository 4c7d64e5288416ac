package org.twinpath.thesis.heuristic;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Which clusters a network links, open to change, with the test of Hopcroft and Tarjan (1973) for
 * whether it survives a failure. A test takes O(k + m) and allocates nothing.
 */
final class Backbone {
  private final boolean sitesFail;
  private final int[][] neighbours;
  private final int[] degree;

  // The latest depth-first search. Positions count from 1, and 0 means not yet seen.
  private final int[] position;
  private final int[] clusterAt;
  private final int[] lastBelow;
  private final int[] low;
  private final int[] parent;
  private final int[] nextNeighbour;

  /**
   * Starts without links. The failure to survive is a site's if {@code sitesFail}, else a link's.
   */
  Backbone(int size, boolean sitesFail) {
    this.sitesFail = sitesFail;
    neighbours = new int[size][2];
    degree = new int[size];
    position = new int[size];
    clusterAt = new int[size + 1];
    lastBelow = new int[size];
    low = new int[size];
    parent = new int[size];
    nextNeighbour = new int[size];
  }

  void add(int u, int v) {
    attach(u, v);
    attach(v, u);
  }

  void remove(int u, int v) {
    detach(u, v);
    detach(v, u);
  }

  boolean has(int u, int v) {
    return indexOf(u, v) >= 0;
  }

  boolean survives() {
    if (search(0) < degree.length) {
      return false;
    }
    // The root's first child always hangs by the root, which is harmless if it is the only child.
    for (int at = sitesFail ? 3 : 2; at <= degree.length; at++) {
      if (hangsByParent(clusterAt[at])) {
        return false;
      }
    }
    return true;
  }

  /** Removes a link if the rest survives without it, and says whether it did. */
  boolean removeIfRedundant(int u, int v) {
    if (degree[u] <= 2 || degree[v] <= 2) {
      return false;
    }
    remove(u, v);
    if (survives()) {
      return true;
    }
    add(u, v);
    return false;
  }

  /**
   * For a link uv that is not redundant, visits the smallest set around u that one more failure
   * would cut off if the link were gone. Whatever replaces the link must touch that set.
   */
  void forEachExposed(int u, int v, IntConsumer visitor) {
    if (degree[u] == 2) {
      visitor.accept(u);
      return;
    }
    remove(u, v);
    search(v);
    add(u, v);
    int top = u;
    while (!hangsByParent(top)) {
      top = parent[top];
    }
    for (int at = position[top]; at <= lastBelow[top]; at++) {
      visitor.accept(clusterAt[at]);
    }
  }

  /** Whether losing its parent, or the link to it, parts a cluster from all that lies above. */
  private boolean hangsByParent(int cluster) {
    return low[cluster] > position[parent[cluster]]
        || (sitesFail && low[cluster] == position[parent[cluster]]);
  }

  /** Searches from {@code root}, and returns the number of clusters reached. */
  private int search(int root) {
    Arrays.fill(position, 0);
    int count = 1;
    enter(root, -1, count);
    int u = root;
    while (u >= 0) {
      if (nextNeighbour[u] < degree[u]) {
        int v = neighbours[u][nextNeighbour[u]++];
        if (position[v] == 0) {
          enter(v, u, ++count);
          u = v;
        } else if (v != parent[u]) {
          low[u] = Math.min(low[u], position[v]);
        }
      } else {
        lastBelow[u] = count;
        if (u != root) {
          low[parent[u]] = Math.min(low[parent[u]], low[u]);
        }
        u = parent[u];
      }
    }
    return count;
  }

  private void enter(int cluster, int from, int at) {
    position[cluster] = at;
    low[cluster] = at;
    clusterAt[at] = cluster;
    parent[cluster] = from;
    nextNeighbour[cluster] = 0;
  }

  private void attach(int u, int v) {
    if (degree[u] == neighbours[u].length) {
      neighbours[u] = Arrays.copyOf(neighbours[u], 2 * degree[u]);
    }
    neighbours[u][degree[u]++] = v;
  }

  private void detach(int u, int v) {
    int at = indexOf(u, v);
    neighbours[u][at] = neighbours[u][--degree[u]];
  }

  private int indexOf(int u, int v) {
    for (int at = 0; at < degree[u]; at++) {
      if (neighbours[u][at] == v) {
        return at;
      }
    }
    return -1;
  }
}
