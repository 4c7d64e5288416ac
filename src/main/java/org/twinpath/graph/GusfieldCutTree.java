package org.twinpath.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The Gomory–Hu tree of an undirected graph by Gusfield's method (1990): n − 1 minimum cuts and no
 * contraction. Unlike JGraphT's, it can be stopped and gives the cuts themselves.
 */
public final class GusfieldCutTree {
  private GusfieldCutTree() {}

  /**
   * The cut of each tree edge. They do not cross, and among them is a least cut for every pair of
   * vertices. There are none if it was stopped.
   */
  public static List<VertexCut> cuts(CapacityGraph graph, BooleanSupplier stopped) {
    int size = graph.size();
    PushRelabelCut flows = new PushRelabelCut(graph);
    int[] parent = new int[size];
    double[] capacity = new double[size];
    for (int vertex = 1; vertex < size; vertex++) {
      if (stopped.getAsBoolean()) {
        return List.of();
      }
      int sink = parent[vertex];
      VertexCut cut = flows.between(vertex, sink);
      capacity[vertex] = cut.capacity();
      for (int other = 1; other < size; other++) {
        if (other != vertex && parent[other] == sink && cut.side().get(other)) {
          parent[other] = vertex;
        }
      }
      if (sink != 0 && cut.side().get(parent[sink])) {
        parent[vertex] = parent[sink];
        parent[sink] = vertex;
        capacity[vertex] = capacity[sink];
        capacity[sink] = cut.capacity();
      }
    }
    return subtrees(parent, capacity);
  }

  private static List<VertexCut> subtrees(int[] parent, double[] capacity) {
    List<VertexCut> cuts = new ArrayList<>();
    for (int vertex = 1; vertex < parent.length; vertex++) {
      cuts.add(new VertexCut(new BitSet(), capacity[vertex]));
    }
    for (int vertex = 1; vertex < parent.length; vertex++) {
      for (int ancestor = vertex; ancestor != 0; ancestor = parent[ancestor]) {
        cuts.get(ancestor - 1).side().set(vertex);
      }
    }
    return cuts;
  }
}
