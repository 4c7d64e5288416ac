package org.twinpath.thesis.graph;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Link;

/**
 * Directs the edges of an undirected graph so that the root, vertex 0, reaches every vertex and
 * every vertex the root. Both kinds come from one depth-first search, in linear time.
 */
public final class Orientation {
  private static final int ROOT = 0;

  private final CapacityGraph graph;
  private final int[] preorder;
  private final int[] number;
  private final int[] parent;

  /** The earliest vertex that an edge from a vertex's subtree reaches. */
  private final int[] low;

  private Orientation(CapacityGraph graph) {
    this.graph = graph;
    BlockTree search =
        BlockTree.of(
            graph.size(),
            IntStream.range(0, graph.edgeCount())
                .mapToObj(e -> new Link(graph.from(e), graph.to(e)))
                .toList());
    number = IntStream.range(0, graph.size()).map(v -> search.numberOf(v) - 1).toArray();
    preorder = new int[number.length];
    IntStream.range(0, number.length).forEach(v -> preorder[number[v]] = v);
    parent = new int[number.length];
    low = IntStream.range(0, number.length).toArray();
    // Each neighbour is an ancestor or a descendant, and the latest ancestor is the parent.
    for (int at = number.length - 1; at > 0; at--) {
      int vertex = preorder[at];
      for (int other : search.neighbours(vertex)) {
        if (number[other] < at && number[other] > number[parent[vertex]]) {
          parent[vertex] = other;
        }
        int reached = number[other] < at ? other : low[other];
        low[vertex] = number[reached] < number[low[vertex]] ? reached : low[vertex];
      }
    }
  }

  /** For a 2-edge-connected graph: tree edges point down and the others up (Robbins, 1939). */
  public static CapacityGraph strong(CapacityGraph graph) {
    Orientation search = new Orientation(graph);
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
  public static CapacityGraph bipolar(CapacityGraph graph) {
    Orientation search = new Orientation(graph);
    int[] rank = search.stNumbers();
    int last = search.preorder[1];
    return search.directed(
        (u, v) -> (rank[u] < rank[v]) != ((u == ROOT && v == last) || (u == last && v == ROOT)));
  }

  private CapacityGraph directed(BiPredicate<Integer, Integer> pointsFrom) {
    CapacityGraph.Builder arcs = CapacityGraph.directed(graph.size());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int u = graph.from(edge);
      int v = graph.to(edge);
      boolean forward = pointsFrom.test(u, v);
      arcs.add(forward ? u : v, forward ? v : u, graph.capacity(edge));
    }
    return arcs.build();
  }

  /** Each vertex enters a list beside its parent, on the side where its low vertex lies. */
  private int[] stNumbers() {
    int[] next = new int[graph.size()];
    int[] previous = new int[graph.size()];
    boolean[] liesAfter = new boolean[graph.size()];
    int last = preorder[1];
    next[ROOT] = last;
    previous[last] = ROOT;
    for (int vertex : Arrays.copyOfRange(preorder, 2, preorder.length)) {
      boolean after = liesAfter[low[vertex]];
      int left = after ? parent[vertex] : previous[parent[vertex]];
      previous[vertex] = left;
      next[vertex] = next[left];
      previous[next[left]] = vertex;
      next[left] = vertex;
      liesAfter[parent[vertex]] = !after;
    }
    int[] rank = new int[graph.size()];
    for (int vertex = ROOT; vertex != last; vertex = next[vertex]) {
      rank[next[vertex]] = rank[vertex] + 1;
    }
    return rank;
  }
}
