package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

/**
 * Makes a ruined design valid again by cheapest paths, in a random order. Components are joined
 * where they are nearest or, as a tour would have it, at their loose ends. A group that a failure
 * parts gets a second path between two leaves of its tree of blocks. Each path costs one scan of
 * the design and one search.
 */
final class Repair {
  /** The share of repairs that join the parts of a group at their loose ends. */
  private static final double SPLICE = 0.7;

  /** The chance that a splice overlooks a loose end, so that the nearest is not always taken. */
  private static final double BLINK = 0.25;

  /** The most that a splice pays for an edge in use, which it would leave to be backed up. */
  private static final double REUSE = 1.5;

  /** The share of repairs that join all components before they back any path up. */
  private static final double TREES = 0.3;

  private final Design design;
  private final Graph graph;
  private final Forest forest;
  private final Router router;
  private final Effort effort;
  private final Ints leaves = new Ints();
  private final Ints path = new Ints();
  private final VisitMarks goals;
  private double ceiling;

  Repair(Design design, Forest forest, Router router, Effort effort) {
    this.design = design;
    this.forest = forest;
    this.router = router;
    this.effort = effort;
    graph = design.graph;
    goals = new VisitMarks(graph.vertexCount);
  }

  /** Builds a dead end out to a vertex, which draws the paths to come towards it. */
  private boolean reachOut(int vertex) {
    router.reset();
    router.start(vertex);
    return router.find(design::has, Double.POSITIVE_INFINITY) != NONE && router.build(path);
  }

  /**
   * Returns whether it found a repair that keeps the cost below about {@code most}. The forest is
   * then up to date. It uses up the loose ends.
   *
   * @param waypoint a vertex off the design to try to pass through, or {@link Graph#NONE}
   */
  boolean apply(Ints looseEnds, int waypoint, double most) {
    if (waypoint != NONE && !reachOut(waypoint)) {
      return false;
    }
    ceiling = most;
    boolean splicing = effort.chance(SPLICE);
    boolean treesFirst = effort.chance(TREES);
    while (true) {
      forest.scan();
      int exposed = forest.exposedGroup();
      int changes = design.journal().size();
      boolean done;
      if (exposed != NONE) {
        done = mend(graph.groups[exposed], looseEnds, splicing, treesFirst);
      } else if (forest.componentCount() > 1) {
        done = join(smallComponent());
      } else {
        return forest.isWhole();
      }
      if (!done || design.journal().size() == changes) {
        return false;
      }
    }
  }

  /** As {@link #apply} for the arcs left of a ring, which it joins end to end by new paths. */
  boolean closeRing(double most) {
    for (forest.scan(); ; forest.scan()) {
      leaves.clear();
      for (int terminal : graph.terminals) {
        if (design.degree(design.siteOf(terminal)) < 2) {
          leaves.add(design.siteOf(terminal));
        }
      }
      if (leaves.isEmpty()) {
        return forest.isWhole();
      }
      int source = leaves.removeAt(effort.random.nextInt(leaves.size()));
      boolean last = forest.componentCount() == 1;
      boolean any = false;
      goals.clear();
      while (!leaves.isEmpty()) {
        int end = leaves.removeAt(effort.random.nextInt(leaves.size()));
        if ((last || forest.componentOf(end) != forest.componentOf(source))
            && !(any && effort.chance(BLINK))) {
          any |= goals.add(end);
        }
      }
      router.reset();
      router.keepOffDesign();
      router.start(source);
      if (router.find(goals::has, most - design.cost()) == NONE || !router.build(path)) {
        return false;
      }
    }
  }

  private boolean mend(int[] group, Ints looseEnds, boolean splicing, boolean treesFirst) {
    int top = forest.leaves(group, leaves);
    int source = leaves.removeAt(effort.random.nextInt(leaves.size()));
    int home = forest.componentOf(source);
    boolean apart = forest.componentOf(top) != home;
    int target = NONE;
    for (int i = 0, seen = 0; i < leaves.size(); i++) {
      if (forest.componentOf(leaves.get(i)) != home) {
        apart = true;
      } else if (effort.random.nextInt(++seen) == 0) {
        target = leaves.get(i);
      }
    }
    if (apart && splicing && markLooseEnds(looseEnds)) {
      return splice(looseEnds);
    }
    if (apart || (treesFirst && forest.componentCount() > 1)) {
      return join(smallComponent());
    }
    target = target == NONE ? top : target;
    // The top site may be the cut vertex between the leaf and the rest of the group.
    for (int i = 0; target == source || forest.protects(source, target); i++) {
      if (i == group.length) {
        return false;
      }
      target = design.siteOf(group[i]);
    }
    return backUp(source, target);
  }

  /** Moves a random loose end to the end, and marks those in other components as goals. */
  private boolean markLooseEnds(Ints looseEnds) {
    if (looseEnds.isEmpty()) {
      return false;
    }
    int source = looseEnds.removeAt(effort.random.nextInt(looseEnds.size()));
    int home = forest.componentOf(source);
    goals.clear();
    boolean any = false;
    for (int i = 0; i < looseEnds.size(); i++) {
      int component = forest.componentOf(looseEnds.get(i));
      if (component != home && component != NONE && !(any && effort.chance(BLINK))) {
        any |= goals.add(looseEnds.get(i));
      }
    }
    looseEnds.add(source);
    return any && home != NONE;
  }

  private boolean splice(Ints looseEnds) {
    router.reset();
    router.chargeReuse(REUSE * effort.random.nextDouble());
    router.start(looseEnds.pop());
    int end = router.find(goals::has, ceiling - design.cost());
    for (int i = 0; i < looseEnds.size(); i++) {
      if (looseEnds.get(i) == end) {
        looseEnds.removeAt(i);
        break;
      }
    }
    return end != NONE && router.build(path);
  }

  private boolean backUp(int source, int target) {
    forest.path(source, target, path);
    router.avoid(source, path);
    return router.find(v -> v == target, ceiling - design.cost()) != NONE && router.build(path);
  }

  /** The smaller of two random components, from which a search is short. */
  private int smallComponent() {
    int count = forest.componentCount();
    int one = effort.random.nextInt(count);
    int other = (one + effort.random.nextInt(1, count)) % count;
    return forest.componentSize(one) <= forest.componentSize(other) ? one : other;
  }

  private boolean join(int component) {
    router.reset();
    for (int rank = forest.componentSize(component) - 1; rank >= 0; rank--) {
      router.start(forest.vertexOf(component, rank));
    }
    int home = forest.root(component);
    int end =
        router.find(
            v -> forest.componentOf(v) != NONE && forest.componentOf(v) != home,
            ceiling - design.cost());
    return end != NONE && router.build(path);
  }
}
