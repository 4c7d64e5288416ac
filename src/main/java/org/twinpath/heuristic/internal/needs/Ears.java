package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

/**
 * Protects a group by ears: its members, in random order, get two disjoint paths to the
 * <em>core</em> that is protected so far. An ear whose ends lie on one key path replaces the
 * stretch between them, and the second path is chosen with that saving in mind. On a complete graph
 * this is the random insertion of tours. Each ear costs two searches, which end near the core.
 */
final class Ears {
  /** The tries to protect a member that has several sites. */
  private static final int SITE_TRIES = 4;

  private final Design design;
  private final Graph graph;
  private final Router router;
  private final Effort effort;
  private final VisitMarks core;

  /** The edges laid for this group; any others may be needed by another. */
  private final VisitMarks own;

  /** The vertices on the key paths at the first path's end: how far, and by which edge. */
  private final VisitMarks beside;

  private final double[] saving;
  private final int[] stretch;
  private final Ints first = new Ints();
  private final Ints second = new Ints();

  Ears(Design design, Router router, Effort effort) {
    this.design = design;
    this.router = router;
    this.effort = effort;
    graph = design.graph;
    core = new VisitMarks(graph.vertexCount);
    own = new VisitMarks(graph.edgeCount);
    beside = new VisitMarks(graph.vertexCount);
    saving = new double[graph.vertexCount];
    stretch = new int[graph.vertexCount];
  }

  /** Returns whether it succeeded, as it does with one site per cluster if that is possible. */
  boolean protect(int[] group) {
    int[] order = Ints.shuffled(group, effort.random);
    int lone = design.settle(order[0], effort.random);
    core.clear();
    own.clear();
    core.add(lone);
    for (int cluster : order) {
      if (design.siteOf(cluster) != NONE && core.has(design.siteOf(cluster))) {
        continue;
      }
      int mark = design.journal().size();
      for (int tries = 0; !addEar(cluster, lone); tries++) {
        design.rollBack(mark);
        if (tries == SITE_TRIES || !graph.hasRivals() || effort.stopped()) {
          return false;
        }
        design.settle(cluster, effort.random);
      }
      lone = NONE;
    }
    return true;
  }

  /**
   * Where sites can fail, both paths may end at the same one only if it is the {@code lone} core.
   */
  private boolean addEar(int cluster, int lone) {
    int mark = design.journal().size();
    router.reset();
    for (int site : graph.sites[cluster]) {
      if (design.admits(site)) {
        router.start(site);
      }
    }
    int end = router.find(core::has, Double.POSITIVE_INFINITY);
    if (end == NONE || effort.stopped() || !router.build(second)) {
      return false;
    }
    first.clear();
    while (!second.isEmpty()) {
      first.add(second.pop());
    }
    int taken = end == lone || !graph.shape.sitesFail() ? NONE : end;
    double mostSaved = measureKeyPaths(end);
    router.avoid(design.siteOf(cluster), first);
    int otherEnd =
        router.findBest(
            v -> core.has(v) && v != taken, v -> beside.has(v) ? saving[v] : 0, mostSaved);
    if (otherEnd == NONE || !router.build(second)) {
      return false;
    }
    first.addAll(second);
    for (int i = 0; i < first.size(); i++) {
      core.add(graph.from(first.get(i)));
      core.add(graph.to(first.get(i)));
    }
    for (int i = mark; i < design.journal().size(); i++) {
      if (design.journal().get(i) >= 0) {
        own.add(design.journal().get(i));
      }
    }
    if (beside.has(otherEnd)) {
      removeStretch(otherEnd, end);
    }
    return true;
  }

  /** Marks what lies {@link #beside} a vertex of the core, and returns the largest saving. */
  private double measureKeyPaths(int start) {
    beside.clear();
    double most = 0;
    for (int i = 0; i < design.degree(start); i++) {
      double length = 0;
      for (int edge = design.edgeAt(start, i), at = start; own.has(edge); ) {
        at = graph.other(edge, at);
        if (at == start || !beside.add(at)) {
          break;
        }
        length += router.weightOf(edge);
        saving[at] = length;
        stretch[at] = edge;
        if (design.isKey(at)) {
          break;
        }
        edge = design.edgeAfter(edge, at);
      }
      most = Math.max(most, length);
    }
    return most;
  }

  private void removeStretch(int from, int to) {
    for (int at = from; at != to; at = graph.other(stretch[at], at)) {
      design.remove(stretch[at]);
      if (at != from) {
        core.remove(at);
      }
    }
  }
}
