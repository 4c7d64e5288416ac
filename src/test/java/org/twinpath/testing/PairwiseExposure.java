package org.twinpath.testing;

import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Survivability;

/**
 * What a network of up to 64 sites leaves exposed, found by trying each failure on each pair of
 * protected sites. Lengths must be whole millionths.
 */
public final class PairwiseExposure {
  private static final int NONE = -1;

  private final Problem problem;
  private final Instance instance;
  private final long[] neighbours;
  private long promised;

  private PairwiseExposure(Problem problem, Network network) {
    this.problem = problem;
    instance = problem.instance();
    neighbours = new long[instance.siteCount()];
    for (Link link : network.links()) {
      neighbours[link.from()] |= 1L << link.to();
      neighbours[link.to()] |= 1L << link.from();
    }
    for (int site : network.sites()) {
      promised |= instance.need(instance.clusterOf(site)) == Need.PROTECTED ? 1L << site : 0;
    }
  }

  /**
   * The length of the weak links, the weak sites but for bends, and the ends of weak lines without
   * length, each taken once per pair that it parts. {@code Arrays.compare} orders two of these.
   */
  public static long[] of(Problem problem, Network network) {
    PairwiseExposure graph = new PairwiseExposure(problem, network);
    long[] sums = new long[3];
    for (Link link : network.links()) {
      int pairs = graph.partedBy(link.from(), link.to());
      if (pairs > 0) {
        sums[0] += pairs * graph.length(link.from(), link.to());
        sums[2] += graph.startsLineWithoutLength(link.from(), link.to()) ? pairs : 0;
        sums[2] += graph.startsLineWithoutLength(link.to(), link.from()) ? pairs : 0;
      }
    }
    for (int site : network.sites()) {
      int pairs = problem.survivability() == Survivability.SITE ? graph.partedBy(site, NONE) : 0;
      sums[1] += pairs > 0 && !graph.isBend(site) ? pairs : 0;
    }
    return sums;
  }

  /** The failure is that of the link between a and b or, without b, of the site a. */
  private int partedBy(int a, int b) {
    int pairs = 0;
    for (long rest = b == NONE ? promised & ~(1L << a) : promised; rest != 0; rest &= rest - 1) {
      long reached = Long.lowestOneBit(rest);
      for (long done = 0; done != reached; ) {
        int at = Long.numberOfTrailingZeros(reached & ~done);
        done |= 1L << at;
        reached |= neighbours[at] & ~(b == NONE || at == b ? 1L << a : at == a ? 1L << b : 0);
      }
      pairs += Long.bitCount(rest & ~reached);
    }
    return pairs;
  }

  private long length(int u, int v) {
    double kilometres = instance.detailsOf(new Link(u, v)).kilometres();
    return Math.round(1e6 * (Double.isNaN(kilometres) ? instance.cost(u, v) : kilometres));
  }

  private boolean startsLineWithoutLength(int from, int to) {
    return !isBend(from) && goesOnWithoutLength(from, to);
  }

  private boolean goesOnWithoutLength(int from, int to) {
    return length(from, to) == 0
        && (!isBend(to)
            || linked(to).allMatch(next -> next == from || goesOnWithoutLength(to, next)));
  }

  private boolean isBend(int site) {
    return instance.sitesOf(instance.clusterOf(site)).length == 1
        && instance.site(site).need() == Need.OPTIONAL
        && linked(site).count() == 2;
  }

  private IntStream linked(int site) {
    return IntStream.range(0, neighbours.length)
        .filter(other -> problem.cost(site, other) != LinkCosts.NO_LINK);
  }
}
