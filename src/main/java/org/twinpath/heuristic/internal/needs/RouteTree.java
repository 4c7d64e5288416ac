package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import org.twinpath.model.DistanceHeap;

/**
 * The shortest routes of a design in which only single links and sites fail. It follows each change
 * of the design, and tests it against one limit in time that depends only on the part that changed.
 *
 * <p>A change can lengthen the routes round a failure only if the failure lies above a vertex that
 * has lost an edge, or whose neighbour's route has grown. Along a path of vertices with two edges,
 * the failure at the top does all that those below it do. So few failures are tried. A vertex that
 * one of them seems to leave too long a route gets the exact test of the {@link RouteWatch}.
 */
final class RouteTree {
  private static final double FAR = Double.POSITIVE_INFINITY;

  private final Design design;
  private final Graph graph;
  private final RouteWatch watch;
  private final Gauge gauge;
  private final Effort effort;
  private final boolean[] isProtected;

  /** By vertex: the duty of its own failure, or none if it does not fail. */
  private final int[] ownDuty;

  private final double[] length;
  private final int[] parent;

  /** The vertices whose route the change has touched, and by vertex what it was before. */
  private final Ints touched = new Ints();

  private final VisitMarks isTouched;
  private final double[] lengthBefore;
  private final int[] parentBefore;

  /** The vertices below the failure at hand, and by vertex their routes round it. */
  private final Ints below = new Ints();

  private final VisitMarks isBelow;
  private final double[] detour;
  private final VisitMarks climbed;
  private final VisitMarks failed;
  private final DistanceHeap heap = new DistanceHeap();

  RouteTree(Design design, Survey survey, RouteWatch watch, Effort effort) {
    this.design = design;
    this.watch = watch;
    this.effort = effort;
    graph = design.graph;
    gauge = watch.gauge;
    int count = graph.vertexCount;
    isProtected = new boolean[count];
    ownDuty = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      isProtected[vertex] = survey.isProtected(graph.clusterOf[vertex]);
      ownDuty[vertex] = survey.dutyOfLosing(vertex);
    }
    length = new double[count];
    parent = new int[count];
    isTouched = new VisitMarks(count);
    lengthBefore = new double[count];
    parentBefore = new int[count];
    isBelow = new VisitMarks(count);
    detour = new double[count];
    climbed = new VisitMarks(count);
    failed = new VisitMarks(count);
  }

  /** Begins anew from a design that is valid. */
  void reset() {
    Arrays.fill(length, FAR);
    Arrays.fill(parent, NONE);
    for (int vertex = 0; vertex < length.length; vertex++) {
      if (gauge.isSource[vertex]) {
        reach(vertex, 0, NONE);
      }
    }
    settle();
    commit();
  }

  void commit() {
    touched.clear();
    isTouched.clear();
  }

  void rollBack() {
    for (int i = 0; i < touched.size(); i++) {
      int vertex = touched.get(i);
      length[vertex] = lengthBefore[vertex];
      parent[vertex] = parentBefore[vertex];
    }
    commit();
  }

  /** Follows the edges that the design has gained and lost, and says whether it is still valid. */
  boolean accepts(Ints changed) {
    follow(changed);
    for (int i = 0; i < touched.size(); i++) {
      if (length[touched.get(i)] == FAR || length[touched.get(i)] > gauge.most[touched.get(i)]) {
        return false;
      }
    }
    climbed.clear();
    failed.clear();
    for (int i = 0; i < changed.size(); i++) {
      int edge = changed.get(i);
      if (!design.uses(edge)
          && !(survivesAbove(graph.from(edge)) && survivesAbove(graph.to(edge)))) {
        return false;
      }
    }
    for (int i = 0; i < touched.size(); i++) {
      int vertex = touched.get(i);
      for (int j = 0; j < design.degree(vertex) && length[vertex] > lengthBefore[vertex]; j++) {
        if (!survivesAbove(graph.other(design.edgeAt(vertex, j), vertex))) {
          return false;
        }
      }
    }
    return true;
  }

  private void follow(Ints changed) {
    below.clear();
    isBelow.clear();
    for (int i = 0; i < changed.size(); i++) {
      int edge = changed.get(i);
      int end = parent[graph.from(edge)] == edge ? graph.from(edge) : graph.to(edge);
      if (parent[end] == edge && isBelow.add(end)) {
        below.add(end);
      }
    }
    collectBelow();
    for (int i = 0; i < below.size(); i++) {
      set(below.get(i), FAR, NONE);
    }
    for (int i = 0; i < below.size(); i++) {
      int vertex = below.get(i);
      for (int j = 0; j < design.degree(vertex); j++) {
        int edge = design.edgeAt(vertex, j);
        if (!isBelow.has(graph.other(edge, vertex))) {
          relax(edge, vertex);
        }
      }
    }
    for (int i = 0; i < changed.size(); i++) {
      int edge = changed.get(i);
      if (design.uses(edge)) {
        relax(edge, graph.from(edge));
        relax(edge, graph.to(edge));
      }
    }
    settle();
  }

  private void collectBelow() {
    for (int i = 0; i < below.size(); i++) {
      int vertex = below.get(i);
      for (int j = 0; j < design.degree(vertex); j++) {
        int edge = design.edgeAt(vertex, j);
        int child = graph.other(edge, vertex);
        if (parent[child] == edge && isBelow.add(child)) {
          below.add(child);
        }
      }
    }
    effort.spend(2L * below.size());
  }

  private void relax(int edge, int vertex) {
    reach(vertex, length[graph.other(edge, vertex)] + gauge.step(edge, vertex), edge);
  }

  private void reach(int vertex, double total, int edge) {
    if (total < length[vertex]) {
      set(vertex, total, edge);
      heap.add(vertex, total);
    }
  }

  private void set(int vertex, double total, int edge) {
    if (isTouched.add(vertex)) {
      touched.add(vertex);
      lengthBefore[vertex] = length[vertex];
      parentBefore[vertex] = parent[vertex];
    }
    length[vertex] = total;
    parent[vertex] = edge;
  }

  private void settle() {
    while (!heap.isEmpty()) {
      double total = heap.leastKey();
      int vertex = heap.pop();
      for (int j = 0; j < design.degree(vertex) && total == length[vertex]; j++) {
        int edge = design.edgeAt(vertex, j);
        relax(edge, graph.other(edge, vertex));
      }
    }
  }

  /** Tries the failures at the top of each path on the way from a vertex to its source. */
  private boolean survivesAbove(int start) {
    for (int at = start; parent[at] != NONE && climbed.add(at); ) {
      int above = graph.other(parent[at], at);
      if (gauge.isSource[above] || design.degree(above) > 2) {
        boolean survived =
            ownDuty[above] == NONE
                ? survives(at, parent[at])
                : !failed.add(above) || survives(above, ownDuty[above]);
        if (!survived) {
          return false;
        }
      }
      at = above;
    }
    return true;
  }

  /** Tries the duty of losing a vertex, or that of losing the edge above it. */
  private boolean survives(int top, int duty) {
    boolean isLost = duty >= graph.edgeCount;
    below.clear();
    isBelow.clear();
    below.add(top);
    isBelow.add(top);
    collectBelow();
    int first = isLost ? 1 : 0;
    detour[top] = Double.NEGATIVE_INFINITY;
    for (int i = first; i < below.size(); i++) {
      int vertex = below.get(i);
      double best = FAR;
      for (int j = 0; j < design.degree(vertex); j++) {
        int edge = design.edgeAt(vertex, j);
        int other = graph.other(edge, vertex);
        if (!isBelow.has(other) && edge != duty) {
          best = Math.min(best, length[other] + gauge.step(edge, vertex));
        }
      }
      detour[vertex] = best;
      if (best < FAR) {
        heap.add(vertex, best);
      }
    }
    settleDetours();
    for (int i = first; i < below.size(); i++) {
      int vertex = below.get(i);
      if (isProtected[vertex]
          && (detour[vertex] > gauge.most[vertex] || detour[vertex] == FAR)
          && !isExcused(vertex, duty)) {
        return false;
      }
    }
    return true;
  }

  private void settleDetours() {
    while (!heap.isEmpty()) {
      double total = heap.leastKey();
      int vertex = heap.pop();
      for (int j = 0; j < design.degree(vertex) && total == detour[vertex]; j++) {
        int edge = design.edgeAt(vertex, j);
        int other = graph.other(edge, vertex);
        double further = total + gauge.step(edge, other);
        if (isBelow.has(other) && further < detour[other]) {
          detour[other] = further;
          heap.add(other, further);
        }
      }
    }
  }

  private boolean isExcused(int vertex, int duty) {
    boolean broken =
        gauge.isOwed(vertex, duty)
            && (detour[vertex] == FAR || detour[vertex] > gauge.most(vertex, duty));
    return !broken && watch.test(vertex).isEmpty();
  }
}
