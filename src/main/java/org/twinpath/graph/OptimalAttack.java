package org.twinpath.graph;

import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * Finds the partition of an undirected graph that minimises the capacity between its parts less
 * their number: Cunningham's optimal attack problem (1985), in n minimum cuts as in Barahona
 * (1992).
 *
 * <p>Vertices enter one at a time. A best partition with a new vertex is a best one without it in
 * which the newcomer has joined some parts together, and joining the set X gains c(E(X)) − |X| + 1.
 * Since c(E(X)) is half of X's degrees less half of c(δ(X)), the best X is a minimum cut.
 */
public final class OptimalAttack {
  private OptimalAttack() {}

  /** A best partition, or just some partition if it was stopped. */
  public static Partition partition(CapacityGraph graph, BooleanSupplier stopped) {
    int[] label = new int[graph.size()];
    for (int newcomer = 1; newcomer < label.length && !stopped.getAsBoolean(); newcomer++) {
      int last = newcomer;
      label[last] = last;
      Partition entered =
          Partition.byLabel(
              label.length, vertex -> vertex <= last ? label[vertex] : Partition.NONE);
      BitSet joined = bestToJoin(graph.contract(entered), entered.partOf(last));
      entered.verticesOf(joined).stream().forEach(vertex -> label[vertex] = last);
    }
    return Partition.byLabel(label.length, vertex -> label[vertex]);
  }

  /** Minimises c(δ(X)) + Σ (2 − degree) over the sets X that hold the newcomer. */
  private static BitSet bestToJoin(CapacityGraph parts, int newcomer) {
    int sink = parts.size();
    CapacityGraph.Builder network = CapacityGraph.undirected(sink + 1);
    for (int edge = 0; edge < parts.edgeCount(); edge++) {
      network.add(parts.from(edge), parts.to(edge), parts.capacity(edge));
    }
    double[] degrees = parts.degrees();
    for (int part = 0; part < sink; part++) {
      double price = 2 - degrees[part];
      if (part != newcomer) {
        network.add(part, price > 0 ? sink : newcomer, Math.abs(price));
      }
    }
    return new PushRelabelCut(network.build()).between(newcomer, sink).side();
  }
}
