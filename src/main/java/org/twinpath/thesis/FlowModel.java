package org.twinpath.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/**
 * The compact formulation FLOW, section 3.3 of Coelho (2012). Arcs z orient the links between
 * clusters. One unit flows from the root to each other cluster and one flows back, the two share no
 * third cluster, and exactly one arc enters the root. It has about 2k³ variables for k clusters.
 *
 * <p>Where only links fail, the flows may meet and any number of arcs may enter the root.
 */
final class FlowModel extends CoupledModel {
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final boolean takesCuts;
  private final SparseSum sum = new SparseSum();

  /** Arcs 2p and 2p + 1 are the two directions of a pair of clusters that has links. */
  private final Graph<Integer, Integer> backbone = new SimpleDirectedGraph<>(Integer.class);

  private final List<List<Integer>> linksOfPair = new ArrayList<>();

  /** Unless it {@code takesCuts}, SCIP gets the model alone, with no handler of ours. */
  FlowModel(Problem problem, boolean sitesFirst, StopSignal stop, boolean takesCuts) {
    super(problem, sitesFirst, stop);
    this.takesCuts = takesCuts;
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      backbone.addVertex(cluster);
    }
    for (int link = 0; link < columnMap.links().linkCount(); link++) {
      int i = problem.clusterOf(columnMap.links().from(link));
      int j = problem.clusterOf(columnMap.links().to(link));
      if (!backbone.containsEdge(i, j)) {
        backbone.addEdge(i, j, arcCount());
        backbone.addEdge(j, i, arcCount() + 1);
        linksOfPair.add(new ArrayList<>());
      }
      linksOfPair.get(backbone.getEdge(i, j) / 2).add(link);
    }
  }

  @Override
  public boolean isCompact() {
    return !takesCuts;
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    addSites(scip, scale);
    addLinks(scip, scale);
    for (int column = z(0); column < columnCount() && !stop.stopped(); column++) {
      scip.addVariable(column < z(arcCount()) ? Scip.Type.BINARY : Scip.Type.CONTINUOUS, 0, 1, 0);
    }
    addRows(scip);
    for (int pair = 0; pair < linksOfPair.size() && !stop.stopped(); pair++) {
      addOrientation(scip, pair);
    }
    for (int cluster = ROOT + 1; cluster < problem.clusterCount() && !stop.stopped(); cluster++) {
      addFlow(scip, ROOT, cluster);
      addFlow(scip, cluster, ROOT);
      if (problem.survivesSiteLoss()) {
        addDisjointness(scip, cluster);
      }
    }
    if (problem.survivesSiteLoss() && !stop.stopped()) {
      backbone.incomingEdgesOf(ROOT).forEach(arc -> sum.add(z(arc), 1));
      scip.addConstraint(sum.take(1, 1));
    }
  }

  /** (3.35) and (3.37): a pair's link has one direction. */
  private void addOrientation(Scip scip, int pair) {
    int[] arcs = {z(2 * pair), z(2 * pair + 1)};
    scip.addConstraint(Row.atMost(arcs, new double[] {1, 1}, 1));
    linksOfPair.get(pair).forEach(link -> sum.add(columnMap.linkColumn(link), 1));
    sum.add(arcs[0], -1);
    sum.add(arcs[1], -1);
    scip.addConstraint(sum.take(0, 0));
  }

  /** (3.33) and (3.34): one unit is conserved, and uses chosen arcs only. */
  private void addFlow(Scip scip, int source, int sink) {
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      backbone.incomingEdgesOf(cluster).forEach(arc -> sum.add(flow(source, sink, arc), 1));
      backbone.outgoingEdgesOf(cluster).forEach(arc -> sum.add(flow(source, sink, arc), -1));
      double arrives = (cluster == sink ? 1 : 0) - (cluster == source ? 1 : 0);
      scip.addConstraint(sum.take(arrives, arrives));
    }
    for (int arc = 0; arc < arcCount(); arc++) {
      int[] columns = {flow(source, sink, arc), z(arc)};
      scip.addConstraint(Row.atMost(columns, new double[] {1, -1}, 0));
    }
  }

  /** (3.36): the flows to {@code target} and back pass no cluster twice. */
  private void addDisjointness(Scip scip, int target) {
    for (int cluster = ROOT + 1; cluster < problem.clusterCount(); cluster++) {
      if (cluster != target) {
        for (int arc : backbone.incomingEdgesOf(cluster)) {
          sum.add(flow(ROOT, target, arc), 1);
          sum.add(flow(target, ROOT, arc), 1);
        }
        scip.addConstraint(sum.take(NO_BOUND, 1));
      }
    }
  }

  @Override
  public Optional<double[]> values(Network network) {
    Optional<double[]> found = columnMap.values(network, columnCount());
    found.ifPresent(values -> route(orient(network), values));
    return found;
  }

  /** In such an orientation any path out and any path back are disjoint. */
  private void route(CapacityGraph oriented, double[] values) {
    Graph<Integer, Integer> chosen = new AsSubgraph<>(backbone, null, Set.of());
    for (int edge = 0; edge < oriented.edgeCount(); edge++) {
      values[z(chosen.addEdge(oriented.from(edge), oriented.to(edge)))] = 1;
    }
    for (int cluster = ROOT + 1; cluster < problem.clusterCount(); cluster++) {
      for (int arc : BFSShortestPath.findPathBetween(chosen, ROOT, cluster).getEdgeList()) {
        values[flow(ROOT, cluster, arc)] = 1;
      }
      for (int arc : BFSShortestPath.findPathBetween(chosen, cluster, ROOT).getEdgeList()) {
        values[flow(cluster, ROOT, arc)] = 1;
      }
    }
  }

  private int arcCount() {
    return 2 * linksOfPair.size();
  }

  private int columnCount() {
    return z(arcCount()) + 2 * (problem.clusterCount() - 1) * arcCount();
  }

  private int z(int arc) {
    return sharedColumnCount() + arc;
  }

  private int flow(int source, int sink, int arc) {
    int commodity = source == ROOT ? 2 * (sink - 1) : 2 * (source - 1) + 1;
    return z(arcCount()) + commodity * arcCount() + arc;
  }
}
