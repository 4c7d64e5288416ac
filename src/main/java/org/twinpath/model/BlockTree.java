package org.twinpath.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The blocks of a graph, which are its bridges and its maximal biconnected pieces, by the low
 * points of one depth-first search (Hopcroft and Tarjan, 1973). JGraphT's inspector recurses, and
 * overflows the stack on a ring of a few thousand sites.
 *
 * <p>Vertices and blocks form a forest in which a block is joined to each of its vertices. Every
 * path between two vertices of the graph passes the vertices and blocks of their path in that
 * forest.
 */
public final class BlockTree {
  /** The block above the root of a tree. */
  public static final int NONE = -1;

  /**
   * What lies between some vertices.
   *
   * @param gates for each block that a path between two of them uses, the two or more vertices, in
   *     rising order, at which such paths start, end, enter or leave it
   * @param cutVertices those whose loss parts two of the others, in rising order
   * @param bridges those whose loss parts two of them, in rising order
   */
  public record Span(
      Map<Integer, List<Integer>> gates, List<Integer> cutVertices, List<Link> bridges) {}

  private final Adjacency graph;

  /** By vertex: its number in the search, from 1; its tree's root; and the block above it. */
  private final int[] order;

  private final int[] root;
  private final int[] blockAbove;

  /** The vertex with each number. */
  private final int[] byOrder;

  /** By block: its vertices. The first lies above it in the forest and all others below. */
  private final List<int[]> blocks = new ArrayList<>();

  private BlockTree(Adjacency graph) {
    this.graph = graph;
    order = new int[graph.siteCount()];
    root = new int[order.length];
    blockAbove = new int[order.length];
    Arrays.fill(blockAbove, NONE);
    search();
    byOrder = new int[order.length + 1];
    for (int vertex = 0; vertex < order.length; vertex++) {
      byOrder[order[vertex]] = vertex;
    }
  }

  /** The blocks of a graph in which no two links have the same ends. */
  public static BlockTree of(int vertexCount, Collection<Link> links) {
    return new BlockTree(Adjacency.of(vertexCount, links));
  }

  /** The blocks of a graph in which no two links have the same ends. */
  public static BlockTree of(Adjacency graph) {
    return new BlockTree(graph);
  }

  private void search() {
    int[] low = new int[order.length];
    int[] nextLink = new int[order.length];
    int[] path = new int[order.length];
    int[] unassigned = new int[order.length];
    int visited = 0;
    for (int start = 0; start < order.length; start++) {
      if (order[start] != 0) {
        continue;
      }
      int waiting = 0;
      order[start] = ++visited;
      root[start] = start;
      path[0] = start;
      for (int depth = 0; depth >= 0; ) {
        int vertex = path[depth];
        if (nextLink[vertex] < degree(vertex)) {
          int other = graph.other(graph.linksAt(vertex)[nextLink[vertex]++], vertex);
          if (order[other] == 0) {
            order[other] = ++visited;
            low[other] = visited;
            root[other] = start;
            path[++depth] = other;
            unassigned[waiting++] = other;
          } else {
            low[vertex] = Math.min(low[vertex], order[other]);
          }
        } else if (--depth >= 0) {
          int parent = path[depth];
          low[parent] = Math.min(low[parent], low[vertex]);
          if (low[vertex] >= order[parent]) {
            waiting = closeBlock(parent, vertex, unassigned, waiting);
          }
        }
      }
    }
  }

  /** Makes a block of {@code top} and the waiting vertices from {@code child} on. */
  private int closeBlock(int top, int child, int[] unassigned, int waiting) {
    int first = waiting - 1;
    while (unassigned[first] != child) {
      first--;
    }
    int[] vertices = new int[1 + waiting - first];
    vertices[0] = top;
    for (int i = first; i < waiting; i++) {
      vertices[1 + i - first] = unassigned[i];
      blockAbove[unassigned[i]] = blocks.size();
    }
    blocks.add(vertices);
    return first;
  }

  public int vertexCount() {
    return order.length;
  }

  public int[] neighbours(int vertex) {
    return Arrays.stream(graph.linksAt(vertex)).map(link -> graph.other(link, vertex)).toArray();
  }

  /** The block above a vertex in the forest, or {@link #NONE}. */
  public int blockAbove(int vertex) {
    return blockAbove[vertex];
  }

  public int degree(int vertex) {
    return graph.linksAt(vertex).length;
  }

  /** The least vertex of the component that holds {@code vertex}. */
  public int componentOf(int vertex) {
    return root[vertex];
  }

  /** From 1. The vertices below a block have consecutive numbers. */
  public int numberOf(int vertex) {
    return order[vertex];
  }

  /** Blocks count from 0, and each comes after those below it. */
  public int blockCount() {
    return blocks.size();
  }

  /** The vertices of a block, of which the first lies above it; not to be changed. */
  public int[] verticesOf(int block) {
    return blocks.get(block);
  }

  public boolean isBridge(int block) {
    return blocks.get(block).length == 2;
  }

  /**
   * What lies between these vertices, in each component by itself. The time is near-linear in the
   * answer: the vertices climb the forest until those of a tree have met. The one of highest rank
   * moves next, where a vertex ranks at twice its number in the search and a block just before the
   * first vertex below it.
   */
  public Span between(Collection<Integer> vertices) {
    Map<Integer, SortedSet<Integer>> gates = new TreeMap<>();
    NavigableSet<Integer> climbing = new TreeSet<>();
    vertices.forEach(vertex -> climbing.add(2 * order[vertex]));
    while (climbing.size() > 1) {
      int rank = climbing.last();
      climbing.remove(rank);
      int vertex = byOrder[(rank + 1) / 2];
      if (climbing.last() < 2 * order[root[vertex]]) {
        continue;
      }
      int block = blockAbove[vertex];
      boolean fromVertex = rank % 2 == 0;
      int gate = fromVertex ? vertex : blocks.get(block)[0];
      gates.computeIfAbsent(block, key -> new TreeSet<>()).add(gate);
      climbing.add(fromVertex ? 2 * order[blocks.get(block)[1]] - 1 : 2 * order[gate]);
    }
    return span(gates);
  }

  private Span span(Map<Integer, SortedSet<Integer>> gates) {
    Map<Integer, List<Integer>> lists = new TreeMap<>();
    Set<Integer> seen = new HashSet<>();
    Set<Integer> cutVertices = new TreeSet<>();
    Set<Link> bridges = new TreeSet<>();
    gates.forEach(
        (block, vertices) -> {
          lists.put(block, List.copyOf(vertices));
          vertices.stream().filter(vertex -> !seen.add(vertex)).forEach(cutVertices::add);
          if (isBridge(block)) {
            bridges.add(new Link(vertices.first(), vertices.last()));
          }
        });
    return new Span(lists, List.copyOf(cutVertices), List.copyOf(bridges));
  }
}
