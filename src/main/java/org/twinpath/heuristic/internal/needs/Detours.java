package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.twinpath.heuristic.internal.needs.RouteWatch.Shortfall;
import org.twinpath.heuristic.internal.needs.Survey.Weakness;

/**
 * Makes a design meet its duties by cheapest paths. A terminal that is not joined gets a path to
 * the rest. A site that failures cut off gets one <em>detour</em> round all of them at once, or
 * round as many as a path can avoid. A further edge never breaks a duty, so each path brings the
 * end nearer.
 */
final class Detours {
  /** The share of repairs that join the parts of a ring at their loose ends. */
  private static final double SPLICE = 0.6;

  /** The chance that a splice overlooks a loose end, so that the nearest is not always taken. */
  private static final double BLINK = 0.25;

  /** The share of repairs that join all terminals before any gets a detour. */
  private static final double TREES = 0.4;

  /** The share of detours that lead to another weak site, and so close a ring through both. */
  private static final double PAIRED = 0.5;

  /**
   * The share of detours that may pass a weak edge at a small price, and leave the rest to the
   * next.
   */
  private static final double LENIENT = 0.1;

  /** The chance that a building without a drop takes one at random. */
  private static final double ANY_DROP = 0.4;

  /**
   * The share of paths from a site with a limit that keep to it at once. The others are shortened
   * later.
   */
  private static final double SHORT = 0.7;

  private final Design design;
  private final Graph graph;
  private final Survey survey;
  private final Router router;
  private final ShortRouter shortRouter;
  private final Tolls tolls;
  private final Effort effort;
  private final Ints path = new Ints();
  private final Ints unjoined = new Ints();
  private final VisitMarks goals;
  private final double meanCost;
  private double ceiling;

  Detours(Design design, Survey survey, Weights weights, Tolls tolls, Effort effort) {
    this.design = design;
    this.survey = survey;
    router = new Router(design, weights, effort);
    shortRouter = new ShortRouter(design, weights, tolls, effort);
    this.tolls = tolls;
    this.effort = effort;
    graph = design.graph;
    goals = new VisitMarks(graph.vertexCount);
    meanCost = Arrays.stream(graph.cost).average().orElse(0);
    router.charge(tolls);
  }

  /**
   * Returns whether it found a repair that keeps the cost below about {@code most}. It uses up the
   * loose ends.
   *
   * @param waypoint a vertex off the design to try to pass through, or {@link Graph#NONE}
   */
  boolean repair(Ints looseEnds, int waypoint, double most) {
    ceiling = most;
    if (waypoint != NONE) {
      start(waypoint);
      if (!lay(design::has, Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    boolean splicing = effort.chance(SPLICE);
    boolean treesFirst = effort.chance(TREES);
    for (survey.scan(); ; survey.scan()) {
      survey.unjoined(unjoined);
      int terminal = nextUnjoined(!treesFirst);
      Optional<Weakness> weakness =
          terminal != NONE && (treesFirst || survey.isProtected(terminal))
              ? Optional.empty()
              : survey.anyWeakness();
      boolean done;
      if (weakness.isPresent()) {
        done = (effort.chance(PAIRED) && pairUp(weakness.get())) || avoid(weakness.get());
      } else if (terminal != NONE) {
        done = (splicing && survey.isProtected(terminal) && splice(looseEnds)) || join(terminal);
      } else {
        return shortenAll();
      }
      if (!done) {
        return false;
      }
    }
  }

  private int nextUnjoined(boolean protectedFirst) {
    int first = effort.random.nextInt(unjoined.size() + 1);
    for (int i = 0; i < unjoined.size() && protectedFirst; i++) {
      int terminal = unjoined.get((first + i) % unjoined.size());
      if (survey.isProtected(terminal)) {
        return terminal;
      }
    }
    return unjoined.isEmpty() ? NONE : unjoined.get(first % unjoined.size());
  }

  /**
   * Joins a terminal, and then mends every duty to those that are joined. It leaves the survey up
   * to date.
   */
  boolean insert(int terminal) {
    ceiling = Double.POSITIVE_INFINITY;
    if (!survey.reaches(design.siteOf(terminal)) && !join(terminal)) {
      return false;
    }
    survey.scan();
    for (Optional<Weakness> weak = survey.anyWeakness();
        weak.isPresent();
        weak = survey.anyWeakness()) {
      if (!avoid(weak.get()) || effort.stopped()) {
        return false;
      }
      survey.scan();
    }
    return shortenAll();
  }

  /** Adds a short route for each shortfall. It leaves the survey up to date. */
  private boolean shortenAll() {
    boolean changed = false;
    for (Optional<Shortfall> next = survey.anyShortfall();
        next.isPresent();
        next = survey.anyShortfall()) {
      Shortfall shortfall = next.get();
      tolls.clear();
      if (shortfall.duty() != NONE) {
        tolls.charge(survey.index.edgesOf(shortfall.duty()), Tolls.CLOSED);
      }
      if (effort.stopped()
          || !layShort(shortfall.watch().gauge, shortfall.vertex(), shortfall.duty())) {
        return false;
      }
      changed = true;
    }
    if (changed) {
      survey.scan();
    }
    return true;
  }

  /** Most often lays a route within a site's limit, if it has one, and returns whether it did. */
  private boolean tryShort(int vertex, int duty) {
    if (survey.watches.isEmpty()
        || vertex == NONE
        || !(ceiling == Double.POSITIVE_INFINITY || effort.chance(SHORT))) {
      return false;
    }
    Gauge gauge = survey.watches.get(effort.random.nextInt(survey.watches.size())).gauge;
    return gauge.most[vertex] < Double.POSITIVE_INFINITY && layShort(gauge, vertex, duty);
  }

  private boolean layShort(Gauge gauge, int vertex, int duty) {
    int mark = design.journal().size();
    return keepIf(
        shortRouter.build(gauge, vertex, gauge.most(vertex, duty), ceiling - design.cost(), path),
        mark);
  }

  private void start(int vertex) {
    tolls.clear();
    router.reset();
    router.start(vertex);
  }

  private boolean join(int terminal) {
    tolls.clear();
    router.reset();
    for (int site : graph.sites[terminal]) {
      if (design.admits(site)) {
        router.start(site);
      }
    }
    int site = design.siteOf(terminal);
    if (site != NONE
        && design.degree(site) == 0
        && tolls.hasChoiceOfDrops(site)
        && effort.chance(ANY_DROP)) {
      int[] drops =
          Arrays.copyOfRange(graph.arcEdge, graph.firstArc[site], graph.firstArc[site + 1]);
      int[] order = Ints.shuffled(drops, effort.random);
      tolls.charge(Arrays.copyOf(order, order.length - 1), Tolls.CLOSED);
    }
    return tryShort(graph.sites[terminal].length == 1 ? graph.sites[terminal][0] : site, NONE)
        || lay(survey::reaches, ceiling - design.cost());
  }

  /** Joins a loose end that is not reached to one that is, by new edges where it can. */
  private boolean splice(Ints looseEnds) {
    int source = NONE;
    boolean any = false;
    goals.clear();
    for (int end : Ints.shuffled(looseEnds.toArray(), effort.random)) {
      if (!survey.reaches(end)) {
        source = design.has(end) ? end : source;
      } else if (!any || !effort.chance(BLINK)) {
        any |= goals.add(end);
      }
    }
    if (source == NONE || !any) {
      return false;
    }
    start(source);
    router.chargeReuse(1.5 * effort.random.nextDouble());
    return lay(goals::has, ceiling - design.cost());
  }

  private boolean pairUp(Weakness one) {
    Weakness other = survey.anyWeakness().orElse(one);
    if (one.partner() != NONE || other.site() == one.site()) {
      return false;
    }
    start(one.site());
    for (Weakness each : new Weakness[] {one, other}) {
      survey.forEachParting(
          each.site(), NONE, duty -> tolls.charge(survey.index.edgesOf(duty), Tolls.CLOSED));
    }
    return lay(vertex -> vertex == other.site(), ceiling - design.cost());
  }

  /**
   * A detour round all of a site's weak points or, failing that, round one and at a price through
   * the others.
   */
  private boolean avoid(Weakness weak) {
    boolean lenient = effort.chance(LENIENT);
    return (!lenient && detour(weak, Tolls.CLOSED))
        || detour(weak, meanCost * (lenient ? effort.random.nextDouble() : 3));
  }

  private boolean detour(Weakness weak, double toll) {
    start(weak.site());
    survey.forEachParting(
        weak.site(), weak.partner(), duty -> tolls.charge(survey.index.edgesOf(duty), toll));
    tolls.charge(survey.index.edgesOf(weak.duty()), Tolls.CLOSED);
    return tryShort(weak.site(), weak.duty())
        || lay(
            vertex ->
                weak.partner() == NONE
                    ? survey.isSource(graph.clusterOf[vertex]) && design.has(vertex)
                    : vertex == weak.partner(),
            ceiling - design.cost());
  }

  /**
   * Adds the cheapest path to a goal, and returns whether that has changed the design within the
   * rules.
   */
  private boolean lay(IntPredicate goal, double limit) {
    int mark = design.journal().size();
    return keepIf(router.find(goal, limit) != NONE && router.build(path), mark);
  }

  private boolean keepIf(boolean built, int mark) {
    boolean laid = built;
    for (int i = 0; i < path.size() && laid; i++) {
      laid = !tolls.isOverfull(graph.from(path.get(i))) && !tolls.isOverfull(graph.to(path.get(i)));
    }
    if (!laid) {
      design.rollBack(mark);
    }
    return design.journal().size() > mark;
  }
}
