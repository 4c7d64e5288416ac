package org.twinpath.heuristic.internal.needs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.twinpath.heuristic.internal.space.NetworkShape;

/**
 * A problem in flat arrays, none of which may be changed. Edges may be parallel. A
 * <em>terminal</em> is a cluster that every network has, and a <em>member</em> is a terminal in a
 * protected group.
 */
final class Graph {
  static final int NONE = -1;

  /** Collects the edges of a graph. */
  static final class Edges {
    private final Ints ends = new Ints();
    private final Ints fixed = new Ints();
    private double[] costs = new double[16];

    void add(int u, int v, double cost, boolean isFixed) {
      int edge = ends.size() / 2;
      if (edge == costs.length) {
        costs = Arrays.copyOf(costs, 2 * edge);
      }
      costs[edge] = cost;
      ends.add(u);
      ends.add(v);
      if (isFixed) {
        fixed.add(edge);
      }
    }
  }

  final NetworkShape shape;
  final int vertexCount;
  final int edgeCount;

  /** The arcs out of vertex v are those from {@code firstArc[v]} up to {@code firstArc[v + 1]}. */
  final int[] firstArc;

  final int[] arcHead;
  final int[] arcEdge;
  final double[] cost;

  /** By edge: whether every network has it. The ends of such an edge are terminals. */
  final boolean[] fixed;

  final double[] opening;
  final int[] clusterOf;
  final int[][] sites;
  final int[] terminals;
  final int[][] groups;
  private final int[] ends;
  private final boolean[] terminal;
  private final boolean[] member;

  /** Takes {@code terminal} by cluster, and the others by vertex; members must be terminals. */
  Graph(
      NetworkShape shape,
      Edges edges,
      double[] opening,
      int[] clusterOf,
      boolean[] terminal,
      int[][] groups) {
    this.shape = shape;
    this.opening = opening;
    this.clusterOf = clusterOf;
    this.groups = groups;
    vertexCount = opening.length;
    ends = edges.ends.toArray();
    edgeCount = ends.length / 2;
    cost = Arrays.copyOf(edges.costs, edgeCount);
    fixed = new boolean[edgeCount];
    for (int edge : edges.fixed.toArray()) {
      fixed[edge] = true;
    }
    firstArc = new int[vertexCount + 1];
    arcHead = new int[ends.length];
    arcEdge = new int[ends.length];
    layOutArcs();
    sites = sitesByCluster(terminal.length);
    terminals = IntStream.range(0, terminal.length).filter(c -> terminal[c]).toArray();
    this.terminal = new boolean[vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      this.terminal[vertex] = terminal[clusterOf[vertex]];
    }
    member = new boolean[vertexCount];
    for (int[] group : groups) {
      for (int cluster : group) {
        for (int vertex : sites[cluster]) {
          member[vertex] = true;
        }
      }
    }
  }

  private void layOutArcs() {
    for (int vertex : ends) {
      firstArc[vertex]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      firstArc[vertex + 1] += firstArc[vertex];
    }
    for (int end = ends.length - 1; end >= 0; end--) {
      int arc = --firstArc[ends[end]];
      arcHead[arc] = ends[end ^ 1];
      arcEdge[arc] = end / 2;
    }
  }

  private int[][] sitesByCluster(int clusterCount) {
    int[] sizes = new int[clusterCount];
    for (int cluster : clusterOf) {
      sizes[cluster]++;
    }
    int[][] lists = new int[clusterCount][];
    Arrays.setAll(lists, cluster -> new int[sizes[cluster]]);
    for (int vertex = vertexCount - 1; vertex >= 0; vertex--) {
      lists[clusterOf[vertex]][--sizes[clusterOf[vertex]]] = vertex;
    }
    return lists;
  }

  int from(int edge) {
    return ends[2 * edge];
  }

  int to(int edge) {
    return ends[2 * edge + 1];
  }

  int other(int edge, int vertex) {
    return ends[2 * edge] ^ ends[2 * edge + 1] ^ vertex;
  }

  /** The first edge between two vertices, or {@link #NONE}. */
  int edge(int u, int v) {
    for (int arc = firstArc[u]; arc < firstArc[u + 1]; arc++) {
      if (arcHead[arc] == v) {
        return arcEdge[arc];
      }
    }
    return NONE;
  }

  boolean isTerminal(int vertex) {
    return terminal[vertex];
  }

  boolean isMember(int vertex) {
    return member[vertex];
  }

  /** Whether some cluster has several sites. */
  boolean hasRivals() {
    return sites.length < vertexCount;
  }

  boolean hasRivals(int vertex) {
    return hasRivals() && sites[clusterOf[vertex]].length > 1;
  }
}
