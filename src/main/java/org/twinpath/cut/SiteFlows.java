package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinpath.graph.FlowNetwork;
import org.twinpath.model.FractionalPoint;

/**
 * Flows between two clusters on the support of a point, where each site supplies in proportion to
 * y.
 */
final class SiteFlows {
  private final Support support;
  private final FlowNetwork network;
  private final int source;
  private final int sink;
  private final int[] supplyEdges;

  /** The flows that avoid the vertices marked as {@code removed}. */
  SiteFlows(Support support, boolean[] removed) {
    this.support = support;
    FractionalPoint point = support.point();
    source = support.size();
    sink = source + 1;
    network = new FlowNetwork(sink + 1);
    for (int link = 0; link < point.linkCount(); link++) {
      int u = support.vertex(point.from(link));
      int v = support.vertex(point.to(link));
      if (!removed[u] && !removed[v]) {
        network.addEdge(u, v, point.linkValue(link), point.linkValue(link));
      }
    }
    supplyEdges = new int[support.size()];
    for (int vertex = 0; vertex < source; vertex++) {
      supplyEdges[vertex] = network.addEdge(source, vertex, 0, 0);
      network.addEdge(vertex, sink, 0, 0);
    }
  }

  /**
   * If less than {@code demand} can flow from one cluster to the other, the smallest and the
   * largest set of vertices on the first one's side of a minimum cut. Otherwise nothing.
   */
  List<boolean[]> bottlenecks(int from, int to, double demand, double margin) {
    open(from, 0, demand);
    open(to, 1, demand);
    List<boolean[]> sides = new ArrayList<>();
    if (network.maximumFlow(source, sink, demand - margin) < demand - margin) {
      sides.add(Arrays.copyOf(network.sourceSide(source), source));
      boolean[] largest = Arrays.copyOf(network.sinkSide(sink), source);
      for (int vertex = 0; vertex < source; vertex++) {
        largest[vertex] = !largest[vertex];
      }
      sides.add(largest);
    }
    open(from, 0, 0);
    open(to, 1, 0);
    return sides;
  }

  private void open(int cluster, int end, double demand) {
    for (int vertex : support.verticesOf(cluster)) {
      network.setCapacity(supplyEdges[vertex] + end, demand * support.value(vertex), 0);
    }
  }
}
