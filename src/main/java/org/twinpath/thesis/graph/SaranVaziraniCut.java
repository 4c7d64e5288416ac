package org.twinpath.thesis.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.GusfieldCutTree;
import org.twinpath.graph.Partition;
import org.twinpath.graph.VertexCut;

/**
 * Splits an undirected graph into t parts for at most 2 − 2/t times the least capacity, by removing
 * the lightest cuts of its Gomory–Hu tree (Saran and Vazirani, 1991). It costs n − 1 minimum cuts,
 * once for all t.
 */
public final class SaranVaziraniCut {
  private final CapacityGraph graph;
  private final List<VertexCut> lightestFirst;

  public SaranVaziraniCut(CapacityGraph graph, BooleanSupplier stopped) {
    this.graph = graph;
    lightestFirst =
        GusfieldCutTree.cutsBelow(graph, Double.POSITIVE_INFINITY, stopped).stream()
            .sorted(Comparator.comparingDouble(VertexCut::capacity))
            .toList();
  }

  /**
   * The components that are left once there are at least {@code parts} of them. Absent if the graph
   * has fewer vertices than that, or the tree was stopped.
   */
  public Optional<Partition> into(int parts) {
    BitSet removed = new BitSet();
    for (VertexCut cut : lightestFirst) {
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        if (graph.leaves(edge, cut.side())) {
          removed.set(edge);
        }
      }
      Partition components = graph.components(edge -> !removed.get(edge));
      if (components.size() >= parts) {
        return Optional.of(components);
      }
    }
    return Optional.empty();
  }
}
