package org.twinpath.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** A directed or undirected graph as a list of edges with capacities. Immutable. */
public final class CapacityGraph {
  private final int size;
  private final boolean directed;
  private final int[] from;
  private final int[] to;
  private final double[] capacity;

  private CapacityGraph(int size, boolean directed, int[] from, int[] to, double[] capacity) {
    this.size = size;
    this.directed = directed;
    this.from = from;
    this.to = to;
    this.capacity = capacity;
  }

  public static Builder undirected(int size) {
    return new Builder(size, false);
  }

  public static Builder directed(int size) {
    return new Builder(size, true);
  }

  /** The number of vertices. */
  public int size() {
    return size;
  }

  public boolean isDirected() {
    return directed;
  }

  public int edgeCount() {
    return capacity.length;
  }

  public int from(int edge) {
    return from[edge];
  }

  public int to(int edge) {
    return to[edge];
  }

  public double capacity(int edge) {
    return capacity[edge];
  }

  /** The capacity at each vertex, in either direction. */
  public double[] degrees() {
    double[] degrees = new double[size];
    for (int edge = 0; edge < capacity.length; edge++) {
      degrees[from[edge]] += capacity[edge];
      degrees[to[edge]] += capacity[edge];
    }
    return degrees;
  }

  /** Whether an edge leads out of {@code side}; an undirected one leads both ways. */
  public boolean leaves(int edge, BitSet side) {
    boolean tailInside = side.get(from[edge]);
    return tailInside != side.get(to[edge]) && (tailInside || !directed);
  }

  public double capacityLeaving(BitSet side) {
    return capacityOf(edge -> leaves(edge, side));
  }

  /** The capacity between different parts of a partition of all vertices. */
  public double capacityBetween(Partition partition) {
    return capacityOf(edge -> partition.partOf(from[edge]) != partition.partOf(to[edge]));
  }

  /** The total capacity of the chosen edges. */
  public double capacityOf(IntPredicate chosen) {
    double sum = 0;
    for (int edge = 0; edge < capacity.length; edge++) {
      sum += chosen.test(edge) ? capacity[edge] : 0;
    }
    return sum;
  }

  /** The same edges with other capacities. */
  public CapacityGraph withCapacities(IntToDoubleFunction ofEdge) {
    double[] changed = new double[capacity.length];
    Arrays.setAll(changed, ofEdge);
    return new CapacityGraph(size, directed, from, to, changed);
  }

  /** The edges of this graph followed by those of another on the same vertices. */
  public CapacityGraph plus(CapacityGraph other) {
    int count = capacity.length + other.capacity.length;
    int[] allFrom = Arrays.copyOf(from, count);
    int[] allTo = Arrays.copyOf(to, count);
    double[] all = Arrays.copyOf(capacity, count);
    System.arraycopy(other.from, 0, allFrom, from.length, other.from.length);
    System.arraycopy(other.to, 0, allTo, to.length, other.to.length);
    System.arraycopy(other.capacity, 0, all, capacity.length, other.capacity.length);
    return new CapacityGraph(size, directed, allFrom, allTo, all);
  }

  /** The graph with one vertex per part, and without the vertices that are in no part. */
  public CapacityGraph contract(Partition partition) {
    Builder contracted = new Builder(partition.size(), directed);
    for (int edge = 0; edge < capacity.length; edge++) {
      int u = partition.partOf(from[edge]);
      int v = partition.partOf(to[edge]);
      if (u != Partition.NONE && v != Partition.NONE) {
        contracted.add(u, v, capacity[edge]);
      }
    }
    return contracted.build();
  }

  /** The connected components of the chosen edges, whatever their direction. */
  public Partition components(IntPredicate chosen) {
    UnionFind<Integer> joined = new UnionFind<>(Set.of());
    IntStream.range(0, size).forEach(joined::addElement);
    IntStream.range(0, capacity.length).filter(chosen).forEach(e -> joined.union(from[e], to[e]));
    return Partition.byLabel(size, joined::find);
  }

  /** Collects edges in order. Parallel ones are added up, and loops are dropped. */
  public static final class Builder {
    private final int size;
    private final boolean directed;
    private final Map<Long, Integer> edgeOfPair = new HashMap<>();
    private int[] from = new int[16];
    private int[] to = new int[16];
    private double[] capacity = new double[16];

    private Builder(int size, boolean directed) {
      this.size = size;
      this.directed = directed;
    }

    public Builder add(int u, int v, double amount) {
      if (u == v) {
        return this;
      }
      int tail = directed ? u : Math.min(u, v);
      int head = directed ? v : Math.max(u, v);
      int edge = edgeOfPair.computeIfAbsent((long) tail * size + head, pair -> edgeOfPair.size());
      if (edge == capacity.length) {
        from = Arrays.copyOf(from, 2 * edge);
        to = Arrays.copyOf(to, 2 * edge);
        capacity = Arrays.copyOf(capacity, 2 * edge);
      }
      from[edge] = tail;
      to[edge] = head;
      capacity[edge] += amount;
      return this;
    }

    public CapacityGraph build() {
      int count = edgeOfPair.size();
      return new CapacityGraph(
          size,
          directed,
          Arrays.copyOf(from, count),
          Arrays.copyOf(to, count),
          Arrays.copyOf(capacity, count));
    }
  }
}
