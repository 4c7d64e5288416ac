package org.twinpath.graph;

import java.util.BitSet;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Seeded graphs, sparse and dense, often disconnected, with many ties and some zeros. */
public final class CapacityGraphs {
  private CapacityGraphs() {}

  public static Stream<CapacityGraph> random(int count, int maxSize, boolean directed) {
    return IntStream.range(0, count).mapToObj(seed -> draw(seed, maxSize, directed));
  }

  private static CapacityGraph draw(int seed, int maxSize, boolean directed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int size = random.nextInt(2, maxSize + 1);
    CapacityGraph.Builder graph =
        directed ? CapacityGraph.directed(size) : CapacityGraph.undirected(size);
    for (int edges = size * random.nextInt(1, directed ? 9 : 6); edges > 0; edges--) {
      double capacity = seed % 2 == 0 ? random.nextInt(5) / 4.0 : random.nextDouble();
      graph.add(random.nextInt(size), random.nextInt(size), capacity);
    }
    return graph.build();
  }

  public static Graph<Integer, DefaultWeightedEdge> toJgrapht(CapacityGraph graph) {
    Graph<Integer, DefaultWeightedEdge> copy =
        graph.isDirected()
            ? new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class)
            : new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.size()).forEach(copy::addVertex);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Graphs.addEdge(copy, graph.from(edge), graph.to(edge), graph.capacity(edge));
    }
    return copy;
  }

  /** Every set of vertices but the empty and the full one. */
  static Stream<BitSet> properSides(CapacityGraph graph) {
    return IntStream.range(1, (1 << graph.size()) - 1)
        .mapToObj(mask -> BitSet.valueOf(new long[] {mask}));
  }
}
