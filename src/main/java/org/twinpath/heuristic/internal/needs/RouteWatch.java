package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.duty.DutyIndex;

/**
 * Tests a design against one limit, site by site. A site passes if it has a <em>cover</em>: a few
 * short routes of which each failure leaves one. Covers are kept, so a test searches only where the
 * design has lost one of their edges.
 */
final class RouteWatch {
  /**
   * A site that has no short route after a duty's failure or, with {@link Graph#NONE}, before any.
   */
  record Shortfall(RouteWatch watch, int vertex, int duty) {}

  /** The answer of a search for a cover that has found one. */
  private static final int COVERED = -2;

  final Gauge gauge;
  private final Design design;
  private final Graph graph;
  private final DutyIndex index;
  private final IntPredicate waived;
  private final boolean intactOnly;
  private final Effort effort;

  /**
   * By vertex: the edges of its last cover, and of the one before, which a move taken back
   * restores.
   */
  private final int[][][] covers;

  private final double[] length;
  private final int[] via;
  private final VisitMarks reached;
  private final VisitMarks blocked;
  private final VisitMarks onRoute;
  private final DistanceHeap heap = new DistanceHeap();
  private final Ints cover = new Ints();
  private boolean restsOnWaiver;

  /** With {@code intactOnly}, a cover is one short route. */
  RouteWatch(
      Gauge gauge,
      Design design,
      DutyIndex index,
      IntPredicate waived,
      boolean intactOnly,
      Effort effort) {
    this.intactOnly = intactOnly;
    this.gauge = gauge;
    this.design = design;
    this.index = index;
    this.waived = waived;
    this.effort = effort;
    graph = design.graph;
    covers = new int[graph.vertexCount][2][0];
    length = new double[graph.vertexCount];
    via = new int[graph.vertexCount];
    reached = new VisitMarks(graph.vertexCount);
    blocked = new VisitMarks(graph.edgeCount);
    onRoute = new VisitMarks(index.count());
  }

  /** Empty if the vertex has a cover in the design. */
  Optional<Shortfall> test(int vertex) {
    int[][] known = covers[vertex];
    if (isBuilt(known[0])) {
      return Optional.empty();
    }
    int[] other = known[1];
    if (!isBuilt(other)) {
      int duty = findCover(vertex);
      if (duty != COVERED) {
        return Optional.of(new Shortfall(this, vertex, duty));
      }
      other = restsOnWaiver ? new int[0] : cover.toArray();
    }
    known[1] = known[0];
    known[0] = other;
    return Optional.empty();
  }

  /** The edges of the cover by which a vertex has just passed its test. */
  int[] coverOf(int vertex) {
    return covers[vertex][0];
  }

  /** Whether the design still has a shortfall that it had before. */
  boolean persists(Shortfall shortfall) {
    blocked.clear();
    if (shortfall.duty != NONE) {
      block(shortfall.duty);
    }
    return design.has(shortfall.vertex)
        && search(shortfall.vertex, gauge.most(shortfall.vertex, shortfall.duty)) == NONE;
  }

  private boolean isBuilt(int[] edges) {
    effort.spend(edges.length / 16);
    for (int edge : edges) {
      if (!design.uses(edge)) {
        return false;
      }
    }
    return edges.length > 0;
  }

  private int findCover(int vertex) {
    cover.clear();
    blocked.clear();
    restsOnWaiver = false;
    int end = search(vertex, gauge.most[vertex]);
    if (end == NONE) {
      return NONE;
    }
    Ints threats = new Ints();
    addRoute(
        vertex,
        end,
        duty -> {
          if (!intactOnly && gauge.isOwed(vertex, duty)) {
            boolean lifted = waived.test(duty);
            restsOnWaiver |= lifted;
            if (!lifted) {
              threats.add(duty);
            }
          }
        });
    // One route nearly always avoids all threats. Where none does, half as many are tried.
    int[] open = threats.toArray();
    for (int count = open.length; open.length > 0; ) {
      blocked.clear();
      Arrays.stream(open, 0, count).forEach(this::block);
      end = search(vertex, count == 1 ? gauge.most(vertex, open[0]) : gauge.most[vertex]);
      if (end != NONE) {
        double found = length[end];
        addRoute(vertex, end, duty -> {});
        open =
            Arrays.stream(open)
                .filter(duty -> onRoute.has(duty) || found > gauge.most(vertex, duty))
                .toArray();
        count = open.length;
      } else if (count == 1) {
        return open[0];
      } else {
        count /= 2;
      }
    }
    return COVERED;
  }

  private void block(int duty) {
    for (int edge : index.edgesOf(duty)) {
      blocked.add(edge);
    }
  }

  /** Adds the route just found to the cover, and marks and visits the duties that cut it. */
  private void addRoute(int vertex, int end, IntConsumer visitor) {
    onRoute.clear();
    for (int at = end; at != vertex; at = graph.other(via[at], at)) {
      cover.add(via[at]);
      effort.spend(index.dutiesAt(via[at]).length / 2);
      for (int duty : index.dutiesAt(via[at])) {
        if (onRoute.add(duty)) {
          visitor.accept(duty);
        }
      }
    }
  }

  /**
   * An A* search on the design, which gives the source that it reaches within the bound, or none.
   */
  private int search(int vertex, double bound) {
    reached.clear();
    heap.clear();
    reached.add(vertex);
    length[vertex] = 0;
    heap.add(vertex, gauge.least[vertex]);
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int at = heap.pop();
      if (gauge.isSource[at]) {
        return at;
      }
      for (int i = 0; i < design.degree(at) && key == length[at] + gauge.least[at]; i++) {
        int edge = design.edgeAt(at, i);
        int next = graph.other(edge, at);
        double total = length[at] + gauge.step(edge, at);
        if (!blocked.has(edge)
            && total + gauge.least[next] <= bound
            && (reached.add(next) || total < length[next])) {
          length[next] = total;
          via[next] = edge;
          heap.add(next, total + gauge.least[next]);
        }
      }
      effort.spend(1);
    }
    return NONE;
  }
}
