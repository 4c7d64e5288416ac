package org.twinpath.heuristic.internal.needs;

import java.util.List;
import java.util.SplittableRandom;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;

/** One call of the heuristic: what is done at each stage, for how long, and when to offer. */
final class Schedule {
  /** A round of an open-ended run takes at most this many steps, about three seconds. */
  private static final long MOST_ROUND_STEPS = 90_000_000;

  /** A round's steps for each edge: so many for each edge or terminal, up to a limit. */
  private static final int STEPS_BY_EDGE = 20;

  private static final int STEPS_BY_TERMINAL = 600;
  private static final int MOST_STEPS_PER_EDGE = 10_000;

  /**
   * The shares of a round for the start and for a guided burst. Both are small, since a design that
   * follows the relaxation soon beats a long search without it.
   */
  private static final double START_SHARE = 0.04;

  private static final double GUIDED_SHARE = 0.02;

  /** Either may take these steps, which are a few milliseconds. */
  private static final long LEAST_STEPS = 150_000;

  /** The shares of a round for a new design and for its merger with the old; the rest polishes. */
  private static final double RENEWAL = 0.6;

  private static final double MERGER = 0.1;

  /** An open-ended run gives up after so many rounds in a row without a gain. */
  private static final int PATIENCE = 20;

  /** After a round that gains less than this share of the cost, a new design is the better bet. */
  private static final double STALL = 2e-4;

  /** A new design is begun only with time to finish it at this pace, that of a slow machine. */
  private static final double STEPS_PER_SECOND = 20e6;

  /** After so many windows in a row without a gain, their level is too low. */
  private static final int IDLE_WINDOWS = 6;

  /** The steps between offers, for each vertex: many times what an offer's check takes. */
  private static final int OFFER_STEPS_PER_VERTEX = 1000;

  private final Search search;
  private final Translation translation;
  private final Graph graph;
  private final Effort effort;
  private final Annealer whole;
  private final Design design;
  private final Improvement improvement;
  private final Multistart multistart;
  private final long roundSteps;
  private int level;
  private double offeredCost = Double.POSITIVE_INFINITY;
  private long offeredAt;

  Schedule(Search search, Translation translation) {
    this.search = search;
    this.translation = translation;
    graph = translation.graph;
    effort = new Effort(new SplittableRandom(search.random().nextLong()), search);
    whole = new Annealer(graph, effort);
    design = whole.design;
    improvement = new Improvement(whole, effort);
    multistart = new Multistart(whole, improvement, effort);
    long perEdge =
        Math.min(
            (long) STEPS_BY_EDGE * graph.edgeCount,
            Math.min((long) STEPS_BY_TERMINAL * graph.terminals.length, MOST_STEPS_PER_EDGE));
    roundSteps = Math.min(MOST_ROUND_STEPS, perEdge * graph.edgeCount);
  }

  /** Starts from a valid network, if one is given. Returns whether it had or found one. */
  boolean run(List<Network> known) {
    boolean guided = search.stage() == Search.Stage.GUIDED;
    long budget =
        Math.max(
            (long) ((guided ? GUIDED_SHARE : START_SHARE) * roundSteps),
            Math.min(roundSteps, LEAST_STEPS));
    double[] guide =
        guided
            ? search.relaxation().map(translation::discountedCosts).orElse(graph.cost)
            : graph.cost;
    if (!known.isEmpty()) {
      translation.load(known.get(0), design);
      offeredCost = known.get(0).cost();
    } else if (!multistart.construct(guide, 0, guided ? budget : roundSteps, this::offer)) {
      return false;
    }
    offer();
    switch (search.stage()) {
      case START, GUIDED -> burst(guide, budget);
      case OPEN_ENDED -> persist();
    }
    offer();
    return true;
  }

  private void burst(double[] costs, long steps) {
    long last = effort.steps() + steps;
    Design.Saved old = design.save();
    multistart.renew(costs, (long) (RENEWAL * steps));
    multistart.merge(old, (long) (MERGER * steps));
    polish(last);
  }

  /** Polishes in rounds, and merges in a new design whenever that stalls. */
  private void persist() {
    for (int idle = 0; idle < PATIENCE && !effort.stopped(); ) {
      search
          .best()
          .filter(best -> best.cost() < design.cost() * (1 - STALL) && translation.holds(best))
          .ifPresent(best -> translation.load(best, design));
      Design.Saved before = design.save();
      polish(effort.steps() + roundSteps);
      offer();
      if (design.cost() >= before.cost() * (1 - STALL)
          && search.secondsLeft() * STEPS_PER_SECOND > roundSteps) {
        Design.Saved old = design.save();
        long last = effort.steps() + roundSteps;
        multistart.renew(graph.cost, (long) (RENEWAL * roundSteps));
        level = 0;
        polish(last);
        multistart.merge(old, (long) (MERGER * roundSteps));
        offer();
      }
      idle = before.losesTo(design.cost(), 0) ? 0 : idle + 1;
    }
  }

  /** Searches windows on all edges, a level higher after each sweep. */
  private void polish(long lastStep) {
    for (int idle = 0; improvement.hasTime(lastStep); ) {
      int sweeps = improvement.sweeps();
      idle = improvement.nextWindow(level, lastStep) ? 0 : idle + 1;
      if (improvement.sweeps() > sweeps || idle == IDLE_WINDOWS) {
        level = Math.min(level + 1, Improvement.TOP_LEVEL);
        idle = 0;
      }
      if (effort.steps() - offeredAt > (long) OFFER_STEPS_PER_VERTEX * graph.vertexCount) {
        offer();
      }
    }
  }

  private void offer() {
    if (design.cost() < offeredCost) {
      offeredCost = design.cost();
      offeredAt = effort.steps();
      search.offer(translation.network(design));
    }
  }
}
