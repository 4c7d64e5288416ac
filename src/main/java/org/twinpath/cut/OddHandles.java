package org.twinpath.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.graph.GusfieldCutTree;
import org.twinpath.graph.VertexCut;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;

/**
 * Finds the handles and teeth of violated blossoms in a graph of clusters, or of groups of them.
 * Exact, by the method of Letchford, Reinelt and Theis (2008): some cut of the Gomory–Hu tree under
 * the weights min(x, 1 − x) is the handle of a most violated one.
 */
final class OddHandles {
  /** With less surplus than this, a handle is as good as its complement. */
  private static final double NO_SURPLUS = 0.01;

  /** A set of vertices, and an odd set of at least three edges that leave it. */
  record Blossom(BitSet handle, BitSet teeth) {}

  private OddHandles() {}

  /**
   * Those whose left side is below {@code limit}. It is violated below 1.
   *
   * @param surpluses by vertex, the degree of its clusters beyond two each
   * @param negligible a weight up to which an edge counts as whole
   */
  static List<Blossom> of(
      CapacityGraph graph, double[] surpluses, double limit, double negligible, StopSignal stop) {
    // One more vertex, which no handle holds, takes up the surpluses.
    int outside = graph.size();
    CapacityGraph.Builder weights = CapacityGraph.undirected(outside + 1);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double weight = Math.min(graph.capacity(edge), 1 - graph.capacity(edge));
      if (weight > negligible) {
        weights.add(graph.from(edge), graph.to(edge), weight);
      }
    }
    double surplus = 0;
    for (int vertex = 0; vertex < outside; vertex++) {
      if (surpluses[vertex] > negligible) {
        weights.add(vertex, outside, surpluses[vertex]);
        surplus += surpluses[vertex];
      }
    }
    List<Blossom> blossoms = new ArrayList<>();
    for (VertexCut cut : GusfieldCutTree.cutsBelow(weights.build(), limit, stop::stopped)) {
      if (!stop.stopped()) {
        BitSet handle = (BitSet) cut.side().clone();
        boolean larger = 2 * handle.cardinality() > outside;
        if (surplus < NO_SURPLUS ? larger : handle.get(outside)) {
          handle.flip(0, outside);
        }
        handle.clear(outside);
        teeth(graph, handle, limit - cut.capacity())
            .ifPresent(teeth -> blossoms.add(new Blossom(handle, teeth)));
      }
    }
    return blossoms;
  }

  /**
   * x(δ(H)) + s(H) for a set of clusters, which is even in any network. The surplus is written site
   * by site, as x(δ(u)) − 2 y_u, which the LP holds as one variable. A ring has none.
   */
  static Cut.Builder evenSum(Problem problem, BitSet handle) {
    int[] sites = problem.sitesOf(handle);
    Cut.Builder cut = Cut.builder().leaving(sites, 1);
    if (problem.topology() != Topology.RING) {
      for (int site : sites) {
        cut.leaving(new int[] {site}, 1).site(site, -2);
      }
    }
    return cut;
  }

  /**
   * The edges above one half, made odd by the edge nearest to it if that costs no more than the
   * room.
   */
  private static Optional<BitSet> teeth(CapacityGraph graph, BitSet handle, double room) {
    BitSet teeth = new BitSet();
    int nearest = -1;
    double change = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (graph.leaves(edge, handle)) {
        teeth.set(edge, graph.capacity(edge) > 0.5);
        if (Math.abs(1 - 2 * graph.capacity(edge)) < change) {
          change = Math.abs(1 - 2 * graph.capacity(edge));
          nearest = edge;
        }
      }
    }
    if (teeth.cardinality() % 2 == 0) {
      if (change > room) {
        return Optional.empty();
      }
      teeth.flip(nearest);
    }
    // With one tooth it follows from a cutset.
    return teeth.cardinality() >= 3 ? Optional.of(teeth) : Optional.empty();
  }
}
