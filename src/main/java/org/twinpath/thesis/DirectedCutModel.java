package org.twinpath.thesis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.twinpath.cut.Cut;
import org.twinpath.graph.CapacityGraph;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.thesis.graph.NestedCuts;

/**
 * The directed formulation DCUT, section 3.2 of Coelho (2012). Each link is two arcs, an arc leaves
 * every proper set of clusters, and exactly one arc enters the root. A row on links holds for the
 * sum of their two arcs, which makes the node cutsets (3.23), and the coupling (3.26) with (3.25).
 *
 * <p>Where only links fail, any strongly connected orientation will do (Robbins, 1939), and the
 * root's row is left out.
 */
final class DirectedCutModel extends CoupledModel {
  /** The name of (3.21) and (3.22) in the statistics. */
  static final String FAMILY = "directed-cutset";

  private static final double LIMIT = 1 - 1e-4;

  private final SparseSum sum = new SparseSum();

  /** A link's own column is its arc from the lower site; the arc back is this much further on. */
  private final int back;

  DirectedCutModel(Problem problem, boolean sitesFirst, StopSignal stop) {
    super(problem, sitesFirst, stop);
    back = columnMap.links().linkCount();
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    addSites(scip, scale);
    addLinks(scip, scale);
    addLinks(scip, scale);
    addRows(scip);
    for (int cluster = 0; cluster < problem.clusterCount() && !stop.stopped(); cluster++) {
      BitSet side = new BitSet();
      side.set(cluster);
      scip.addConstraint(arcsLeaving(side, Double.POSITIVE_INFINITY));
      side.flip(0, problem.clusterCount());
      boolean onlyOne = cluster == ROOT && problem.survivesSiteLoss();
      scip.addConstraint(arcsLeaving(side, onlyOne ? 1 : Double.POSITIVE_INFINITY));
    }
  }

  /**
   * Violated directed cutsets. Exact: a maximum flow from the root to each cluster and back, with
   * nested cuts.
   */
  List<Row> directedCutsets(double[] values) {
    int size = problem.clusterCount();
    CapacityGraph.Builder support = CapacityGraph.directed(size);
    for (int link = 0; link < columnMap.links().linkCount(); link++) {
      for (int tail : new int[] {columnMap.links().from(link), columnMap.links().to(link)}) {
        double value = values[arc(link, tail)];
        if (value > FractionalPoint.ZERO) {
          support.add(
              problem.clusterOf(tail),
              problem.clusterOf(columnMap.links().other(link, tail)),
              value);
        }
      }
    }
    NestedCuts light =
        new NestedCuts(support.build(), CapacityGraph.directed(size)::build, LIMIT, stop::stopped);
    for (int cluster = ROOT + 1; cluster < size; cluster++) {
      light.collectBetween(ROOT, cluster);
      light.collectBetween(cluster, ROOT);
    }
    return light.sides().stream()
        .takeWhile(side -> !stop.stopped())
        .map(side -> arcsLeaving(side, Double.POSITIVE_INFINITY))
        .toList();
  }

  @Override
  public List<Row> lazyRows(double[] values, Supplier<List<Cut>> cuts) {
    List<Row> rows = directedCutsets(values);
    return rows.isEmpty() ? super.lazyRows(values, cuts) : rows;
  }

  @Override
  public FractionalPoint point(double[] values) {
    double[] folded = Arrays.copyOf(values, sharedColumnCount());
    for (int link = 0; link < columnMap.links().linkCount(); link++) {
      folded[columnMap.linkColumn(link)] += values[columnMap.linkColumn(link) + back];
    }
    return columnMap.point(folded);
  }

  @Override
  public Optional<double[]> values(Network network) {
    double[] values = new double[sharedColumnCount() + back];
    int[] chosen = new int[problem.clusterCount()];
    for (int site : network.sites()) {
      chosen[problem.clusterOf(site)] = site;
      values[columnMap.siteColumn(site)] = 1;
    }
    CapacityGraph arcs = orient(network);
    for (int arc = 0; arc < arcs.edgeCount(); arc++) {
      int tail = chosen[arcs.from(arc)];
      values[arc(columnMap.links().link(tail, chosen[arcs.to(arc)]), tail)] = 1;
    }
    return Optional.of(values);
  }

  private int arc(int link, int tail) {
    return columnMap.linkColumn(link) + (tail == columnMap.links().from(link) ? 0 : back);
  }

  /** 1 ≤ x(δ⁺(clusters)) ≤ most. It looks at the links of the smaller side only. */
  private Row arcsLeaving(BitSet clusters, double most) {
    boolean fromInside = 2 * clusters.cardinality() <= problem.clusterCount();
    for (int site = 0; site < problem.siteCount(); site++) {
      if (clusters.get(problem.clusterOf(site)) == fromInside) {
        for (int link : columnMap.links().linksAt(site)) {
          int other = columnMap.links().other(link, site);
          if (clusters.get(problem.clusterOf(other)) != fromInside) {
            sum.add(arc(link, fromInside ? site : other), 1);
          }
        }
      }
    }
    return sum.take(1, most);
  }

  @Override
  Row inModel(Row row) {
    for (int i = 0; i < row.columns().length; i++) {
      int column = row.columns()[i];
      sum.add(column, row.values()[i]);
      if (column >= problem.siteCount()) {
        sum.add(column + back, row.values()[i]);
      }
    }
    return sum.take(row.lower(), row.upper());
  }
}
