package org.twinpath.heuristic;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.twinpath.model.StopSignal;

/**
 * Searches a tabulated space by short annealing runs of both walks. Rings are quicker to search, so
 * they get most of the effort until a network of another shape has beaten them.
 *
 * <p>Effort is in nominal microseconds, turned into steps by a formula and never by a clock.
 */
final class Portfolio {
  /** The first temperature of a run, as a share of a typical link's cost. */
  private static final double RING_HEAT = 0.6;

  private static final double MESH_HEAT = 0.2;

  /** Steps for each cluster in one run. Many short runs find more optima than a few long ones. */
  private static final double RING_STEPS = 20;

  private static final double MESH_STEPS = 60;

  /** A pool this much smaller than the number of runs has time to converge. */
  private static final int RUNS_PER_POOLED_RING = 6;

  private static final int MAX_POOL = 30;

  /** The share of the effort for the walk that is behind. */
  private static final double MINOR_SHARE = 0.12;

  /** A lead of less than this many typical links leaves it open which shape is better. */
  private static final double CLEAR_LEAD = 0.5;

  private final SearchSpace space;
  private final Shape shape;
  private final SplittableRandom random;
  private final StopSignal stop;
  private final Reach reach;
  private final Annealing annealing;
  private final RingWalk rings;
  private final MeshWalk meshes;
  private final PartitionCrossover crossover;
  private final double ringStepMicros;
  private final double meshStepMicros;

  Portfolio(SearchSpace space, Shape shape, SplittableRandom random, StopSignal stop) {
    this.space = space;
    this.shape = shape;
    this.random = random;
    this.stop = stop;
    reach = new Reach(space);
    annealing = new Annealing(random, stop);
    rings = new RingWalk(space, reach, random);
    meshes = new MeshWalk(space, reach, shape.sitesFail(), random);
    crossover = new PartitionCrossover(space, shape.sitesFail());
    double size = (double) space.siteCount() / space.clusterCount();
    ringStepMicros = 2 + 0.2 * size + 0.02 * size * size + 0.01 * space.clusterCount();
    meshStepMicros = ringStepMicros + 0.05 * space.clusterCount();
  }

  /** A first layout, valid if that is easy. */
  Layout construct() {
    Layout ring = rings.descend(freshRing());
    return ring.isValid() || shape == Shape.RING ? ring : ring.or(mend(ring));
  }

  /**
   * Evolves a new pool of rings, anneals meshes from its best ring and from the best layout by
   * turns, and crosses each result with the best layout, which begins as {@code known}.
   *
   * @param listener is told each better layout
   */
  Layout evolve(Layout known, double effort, Consumer<Layout> listener) {
    double ringRun = Math.min(effort / 4, RING_STEPS * space.clusterCount() * ringStepMicros);
    double meshRun = MESH_STEPS * space.clusterCount() * meshStepMicros;
    int capacity = (int) Math.min(MAX_POOL, 2 + effort / ringRun / RUNS_PER_POOLED_RING);
    RingPool pool = new RingPool(space, capacity, random);
    Layout best = known;
    double meshCredit = 0;
    for (double left = effort; left > 0 && !stop.stopped(); ) {
      Layout before = best;
      Layout ring = annealRing(rings.descend(pool.breed().orElseGet(this::freshRing)), 1, ringRun);
      pool.add(ring);
      best = crossover.combine(best, ring);
      double share = meshShare(best, pool.best());
      meshCredit += ringRun * share / (1 - share);
      left -= ringRun / (1 - share);
      if (meshCredit >= Math.min(meshRun, MINOR_SHARE * effort / 2)) {
        Layout start = random.nextBoolean() ? best : pool.best();
        best = crossover.combine(best, annealMesh(start, random.nextDouble(0.5, 1.5), meshCredit));
        meshCredit = 0;
      }
      if (best.isBetterThan(before)) {
        listener.accept(best);
      }
    }
    return best;
  }

  /** Anneals from {@code start}, at a share of the full heat, and keeps what has gained. */
  Layout refine(Layout start, double warmth, double effort) {
    double share = start.isRing() ? meshShare(start, start) : 1;
    Layout best = start;
    if (start.isRing()) {
      best = crossover.combine(best, annealRing(start, warmth, effort * (1 - share)));
    }
    return share == 0 ? best : crossover.combine(best, annealMesh(best, warmth, effort * share));
  }

  /** A layout with the cheaper regions of both. */
  Layout combine(Layout a, Layout b) {
    return crossover.combine(a, b);
  }

  private double meshShare(Layout best, Layout bestRing) {
    if (shape == Shape.RING) {
      return 0;
    }
    if (best.isRing() && best.isValid()) {
      return MINOR_SHARE;
    }
    boolean close =
        bestRing.isValid() && bestRing.cost() - best.cost() < CLEAR_LEAD * best.typicalLink();
    return close ? 0.5 : 1 - MINOR_SHARE;
  }

  private Layout freshRing() {
    return NearestNeighbourRing.build(space, reach.neighbours(), random);
  }

  private Layout mend(Layout layout) {
    return meshes.descend(
        MeshStart.mend(
            space, reach.neighbours(), layout, shape.sitesFail(), random, StopSignal.NEVER));
  }

  private Layout annealRing(Layout start, double warmth, double effort) {
    long steps = (long) (effort / ringStepMicros);
    Layout found = annealing.run(rings, start.repriced(space), warmth * RING_HEAT, steps);
    if (shape == Shape.RING && !found.isValid()) {
      space.raisePenalty();
    }
    return found;
  }

  private Layout annealMesh(Layout start, double warmth, double effort) {
    long steps = (long) (effort / meshStepMicros);
    Layout found =
        annealing.run(meshes, start.isValid() ? start : mend(start), warmth * MESH_HEAT, steps);
    if (!found.isValid()) {
      space.raisePenalty();
    }
    return found;
  }
}
