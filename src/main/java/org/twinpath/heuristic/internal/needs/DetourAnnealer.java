package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.internal.needs.RouteWatch.Shortfall;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.Problem;

/** Builds designs that meet their duties, and ruins and repairs them under simulated annealing. */
final class DetourAnnealer implements Designer {
  /** The most by which a move's weights differ from the costs, as a share. */
  private static final double NOISE = 0.3;

  /** The share of the ruined cost that a repair may overspend, in the hope that pruning pays. */
  private static final double SLACK = 0.5;

  /** The share of moves that take a long stretch out of a ring, and the most key paths of one. */
  private static final double STRETCH = 0.3;

  private static final int LONGEST_STRETCH = 16;

  /** The share of moves that first try another site for a source that has no edge. */
  private static final double OTHER_SOURCE = 0.1;

  /** So many edges are drawn in search of one that is not fixed. */
  private static final int MOST_DRAWS = 40;

  final Design design;
  private final Graph graph;
  private final Effort effort;
  private final Weights weights;
  final Survey survey;
  private final Tolls tolls;
  private final Detours detours;
  private final Ruin ruin;
  private final Ints slack = new Ints();

  private final DistanceHeap candidates = new DistanceHeap();
  private final VisitMarks walked;

  /** By edge: the shortfall that its loss last caused, and so will most likely cause again. */
  private final @Nullable Shortfall[] neededFor;

  DetourAnnealer(Problem problem, Translation translation, Effort effort) {
    this.effort = effort;
    graph = translation.graph;
    design = new Design(graph);
    weights = new Weights(graph);
    survey = new Survey(problem, translation, design, effort);
    tolls = new Tolls(problem, translation, design);
    detours = new Detours(design, survey, weights, tolls, effort);
    ruin = new Ruin(design, effort);
    walked = new VisitMarks(graph.edgeCount);
    neededFor = new Shortfall[graph.edgeCount];
  }

  /** Joins the protected terminals first. */
  @Override
  public boolean construct(double[] costs, double noise, boolean cautious) {
    design.clear();
    weights.rebase(costs);
    weights.shake(noise, effort.random);
    tolls.setCautious(cautious);
    boolean built = build();
    weights.rebase(graph.cost);
    tolls.setCautious(false);
    design.commit();
    return built;
  }

  private boolean build() {
    for (int edge = 0; edge < graph.edgeCount; edge++) {
      if (graph.fixed[edge]
          && (!design.add(edge)
              || tolls.isOverfull(graph.from(edge))
              || tolls.isOverfull(graph.to(edge)))) {
        return false;
      }
    }
    Arrays.stream(survey.roots()).forEach(root -> design.settle(root, effort.random));
    survey.scan();
    // Required links may have joined protected sites already.
    if (!detours.insert(survey.roots()[0])) {
      return false;
    }
    int[] order = Ints.shuffled(graph.terminals, effort.random);
    for (boolean protectedOnes : new boolean[] {true, false}) {
      for (int terminal : order) {
        if (survey.isProtected(terminal) == protectedOnes
            && !survey.reaches(design.siteOf(terminal))) {
          if (effort.stopped() || !detours.insert(terminal)) {
            return false;
          }
          if (protectedOnes) {
            prune(Double.POSITIVE_INFINITY);
          }
        }
      }
    }
    return true;
  }

  @Override
  public Annealing.Temperatures temperatures() {
    return new Annealing.Temperatures(0.6, 0.05);
  }

  @Override
  public boolean move(double allowance) {
    double before = design.cost();
    double goal = before + allowance;
    boolean kept =
        ruin() && repair(goal + SLACK * (before - design.cost()), goal) && design.cost() <= goal;
    if (kept) {
      design.commit();
    } else {
      design.rollBack(0);
    }
    return kept;
  }

  /** Tears out some key paths, and returns whether it has found one that is not fixed. */
  boolean ruin() {
    effort.spend(30);
    int edge = NONE;
    for (int tries = 0;
        tries < MOST_DRAWS && !design.edges().isEmpty() && (edge == NONE || graph.fixed[edge]);
        tries++) {
      edge = design.edges().any(effort.random);
    }
    if (edge == NONE || graph.fixed[edge]) {
      return false;
    }
    if (graph.hasRivals() && effort.chance(OTHER_SOURCE)) {
      moveIdleSource();
    }
    if (effort.chance(STRETCH)) {
      survey.scan();
      ruin.alongCycle(edge, survey::label, effort.random.nextInt(2, LONGEST_STRETCH + 1));
    } else {
      ruin.apply(edge);
    }
    return true;
  }

  /**
   * Makes the design valid for a cost of about {@code most}, and returns whether that worked. It
   * then takes out what is spare, while the cost can still come down to a goal.
   */
  boolean repair(double most, double goal) {
    weights.shake(NOISE * effort.random.nextDouble(), effort.random);
    if (!detours.repair(ruin.looseEnds(), ruin.waypoint(), most)) {
      return false;
    }
    design.trimChanges();
    prune(goal);
    return survey.reachesAllEdges();
  }

  /** As {@link #repair}, for a design that is not ruined but is asked for more. */
  boolean extend(double most) {
    ruin.forget();
    return repair(most, Double.POSITIVE_INFINITY);
  }

  private void moveIdleSource() {
    int root = survey.roots()[effort.random.nextInt(survey.roots().length)];
    if (design.degree(design.siteOf(root)) == 0) {
      design.choose(graph.sites[root][effort.random.nextInt(graph.sites[root].length)]);
    }
  }

  /**
   * Removes the key paths that no duty needs, costliest first, while the cost can still come down
   * to a goal. It leaves the survey up to date.
   */
  private void prune(double goal) {
    survey.scan();
    while (true) {
      double hope = collectCandidates();
      boolean removed = false;
      boolean stale = false;
      while (!removed && !candidates.isEmpty() && design.cost() - hope <= goal) {
        hope += candidates.leastKey();
        removed = tryWithout(candidates.pop());
        stale = !removed;
      }
      if (!removed) {
        if (stale) {
          survey.scan();
        }
        return;
      }
    }
  }

  /**
   * Queues the costliest key path of each run of slack edges, and returns what they cost together.
   */
  private double collectCandidates() {
    survey.slackEdges(slack);
    walked.clear();
    candidates.clear();
    Map<Long, double[]> costliest = new LinkedHashMap<>();
    for (int i = 0; i < slack.size(); i++) {
      int edge = slack.get(i);
      if (walked.add(edge)) {
        double cost =
            graph.cost[edge]
                + costBeyond(edge, graph.from(edge))
                + costBeyond(edge, graph.to(edge));
        // Under limits a cheaper key path of the run may be the one to spare.
        costliest.merge(
            survey.watches.isEmpty() ? survey.label(edge) : edge,
            new double[] {cost, edge},
            (a, b) -> a[0] >= b[0] ? a : b);
      }
    }
    double sum = 0;
    for (double[] path : costliest.values()) {
      candidates.add((int) path[1], -path[0]);
      sum += path[0];
    }
    return sum;
  }

  private double costBeyond(int edge, int end) {
    double cost = 0;
    for (int last = edge, at = end; !design.isKey(at); at = graph.other(last, at)) {
      last = design.edgeAfter(last, at);
      if (!walked.add(last)) {
        break;
      }
      cost += graph.opening[at] + graph.cost[last];
    }
    return cost;
  }

  private boolean keepsLimitsWithout(int edge) {
    Shortfall last = neededFor[edge];
    if (last != null && survey.persists(last)) {
      return false;
    }
    neededFor[edge] = survey.anyShortfall().orElse(null);
    return neededFor[edge] == null;
  }

  private boolean tryWithout(int edge) {
    int mark = design.journal().size();
    design.remove(edge);
    design.trim(graph.from(edge));
    design.trim(graph.to(edge));
    boolean valid = keepsLimitsWithout(edge);
    if (valid) {
      survey.scan();
      valid = !survey.isAnyBroken();
    }
    if (!valid) {
      design.rollBack(mark);
    }
    return valid;
  }
}
