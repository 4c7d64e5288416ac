package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.DistanceHeap;

/**
 * Cheapest additions to a design, by Dijkstra's search with the edges in use free of charge. Its
 * time is near-linear in the part of the graph that is nearer than the goal.
 *
 * <p>After {@link #avoid} it searches the residual graph of a first path, as in Suurballe (1974):
 * that path may be followed only backwards, and where sites can fail, whoever steps onto it must go
 * back at least one edge. The two paths then hold two disjoint ones, and a second is found whenever
 * such a pair exists, clusters of several sites aside.
 */
final class Router {
  /**
   * How far back a path is searched for another site of the same cluster. {@link #build} catches
   * the rest.
   */
  private static final int RIVAL_HORIZON = 8;

  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final Weights weights;

  /** A state is twice a vertex, plus one if it has just stepped onto the first path. */
  private final double[] distance;

  private final int[] previous;
  private final int[] via;
  private final VisitMarks reached;
  private final DistanceHeap heap = new DistanceHeap();

  /** States at the distance being settled, which need no heap. */
  private final Ints level = new Ints();

  private final VisitMarks onFirstPath;
  private final int[] backEdge;
  private @Nullable Tolls tolls;
  private double settled;
  private double reuse;
  private boolean offDesign;
  private int found;

  Router(Design design, Weights weights, Effort effort) {
    this.design = design;
    this.weights = weights;
    this.effort = effort;
    graph = design.graph;
    distance = new double[2 * graph.vertexCount];
    previous = new int[distance.length];
    via = new int[distance.length];
    reached = new VisitMarks(distance.length);
    onFirstPath = new VisitMarks(graph.vertexCount);
    backEdge = new int[graph.vertexCount];
  }

  /** Starts a new search. */
  void reset() {
    reached.clear();
    onFirstPath.clear();
    heap.clear();
    level.clear();
    settled = 0;
    reuse = 0;
    offDesign = false;
  }

  /** Charges this share of their weight for the edges in use. */
  void chargeReuse(double share) {
    reuse = share;
  }

  /** Adds tolls to the weights in this and all later searches. */
  void charge(Tolls extra) {
    tolls = extra;
  }

  /** Lets the path touch the design only at its ends. */
  void keepOffDesign() {
    offDesign = true;
  }

  /** Adds a source. A search may go on with new sources after it has found a goal. */
  void start(int vertex) {
    while (settled > 0 && !level.isEmpty()) {
      heap.add(level.pop(), settled);
    }
    settled = 0;
    reached.add(2 * vertex);
    distance[2 * vertex] = Double.POSITIVE_INFINITY;
    reach(2 * vertex, design.has(vertex) ? 0 : graph.opening[vertex], NONE, NONE);
  }

  /** Starts a search for a path from {@code source} that backs up this one, which is in use. */
  void avoid(int source, Ints path) {
    reset();
    start(source);
    for (int i = 0, at = source; i < path.size(); i++) {
      at = graph.other(path.get(i), at);
      onFirstPath.add(at);
      backEdge[at] = path.get(i);
    }
  }

  /** The nearest goal, or {@link Graph#NONE} if there is none within the limit. */
  int find(IntPredicate goal, double limit) {
    while (!level.isEmpty() || !heap.isEmpty()) {
      if (level.isEmpty()) {
        settled = heap.leastKey();
        if (settled > limit) {
          break;
        }
        found = heap.pop();
      } else {
        found = level.pop();
      }
      int vertex = found >> 1;
      if (distance[found] != settled || (graph.hasRivals(vertex) && !isAdmitted(found))) {
        continue;
      }
      if (goal.test(vertex)) {
        return vertex;
      }
      effort.spend(1 + graph.firstArc[vertex + 1] - graph.firstArc[vertex]);
      if (!offDesign || previous[found] == NONE || !design.has(vertex)) {
        expand(found);
      }
    }
    return NONE;
  }

  /** The goal whose distance less its bonus is least, or {@link Graph#NONE}. */
  int findBest(IntPredicate goal, IntToDoubleFunction bonus, double mostBonus) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int end = find(goal, least); end != NONE; end = find(goal, least + mostBonus)) {
      if (settled - bonus.applyAsDouble(end) < least) {
        least = settled - bonus.applyAsDouble(end);
        best = found;
      }
    }
    found = best;
    return best == NONE ? NONE : best >> 1;
  }

  double weightOf(int edge) {
    return weights.of(edge);
  }

  private boolean isAdmitted(int state) {
    int vertex = state >> 1;
    if (!design.admits(vertex)) {
      return false;
    }
    int at = previous[state];
    for (int i = 0; i < RIVAL_HORIZON && at != NONE; i++, at = previous[at]) {
      if (at >> 1 != vertex && graph.clusterOf[at >> 1] == graph.clusterOf[vertex]) {
        // Another way here may do.
        distance[state] = Double.POSITIVE_INFINITY;
        return false;
      }
    }
    return true;
  }

  private void expand(int state) {
    int vertex = state >> 1;
    int back = onFirstPath.has(vertex) ? backEdge[vertex] : NONE;
    if (back != NONE) {
      reach(2 * graph.other(back, vertex), settled, state, back);
    }
    if (state % 2 == 1) {
      return;
    }
    boolean rivals = graph.hasRivals();
    int stepOn = graph.shape.sitesFail() ? 1 : 0;
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      int edge = graph.arcEdge[arc];
      int head = graph.arcHead[arc];
      if (rivals && !design.admits(head)) {
        continue;
      }
      int next = 2 * head;
      if (onFirstPath.has(head)) {
        if (backEdge[head] == edge) {
          continue;
        }
        next += stepOn;
      }
      double weight = weights.of(edge);
      if (design.uses(edge)) {
        if (offDesign) {
          continue;
        }
        weight *= reuse;
      } else if (graph.opening[head] > 0 && !design.has(head)) {
        weight += graph.opening[head];
      }
      if (tolls != null) {
        weight += tolls.of(edge, vertex, via[state]);
        if (weight == Tolls.CLOSED) {
          continue;
        }
      }
      reach(next, settled + weight, state, edge);
    }
  }

  private void reach(int state, double length, int from, int edge) {
    if (reached.add(state) || length < distance[state]) {
      distance[state] = length;
      previous[state] = from;
      via[state] = edge;
      if (length == settled) {
        level.add(state);
      } else {
        heap.add(state, length);
      }
    }
  }

  /**
   * Adds the path just found to the design, and lists its edges from the goal back to the source.
   * Returns false, with part of it added, if it holds two sites of one cluster.
   */
  boolean build(Ints path) {
    path.clear();
    for (int state = found; previous[state] != NONE; state = previous[state]) {
      path.add(via[state]);
      if (path.size() > distance.length || !design.add(via[state])) {
        return false;
      }
    }
    return true;
  }
}
