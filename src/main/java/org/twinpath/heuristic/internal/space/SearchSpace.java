package org.twinpath.heuristic.internal.space;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem, or a part of one, as the local searches see it. The sites of a cluster have
 * consecutive numbers. Costs are scaled to whole <em>weights</em>, so that sums are exact and
 * rounding cannot make a descent cycle.
 *
 * <p>Constraints are soft, so every pair of sites has a weight. A link that the instance lacks is
 * <em>missing</em> and costs a penalty above any true weight. A required link earns a reward, and
 * is the only kind whose weight is negative. So a search may pass through invalid states and is
 * drawn out of them.
 */
public final class SearchSpace {
  /** What a {@link LinkWeights} gives for a pair without a link. */
  static final long NO_LINK = Long.MAX_VALUE;

  /** The reward for a required link, as a multiple of the first penalty; no penalty is as high. */
  static final int REWARD_FACTOR = 256;

  private static final int PENALTY_GROWTH = 4;

  /** Weights a pair of sites from different clusters. */
  @FunctionalInterface
  public interface LinkWeights {
    long of(int u, int v);
  }

  private final int[] first;
  private final int[] clusterOf;
  private final long[] opening;
  private final int[][] required;
  private final LinkWeights weights;
  private final long costliest;
  private final long reward;
  private long penalty;
  private long @Nullable [] table;

  /**
   * A space that asks for each weight when it is needed.
   *
   * @param first the first site of each cluster, and last the number of sites
   * @param required for each cluster, those that it must be linked to; each of them has one site
   * @param costliest no less than any link plus any opening cost, and positive
   */
  public SearchSpace(
      int[] first, long[] opening, int[][] required, LinkWeights weights, long costliest) {
    this.first = first;
    this.opening = opening;
    this.required = required;
    this.weights = weights;
    this.costliest = costliest;
    penalty = 2 * costliest;
    reward = REWARD_FACTOR * penalty;
    clusterOf = new int[opening.length];
    for (int cluster = 0; cluster < required.length; cluster++) {
      Arrays.fill(clusterOf, first[cluster], first[cluster + 1], cluster);
    }
  }

  /** Notes a required link in lists meant for the constructor. */
  public static void require(int[][] required, int a, int b) {
    required[a] = Arrays.copyOf(required[a], required[a].length + 1);
    required[a][required[a].length - 1] = b;
    required[b] = Arrays.copyOf(required[b], required[b].length + 1);
    required[b][required[b].length - 1] = a;
  }

  /** The share that is taken off the weight between two clusters. */
  @FunctionalInterface
  public interface Discount {
    double of(int a, int b);
  }

  /**
   * The space in which each cluster has only the given site, which takes the cluster's number. It
   * remembers the weights that were asked for last, so it is for one thread.
   */
  public SearchSpace withOneSiteEach(int[] sites, Discount discount) {
    int slots = Integer.highestOneBit(64 * sites.length);
    long[] cache = new long[2 * slots];
    LinkWeights discounted =
        (a, b) -> {
          long key = 1 + (long) Math.min(a, b) * sites.length + Math.max(a, b);
          int slot = 2 * ((32 * Math.min(a, b) + 7 * Math.max(a, b)) & (slots - 1));
          if (cache[slot] != key) {
            long weight = plainLink(sites[a], sites[b]);
            cache[slot] = key;
            cache[slot + 1] =
                weight == NO_LINK ? weight : weight - (long) (discount.of(a, b) * weight);
          }
          return cache[slot + 1];
        };
    return new SearchSpace(
        IntStream.rangeClosed(0, sites.length).toArray(),
        new long[sites.length],
        required,
        discounted,
        costliest);
  }

  /** Stores all weights, in time and memory quadratic in the sites. */
  public SearchSpace tabulate() {
    int sites = siteCount();
    long[] all = new long[sites * sites];
    for (int u = 0; u < sites; u++) {
      tabulateRow(all, u);
    }
    table = all;
    return this;
  }

  private void tabulateRow(long[] all, int u) {
    int sites = siteCount();
    for (int v = end(clusterOf[u]); v < sites; v++) {
      long weight = weight(u, v);
      all[u * sites + v] = weight;
      all[v * sites + u] = weight;
    }
  }

  private long weight(int u, int v) {
    if (isRequired(clusterOf[u], clusterOf[v])) {
      return -reward;
    }
    return u == v ? 0 : Math.min(penalty, weights.of(u, v));
  }

  /** The weight of a link, with penalty or reward; 0 from a site to itself. */
  public long link(int u, int v) {
    long[] all = table;
    return all != null ? all[u * opening.length + v] : weight(u, v);
  }

  /** The weight of a link without penalty or reward, or {@link #NO_LINK}. */
  long plainLink(int u, int v) {
    long weight = link(u, v);
    return isMissing(weight) ? NO_LINK : Math.max(0, weight);
  }

  public boolean isMissing(long weight) {
    return weight > costliest;
  }

  /** Takes a share off the weight of a link in the table, unless it is missing or required. */
  public void discount(int u, int v, double share) {
    long[] all = Objects.requireNonNull(table);
    long weight = link(u, v);
    if (weight > 0 && !isMissing(weight)) {
      all[u * siteCount() + v] = weight - (long) (share * weight);
      all[v * siteCount() + u] = all[u * siteCount() + v];
    }
  }

  /** Makes missing links costlier, for a search that has preferred them to a valid network. */
  public void raisePenalty() {
    if (penalty * PENALTY_GROWTH < reward) {
      penalty *= PENALTY_GROWTH;
      long[] all = table;
      for (int pair = 0; all != null && pair < all.length; pair++) {
        all[pair] = isMissing(all[pair]) ? penalty : all[pair];
      }
    }
  }

  public long costliest() {
    return costliest;
  }

  public long opening(int site) {
    return opening[site];
  }

  public int siteCount() {
    return opening.length;
  }

  public int clusterCount() {
    return required.length;
  }

  public int clusterOf(int site) {
    return clusterOf[site];
  }

  public int first(int cluster) {
    return first[cluster];
  }

  /** One more than the last site of a cluster. */
  public int end(int cluster) {
    return first[cluster + 1];
  }

  public int size(int cluster) {
    return first[cluster + 1] - first[cluster];
  }

  /** The clusters that this one must be linked to. */
  public int[] required(int cluster) {
    return required[cluster];
  }

  /** Whether a required link ends in this cluster, so that no ruin may take it out. */
  public boolean isPinned(int cluster) {
    return required[cluster].length > 0;
  }

  public boolean isRequired(int a, int b) {
    for (int other : required[a]) {
      if (other == b) {
        return true;
      }
    }
    return false;
  }
}
