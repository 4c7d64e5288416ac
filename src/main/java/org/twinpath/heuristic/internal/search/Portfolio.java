package org.twinpath.heuristic.internal.search;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.twinpath.heuristic.internal.mesh.MeshStart;
import org.twinpath.heuristic.internal.mesh.MeshWalk;
import org.twinpath.heuristic.internal.mesh.PartitionCrossover;
import org.twinpath.heuristic.internal.ring.NearestNeighbourRing;
import org.twinpath.heuristic.internal.ring.RingPool;
import org.twinpath.heuristic.internal.ring.RingWalk;
import org.twinpath.heuristic.internal.space.InsertionBounds;
import org.twinpath.heuristic.internal.space.NetworkShape;
import org.twinpath.heuristic.internal.space.SearchSpace;
import org.twinpath.heuristic.internal.space.SearchState;
import org.twinpath.heuristic.internal.space.Walk;
import org.twinpath.model.StopSignal;

/**
 * Searches a space whose weights are in a table, by short annealing runs of a {@link RingWalk} and
 * a {@link MeshWalk}. Rings are quicker to search, so they get most of the effort until a network
 * of another shape has beaten them.
 *
 * <p><em>Effort</em> is measured in nominal microseconds. A fixed estimate of the time of a step
 * turns it into a number of steps. No clock is read, so a seed gives the same result on any
 * machine.
 */
final class Portfolio {
  /** The first temperature of a run, as a share of a typical link's cost. */
  private static final double RING_HEAT = 0.6;

  private static final double MESH_HEAT = 0.2;

  /** The final temperature, at which hardly a worse state is accepted. */
  private static final double COLD = 0.04;

  /** Steps for each cluster in one run. Many short runs find more optima than a few long ones. */
  private static final double RING_STEPS = 20;

  private static final double MESH_STEPS = 60;

  /** The pool holds one ring for this many runs, which leaves it enough generations to converge. */
  private static final int RUNS_PER_POOLED_RING = 6;

  private static final int MAX_POOL = 30;

  /** The share of the effort for the walk that is behind. */
  private static final double MINOR_SHARE = 0.12;

  /** A lead of less than this many typical links leaves it open which shape is better. */
  private static final double CLEAR_LEAD = 0.5;

  private final SearchSpace space;
  private final NetworkShape shape;
  private final SplittableRandom random;
  private final StopSignal stop;
  private final InsertionBounds bounds;
  private final RingWalk rings;
  private final MeshWalk meshes;
  private final PartitionCrossover crossover;
  private final double ringStepMicros;
  private final double meshStepMicros;

  Portfolio(SearchSpace space, NetworkShape shape, SplittableRandom random, StopSignal stop) {
    this.space = space;
    this.shape = shape;
    this.random = random;
    this.stop = stop;
    bounds = new InsertionBounds(space);
    rings = new RingWalk(space, bounds, random);
    meshes = new MeshWalk(space, bounds, shape.sitesFail(), random);
    crossover = new PartitionCrossover(space, shape.sitesFail());
    double size = (double) space.siteCount() / space.clusterCount();
    ringStepMicros = 2 + 0.2 * size + 0.02 * size * size + 0.01 * space.clusterCount();
    meshStepMicros = ringStepMicros + 0.05 * space.clusterCount();
  }

  /** A first state, valid if that is easy. */
  SearchState construct() {
    SearchState ring = rings.descend(freshRing());
    return ring.isValid() || shape == NetworkShape.RING ? ring : ring.or(mend(ring));
  }

  /**
   * A memetic search. Each round breeds a ring from a new {@link RingPool} and anneals it. Whenever
   * meshes are due their share of the effort, one is annealed from the best ring or the best state.
   * Every result is crossed with the best state, which begins as {@code known}.
   *
   * @param listener is told each better state
   */
  SearchState evolve(SearchState known, double effort, Consumer<SearchState> listener) {
    double ringRun = Math.min(effort / 4, RING_STEPS * space.clusterCount() * ringStepMicros);
    double meshRun = MESH_STEPS * space.clusterCount() * meshStepMicros;
    int capacity = (int) Math.min(MAX_POOL, 2 + effort / ringRun / RUNS_PER_POOLED_RING);
    RingPool pool = new RingPool(space, capacity, random);
    SearchState best = known;
    double meshCredit = 0;
    for (double left = effort; left > 0 && !stop.stopped(); ) {
      SearchState before = best;
      SearchState ring =
          annealRing(rings.descend(pool.breed().orElseGet(this::freshRing)), 1, ringRun);
      pool.add(ring);
      best = crossover.combine(best, ring);
      double share = meshShare(best, pool.best());
      meshCredit += ringRun * share / (1 - share);
      left -= ringRun / (1 - share);
      if (meshCredit >= Math.min(meshRun, MINOR_SHARE * effort / 2)) {
        SearchState start = random.nextBoolean() ? best : pool.best();
        best = crossover.combine(best, annealMesh(start, random.nextDouble(0.5, 1.5), meshCredit));
        meshCredit = 0;
      }
      if (best.isBetterThan(before)) {
        listener.accept(best);
      }
    }
    return best;
  }

  /**
   * Anneals from {@code start}, and returns a state that is at least as good.
   *
   * @param warmth the first temperature, as a share of the usual one
   */
  SearchState refine(SearchState start, double warmth, double effort) {
    double share = start.isRing() ? meshShare(start, start) : 1;
    SearchState best = start;
    if (start.isRing()) {
      best = crossover.combine(best, annealRing(start, warmth, effort * (1 - share)));
    }
    return share == 0 ? best : crossover.combine(best, annealMesh(best, warmth, effort * share));
  }

  /** A state with the cheaper regions of both. */
  SearchState combine(SearchState a, SearchState b) {
    return crossover.combine(a, b);
  }

  /** The share of the effort that goes to meshes, by which shape leads and how clearly. */
  private double meshShare(SearchState best, SearchState bestRing) {
    if (shape == NetworkShape.RING) {
      return 0;
    }
    if (best.isRing() && best.isValid()) {
      return MINOR_SHARE;
    }
    boolean close =
        bestRing.isValid() && bestRing.cost() - best.cost() < CLEAR_LEAD * best.typicalLink();
    return close ? 0.5 : 1 - MINOR_SHARE;
  }

  private SearchState freshRing() {
    return NearestNeighbourRing.build(space, bounds.neighbours(), random);
  }

  private SearchState mend(SearchState state) {
    return meshes.descend(
        MeshStart.mend(
            space, bounds.neighbours(), state, shape.sitesFail(), random, StopSignal.NEVER));
  }

  private SearchState annealRing(SearchState start, double warmth, double effort) {
    long steps = (long) (effort / ringStepMicros);
    SearchState found = anneal(rings, start.reweighted(space), warmth * RING_HEAT, steps);
    if (shape == NetworkShape.RING && !found.isValid()) {
      space.raisePenalty();
    }
    return found;
  }

  private SearchState annealMesh(SearchState start, double warmth, double effort) {
    long steps = (long) (effort / meshStepMicros);
    SearchState found =
        anneal(meshes, start.isValid() ? start : mend(start), warmth * MESH_HEAT, steps);
    if (!found.isValid()) {
      space.raisePenalty();
    }
    return found;
  }

  /**
   * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) with geometric cooling. It returns
   * the best state met in {@code steps} steps from {@code start}, which counts as met. A step may
   * raise the cost by the temperature times an exponential random number. That is the Metropolis
   * rule, with the draw made first so that the walk can abandon a hopeless step early.
   *
   * @param heat the first temperature
   */
  private SearchState anneal(Walk walk, SearchState start, double heat, long steps) {
    walk.load(start);
    SearchState best = start;
    double share = heat;
    double cooling = StrictMath.pow(COLD / heat, 1.0 / Math.max(1, steps));
    for (long step = 0; step < steps && !stop.stopped(); step++) {
      long before = walk.cost();
      walk.step(before + (long) (share * best.typicalLink() * random.nextExponential()));
      if (walk.cost() != before && (walk.cost() < best.cost() || !best.isValid())) {
        SearchState state = walk.state();
        assert state.cost() == walk.cost() : "A move mispredicted its change of cost";
        best = best.or(state);
      }
      share *= cooling;
    }
    return best;
  }
}
