package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.model.DistanceHeap;

/**
 * Cheapest additions to a design that give a site a route to a source within a length. It is
 * Dijkstra's search by cost, in which a vertex is visited again by a costlier way that is shorter.
 */
final class ShortRouter {
  /** A second way to a vertex must save this share of the length that the route has to spare. */
  private static final double LEAST_SAVING = 0.03;

  /**
   * Among ways of equal cost the shorter comes first: a whole route counts as this share of a mean
   * edge.
   */
  private static final double TIE = 1e-3;

  /** A way from the site to a vertex. */
  private record Label(int vertex, double cost, double length, int edge, int previous) {}

  private final Design design;
  private final Graph graph;
  private final Weights weights;
  private final Tolls tolls;
  private final Effort effort;
  private final double meanCost;
  private final List<Label> labels = new ArrayList<>();
  private final DistanceHeap heap = new DistanceHeap();
  private final VisitMarks settled;

  /** By vertex that is settled: the length of its shortest way so far. */
  private final double[] shortest;

  ShortRouter(Design design, Weights weights, Tolls tolls, Effort effort) {
    this.design = design;
    this.weights = weights;
    this.tolls = tolls;
    this.effort = effort;
    graph = design.graph;
    meanCost = Arrays.stream(graph.cost).average().orElse(0);
    settled = new VisitMarks(graph.vertexCount);
    shortest = new double[graph.vertexCount];
  }

  /**
   * Adds a route to the design, and lists its edges. Returns false, perhaps with a part of it
   * added, if it finds none. Where the cost is not limited it misses none, clusters of several
   * sites aside.
   */
  boolean build(Gauge gauge, int vertex, double mostLength, double mostCost, Ints path) {
    double saving = LEAST_SAVING * Math.max(0, mostLength - gauge.least[vertex]);
    int last = find(gauge, vertex, mostLength, mostCost, saving);
    if (last == NONE && mostCost == Double.POSITIVE_INFINITY) {
      last = find(gauge, vertex, mostLength, mostCost, 0);
    }
    path.clear();
    for (int at = last; at != NONE && labels.get(at).edge != NONE; at = labels.get(at).previous) {
      path.add(labels.get(at).edge);
      if (!design.add(labels.get(at).edge)) {
        return false;
      }
    }
    return last != NONE;
  }

  private int find(Gauge gauge, int vertex, double mostLength, double mostCost, double saving) {
    labels.clear();
    heap.clear();
    settled.clear();
    labels.add(new Label(vertex, 0, 0, NONE, NONE));
    heap.add(0, 0);
    double tie = TIE * meanCost / mostLength;
    while (!heap.isEmpty()) {
      int number = heap.pop();
      Label label = labels.get(number);
      int at = label.vertex;
      if (gauge.isSource[at]) {
        return number;
      }
      if (!settled.add(at) && label.length + saving >= shortest[at]) {
        continue;
      }
      shortest[at] = label.length;
      effort.spend(2 + graph.firstArc[at + 1] - graph.firstArc[at]);
      for (int arc = graph.firstArc[at]; arc < graph.firstArc[at + 1]; arc++) {
        int edge = graph.arcEdge[arc];
        int head = graph.arcHead[arc];
        double length = label.length + gauge.step(edge, at);
        if (length + gauge.least[head] > mostLength
            || (settled.has(head) && length + saving >= shortest[head])
            || !design.admits(head)) {
          continue;
        }
        double cost =
            label.cost
                + tolls.of(edge, at, label.edge)
                + (design.uses(edge)
                    ? 0
                    : weights.of(edge) + (design.has(head) ? 0 : graph.opening[head]));
        if (cost <= mostCost && cost != Tolls.CLOSED) {
          heap.add(labels.size(), cost + tie * (length + gauge.least[head]));
          labels.add(new Label(head, cost, length, edge, number));
        }
      }
    }
    return NONE;
  }
}
