package org.twinpath.thesis.heuristic;

import java.util.List;
import java.util.Optional;
import org.twinpath.heuristic.Search;
import org.twinpath.model.Network;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.GoemansWilliamsonCut;
import org.twinpath.thesis.graph.KhullerThurimellaAugmentation;
import org.twinpath.thesis.graph.PrimTree;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * One round of the destroy-and-restore refinement (section 5.2 of the thesis) on the best network,
 * whose sites it keeps. A heavy cut of the network ({@link GoemansWilliamsonCut}) parts the sites
 * in two. Each side gets a minimum spanning tree, the cheapest link across joins the two, and
 * {@link KhullerThurimellaAugmentation} makes that tree biconnected. A round takes O(k²) beside the
 * cut.
 */
public final class DestroyAndRestore extends NetworkBuilder {
  @Override
  public String name() {
    return "destroy-and-restore";
  }

  @Override
  Optional<Network> build(Search search, Runnable checkpoint) {
    return search.best().flatMap(best -> rebuild(search, best, checkpoint));
  }

  private static Optional<Network> rebuild(Search search, Network network, Runnable checkpoint) {
    Frame frame = Frame.of(search.problem(), network);
    CompleteGraph graph = frame.graph();
    boolean[] side =
        new GoemansWilliamsonCut(graph.size(), frame.edgesOf(network), search.random(), checkpoint)
            .round(checkpoint);
    List<WeightedEdge> tree = treeOfBothSides(graph, side, checkpoint);
    return KhullerThurimellaAugmentation.of(graph, tree, checkpoint)
        .flatMap(added -> frame.network(tree, added));
  }

  /**
   * The cheapest of the spanning trees that cross the cut least often. That is once, unless a
   * sparse frame leaves a side in pieces.
   */
  private static List<WeightedEdge> treeOfBothSides(
      CompleteGraph graph, boolean[] side, Runnable checkpoint) {
    double toll = 2 * graph.largestCost(checkpoint) + 1;
    CompleteGraph.Costs tolled = (u, v) -> graph.cost(u, v) + (side[u] == side[v] ? 0 : toll);
    return PrimTree.of(new CompleteGraph(graph.size(), tolled), checkpoint).stream()
        .map(edge -> graph.edge(edge.u(), edge.v()))
        .toList();
  }
}
