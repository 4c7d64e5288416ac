package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.function.IntToLongFunction;

/**
 * Tears a few key paths out of a design: one, those at a key vertex, or those near a point. With a
 * {@link Repair} the first two are the key-path exchange and the key-vertex elimination of Uchoa
 * and Werneck (2012), and the last holds the 2-opt and Or-opt moves of tours.
 */
final class Ruin {
  /** The shares of ruins that take one key path, and all those at a key vertex. */
  private static final double ONE = 0.15;

  private static final double STAR = 0.2;

  /** The most key paths taken near a point; a greedy repair of more seldom pays. */
  private static final int MOST_PATHS = 6;

  /** The chance that a key path near the point is spared. */
  private static final double SKIP = 0.25;

  /** The chance of a waypoint, which plays the part of vertex insertion. */
  private static final double SPUR = 0.2;

  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final Ints looseEnds = new Ints();
  private final Ints region = new Ints();
  private final VisitMarks seen;
  private final VisitMarks spared;

  Ruin(Design design, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    seen = new VisitMarks(graph.vertexCount);
    spared = new VisitMarks(graph.edgeCount);
  }

  /** Ruins the design around an edge in use that is not fixed. */
  void apply(int edge) {
    forget();
    double kind = effort.random.nextDouble();
    int end = effort.chance(0.5) ? graph.from(edge) : graph.to(edge);
    if (kind < ONE) {
      cut(edge);
    } else if (kind < ONE + STAR) {
      isolate(keyVertexBeyond(edge, end));
    } else {
      cutNear(
          effort.chance(0.5) ? end : keyVertexBeyond(edge, end),
          effort.random.nextInt(2, MOST_PATHS + 1));
    }
    settleLooseEnds();
  }

  /**
   * Takes up to so many key paths in a row, from an edge on along the edges that have its label.
   */
  void alongCycle(int edge, IntToLongFunction label, int count) {
    forget();
    long wanted = label.applyAsLong(edge);
    Ints stretch = new Ints();
    int at = effort.chance(0.5) ? graph.from(edge) : graph.to(edge);
    for (int next = edge, left = count; next != NONE && left > 0; ) {
      stretch.add(next);
      at = graph.other(next, at);
      region.add(at);
      left -= design.isKey(at) ? 1 : 0;
      int last = next;
      next = NONE;
      for (int i = 0; i < design.degree(at); i++) {
        int other = design.edgeAt(at, i);
        next = other != last && other != edge && label.applyAsLong(other) == wanted ? other : next;
      }
    }
    for (int each : stretch.toArray()) {
      if (design.uses(each) && !graph.fixed[each]) {
        cut(each);
      }
    }
    settleLooseEnds();
  }

  /** Leaves no loose end and no waypoint of the last ruin. */
  void forget() {
    looseEnds.clear();
    region.clear();
  }

  private void settleLooseEnds() {
    for (int i = looseEnds.size() - 1; i >= 0; i--) {
      int looseEnd = looseEnds.removeAt(i);
      if (design.has(looseEnd)) {
        looseEnds.add(design.degree(looseEnd) == 0 ? relocate(looseEnd) : looseEnd);
      }
    }
  }

  /** The vertices that lost an edge and are still in the design, once for each edge. */
  Ints looseEnds() {
    return looseEnds;
  }

  /** Sometimes a vertex near the ruin and off the design, else {@link Graph#NONE}. */
  int waypoint() {
    if (region.isEmpty() || !effort.chance(SPUR)) {
      return NONE;
    }
    int vertex = region.any(effort.random);
    return design.siteOf(graph.clusterOf[vertex]) == NONE ? vertex : NONE;
  }

  private int relocate(int site) {
    if (!graph.hasRivals(site) || !design.has(site)) {
      return site;
    }
    int[] sites = graph.sites[graph.clusterOf[site]];
    int other = sites[effort.random.nextInt(sites.length)];
    design.choose(other);
    return other;
  }

  private int keyVertexBeyond(int edge, int end) {
    int at = end;
    for (int last = edge; !design.isKey(at); at = graph.other(last, at)) {
      last = design.edgeAfter(last, at);
    }
    return at;
  }

  private void isolate(int vertex) {
    for (int i = design.degree(vertex) - 1; i >= 0; i--) {
      if (i < design.degree(vertex) && !graph.fixed[design.edgeAt(vertex, i)]) {
        cut(design.edgeAt(vertex, i));
      }
    }
  }

  /** Cuts the key paths that a breadth-first search meets, but spares some. */
  private void cutNear(int centre, int count) {
    seen.clear();
    spared.clear();
    seen.add(centre);
    region.add(centre);
    int left = count;
    for (int i = 0; i < region.size() && left > 0; i++) {
      int vertex = region.get(i);
      for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
        int edge = graph.arcEdge[arc];
        if (left > 0 && design.uses(edge) && !graph.fixed[edge] && !spared.has(edge)) {
          if (effort.chance(SKIP)) {
            spare(edge, vertex);
            spare(edge, graph.arcHead[arc]);
          } else {
            cut(edge);
            left--;
          }
        }
        if (!graph.fixed[edge] && seen.add(graph.arcHead[arc])) {
          region.add(graph.arcHead[arc]);
        }
      }
    }
    effort.spend(region.size());
  }

  private void spare(int edge, int end) {
    spared.add(edge);
    for (int last = edge, at = end; !design.isKey(at); at = graph.other(last, at)) {
      last = design.edgeAfter(last, at);
      if (!spared.add(last)) {
        return;
      }
    }
  }

  private void cut(int edge) {
    design.remove(edge);
    looseEnds.add(design.trim(graph.from(edge)));
    looseEnds.add(design.trim(graph.to(edge)));
  }
}
