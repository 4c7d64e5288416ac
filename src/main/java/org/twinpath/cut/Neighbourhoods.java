package org.twinpath.cut;

import java.util.Arrays;
import java.util.BitSet;
import org.twinpath.graph.CapacityGraph;

/** The edges of an undirected graph by vertex. */
final class Neighbourhoods {
  private final int[][] others;
  private final double[][] capacities;
  private final double[] sums;

  Neighbourhoods(CapacityGraph graph) {
    int[] counts = new int[graph.size()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      counts[graph.from(edge)]++;
      counts[graph.to(edge)]++;
    }
    others = new int[counts.length][];
    capacities = new double[counts.length][];
    sums = new double[counts.length];
    Arrays.setAll(others, vertex -> new int[counts[vertex]]);
    Arrays.setAll(capacities, vertex -> new double[counts[vertex]]);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int end : new int[] {graph.from(edge), graph.to(edge)}) {
        others[end][--counts[end]] = graph.from(edge) + graph.to(edge) - end;
        capacities[end][counts[end]] = graph.capacity(edge);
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
