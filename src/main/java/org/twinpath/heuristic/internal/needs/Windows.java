package org.twinpath.heuristic.internal.needs;

/**
 * Picks the edges that a {@link Subgraph} sets free: those of a ball around a vertex of the design,
 * and the key paths that leave it. The centres sweep the design, so that all of it has its turn.
 */
final class Windows {
  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final VisitMarks inside;
  private final VisitMarks covered;
  private final Ints ball = new Ints();
  private final Ints edges = new Ints();
  private int[] centres = {};
  private int next;
  private int sweeps = -1;

  Windows(Design design, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    inside = new VisitMarks(graph.vertexCount);
    covered = new VisitMarks(graph.vertexCount);
  }

  /** The number of sweeps completed before the last window. */
  int sweeps() {
    return Math.max(0, sweeps);
  }

  /** The edges of the next window, which holds about this many terminals. */
  Ints next(int terminals) {
    int centre = nextCentre();
    inside.clear();
    ball.clear();
    edges.clear();
    for (int site : graph.sites[graph.clusterOf[centre]]) {
      inside.add(site);
      ball.add(site);
    }
    int met = 0;
    int done = 0;
    for (; done < ball.size() && (met < terminals || terminals >= graph.terminals.length); done++) {
      int vertex = ball.get(done);
      if (graph.isTerminal(vertex) && design.has(vertex) && 2 * met++ < terminals) {
        covered.add(vertex);
      }
      for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
        edges.add(graph.arcEdge[arc]);
        if (!isFrozen(graph.arcHead[arc]) && inside.add(graph.arcHead[arc])) {
          ball.add(graph.arcHead[arc]);
        }
      }
    }
    for (; done < ball.size(); done++) {
      int vertex = ball.get(done);
      for (int i = 0; !design.isKey(vertex) && i < 2; i++) {
        addKeyPath(design.edgeAt(vertex, i), vertex);
      }
    }
    effort.spend(2L * ball.size());
    return edges;
  }

  private void addKeyPath(int firstEdge, int start) {
    edges.add(firstEdge);
    int at = graph.other(firstEdge, start);
    for (int edge = firstEdge; !inside.has(at) && !design.isKey(at); at = graph.other(edge, at)) {
      edge = design.edgeAfter(edge, at);
      edges.add(edge);
    }
  }

  /** Whether all edges at a vertex are fixed, as in the sketch around an outer window. */
  private boolean isFrozen(int vertex) {
    for (int arc = graph.firstArc[vertex]; arc < graph.firstArc[vertex + 1]; arc++) {
      if (!graph.fixed[graph.arcEdge[arc]]) {
        return false;
      }
    }
    return true;
  }

  private boolean isDone(int vertex) {
    return covered.has(vertex) || isFrozen(vertex);
  }

  private int nextCentre() {
    while (next < centres.length && isDone(design.siteOf(centres[next]))) {
      next++;
    }
    if (next == centres.length) {
      centres = Ints.shuffled(graph.terminals, effort.random);
      next = 0;
      covered.clear();
      sweeps++;
    }
    return design.siteOf(centres[next++]);
  }
}
