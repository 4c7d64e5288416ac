package org.twinpath.heuristic.internal.space;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** For each cluster, the clusters that it has the cheapest links to, cheapest first. */
public final class Neighbours {
  /** Enough that some are left in place after a ruin has removed a dozen clusters. */
  private static final int COUNT = 16;

  private final int[][] clusters;
  private final long[][] bounds;
  private final int[] sizes;

  /** Empty lists, to be filled by {@link #offer}. */
  Neighbours(int clusterCount) {
    clusters = new int[clusterCount][COUNT];
    bounds = new long[clusterCount][COUNT];
    sizes = new int[clusterCount];
  }

  /** For a space with one site in each cluster, from the clusters that may be near each. */
  public static Neighbours among(SearchSpace space, IntFunction<IntStream> candidates) {
    Neighbours neighbours = new Neighbours(space.clusterCount());
    for (int cluster = 0; cluster < space.clusterCount(); cluster++) {
      int from = cluster;
      candidates
          .apply(from)
          .forEach(other -> neighbours.offer(from, other, space.link(from, other)));
    }
    return neighbours.trim();
  }

  /** The lists of some clusters among themselves, each numbered by its place in the set. */
  public Neighbours within(ClusterSet some) {
    int[] places = new int[sizes.length];
    for (int at = 0; at < some.size(); at++) {
      places[some.get(at)] = at;
    }
    Neighbours inner = new Neighbours(some.size());
    for (int at = 0; at < some.size(); at++) {
      int[] near = clusters[some.get(at)];
      for (int rank = 0; rank < near.length; rank++) {
        if (some.contains(near[rank])) {
          inner.offer(at, places[near[rank]], bounds[some.get(at)][rank]);
        }
      }
    }
    return inner.trim();
  }

  /** Notes a link from {@code cluster} to {@code other}. */
  void offer(int cluster, int other, long weight) {
    int[] list = clusters[cluster];
    long[] weights = bounds[cluster];
    int size = sizes[cluster];
    if (size == COUNT && weight >= weights[COUNT - 1]) {
      return;
    }
    int at = 0;
    while (at < size && list[at] != other) {
      at++;
    }
    if (at < size && weights[at] <= weight) {
      return;
    }
    if (at == size) {
      sizes[cluster] = Math.min(COUNT, size + 1);
      at = sizes[cluster] - 1;
    }
    for (; at > 0 && weights[at - 1] > weight; at--) {
      list[at] = list[at - 1];
      weights[at] = weights[at - 1];
    }
    list[at] = other;
    weights[at] = weight;
  }

  /** Ends the offers. */
  Neighbours trim() {
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      clusters[cluster] = Arrays.copyOf(clusters[cluster], sizes[cluster]);
    }
    return this;
  }

  public int[] of(int cluster) {
    return clusters[cluster];
  }

  /**
   * The least weight offered between a cluster and its neighbour of this rank. It rises with the
   * rank, so a scan of the list can end at the first that is too costly.
   */
  public long bound(int cluster, int rank) {
    return bounds[cluster][rank];
  }
}
