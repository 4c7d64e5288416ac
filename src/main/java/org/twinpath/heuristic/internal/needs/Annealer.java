package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import org.twinpath.heuristic.internal.space.NetworkShape;

/**
 * Ruin and recreate (Schrimpf and others, 2000) under simulated annealing, on one graph. A move
 * scans the whole design a few times, so a large one is best improved through a {@link Subgraph}.
 */
final class Annealer {
  /** The most by which a move's weights differ from the costs, as a share. */
  private static final double NOISE = 0.3;

  /** The share of the ruined cost that a repair may overspend, in the hope that pruning pays. */
  private static final double SLACK = 0.2;

  /** A new choice of sites seldom saves more than this share of the mean cost of a key path. */
  private static final double SITE_GAIN = 0.5;

  /** The last temperature of a run, as a share of the first. */
  private static final double COOLING = 0.1;

  /** The designs of a run whose edges are kept for recombination. */
  private static final int SAMPLES = 6;

  /** The share of moves that aim at a fork, while a ring has any. */
  private static final double FOCUS = 0.8;

  /** Pruning a new design may take this many times as long as building it. */
  private static final int PRUNING = 2;

  /** What a move costs beside its scans and searches. */
  private static final int STEPS_PER_MOVE = 30;

  final Design design;
  final Forest forest;
  private final Graph graph;
  private final Effort effort;
  private final Weights weights;
  private final Construction construction;
  private final Ruin ruin;
  private final Repair repair;
  private final Pruning pruning;
  private final SiteExchange sites;

  Annealer(Graph graph, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    design = new Design(graph);
    forest = new Forest(design, effort);
    weights = new Weights(graph);
    Router router = new Router(design, weights, effort);
    construction = new Construction(design, router, effort);
    ruin = new Ruin(design, effort);
    repair = new Repair(design, forest, router, effort);
    pruning = new Pruning(design, forest, effort);
    sites = new SiteExchange(design, effort);
  }

  /**
   * Builds a new design on these costs with this much noise; returns whether that worked.
   *
   * @param whenValid runs before the design is pruned, which takes most of the time in a city
   */
  boolean construct(double[] costs, double noise, Runnable whenValid) {
    weights.rebase(costs);
    weights.shake(noise, effort.random);
    long before = effort.steps();
    boolean built = construction.build();
    weights.rebase(graph.cost);
    if (built) {
      design.trimChanges();
      built = forest.isValid();
    }
    if (built) {
      if (design.excess() == 0) {
        whenValid.run();
      }
      pruning.apply(Double.POSITIVE_INFINITY, effort.steps() + PRUNING * (effort.steps() - before));
      sites.apply();
    }
    design.commit();
    return built;
  }

  /**
   * Leaves the best design that it meets, and returns the edges of some others from along the way.
   * A ring with chords is annealed only until it has none.
   *
   * @param movesPerPath the length of the run, for each key path that is not fixed
   * @param heat the first temperature, as a share of the mean cost of those key paths
   * @param lastStep shortens a run that would go past this count of steps
   */
  Ints anneal(double movesPerPath, double heat, long lastStep) {
    Ints met = new Ints();
    met.addAll(design.edges());
    double freeCost = 0;
    int keyEnds = 0;
    for (int i = 0; i < design.edges().size(); i++) {
      int edge = design.edges().get(i);
      if (!graph.fixed[edge]) {
        freeCost += graph.cost[edge];
        keyEnds += design.isKey(graph.from(edge)) ? 1 : 0;
        keyEnds += design.isKey(graph.to(edge)) ? 1 : 0;
      }
    }
    if (keyEnds == 0 || graph.terminals.length < 2) {
      return met;
    }
    double meanPath = 2 * freeCost / keyEnds;
    double moves = movesPerPath * keyEnds / 2;
    long firstStep = effort.steps();
    Design.Saved best = design.save();
    boolean chords = design.excess() > 0;
    double progress = lastStep > firstStep ? 0 : 1;
    for (int move = 1, samples = 0; progress < 1 && !effort.stopped(); move++) {
      double temperature = heat * meanPath * Math.pow(COOLING, progress);
      if (move(temperature * effort.random.nextExponential(), meanPath)
          && best.losesTo(design.cost(), design.excess())) {
        best = design.save();
      }
      double spent = (effort.steps() - firstStep) / (double) (lastStep - firstStep);
      progress = chords && design.excess() == 0 ? 1 : Math.max(move / moves, spent);
      if (progress * SAMPLES >= samples + 1) {
        samples++;
        met.addAll(design.edges());
      }
    }
    design.load(best);
    return met;
  }

  /** Keeps a move that adds at most {@code allowance} to the cost, or mends a ring. */
  private boolean move(double allowance, double meanPath) {
    effort.spend(STEPS_PER_MOVE);
    int edge = freeEdge();
    if (edge == NONE) {
      return false;
    }
    double before = design.cost();
    int excess = design.excess();
    double goal = excess > 0 ? Double.POSITIVE_INFINITY : before + allowance;
    ruin.apply(edge);
    double margin = graph.hasRivals() ? SITE_GAIN * meanPath : 0;
    double most = goal + margin + SLACK * (before - design.cost());
    weights.shake(NOISE * effort.random.nextDouble(), effort.random);
    boolean kept =
        (graph.shape == NetworkShape.RING && excess == 0)
            ? repair.closeRing(goal)
            : repair.apply(ruin.looseEnds(), ruin.waypoint(), most);
    if (kept) {
      design.trimChanges();
      if (graph.groups.length > 0) {
        pruning.apply(goal + margin, Long.MAX_VALUE);
      }
      if (design.cost() <= goal + margin) {
        sites.apply();
      }
      kept =
          design.excess() == excess
              ? design.cost() <= before + allowance + excess * meanPath
              : design.excess() < excess;
    }
    if (kept) {
      design.commit();
    } else {
      design.rollBack(0);
    }
    return kept;
  }

  private int freeEdge() {
    Ints edges = design.edges();
    boolean atFork = design.excess() > 0 && effort.chance(FOCUS);
    for (int tries = edges.size(); tries > 0; tries--) {
      int edge = edges.any(effort.random);
      if (!graph.fixed[edge]
          && (!atFork
              || design.degree(graph.from(edge)) > 2
              || design.degree(graph.to(edge)) > 2)) {
        return edge;
      }
    }
    return NONE;
  }
}
