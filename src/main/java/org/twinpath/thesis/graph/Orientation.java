package org.twinpath.thesis.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.twinpath.graph.CapacityGraph;

/**
 * Directs the edges of an undirected graph so that a root reaches every vertex and every vertex the
 * root. Both kinds come from one depth-first search, in linear time.
 */
public final class Orientation {
  private static final int UNSEEN = -1;

  private final CapacityGraph graph;
  private final int root;
  private final List<Integer> preorder = new ArrayList<>();
  private final int[] number;
  private final int[] parent;

  /** The earliest vertex that an edge from a vertex's subtree reaches. */
  private final int[] low;

  private Orientation(CapacityGraph graph, int root) {
    this.graph = graph;
    this.root = root;
    number = new int[graph.size()];
    parent = new int[graph.size()];
    low = new int[graph.size()];
    search();
  }

  /** For a 2-edge-connected graph: tree edges point down and the others up (Robbins, 1939). */
  public static CapacityGraph strong(CapacityGraph graph, int root) {
    Orientation search = new Orientation(graph, root);
    return search.directed(
        (u, v) ->
            search.parent[v] == u
                || (search.parent[u] != v && search.number[u] > search.number[v]));
  }

  /**
   * For a biconnected graph: one arc enters the root, and without it there is no cycle. So a path
   * from the root to a vertex and a path back share no other vertex (Chimani, Kandyba, Ljubić and
   * Mutzel, 2010). The arcs follow an st-numbering, found as in Tarjan (1986).
   */
  public static CapacityGraph bipolar(CapacityGraph graph, int root) {
    Orientation search = new Orientation(graph, root);
    int[] rank = search.stNumbers();
    int last = search.preorder.get(1);
    return search.directed(
        (u, v) -> (rank[u] < rank[v]) != ((u == root && v == last) || (u == last && v == root)));
  }

  private interface Direction {
    boolean pointsFrom(int u, int v);
  }

  private CapacityGraph directed(Direction direction) {
    CapacityGraph.Builder arcs = CapacityGraph.directed(graph.size());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.from(edge);
      int v = graph.to(edge);
      boolean forward = direction.pointsFrom(u, v);
      arcs.add(forward ? u : v, forward ? v : u, graph.capacity(edge));
    }
    return arcs.build();
  }

  private void search() {
    List<Deque<Integer>> untried = new ArrayList<>();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      untried.add(new ArrayDeque<>());
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      untried.get(graph.from(edge)).add(graph.to(edge));
      untried.get(graph.to(edge)).add(graph.from(edge));
    }
    Arrays.fill(number, UNSEEN);
    visit(root, UNSEEN);
    int vertex = root;
    while (vertex != root || !untried.get(root).isEmpty()) {
      Integer next = untried.get(vertex).poll();
      if (next == null) {
        lower(parent[vertex], low[vertex]);
        vertex = parent[vertex];
      } else if (number[next] == UNSEEN) {
        visit(next, vertex);
        vertex = next;
      } else {
        lower(vertex, next);
      }
    }
  }

  private void visit(int vertex, int from) {
    number[vertex] = preorder.size();
    preorder.add(vertex);
    parent[vertex] = from;
    low[vertex] = vertex;
  }

  private void lower(int vertex, int reached) {
    if (number[reached] < number[low[vertex]]) {
      low[vertex] = reached;
    }
  }

  /** Each vertex enters a list beside its parent, on the side where its low vertex lies. */
  private int[] stNumbers() {
    int[] next = new int[graph.size()];
    int[] previous = new int[graph.size()];
    boolean[] liesAfter = new boolean[graph.size()];
    int last = preorder.get(1);
    next[root] = last;
    previous[last] = root;
    for (int vertex : preorder.subList(2, preorder.size())) {
      boolean after = liesAfter[low[vertex]];
      int left = after ? parent[vertex] : previous[parent[vertex]];
      previous[vertex] = left;
      next[vertex] = next[left];
      previous[next[left]] = vertex;
      next[left] = vertex;
      liesAfter[parent[vertex]] = !after;
    }
    int[] rank = new int[graph.size()];
    for (int vertex = root; vertex != last; vertex = next[vertex]) {
      rank[next[vertex]] = rank[vertex] + 1;
    }
    return rank;
  }
}
