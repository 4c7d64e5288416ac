package org.twinpath.model.duty;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.twinpath.model.Adjacency;

/**
 * Says without a search whether losing a few edges parts the terminals of a graph (cycle space
 * sampling; Pritchard and Thurimella, 2011). For one thread.
 *
 * <p>Each edge outside a spanning forest has a random <em>label</em> of 64 bits, and each edge of
 * the forest has the exclusive or of the labels that cross it. The labels of a cut always cancel.
 * Each terminal has a random key, and the keys <em>below</em> the edges of a cut cancel to those of
 * the terminals on its far side. A test errs with a chance of less than one in a trillion.
 */
public final class CutSpace {
  /** The signature of a failure that is too large to be told by its labels. */
  static final long UNKNOWN = 1;

  /** The part of a vertex that the last scan has not reached. */
  static final int UNREACHED = -1;

  /** More vectors than this would cancel by chance too often. */
  private static final int MOST_VECTORS = 24;

  private final Adjacency graph;
  private final long[] keys;

  /** By vertex and by edge: the last scan that reached it. */
  private final int[] vertexScan;

  private final int[] edgeScan;
  private final int[] order;
  private final int[] rank;
  private final int[] size;
  private final int[] depth;
  private final int[] parentEdge;
  private final int[] stack;
  private final long[] crossing;
  private final long[] keysBelow;
  private final long[] label;
  private final long[] below;
  private final int[] edges;
  private final int[] parts;
  private final long[] labelBasis = new long[MOST_VECTORS];
  private final long[] carried = new long[MOST_VECTORS];
  private final long[] keyBasis = new long[MOST_VECTORS + 1];
  private int[] sources = {};
  private int scan;
  private int vertexCount;
  private int edgeCount;
  private int keyCount;
  private long reachedKeys;

  CutSpace(Adjacency graph, IntPredicate isTerminal) {
    this.graph = graph;
    int vertices = graph.siteCount();
    keys = new long[vertices];
    setTerminals(isTerminal);
    vertexScan = new int[vertices];
    order = new int[vertices];
    rank = new int[vertices];
    size = new int[vertices];
    depth = new int[vertices];
    parentEdge = new int[vertices];
    stack = new int[vertices];
    parts = new int[vertices];
    crossing = new long[vertices];
    keysBelow = new long[vertices];
    edgeScan = new int[graph.linkCount()];
    edges = new int[edgeScan.length];
    label = new long[edgeScan.length];
    below = new long[edgeScan.length];
  }

  /** Takes other terminals, from the next scan on. */
  void setTerminals(IntPredicate isTerminal) {
    Arrays.setAll(keys, vertex -> isTerminal.test(vertex) ? mix(~vertex) : 0);
  }

  boolean isTerminal(int vertex) {
    return keys[vertex] != 0;
  }

  /** The finaliser of SplitMix64, which serves as a table of random numbers. */
  static long mix(long number) {
    long bits = (number + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }

  /**
   * Labels the edges in use that can be reached from the sources, which count as one vertex, or
   * from further roots, which must be terminals.
   */
  void scan(IntPredicate used, int[] joinedSources, int... roots) {
    scan++;
    vertexCount = 0;
    edgeCount = 0;
    reachedKeys = 0;
    sources = joinedSources;
    grow(used, sources);
    for (int root : roots) {
      if (!reaches(root)) {
        grow(used, root);
      }
    }
    for (int at = vertexCount - 1; at >= 0; at--) {
      int vertex = order[at];
      int edge = parentEdge[vertex];
      if (edge != Adjacency.NONE) {
        int parent = graph.other(edge, vertex);
        label[edge] = crossing[vertex];
        below[edge] = keysBelow[vertex];
        crossing[parent] ^= crossing[vertex];
        keysBelow[parent] ^= keysBelow[vertex];
        size[parent] += size[vertex];
      }
    }
  }

  private void grow(IntPredicate used, int... roots) {
    int top = 0;
    for (int root : roots) {
      enter(root, Adjacency.NONE);
      stack[top++] = root;
    }
    while (top > 0) {
      int vertex = stack[--top];
      rank[vertex] = vertexCount;
      order[vertexCount++] = vertex;
      for (int edge : graph.linksAt(vertex)) {
        if (edgeScan[edge] != scan && used.test(edge)) {
          edgeScan[edge] = scan;
          edges[edgeCount++] = edge;
          int other = graph.other(edge, vertex);
          if (reaches(other)) {
            label[edge] = mix(edge);
            below[edge] = 0;
            crossing[vertex] ^= label[edge];
            crossing[other] ^= label[edge];
          } else {
            enter(other, edge);
            stack[top++] = other;
          }
        }
      }
    }
  }

  private void enter(int vertex, int edge) {
    vertexScan[vertex] = scan;
    parentEdge[vertex] = edge;
    crossing[vertex] = 0;
    keysBelow[vertex] = keys[vertex];
    size[vertex] = 1;
    depth[vertex] = edge == Adjacency.NONE ? 0 : depth[graph.other(edge, vertex)] + 1;
    reachedKeys ^= keys[vertex];
  }

  public boolean reaches(int vertex) {
    return vertexScan[vertex] == scan;
  }

  /** A hash of the terminals that are reached. */
  long reachedKeys() {
    return reachedKeys;
  }

  /** The edges between a vertex that is reached and its root. */
  public int depth(int vertex) {
    return depth[vertex];
  }

  /** The number of vertices reached. */
  public int vertexCount() {
    return vertexCount;
  }

  /** The number of edges reached. */
  public int edgeCount() {
    return edgeCount;
  }

  public int edge(int index) {
    return edges[index];
  }

  /** The edge above a vertex that is reached, or {@link Adjacency#NONE} at a root. */
  public int parentEdge(int vertex) {
    return parentEdge[vertex];
  }

  /**
   * The label of an edge that is reached: 0 for a bridge, and the same for two edges that form a
   * cut.
   */
  public long label(int edge) {
    return label[edge];
  }

  /** The keys of the terminals below an edge that is reached. */
  public long below(int edge) {
    return below[edge];
  }

  /**
   * 0 if the loss of these edges parts no terminal that survives. Otherwise a hash of the way in
   * which it parts the terminals, or {@link #UNKNOWN}.
   *
   * @param lostVertices those whose edges are all among the lost ones
   */
  long signature(int[] lostEdges, int[] lostVertices) {
    keyCount = 0;
    for (int vertex : lostVertices) {
      if (keys[vertex] != 0 && reaches(vertex)) {
        addKey(keys[vertex]);
        addKey(parentEdge[vertex] == Adjacency.NONE ? keysBelow[vertex] : 0);
      }
    }
    int ofLost = keyCount;
    if (!eliminate(lostEdges, Adjacency.NONE, Adjacency.NONE)) {
      return UNKNOWN;
    }
    if (keyCount == ofLost) {
      return 0;
    }
    long hash = 0;
    for (int i = 0; i < keyCount; i++) {
      hash += mix(reduced(keyBasis[i], i + 1));
    }
    for (int vertex : lostVertices) {
      hash += keys[vertex];
    }
    return hash;
  }

  /**
   * Whether the loss of these edges parts a vertex from another, or from the sources if that is
   * {@link Adjacency#NONE}. It is true also for a failure that is too large to be told.
   */
  public boolean mayPart(int[] lostEdges, int vertex, int other) {
    keyCount = 0;
    return !eliminate(lostEdges, vertex, other) || keyCount > 0;
  }

  /**
   * Finds the cuts among the edges by Gauss's method, and adds what each of them parts to the keys.
   */
  private boolean eliminate(int[] lostEdges, int vertex, int other) {
    int count = 0;
    for (int edge : lostEdges) {
      if (edgeScan[edge] != scan) {
        continue;
      }
      long rest = label[edge];
      long parted =
          vertex == Adjacency.NONE
              ? below[edge]
              : isBelow(edge, vertex) == isBelow(edge, other) ? 0 : 1;
      for (int i = 0; i < count; i++) {
        if ((rest & Long.highestOneBit(labelBasis[i])) != 0) {
          rest ^= labelBasis[i];
          parted ^= carried[i];
        }
      }
      if (rest == 0) {
        addKey(parted);
      } else if (count == MOST_VECTORS) {
        return false;
      } else {
        labelBasis[count] = rest;
        carried[count++] = parted;
      }
    }
    return keyCount <= MOST_VECTORS;
  }

  private boolean isBelow(int edge, int vertex) {
    int child = parentEdge[graph.from(edge)] == edge ? graph.from(edge) : graph.to(edge);
    return vertex != Adjacency.NONE
        && parentEdge[child] == edge
        && rank[vertex] >= rank[child]
        && rank[vertex] < rank[child] + size[child];
  }

  private void addKey(long key) {
    long rest = reduced(key, 0);
    if (rest != 0 && keyCount <= MOST_VECTORS) {
      keyBasis[keyCount++] = rest;
    }
  }

  private long reduced(long key, int first) {
    long rest = key;
    for (int i = first; i < keyCount; i++) {
      rest ^= (rest & Long.highestOneBit(keyBasis[i])) == 0 ? 0 : keyBasis[i];
    }
    return rest;
  }

  /**
   * By vertex that is reached, its part after the loss of these edges, found by a search. The
   * sources lie in part 0. The array is valid until the next call.
   */
  int[] partsAfter(int[] lostEdges) {
    for (int edge : lostEdges) {
      edgeScan[edge] = edgeScan[edge] == scan ? -scan : edgeScan[edge];
    }
    for (int at = 0; at < vertexCount; at++) {
      parts[order[at]] = UNREACHED;
    }
    for (int source : sources) {
      flood(source, 0);
    }
    for (int at = 0; at < vertexCount; at++) {
      flood(order[at], at + 1);
    }
    for (int edge : lostEdges) {
      edgeScan[edge] = Math.abs(edgeScan[edge]);
    }
    return parts;
  }

  private void flood(int start, int part) {
    if (parts[start] != UNREACHED) {
      return;
    }
    parts[start] = part;
    stack[0] = start;
    for (int top = 1; top > 0; ) {
      int vertex = stack[--top];
      for (int edge : graph.linksAt(vertex)) {
        int other = graph.other(edge, vertex);
        if (edgeScan[edge] == scan && parts[other] == UNREACHED) {
          parts[other] = part;
          stack[top++] = other;
        }
      }
    }
  }
}
