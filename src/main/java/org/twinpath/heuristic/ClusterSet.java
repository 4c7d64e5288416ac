package org.twinpath.heuristic;

/** A set of clusters that lists its members and is emptied in time linear in their number. */
final class ClusterSet {
  private final int[] members;
  private final boolean[] contained;
  private int size;

  ClusterSet(int clusterCount) {
    members = new int[clusterCount];
    contained = new boolean[clusterCount];
  }

  static ClusterSet all(int clusterCount) {
    ClusterSet all = new ClusterSet(clusterCount);
    for (int cluster = 0; cluster < clusterCount; cluster++) {
      all.add(cluster);
    }
    return all;
  }

  void add(int cluster) {
    if (!contained[cluster]) {
      contained[cluster] = true;
      members[size++] = cluster;
    }
  }

  void addAll(ClusterSet other) {
    for (int i = 0; i < other.size; i++) {
      add(other.members[i]);
    }
  }

  boolean contains(int cluster) {
    return contained[cluster];
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int get(int index) {
    return members[index];
  }

  /** Removes a member and returns it; the last one takes its place. */
  int take(int index) {
    int cluster = members[index];
    members[index] = members[--size];
    contained[cluster] = false;
    return cluster;
  }

  int takeLast() {
    return take(size - 1);
  }

  void clear() {
    while (size > 0) {
      contained[members[--size]] = false;
    }
  }
}
