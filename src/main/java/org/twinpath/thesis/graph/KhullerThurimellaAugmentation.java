package org.twinpath.thesis.graph;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * Edges that make a spanning tree biconnected, at no more than twice the least cost, by the
 * algorithm of Khuller and Thurimella (1993), in O(n²).
 *
 * <p>The tree hangs from a leaf. Its blocks are its edges, and each is known here by its lower
 * vertex. A minimum arborescence from the top block is sought in a digraph where reaching a block
 * means joining it to the top one: a block reaches its parent for free, and an edge uv outside the
 * tree, with v no ancestor of u, gives these arcs at its own cost:
 *
 * <ul>
 *   <li>to v from the block just below the lowest common ancestor of u and v, on the way to v;
 *   <li>to v from u, unless u is an ancestor of v.
 * </ul>
 *
 * <p>Each arc adds an open ear, so the result is biconnected. The arcs of any augmentation reach
 * every block, and an arborescence takes at most two per edge, one into each end: hence the factor.
 */
public final class KhullerThurimellaAugmentation {
  private static final int NONE = -1;

  /** The cheapest arc from each block into one block, and the far end of the edge behind it. */
  private record Arcs(double[] cost, int[] farEnd) {
    void offer(int tail, double arcCost, int end) {
      if (arcCost < cost[tail]) {
        cost[tail] = arcCost;
        farEnd[tail] = end;
      }
    }
  }

  private final CompleteGraph graph;
  private final int[] parent;

  /** The vertices with each parent before its children: the top leaf, its child, and so on. */
  private final int[] topDown;

  private KhullerThurimellaAugmentation(CompleteGraph graph, List<WeightedEdge> tree) {
    this.graph = graph;
    Graph<Integer, WeightedEdge> links = new SimpleGraph<>(null, null, false);
    IntStream.range(0, graph.size()).forEach(links::addVertex);
    tree.forEach(edge -> links.addEdge(edge.u(), edge.v(), edge));
    int top =
        IntStream.range(0, graph.size()).filter(v -> links.degreeOf(v) == 1).min().orElseThrow();
    var search = new BreadthFirstIterator<>(links, top);
    topDown = IntStream.generate(search::next).limit(graph.size()).toArray();
    parent =
        IntStream.range(0, graph.size()).map(v -> v == top ? NONE : search.getParent(v)).toArray();
  }

  /** The edges to add to a spanning tree of three or more vertices, or nothing if none suffice. */
  public static Optional<List<WeightedEdge>> of(
      CompleteGraph graph, List<WeightedEdge> tree, Runnable checkpoint) {
    var method = new KhullerThurimellaAugmentation(graph, tree);
    return EdmondsArborescence.of(
            graph.size(), method.topDown[1], v -> method.arcsInto(v).cost(), checkpoint)
        .map(tails -> method.edgesBehind(tails, checkpoint));
  }

  private List<WeightedEdge> edgesBehind(int[] tails, Runnable checkpoint) {
    Set<WeightedEdge> edges = new LinkedHashSet<>();
    for (int v = 0; v < tails.length; v++) {
      checkpoint.run();
      int u = tails[v] == NONE ? NONE : arcsInto(v).farEnd()[tails[v]];
      if (u != NONE) {
        edges.add(graph.edge(Math.min(u, v), Math.max(u, v)));
      }
    }
    return List.copyOf(edges);
  }

  private Arcs arcsInto(int v) {
    int size = graph.size();
    Arcs arcs = new Arcs(new double[size], new int[size]);
    Arrays.fill(arcs.cost(), Double.POSITIVE_INFINITY);
    // For each vertex, the child towards v of its lowest common ancestor with v; NONE below v.
    int[] fork = new int[size];
    boolean[] ancestor = new boolean[size];
    for (int up = v, below = NONE; up != NONE; below = up, up = parent[up]) {
      ancestor[up] = true;
      fork[up] = below;
    }
    for (int u : topDown) {
      if (!ancestor[u]) {
        fork[u] = fork[parent[u]];
      }
      if (parent[u] == v) {
        arcs.offer(u, 0, NONE);
      } else if (fork[u] != NONE && u != parent[v]) {
        double cost = graph.cost(u, v);
        arcs.offer(fork[u], cost, u);
        if (!ancestor[u]) {
          arcs.offer(u, cost, u);
        }
      }
    }
    return arcs;
  }
}
