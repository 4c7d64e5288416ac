package org.twinpath.thesis.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.Partition;

/**
 * Contracts edges of an undirected graph by the four tests of Padberg and Rinaldi (1990), in passes
 * as in Chekuri, Goldberg, Karger, Levine and Stein (1997). If the least cut is below a limit, the
 * contracted graph has a cut of the same capacity. A pass looks at each edge's triangles once.
 */
public final class PadbergRinaldiShrinking {
  private final double limit;
  private final List<Map<Integer, Double>> neighbours = new ArrayList<>();
  private final double[] degree;
  private final UnionFind<Integer> merged = new UnionFind<>(Set.of());

  private PadbergRinaldiShrinking(CapacityGraph graph, double limit) {
    this.limit = limit;
    degree = graph.degrees();
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      neighbours.add(new LinkedHashMap<>());
      merged.addElement(vertex);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      connect(graph.from(edge), graph.to(edge), graph.capacity(edge));
    }
  }

  /** The sets of vertices that may be contracted in a search for cuts below {@code limit}. */
  public static Partition groups(CapacityGraph graph, double limit) {
    PadbergRinaldiShrinking shrinking = new PadbergRinaldiShrinking(graph, limit);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int vertex = 0; vertex < graph.size(); vertex++) {
        changed |= shrinking.mergeIntoNeighbour(vertex);
      }
    }
    return Partition.byLabel(graph.size(), shrinking.merged::find);
  }

  private boolean mergeIntoNeighbour(int u) {
    for (Map.Entry<Integer, Double> edge : neighbours.get(u).entrySet()) {
      if (isSafe(u, edge.getKey(), edge.getValue())) {
        merge(u, edge.getKey(), edge.getValue());
        return true;
      }
    }
    return false;
  }

  /**
   * Tests 1 and 4 show that no light cut parts u from v. Tests 2 and 3 show that moving one of them
   * across such a cut does not make it heavier, which is no help if that vertex is all of its side.
   */
  private boolean isSafe(int u, int v, double capacity) {
    if (capacity >= limit) {
      return true;
    }
    if (degree[u] < limit || degree[v] < limit) {
      return false;
    }
    if (2 * capacity >= Math.min(degree[u], degree[v])) {
      return true;
    }
    double flow = capacity;
    for (Map.Entry<Integer, Double> fromU : neighbours.get(u).entrySet()) {
      Double fromV = neighbours.get(v).get(fromU.getKey());
      if (fromV != null) {
        if (2 * (capacity + fromU.getValue()) >= degree[u] && 2 * (capacity + fromV) >= degree[v]) {
          return true;
        }
        flow += Math.min(fromU.getValue(), fromV);
      }
    }
    return flow >= limit;
  }

  private void merge(int u, int into, double capacity) {
    neighbours
        .get(u)
        .forEach(
            (other, amount) -> {
              neighbours.get(other).remove(u);
              if (other != into) {
                connect(into, other, amount);
              }
            });
    neighbours.get(u).clear();
    degree[into] += degree[u] - 2 * capacity;
    merged.union(u, into);
  }

  private void connect(int u, int v, double capacity) {
    neighbours.get(u).merge(v, capacity, Double::sum);
    neighbours.get(v).merge(u, capacity, Double::sum);
  }
}
