package org.twinpath.thesis.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A minimum arborescence by Edmonds's algorithm (1967), in the O(n²) form that Tarjan (1977) gave
 * for dense graphs. It follows cheapest entering arcs backwards and contracts each cycle that it
 * closes into a <em>group</em>. Groups 0 to n − 1 are the vertices themselves.
 *
 * <p>Arcs are asked for on demand, and kept only for the cycles on the current path.
 */
final class EdmondsArborescence {
  /** The cheapest arc from each vertex into a group: its reduced cost and the vertex it enters. */
  private record Entries(double[] cost, int[] head) {}

  private final int size;
  private final IntFunction<double[]> costsInto;
  private final Runnable checkpoint;
  private final Map<Integer, Entries> entriesOfCycle = new HashMap<>();
  private final int[] outermost;
  private final int[] enclosing;
  private final int[] arcTail;
  private final int[] arcHead;
  private final double[] arcCost;
  private final boolean[] visited;
  private final boolean[] reached;
  private int groupCount;

  private EdmondsArborescence(int size, IntFunction<double[]> costsInto, Runnable checkpoint) {
    this.size = size;
    this.costsInto = costsInto;
    this.checkpoint = checkpoint;
    outermost = IntStream.range(0, size).toArray();
    enclosing = new int[2 * size];
    Arrays.fill(enclosing, -1);
    arcTail = new int[2 * size];
    arcHead = new int[2 * size];
    arcCost = new double[2 * size];
    visited = new boolean[2 * size];
    reached = new boolean[2 * size];
    groupCount = size;
  }

  /**
   * The parent of each vertex, −1 for the root, or nothing if some vertex cannot be reached.
   *
   * @param costsInto for a vertex, the cost of the arc from each other one, infinite if missing
   */
  static Optional<int[]> of(
      int size, int root, IntFunction<double[]> costsInto, Runnable checkpoint) {
    EdmondsArborescence search = new EdmondsArborescence(size, costsInto, checkpoint);
    search.reached[root] = true;
    for (int v = 0; v < size; v++) {
      if (!search.reach(search.outermost[v])) {
        return Optional.empty();
      }
    }
    return Optional.of(search.expand(root));
  }

  private boolean reach(int start) {
    Deque<Integer> path = new ArrayDeque<>();
    int group = start;
    while (!reached[group]) {
      if (visited[group]) {
        group = contract(path, group);
      }
      if (!chooseArcInto(group)) {
        return false;
      }
      visited[group] = true;
      path.push(group);
      group = outermost[arcTail[group]];
    }
    path.forEach(member -> reached[member] = true);
    entriesOfCycle.clear();
    return true;
  }

  private boolean chooseArcInto(int group) {
    Entries entries = entries(group);
    arcCost[group] = Double.POSITIVE_INFINITY;
    for (int tail = 0; tail < size; tail++) {
      if (outermost[tail] != group && entries.cost()[tail] < arcCost[group]) {
        arcCost[group] = entries.cost()[tail];
        arcTail[group] = tail;
        arcHead[group] = entries.head()[tail];
      }
    }
    return Double.isFinite(arcCost[group]);
  }

  /** Replaces the path's end, back to {@code first}, by a new group. */
  private int contract(Deque<Integer> path, int first) {
    int cycle = groupCount++;
    Entries merged = new Entries(new double[size], new int[size]);
    Arrays.fill(merged.cost(), Double.POSITIVE_INFINITY);
    int member;
    do {
      member = path.pop();
      enclosing[member] = cycle;
      Entries entries = entries(member);
      entriesOfCycle.remove(member);
      for (int tail = 0; tail < size; tail++) {
        double reduced = entries.cost()[tail] - arcCost[member];
        if (reduced < merged.cost()[tail]) {
          merged.cost()[tail] = reduced;
          merged.head()[tail] = entries.head()[tail];
        }
      }
    } while (member != first);
    Arrays.setAll(outermost, v -> enclosing[outermost[v]] == cycle ? cycle : outermost[v]);
    entriesOfCycle.put(cycle, merged);
    return cycle;
  }

  private Entries entries(int group) {
    checkpoint.run();
    Entries stored = entriesOfCycle.get(group);
    if (stored != null) {
      return stored;
    }
    int[] head = new int[size];
    Arrays.fill(head, group);
    return new Entries(costsInto.apply(group), head);
  }

  /** From the outside in, a group's arc displaces the arcs of the inner groups that it enters. */
  private int[] expand(int root) {
    int[] parent = new int[size];
    parent[root] = -1;
    boolean[] displaced = new boolean[groupCount];
    for (int group = groupCount - 1; group >= 0; group--) {
      if (group != root && !displaced[group]) {
        parent[arcHead[group]] = arcTail[group];
        for (int inner = arcHead[group]; inner != group; inner = enclosing[inner]) {
          displaced[inner] = true;
        }
      }
    }
    return parent;
  }
}
