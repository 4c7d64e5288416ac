package org.twinpath.heuristic.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.internal.ring.ChainedLinKernighan;
import org.twinpath.heuristic.internal.ring.NearestNeighbourRing;
import org.twinpath.heuristic.internal.ring.Ring;
import org.twinpath.heuristic.internal.ring.RingSites;
import org.twinpath.heuristic.internal.space.Encoding;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Orders a whole ring at once, by {@link ChainedLinKernighan} on one site of each cluster. Windows
 * improve a large ring in detail, but cannot change the course that it takes across the map.
 */
final class RingOrdering {
  /**
   * The share of its weight that a pair of clusters with the value 1 in the relaxation is spared.
   */
  private static final double DISCOUNT = 0.8;

  private final Encoding encoding;
  private final SearchSpace whole;
  private final Neighbours neighbours;
  private final SplittableRandom random;
  private final StopSignal stop;

  RingOrdering(Encoding encoding, Neighbours neighbours, SplittableRandom random, StopSignal stop) {
    this.encoding = encoding;
    this.neighbours = neighbours;
    this.random = random;
    this.stop = stop;
    whole = encoding.space();
  }

  /** A ring that is no costlier than {@code ring}. */
  SearchState improve(SearchState ring, long kicks) {
    return order(ring, sitesOf(ring), new Discounts(ring.clusterCount()), kicks);
  }

  /** A ring that is built from nothing but the sites of a state. */
  SearchState afresh(SearchState state, long kicks) {
    return order(null, sitesOf(state), new Discounts(state.clusterCount()), kicks);
  }

  private static int[] sitesOf(SearchState state) {
    return IntStream.range(0, state.clusterCount()).map(state::site).toArray();
  }

  /**
   * A ring that follows a solution of the relaxation, at its true weights. It may be any costlier.
   */
  SearchState follow(FractionalPoint point, long kicks) {
    int[] sites = new int[whole.clusterCount()];
    Arrays.setAll(sites, whole::first);
    for (int site = 0; site < whole.siteCount(); site++) {
      int cluster = whole.clusterOf(site);
      if (point.siteValue(encoding.original(site))
          > point.siteValue(encoding.original(sites[cluster]))) {
        sites[cluster] = site;
      }
    }
    Discounts discounts = new Discounts(sites.length);
    Problem problem = point.problem();
    for (int link = 0; link < point.linkCount(); link++) {
      int a = problem.clusterOf(point.from(link));
      int b = problem.clusterOf(point.to(link));
      discounts.add(a, b, point.linkValue(link));
      discounts.add(b, a, point.linkValue(link));
    }
    return order(null, sites, discounts, kicks);
  }

  private SearchState order(
      @Nullable SearchState start, int[] sites, Discounts discounts, long kicks) {
    SearchSpace space = whole.withOneSiteEach(sites, discounts::share);
    Neighbours near =
        Neighbours.among(
            space,
            cluster ->
                IntStream.concat(
                    Arrays.stream(neighbours.of(cluster)),
                    Arrays.stream(discounts.others[cluster])));
    SearchState first =
        start == null
            ? NearestNeighbourRing.build(space, near, random)
            : start.withSites(space, IntStream.range(0, sites.length).toArray());
    Ring ring = new Ring(whole);
    ring.load(
        new ChainedLinKernighan(space, near, random)
            .improve(first, kicks, stop)
            .withSites(whole, sites));
    RingSites.improveAll(whole, ring);
    return ring.state();
  }

  /** By cluster, the few others to which the relaxation links it, and with what value. */
  private static final class Discounts {
    final int[][] others;
    final double[][] values;

    Discounts(int clusterCount) {
      others = new int[clusterCount][0];
      values = new double[clusterCount][0];
    }

    void add(int a, int b, double value) {
      int at = placeOf(a, b);
      if (at == others[a].length) {
        others[a] = Arrays.copyOf(others[a], at + 1);
        values[a] = Arrays.copyOf(values[a], at + 1);
        others[a][at] = b;
      }
      values[a][at] += value;
    }

    double share(int a, int b) {
      int at = placeOf(a, b);
      return at == others[a].length ? 0 : DISCOUNT * Math.min(1, values[a][at]);
    }

    private int placeOf(int a, int b) {
      int at = 0;
      while (at < others[a].length && others[a][at] != b) {
        at++;
      }
      return at;
    }
  }
}
