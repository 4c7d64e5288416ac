package org.twinpath.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The Gomory–Hu tree of an undirected graph by Gusfield's method (1990): n − 1 minimum cuts and no
 * contraction. Unlike JGraphT's, it can be stopped and gives the cuts themselves.
 */
public final class GusfieldCutTree {
  private static final double ROUNDING = 1e-9;

  private GusfieldCutTree() {}

  /**
   * The cuts of the tree edges that are lighter than a limit, or none after a stop. They do not
   * cross, and among them is a least cut for every pair of vertices that so light a cut parts. No
   * more than the limit is sent between two vertices, and each flow begins from the last, so most
   * flows stay near their ends.
   */
  public static List<VertexCut> cutsBelow(
      CapacityGraph graph, double limit, BooleanSupplier stopped) {
    int size = graph.size();
    int edges = graph.edgeCount();
    Transshipment flows =
        new Transshipment(
            size,
            IntStream.range(0, edges).map(graph::from).toArray(),
            IntStream.range(0, edges).map(graph::to).toArray(),
            IntStream.range(0, edges).mapToDouble(graph::capacity).toArray());
    double[] degrees = graph.degrees();
    int[] parent = new int[size];
    double[] capacity = new double[size];
    int[] order = flows.depthFirstOrder();
    for (int at = 1; at < size; at++) {
      int vertex = order[at];
      if (stopped.getAsBoolean()) {
        return List.of();
      }
      int sink = parent[vertex];
      double sent = Math.min(limit, 1 + degrees[vertex]);
      flows.addSupply(vertex, sent);
      flows.addSupply(sink, -sent);
      double left = flows.route(ROUNDING);
      capacity[vertex] = left > ROUNDING ? Math.max(0, sent - left) : limit;
      if (left > ROUNDING) {
        split(vertex, flows.reached(), parent, capacity);
      }
      flows.addSupply(vertex, -sent);
      flows.addSupply(sink, sent);
    }
    return subtrees(parent, capacity, limit);
  }

  /** Hangs from a vertex those of its parent's neighbours in the tree that lie on its side. */
  private static void split(int vertex, int[] side, int[] parent, double[] capacity) {
    int sink = parent[vertex];
    boolean above = false;
    for (int other : side) {
      above |= sink != 0 && other == parent[sink];
      if (other != vertex && other != 0 && parent[other] == sink) {
        parent[other] = vertex;
      }
    }
    if (above) {
      double between = capacity[vertex];
      parent[vertex] = parent[sink];
      parent[sink] = vertex;
      capacity[vertex] = capacity[sink];
      capacity[sink] = between;
    }
  }

  private static List<VertexCut> subtrees(int[] parent, double[] capacity, double limit) {
    BitSet[] below = new BitSet[parent.length];
    List<VertexCut> cuts = new ArrayList<>();
    for (int vertex = 1; vertex < parent.length; vertex++) {
      if (capacity[vertex] < limit) {
        below[vertex] = new BitSet();
        cuts.add(new VertexCut(below[vertex], capacity[vertex]));
      }
    }
    for (int vertex = 1; vertex < parent.length; vertex++) {
      for (int ancestor = vertex; ancestor != 0; ancestor = parent[ancestor]) {
        if (capacity[ancestor] < limit) {
          below[ancestor].set(vertex);
        }
      }
    }
    return cuts;
  }
}
