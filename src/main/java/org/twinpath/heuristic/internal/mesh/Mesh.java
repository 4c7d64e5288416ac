package org.twinpath.heuristic.internal.mesh;

import java.util.Arrays;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;

/**
 * A mutable graph of any shape on the clusters, with the site of each and the running cost. Changes
 * go into an undo log, so that taking them back costs no more than making them.
 */
public final class Mesh {
  private static final int LINKED = 0;
  private static final int UNLINKED = 1;
  private static final int MOVED = 2;
  private static final int ENTRY = 3;

  private final SearchSpace space;
  private final int[][] adjacent;
  private final int[] degree;
  private final int[] sites;
  private int[] undoLog = new int[32 * ENTRY];
  private int undoLogSize;
  private long cost;

  public Mesh(SearchSpace space) {
    this.space = space;
    adjacent = new int[space.clusterCount()][4];
    degree = new int[adjacent.length];
    sites = new int[adjacent.length];
  }

  public void load(SearchState state) {
    Arrays.fill(degree, 0);
    cost = 0;
    for (int cluster = 0; cluster < sites.length; cluster++) {
      sites[cluster] = state.site(cluster);
      cost += space.opening(sites[cluster]);
    }
    for (int link = 0; link < state.linkCount(); link++) {
      attach(state.from(link), state.to(link));
    }
    commit();
  }

  public SearchState state() {
    int[] ends = new int[Arrays.stream(degree).sum()];
    int size = 0;
    for (int a = 0; a < sites.length; a++) {
      for (int i = 0; i < degree[a]; i++) {
        if (a < adjacent[a][i]) {
          ends[size++] = a;
          ends[size++] = adjacent[a][i];
        }
      }
    }
    return new SearchState(space, sites.clone(), ends);
  }

  public int size() {
    return sites.length;
  }

  long cost() {
    return cost;
  }

  /** The site of each cluster; the array itself, for reading. */
  public int[] sites() {
    return sites;
  }

  public int degree(int cluster) {
    return degree[cluster];
  }

  public int neighbour(int cluster, int index) {
    return adjacent[cluster][index];
  }

  /** The neighbour of a cluster of degree 2 that is not {@code from}. */
  int beyond(int cluster, int from) {
    return adjacent[cluster][0] ^ adjacent[cluster][1] ^ from;
  }

  /** The weight of a link between the chosen sites of two clusters. */
  long link(int a, int b) {
    return space.link(sites[a], sites[b]);
  }

  boolean has(int a, int b) {
    for (int i = 0; i < degree[a]; i++) {
      if (adjacent[a][i] == b) {
        return true;
      }
    }
    return false;
  }

  /** Whether the two are different and not linked. */
  public boolean canAdd(int a, int b) {
    return a != b && !has(a, b);
  }

  public void add(int a, int b) {
    assert canAdd(a, b);
    attach(a, b);
    record(LINKED, a, b);
  }

  public void remove(int a, int b) {
    detach(a, b);
    record(UNLINKED, a, b);
  }

  public void move(int cluster, int site) {
    if (site != sites[cluster]) {
      record(MOVED, cluster, sites[cluster]);
      relocate(cluster, site);
    }
  }

  /** What a cluster and its links would cost at this site. */
  public long costAt(int cluster, int site) {
    long sum = space.opening(site);
    for (int i = 0; i < degree[cluster]; i++) {
      sum += space.link(sites[adjacent[cluster][i]], site);
    }
    return sum;
  }

  /** A point in the undo log, for {@link #undoTo}; 0 is the last {@link #commit}. */
  int mark() {
    return undoLogSize;
  }

  void commit() {
    undoLogSize = 0;
  }

  void undoTo(int mark) {
    while (undoLogSize > mark) {
      undoLogSize -= ENTRY;
      int a = undoLog[undoLogSize + 1];
      int b = undoLog[undoLogSize + 2];
      switch (undoLog[undoLogSize]) {
        case LINKED -> detach(a, b);
        case UNLINKED -> attach(a, b);
        default -> relocate(a, b);
      }
    }
  }

  /** Adds the clusters whose site or links have changed since {@code mark}. */
  void collectChanges(int mark, ClusterSet changed) {
    for (int at = mark; at < undoLogSize; at += ENTRY) {
      changed.add(undoLog[at + 1]);
      if (undoLog[at] != MOVED) {
        changed.add(undoLog[at + 2]);
      }
    }
  }

  private void record(int kind, int a, int b) {
    if (undoLogSize == undoLog.length) {
      undoLog = Arrays.copyOf(undoLog, 2 * undoLogSize);
    }
    undoLog[undoLogSize++] = kind;
    undoLog[undoLogSize++] = a;
    undoLog[undoLogSize++] = b;
  }

  private void relocate(int cluster, int site) {
    cost += costAt(cluster, site) - costAt(cluster, sites[cluster]);
    sites[cluster] = site;
  }

  private void attach(int a, int b) {
    insert(a, b);
    insert(b, a);
    cost += link(a, b);
  }

  private void detach(int a, int b) {
    delete(a, b);
    delete(b, a);
    cost -= link(a, b);
  }

  /** Lists stay sorted, so a change that is undone does not disturb a loop over them. */
  private void insert(int a, int b) {
    if (degree[a] == adjacent[a].length) {
      adjacent[a] = Arrays.copyOf(adjacent[a], 2 * degree[a]);
    }
    int[] list = adjacent[a];
    int at = degree[a]++;
    for (; at > 0 && list[at - 1] > b; at--) {
      list[at] = list[at - 1];
    }
    list[at] = b;
  }

  private void delete(int a, int b) {
    int[] list = adjacent[a];
    int last = --degree[a];
    for (int at = 0; at < last; at++) {
      list[at] = list[at] < b ? list[at] : list[at + 1];
    }
  }
}
