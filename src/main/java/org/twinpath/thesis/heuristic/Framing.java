package org.twinpath.thesis.heuristic;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.twinpath.model.BlockTree;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Problem;

/**
 * The first phase of {@link CoverAndStitch}: heads whose frame is biconnected and, summed over all
 * its links, cheapest.
 *
 * <p>That is NP-hard, so this takes the best that a budget finds. From random heads it gives one
 * cluster after another its best head until none changes, in O(nk) a sweep, and starts again. A
 * missing link counts as costlier than any sum of links, like the thesis's artificial ones.
 */
final class Framing {
  /** Small instances repeat their best frame long before this many starts. */
  private static final int MAX_STARTS = 50;

  /** No new start after this many costs were read, a fraction of a second's work. */
  private static final long BUDGET = 20_000_000;

  private record Price(long missingLinks, double cost) {
    boolean isBelow(Price other) {
      return missingLinks == other.missingLinks
          ? Gain.isReal(other.cost, cost)
          : missingLinks < other.missingLinks;
    }
  }

  private final Problem problem;
  private final Runnable checkpoint;
  private final int[][] sites;
  private final int[] heads;
  private long costsRead;

  private Framing(Problem problem, Runnable checkpoint) {
    this.problem = problem;
    this.checkpoint = checkpoint;
    sites = new int[problem.clusterCount()][];
    Arrays.setAll(sites, problem::sitesOf);
    heads = new int[sites.length];
  }

  /** The cheapest biconnected frame found, if any. */
  static Optional<Frame> choose(Problem problem, RandomGenerator random, Runnable checkpoint) {
    return new Framing(problem, checkpoint).search(random);
  }

  private Optional<Frame> search(RandomGenerator random) {
    Optional<Frame> best = Optional.empty();
    if (Arrays.stream(sites).anyMatch(cluster -> cluster.length == 0)) {
      return best;
    }
    Price least = new Price(Long.MAX_VALUE, 0);
    int starts = Arrays.stream(sites).allMatch(cluster -> cluster.length == 1) ? 1 : MAX_STARTS;
    for (int start = 0; start < starts && costsRead < BUDGET; start++) {
      Arrays.setAll(heads, cluster -> sites[cluster][random.nextInt(sites[cluster].length)]);
      descend();
      Price price = framePrice();
      if (price.isBelow(least) && isBiconnected()) {
        least = price;
        best = Optional.of(new Frame(problem, heads));
      }
    }
    return best;
  }

  private void descend() {
    int unchanged = 0;
    for (int cluster = 0; unchanged < heads.length; cluster = (cluster + 1) % heads.length) {
      unchanged = chooseHead(cluster) ? 1 : unchanged + 1;
    }
  }

  private boolean chooseHead(int cluster) {
    if (sites[cluster].length == 1) {
      return false;
    }
    int before = heads[cluster];
    Price least = price(before, heads.length);
    for (int site : sites[cluster]) {
      Price price = site == before ? least : price(site, heads.length);
      if (price.isBelow(least)) {
        least = price;
        heads[cluster] = site;
      }
    }
    return heads[cluster] != before;
  }

  private Price framePrice() {
    long missingLinks = 0;
    double cost = 0;
    for (int cluster = 0; cluster < heads.length; cluster++) {
      Price price = price(heads[cluster], cluster);
      missingLinks += price.missingLinks();
      cost += price.cost();
    }
    return new Price(missingLinks, cost);
  }

  /**
   * A site and its links to the heads of the first {@code clusters} clusters. A frame has (k − 1) /
   * 2 times as many links as a ring, so the opening cost is raised by that factor to keep its
   * share.
   */
  private Price price(int site, int clusters) {
    checkpoint.run();
    costsRead += clusters;
    long missingLinks = 0;
    double sum = problem.openingCost(site) * (heads.length - 1) / 2;
    for (int other = 0; other < clusters; other++) {
      double cost = other == problem.clusterOf(site) ? 0 : problem.cost(site, heads[other]);
      if (cost == LinkCosts.NO_LINK) {
        missingLinks++;
      } else {
        sum += cost;
      }
    }
    return new Price(missingLinks, sum);
  }

  private boolean isBiconnected() {
    BlockTree blocks =
        new ClusterGraph(problem, site -> heads[problem.clusterOf(site)] == site).blocks();
    return blocks.blockCount() == 1 && blocks.verticesOf(0).length == heads.length;
  }
}
