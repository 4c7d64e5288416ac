package org.twinpath.heuristic.internal.space;

import java.util.Arrays;

/** A space of some sites of a larger one. */
public final class Subspace {
  private final SearchSpace space;
  private final int[] outer;

  /**
   * Takes the sites, without a table of their weights.
   *
   * @param sites for each cluster of the subspace, its sites as {@code whole} numbers them
   * @param required the required links, between clusters of the subspace
   */
  public Subspace(SearchSpace whole, int[][] sites, int[][] required) {
    int[] first = new int[sites.length + 1];
    for (int cluster = 0; cluster < sites.length; cluster++) {
      first[cluster + 1] = first[cluster] + sites[cluster].length;
    }
    int[] all = Arrays.stream(sites).flatMapToInt(Arrays::stream).toArray();
    long[] opening = Arrays.stream(all).mapToLong(whole::opening).toArray();
    SearchSpace.LinkWeights weights = (u, v) -> whole.plainLink(all[u], all[v]);
    space = new SearchSpace(first, opening, required, weights, whole.costliest());
    outer = all;
  }

  public SearchSpace space() {
    return space;
  }

  /** A site as the larger space numbers it. */
  public int outer(int site) {
    return outer[site];
  }
}
