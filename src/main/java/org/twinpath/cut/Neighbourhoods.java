package org.twinpath.cut;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.model.Adjacency;

/** The edges of an undirected graph by vertex. */
final class Neighbourhoods {
  private final int[][] others;
  private final double[][] capacities;
  private final double[] sums;

  Neighbourhoods(CapacityGraph graph) {
    int[] from = IntStream.range(0, graph.edgeCount()).map(graph::from).toArray();
    int[] to = IntStream.range(0, graph.edgeCount()).map(graph::to).toArray();
    Adjacency edges = new Adjacency(graph.size(), from, to);
    others = new int[graph.size()][];
    capacities = new double[graph.size()][];
    sums = new double[graph.size()];
    for (int vertex = 0; vertex < others.length; vertex++) {
      int[] at = edges.linksAt(vertex);
      others[vertex] = new int[at.length];
      capacities[vertex] = new double[at.length];
      for (int i = 0; i < at.length; i++) {
        others[vertex][i] = edges.other(at[i], vertex);
        capacities[vertex][i] = graph.capacity(at[i]);
      }
    }
  }

  /** Not to be changed. */
  int[] of(int vertex) {
    return others[vertex];
  }

  /** The capacity of the edges from a vertex into a set. */
  double into(int vertex, BitSet set) {
    double sum = 0;
    for (int i = 0; i < others[vertex].length; i++) {
      sum += set.get(others[vertex][i]) ? capacities[vertex][i] : 0;
    }
    return sum;
  }

  /** A third vertex to which two others together have at least this capacity, or -1. */
  int sharedNeighbour(int u, int v, double least) {
    int found = -1;
    for (int end : new int[] {u, v}) {
      for (int i = 0; i < others[end].length; i++) {
        int other = others[end][i];
        sums[other] += capacities[end][i];
        found = other != u && other != v && sums[other] >= least ? other : found;
      }
    }
    for (int end : new int[] {u, v}) {
      for (int other : others[end]) {
        sums[other] = 0;
      }
    }
    return found;
  }
}
