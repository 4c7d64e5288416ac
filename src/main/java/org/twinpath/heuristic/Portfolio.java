package org.twinpath.heuristic;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.twinpath.model.StopSignal;

/**
 * Searches a tabulated space with both walks. Rings are much quicker to search, so they get most of
 * the effort until a network of another shape has beaten them.
 *
 * <p>Effort is in nominal microseconds, turned into steps by a formula and never by a clock.
 */
final class Portfolio {
  private static final double RING_HEAT = Tune.d("heat", 0.4);
  private static final double MESH_HEAT = Tune.d("mheat", 0.3);

  /** The share of the effort for the walk that is behind. */
  private static final double MINOR_SHARE = Tune.d("minor", 0.15);

  private final SearchSpace space;
  private final Shape shape;
  private final SplittableRandom random;
  private final Consumer<Layout> listener;
  private final Reach reach;
  private final Annealing annealing;
  private final RingWalk rings;
  private final MeshWalk meshes;
  private final double ringStepMicros;
  private final double meshStepMicros;

  /** Tells {@code listener} the result of each annealing run. */
  Portfolio(
      SearchSpace space,
      Shape shape,
      SplittableRandom random,
      StopSignal stop,
      Consumer<Layout> listener) {
    this.space = space;
    this.shape = shape;
    this.random = random;
    this.listener = listener;
    reach = new Reach(space);
    annealing = new Annealing(random, stop);
    rings = new RingWalk(space, reach, random);
    meshes = new MeshWalk(space, reach, shape.sitesFail(), random);
    double size = (double) space.siteCount() / space.clusterCount();
    ringStepMicros = 2 + 0.2 * size + 0.02 * size * size + 0.01 * space.clusterCount();
    meshStepMicros = ringStepMicros + 0.05 * space.clusterCount();
  }

  /** A first layout, valid if that is easy. */
  Layout construct() {
    Layout ring = newRing();
    return ring.isValid() || shape == Shape.RING ? ring : ring.or(mend(ring));
  }

  /** Anneals a new ring, then a mesh from it; returns the best of these and {@code best}. */
  Layout restart(Layout best, double effort) {
    double meshShare = meshShare(best);
    Layout ring = annealRing(newRing(), 1, effort * (1 - meshShare));
    return best.or(annealMesh(ring, 1, effort * meshShare));
  }

  /** Anneals from {@code start}, at a share of the full heat. */
  Layout refine(Layout start, double warmth, double effort) {
    if (!start.isRing()) {
      return annealMesh(start, warmth, effort);
    }
    double meshShare = meshShare(start);
    Layout ring = annealRing(start, warmth, effort * (1 - meshShare));
    return annealMesh(ring, warmth, effort * meshShare);
  }

  private double meshShare(Layout best) {
    if (shape == Shape.RING) {
      return 0;
    }
    return best.isRing() && best.isValid() ? MINOR_SHARE : 1 - MINOR_SHARE;
  }

  private Layout newRing() {
    return rings.descend(NearestNeighbourRing.build(space, reach.neighbours(), random));
  }

  private Layout mend(Layout layout) {
    return meshes.descend(
        MeshStart.mend(
            space, reach.neighbours(), layout, shape.sitesFail(), random, StopSignal.NEVER));
  }

  private Layout annealRing(Layout start, double warmth, double effort) {
    Layout found =
        annealing.run(
            rings, start.repriced(space), warmth * RING_HEAT, (long) (effort / ringStepMicros));
    listener.accept(found);
    if (shape == Shape.RING && !found.isValid()) {
      space.raisePenalty();
    }
    return found;
  }

  private Layout annealMesh(Layout start, double warmth, double effort) {
    if (shape == Shape.RING) {
      return start;
    }
    Layout mesh = start.isValid() ? start : mend(start);
    Layout found =
        annealing.run(meshes, mesh, warmth * MESH_HEAT, (long) (effort / meshStepMicros));
    listener.accept(found);
    if (!found.isValid()) {
      space.raisePenalty();
    }
    return start.or(found);
  }
}
