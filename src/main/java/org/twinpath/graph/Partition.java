package org.twinpath.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Disjoint parts of the vertices, numbered by their first vertex. A vertex may be in no part. */
public final class Partition {
  /** The part of a vertex that is left out. */
  public static final int NONE = -1;

  private final int[] partOf;
  private final int size;

  private Partition(int[] partOf, int size) {
    this.partOf = partOf;
    this.size = size;
  }

  /** Puts vertices with equal labels together, and leaves out those labelled {@link #NONE}. */
  public static Partition byLabel(int vertices, IntUnaryOperator labelOf) {
    Map<Integer, Integer> parts = new HashMap<>();
    int[] partOf = new int[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      int label = labelOf.applyAsInt(vertex);
      partOf[vertex] = label == NONE ? NONE : parts.computeIfAbsent(label, key -> parts.size());
    }
    return new Partition(partOf, parts.size());
  }

  /** Each vertex alone, except one that is left out. */
  public static Partition without(int vertices, int leftOut) {
    return byLabel(vertices, vertex -> vertex == leftOut ? NONE : vertex);
  }

  /** The number of parts. */
  public int size() {
    return size;
  }

  public int partOf(int vertex) {
    return partOf[vertex];
  }

  /** This partition with its parts joined as {@code ofParts} groups them. */
  public Partition then(Partition ofParts) {
    return byLabel(partOf.length, v -> partOf[v] == NONE ? NONE : ofParts.partOf(partOf[v]));
  }

  /** The vertices in the given parts. */
  public BitSet verticesOf(BitSet parts) {
    BitSet vertices = new BitSet(partOf.length);
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      vertices.set(vertex, partOf[vertex] != NONE && parts.get(partOf[vertex]));
    }
    return vertices;
  }

  /** The vertices of each part. */
  public List<BitSet> parts() {
    List<BitSet> parts = new ArrayList<>();
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      if (partOf[vertex] == parts.size()) {
        parts.add(new BitSet());
      }
      if (partOf[vertex] != NONE) {
        parts.get(partOf[vertex]).set(vertex);
      }
    }
    return parts;
  }
}
