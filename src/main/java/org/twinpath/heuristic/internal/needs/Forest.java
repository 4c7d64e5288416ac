package org.twinpath.heuristic.internal.needs;

import static org.twinpath.heuristic.internal.needs.Graph.NONE;

import java.util.Arrays;

/**
 * A depth-first forest of a design, grown from its terminals, with low points (Hopcroft and Tarjan,
 * 1973). It says which failures part which sites, as of the last {@link #scan}, which takes time
 * linear in the design.
 *
 * <p>A <em>piece</em> is a block without its top vertex or, where only links fail, a
 * 2-edge-connected component. It goes by its first vertex in the search, and a component by its
 * root.
 */
final class Forest {
  private final Design design;
  private final Graph graph;
  private final Effort effort;
  private final int[] order;
  private final int[] byOrder;
  private final int[] low;
  private final int[] parent;
  private final int[] parentEdge;
  private final int[] nextEdge;
  private final int[] root;
  private final int[] piece;
  private final VisitMarks inner;
  private final Ints roots = new Ints();
  private final Ints descent = new Ints();
  private int count;
  private int edgeEnds;

  Forest(Design design, Effort effort) {
    this.design = design;
    this.effort = effort;
    graph = design.graph;
    order = new int[graph.vertexCount];
    Arrays.fill(order, NONE);
    byOrder = new int[order.length];
    low = new int[order.length];
    parent = new int[order.length];
    parentEdge = new int[order.length];
    nextEdge = new int[order.length];
    root = new int[order.length];
    piece = new int[order.length];
    inner = new VisitMarks(order.length);
  }

  /** Every terminal must have a site. */
  void scan() {
    for (int i = 0; i < count; i++) {
      order[byOrder[i]] = NONE;
    }
    count = 0;
    edgeEnds = 0;
    roots.clear();
    if (graph.groups.length > 0) {
      search(design.siteOf(graph.groups[0][0]));
    }
    for (int terminal : graph.terminals) {
      if (order[design.siteOf(terminal)] == NONE) {
        search(design.siteOf(terminal));
      }
    }
    int slack = graph.shape.sitesFail() ? 0 : 1;
    for (int i = 0; i < count && graph.groups.length > 0; i++) {
      int vertex = byOrder[i];
      int above = parent[vertex];
      piece[vertex] = above == NONE || low[vertex] >= order[above] + slack ? vertex : piece[above];
    }
    effort.spend(count);
  }

  private void search(int start) {
    roots.add(start);
    enter(start, NONE, NONE, start);
    for (int vertex = start; vertex != NONE; ) {
      if (nextEdge[vertex] == 0) {
        int above = parent[vertex];
        if (above != NONE) {
          low[above] = Math.min(low[above], low[vertex]);
        }
        vertex = above;
        continue;
      }
      int edge = design.edgeAt(vertex, --nextEdge[vertex]);
      if (edge != parentEdge[vertex]) {
        int other = graph.other(edge, vertex);
        if (order[other] == NONE) {
          enter(other, vertex, edge, start);
          vertex = other;
        } else {
          low[vertex] = Math.min(low[vertex], order[other]);
        }
      }
    }
  }

  private void enter(int vertex, int above, int edge, int start) {
    order[vertex] = count;
    low[vertex] = count;
    byOrder[count++] = vertex;
    parent[vertex] = above;
    parentEdge[vertex] = edge;
    root[vertex] = start;
    nextEdge[vertex] = design.degree(vertex);
    edgeEnds += design.degree(vertex);
  }

  /** Scans, and says whether the design is one whole that protects every group. */
  boolean isValid() {
    scan();
    return isWhole() && exposedGroup() == NONE;
  }

  /** Whether there is one component, and no edge lies apart from it. */
  boolean isWhole() {
    return roots.size() <= 1 && edgeEnds == 2 * design.edges().size();
  }

  int componentCount() {
    return roots.size();
  }

  int root(int index) {
    return roots.get(index);
  }

  int componentSize(int index) {
    return (index + 1 < roots.size() ? order[root(index + 1)] : count) - order[root(index)];
  }

  int vertexOf(int index, int rank) {
    return byOrder[order[root(index)] + rank];
  }

  /** The root above a vertex, or {@link Graph#NONE} if it is joined to no terminal. */
  int componentOf(int vertex) {
    return order[vertex] == NONE ? NONE : root[vertex];
  }

  boolean isBridge(int edge) {
    int below = order[graph.from(edge)] > order[graph.to(edge)] ? graph.from(edge) : graph.to(edge);
    return parentEdge[below] == edge && low[below] == order[below];
  }

  /** The index of a group that some failure parts, or {@link Graph#NONE}. */
  int exposedGroup() {
    for (int index = 0; index < graph.groups.length; index++) {
      int[] group = graph.groups[index];
      int shared = sharedPiece(design.siteOf(group[0]), design.siteOf(group[1]));
      if (shared == NONE) {
        return index;
      }
      for (int i = 2; i < group.length; i++) {
        int site = design.siteOf(group[i]);
        if (piece[site] != shared && (!graph.shape.sitesFail() || parent[shared] != site)) {
          return index;
        }
      }
    }
    return NONE;
  }

  /** Whether no single failure parts two different vertices. */
  boolean protects(int u, int v) {
    return sharedPiece(u, v) != NONE;
  }

  private int sharedPiece(int u, int v) {
    if (piece[u] == piece[v]) {
      return piece[u];
    }
    int head = piece[order[u] > order[v] ? u : v];
    boolean hangsFromOther = parent[head] == (order[u] > order[v] ? v : u);
    return graph.shape.sitesFail() && hangsFromOther && low[head] < order[head] ? head : NONE;
  }

  /**
   * Lists a site of the group from each piece that has none of the group below it. Returns the
   * group's first site in the search.
   */
  int leaves(int[] group, Ints leaves) {
    inner.clear();
    leaves.clear();
    int first = design.siteOf(group[0]);
    for (int cluster : group) {
      int site = design.siteOf(cluster);
      first = order[site] < order[first] ? site : first;
      int above = parent[piece[site]];
      while (above != NONE && inner.add(piece[above])) {
        above = parent[piece[above]];
      }
    }
    for (int cluster : group) {
      if (inner.add(piece[design.siteOf(cluster)])) {
        leaves.add(design.siteOf(cluster));
      }
    }
    return first;
  }

  /** Lists in order the edges of the forest's path between two vertices of one component. */
  void path(int source, int target, Ints edges) {
    edges.clear();
    for (int u = source, v = target; u != v; ) {
      if (order[u] > order[v]) {
        edges.add(parentEdge[u]);
        u = parent[u];
      } else {
        descent.add(parentEdge[v]);
        v = parent[v];
      }
    }
    while (!descent.isEmpty()) {
      edges.add(descent.pop());
    }
  }
}
