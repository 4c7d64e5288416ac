package org.twinpath.heuristic.internal.search;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.twinpath.heuristic.internal.mesh.MeshStart;
import org.twinpath.heuristic.internal.ring.NearestNeighbourRing;
import org.twinpath.heuristic.internal.ring.Ring;
import org.twinpath.heuristic.internal.ring.RingSites;
import org.twinpath.heuristic.internal.ring.ThreeOpt;
import org.twinpath.heuristic.internal.space.ClusterSet;
import org.twinpath.heuristic.internal.space.Neighbours;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Subspace;
import org.twinpath.model.StopSignal;

/**
 * Searches a space that is too large to tabulate, one {@link Window} after another, as in POPMUSIC
 * (Taillard and Voss, 2002). Memory is linear in the sites.
 */
final class WindowSearch {
  /** A window whose skeleton is larger is skipped; only a network of many loops has one. */
  private static final int MAX_WINDOW_CLUSTERS = 600;

  /** Nominal microseconds, for each cluster of the whole, to cut a window out and merge it back. */
  private static final double CUT_MICROS = 0.3;

  /**
   * An offer is checked in time linear in the clusters, so one is made only after this many nominal
   * microseconds of search for each cluster.
   */
  private static final double OFFER_MICROS = 100;

  /**
   * The first temperature, as a share of the usual one. It is lower since a window starts from a
   * good state.
   */
  private static final double WARMTH = 0.5;

  private final SearchSpace space;
  private final Neighbours neighbours;
  private final IncumbentExchange incumbent;
  private final SplittableRandom random;
  private final StopSignal stop;
  private final WindowChoice choice;
  private double spent;

  WindowSearch(
      SearchSpace space,
      Neighbours neighbours,
      IncumbentExchange incumbent,
      SplittableRandom random,
      StopSignal stop) {
    this.space = space;
    this.neighbours = neighbours;
    this.incumbent = incumbent;
    this.random = random;
    this.stop = stop;
    choice = new WindowChoice(space, neighbours, random);
  }

  /** The nominal microseconds of all sweeps so far. */
  double spent() {
    return spent;
  }

  /** Builds a first state, offering it before and after a descent. */
  SearchState construct(NetworkShape shape) {
    SearchState first = NearestNeighbourRing.build(space, neighbours, random);
    incumbent.trade(first);
    SearchState ring = descend(first);
    if (!ring.isValid() && shape != NetworkShape.RING) {
      ring = ring.or(MeshStart.mend(space, neighbours, ring, shape.sitesFail(), random, stop));
    }
    return incumbent.trade(ring);
  }

  private SearchState descend(SearchState state) {
    Ring ring = new Ring(space);
    ring.load(state);
    ClusterSet all = ClusterSet.all(ring.size());
    ThreeOpt threeOpt = new ThreeOpt(ring, neighbours, all, 1);
    threeOpt.descend(all, stop);
    if (!stop.stopped()) {
      RingSites.improveAll(space, ring);
      threeOpt.descend(all, stop);
    }
    return ring.state();
  }

  /**
   * Searches windows until each cluster has been in the inner half of one.
   *
   * @param size the free clusters of a window
   * @param effort for each window, in nominal microseconds
   * @param budget the sweep ends early when {@link #spent} reaches it
   */
  SearchState sweep(SearchState start, NetworkShape shape, int size, double effort, double budget) {
    return sweep(start, shape, size, effort, budget, incumbent::trade);
  }

  /** One sweep on a state that is not to be replaced by a better incumbent. */
  SearchState sweepApart(SearchState start, NetworkShape shape, int size, double effort) {
    return sweep(start, shape, size, effort, Double.POSITIVE_INFINITY, state -> state);
  }

  private SearchState sweep(
      SearchState start,
      NetworkShape shape,
      int size,
      double effort,
      double budget,
      UnaryOperator<SearchState> trade) {
    SearchState best = start;
    ClusterSet waiting = ClusterSet.all(space.clusterCount());
    boolean[] covered = new boolean[space.clusterCount()];
    double offeredAt = spent;
    while (!waiting.isEmpty() && spent < budget && !stop.stopped()) {
      int seed = waiting.take(random.nextInt(waiting.size()));
      if (covered[seed]) {
        continue;
      }
      choice.load(best);
      ClusterSet free = choice.around(seed, size);
      for (int i = 0; i < Math.min(free.size(), size / 2); i++) {
        covered[free.get(i)] = true;
      }
      best = improve(best, shape, free, effort);
      spent += effort + CUT_MICROS * space.clusterCount();
      if (spent - offeredAt > OFFER_MICROS * space.clusterCount()) {
        best = trade.apply(best);
        offeredAt = spent;
      }
    }
    return trade.apply(best);
  }

  private SearchState improve(
      SearchState state, NetworkShape shape, ClusterSet free, double effort) {
    Window window = new Window(space, state, free, shape.sitesFail());
    if (window.clusterCount() > MAX_WINDOW_CLUSTERS) {
      return state;
    }
    Subspace subspace = window.subspace(cluster -> choice.sites(cluster, free.size()));
    SearchState before = window.view(subspace.space());
    SearchState after =
        new Portfolio(subspace.space(), shape, random, stop).refine(before, WARMTH, effort);
    return after.isBetterThan(before)
        ? state.or(window.merge(subspace, after).orElse(state))
        : state;
  }
}
