package org.twinpath.heuristic.internal.search;

import java.util.Arrays;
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

  /**
   * Cutting a window takes time linear in the space, so a space of twice these clusters is first
   * cut into districts of these.
   */
  private static final int DISTRICT = 1000;

  /** The share of a district that is far enough from its rim to be the centre of a window. */
  private static final double INSIDE_RIM = 0.7;

  private final SearchSpace space;
  private final Neighbours neighbours;

  /** Offers a state, and returns the better of it and the incumbent. */
  private final UnaryOperator<SearchState> trade;

  private final SplittableRandom random;
  private final StopSignal stop;
  private final WindowChoice choice;
  private double spent;

  WindowSearch(
      SearchSpace space,
      Neighbours neighbours,
      UnaryOperator<SearchState> trade,
      SplittableRandom random,
      StopSignal stop) {
    this.space = space;
    this.neighbours = neighbours;
    this.trade = trade;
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
    SearchState known = trade.apply(first);
    SearchState ring = descend(first);
    if (!ring.isValid() && shape != NetworkShape.RING) {
      ring = ring.or(MeshStart.mend(space, neighbours, ring, shape.sitesFail(), random, stop));
    }
    return trade.apply(ring.or(known));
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
    return sweep(
        start, new Sweep(shape, size, effort), budget, new boolean[space.clusterCount()], trade);
  }

  /** One sweep on a state that is not to be replaced by a better incumbent. */
  SearchState sweepApart(SearchState start, NetworkShape shape, int size, double effort) {
    return sweep(
        start,
        new Sweep(shape, size, effort),
        Double.POSITIVE_INFINITY,
        new boolean[space.clusterCount()],
        state -> state);
  }

  private record Sweep(NetworkShape shape, int size, double effort) {}

  /** Takes, by cluster, whether it has had its turn. */
  private SearchState sweep(
      SearchState start,
      Sweep sweep,
      double budget,
      boolean[] covered,
      UnaryOperator<SearchState> offer) {
    SearchState best = start;
    ClusterSet waiting = ClusterSet.all(space.clusterCount());
    double offeredAt = spent;
    while (!waiting.isEmpty() && spent < budget && !stop.stopped()) {
      int seed = waiting.take(random.nextInt(waiting.size()));
      if (covered[seed]) {
        continue;
      }
      choice.load(best);
      best =
          space.clusterCount() > 2 * DISTRICT
              ? sweepDistrict(best, seed, sweep, budget, covered)
              : improve(best, seed, sweep, covered);
      spent += CUT_MICROS * space.clusterCount();
      if (spent - offeredAt > OFFER_MICROS * space.clusterCount()) {
        best = offer.apply(best);
        offeredAt = spent;
      }
    }
    return offer.apply(best);
  }

  /** Cuts out a large window, and sweeps all of it but its rim. */
  private SearchState sweepDistrict(
      SearchState state, int seed, Sweep sweep, double budget, boolean[] covered) {
    ClusterSet free = choice.around(seed, DISTRICT);
    Window district = new Window(space, state, free, sweep.shape.sitesFail());
    boolean[] done = new boolean[district.members().size()];
    Arrays.fill(done, true);
    for (int i = 0; i < Math.ceil(INSIDE_RIM * free.size()); i++) {
      done[i] = covered[free.get(i)];
      covered[free.get(i)] = true;
    }
    if (done.length > 2 * DISTRICT) {
      return state;
    }
    Subspace subspace = district.subspace(cluster -> choice.sites(cluster, 1));
    WindowSearch inner =
        new WindowSearch(
            subspace.space(), neighbours.within(district.members()), same -> same, random, stop);
    SearchState before = district.view(subspace.space());
    SearchState after = inner.sweep(before, sweep, budget - spent, done, inner.trade);
    spent += inner.spent;
    return merged(state, district, subspace, before, after);
  }

  private SearchState improve(SearchState state, int seed, Sweep sweep, boolean[] covered) {
    ClusterSet free = choice.around(seed, sweep.size);
    for (int i = 0; i < Math.min(free.size(), sweep.size / 2); i++) {
      covered[free.get(i)] = true;
    }
    spent += sweep.effort;
    Window window = new Window(space, state, free, sweep.shape.sitesFail());
    if (window.members().size() > MAX_WINDOW_CLUSTERS) {
      return state;
    }
    Subspace subspace = window.subspace(cluster -> choice.sites(cluster, free.size()));
    SearchState before = window.view(subspace.space().tabulate());
    SearchState after =
        new Portfolio(subspace.space(), sweep.shape, random, stop)
            .refine(before, WARMTH, sweep.effort);
    return merged(state, window, subspace, before, after);
  }

  private static SearchState merged(
      SearchState state, Window window, Subspace subspace, SearchState before, SearchState after) {
    return after.isBetterThan(before)
        ? state.or(window.merge(subspace, after).orElse(state))
        : state;
  }
}
