package org.twinpath.thesis;

import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.cluster.ClusterRows;
import org.twinpath.solver.internal.cluster.ColumnMap;
import org.twinpath.solver.internal.cluster.RowWriter;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.thesis.graph.Orientation;

/**
 * What the three formulations of Coelho (2012) share: a column for every site, then one for every
 * link, and the rows
 *
 * <pre>y(V_i) = 1      x_uv ≤ y_u      x_uv ≤ y_v</pre>
 *
 * with those for required links and rings, which the thesis does not know.
 */
abstract class CoupledModel implements MipModel {
  /**
   * The cluster around which the directed formulations orient a network. {@link Orientation} takes
   * the first.
   */
  static final int ROOT = 0;

  final Problem problem;
  final ColumnMap columnMap;
  final StopSignal stop;
  private final boolean sitesFirst;
  private final RowWriter writer;

  /** With {@code sitesFirst}, SCIP branches on a link only when no site is fractional. */
  CoupledModel(Problem problem, boolean sitesFirst, StopSignal stop) {
    this.problem = problem;
    this.sitesFirst = sitesFirst;
    this.stop = stop;
    LinkList links = new LinkList();
    Links.forEach(
        problem.siteCount(),
        problem::forEachLink,
        (link, cost) -> links.add(link.from(), link.to()));
    int sites = problem.siteCount();
    columnMap = new ColumnMap(problem, IntStream.range(0, sites).toArray(), links, sites);
    writer = new RowWriter(columnMap);
  }

  /** The columns of sites and links, after which a model may have others. */
  int sharedColumnCount() {
    return problem.siteCount() + columnMap.links().linkCount();
  }

  @Override
  public FractionalPoint point(double[] values) {
    return columnMap.point(values);
  }

  @Override
  public Row row(Cut cut) {
    return inModel(writer.row(cut));
  }

  /** Rewrites a row on sites and links, in a model that has other columns for them. */
  Row inModel(Row row) {
    return row;
  }

  void addSites(Scip scip, ObjectiveScale scale) {
    for (int site = 0; site < problem.siteCount(); site++) {
      double upper = problem.isUsable(site) ? 1 : 0;
      int y =
          scip.addVariable(Scip.Type.BINARY, 0, upper, scale.objective(problem.openingCost(site)));
      scip.setBranchPriority(y, sitesFirst ? 1 : 0);
    }
  }

  void addLinks(Scip scip, ObjectiveScale scale) {
    for (int link = 0; link < columnMap.links().linkCount() && !stop.stopped(); link++) {
      double cost = problem.cost(columnMap.links().from(link), columnMap.links().to(link));
      scip.addVariable(Scip.Type.BINARY, 0, 1, scale.objective(cost));
    }
  }

  void addRows(Scip scip) {
    for (int cluster = 0; cluster < problem.clusterCount() && !stop.stopped(); cluster++) {
      int[] sites = problem.sitesOf(cluster);
      scip.addConstraint(ClusterRows.choice(columnMap, cluster));
      if (problem.topology() == Topology.RING) {
        scip.addConstraint(row(Cut.builder().leaving(sites, 1).atMost(2)));
      }
    }
    for (int link = 0; link < columnMap.links().linkCount() && !stop.stopped(); link++) {
      for (int end : new int[] {columnMap.links().from(link), columnMap.links().to(link)}) {
        int[] columns = {columnMap.linkColumn(link), end};
        scip.addConstraint(inModel(Row.atMost(columns, new double[] {1, -1}, 0)));
      }
    }
    for (Link link : problem.requiredLinks()) {
      if (!stop.stopped()) {
        Cut required = Cut.builder().link(link.from(), link.to(), 1).atLeast(1);
        scip.addConstraint(row(required));
      }
    }
  }

  /** A valid network's links as arcs between clusters, as the directed formulations want them. */
  CapacityGraph orient(Network network) {
    CapacityGraph.Builder backbone = CapacityGraph.undirected(problem.clusterCount());
    for (Link link : network.links()) {
      backbone.add(problem.clusterOf(link.from()), problem.clusterOf(link.to()), 1);
    }
    return problem.survivesSiteLoss()
        ? Orientation.bipolar(backbone.build())
        : Orientation.strong(backbone.build());
  }
}
