package org.twinpath.heuristic.internal.needs;

import org.jspecify.annotations.Nullable;

/**
 * Makes designs afresh and recombines them, after Ribeiro, Uchoa and Werneck (2002). Several
 * constructions on noisy costs span a thin graph that holds most of the good routes. A search there
 * is many times quicker than on all streets, and so settles the network's overall shape.
 */
final class Multistart {
  /** The most constructions that span a thin graph, and their noise. */
  private static final int DESIGNS = 12;

  private static final double NOISE = 0.3;

  /** The noise of each construction after one has failed. */
  private static final double RETRY_NOISE = 0.9;

  /** The moves for each key path, and the temperature, that take the chords out of a ring. */
  private static final int RING_MOVES = 30;

  private static final double RING_HEAT = 0.1;

  private final Annealer whole;
  private final Design design;
  private final Improvement improvement;
  private final Effort effort;

  Multistart(Annealer whole, Improvement improvement, Effort effort) {
    this.whole = whole;
    this.improvement = improvement;
    this.effort = effort;
    design = whole.design;
  }

  /** Tries until a design is valid. Only rings and clusters of several sites need a second try. */
  boolean construct(double[] costs, double noise, long steps, Runnable whenValid) {
    long last = effort.steps() + steps;
    for (int tries = 0; tries == 0 || (effort.steps() < last && !effort.stopped()); tries++) {
      if (whole.construct(costs, tries == 0 ? noise : RETRY_NOISE, whenValid)) {
        if (design.excess() > 0) {
          whole.anneal(RING_MOVES, RING_HEAT, last);
        }
        if (design.excess() == 0) {
          return true;
        }
      } else if (!design.graph.hasRivals()) {
        return false;
      }
    }
    return false;
  }

  /**
   * Replaces a valid design by a new one, which may be costlier. It is built on these costs and
   * improved on the true ones, within the edges that were built, in use or discounted.
   */
  void renew(double[] costs, long steps) {
    long first = effort.steps();
    Design.Saved old = design.save();
    Ints union = new Ints();
    for (int edge = 0; edge < costs.length; edge++) {
      if (costs[edge] < design.graph.cost[edge]) {
        union.add(edge);
      }
    }
    double noise = union.isEmpty() ? NOISE : 0;
    union.addAll(old.edges());
    Design.@Nullable Saved best = null;
    long lastBuild = first + steps / 2;
    for (int i = 0; i < DESIGNS && effort.steps() < lastBuild && !effort.stopped(); i++) {
      if (construct(costs, i == 0 ? noise : NOISE, lastBuild - effort.steps(), () -> {})) {
        union.addAll(design.edges());
        best = best == null || design.cost() < best.cost() ? design.save() : best;
      }
    }
    design.load(best == null ? old : best);
    improvement.sweepWithin(union, first + steps);
  }

  /**
   * Takes the cheaper of the design and another, and improves it with the edges of the costlier.
   */
  void merge(Design.Saved other, long steps) {
    Ints union = new Ints();
    union.addAll(other.edges());
    union.addAll(design.edges());
    if (other.cost() < design.cost()) {
      design.load(other);
    }
    improvement.sweepWithin(union, effort.steps() + steps);
  }
}
