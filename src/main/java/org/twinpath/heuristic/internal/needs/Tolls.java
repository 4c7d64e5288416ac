package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;
import org.twinpath.model.Drops;
import org.twinpath.model.Problem;

/**
 * What a {@link Router} pays beside the weights, to keep off weak edges and within each building's
 * drops.
 */
final class Tolls {
  /** The toll of an edge that may not be taken. */
  static final double CLOSED = Double.POSITIVE_INFINITY;

  private final Design design;
  private final Graph graph;

  /** By vertex: the most edges that it may have. */
  private final int[] mostEdges;

  private final VisitMarks charged;
  private final double[] toll;

  /** The drops that are closed while a design keeps to those that are known to do. */
  private final boolean[] spare;

  private boolean cautious;

  Tolls(Problem problem, Translation translation, Design design) {
    this.design = design;
    graph = design.graph;
    mostEdges = new int[graph.vertexCount];
    Arrays.fill(mostEdges, Integer.MAX_VALUE);
    charged = new VisitMarks(graph.edgeCount);
    toll = new double[graph.edgeCount];
    spare = new boolean[graph.edgeCount];
    Drops drops = problem.drops();
    for (int building : drops.withChoice()) {
      int vertex = translation.vertexOf(building);
      mostEdges[vertex] = drops.allowed(building);
      for (Drops.Drop drop : drops.of(building)) {
        int edge = graph.edge(vertex, translation.vertexOf(drop.first().other(building)));
        if (edge != NONE) {
          spare[edge] = problem.duties().spareDrops().contains(drop.first());
        }
      }
    }
  }

  void clear() {
    charged.clear();
  }

  /** Raises the toll of some edges to at least this much. */
  void charge(int[] edges, double amount) {
    for (int edge : edges) {
      toll[edge] = charged.add(edge) ? amount : Math.max(amount, toll[edge]);
    }
  }

  /** Opens all drops, or closes the spare ones. */
  void setCautious(boolean closeSpareDrops) {
    cautious = closeSpareDrops;
  }

  boolean hasChoiceOfDrops(int vertex) {
    return mostEdges[vertex] < Integer.MAX_VALUE;
  }

  boolean isOverfull(int vertex) {
    return design.degree(vertex) > mostEdges[vertex];
  }

  /** The toll for leaving a vertex by an edge, for a path that came by another or starts there. */
  double of(int edge, int tail, int before) {
    if (!design.uses(edge)) {
      int head = graph.other(edge, tail);
      int entering = before == NONE || design.uses(before) ? 0 : 1;
      if (design.degree(head) >= mostEdges[head]
          || design.degree(tail) + entering >= mostEdges[tail]
          || (cautious && spare[edge])) {
        return CLOSED;
      }
    }
    return charged.has(edge) ? toll[edge] : 0;
  }
}
