package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.NodeModel;
import org.twinpath.solver.internal.tree.ObjectiveScale;

/** The {@link ClusterRows} for SCIP, on the links that reduced-cost fixing has left to a node. */
public final class ClusterModel implements NodeModel {
  private final SolveState state;
  private final SeparationRound round;
  private final Problem problem;

  private final List<Cut> decisions;
  private final List<Cut> cuts;
  private final ColumnMap columnMap;
  private final RowRewriter writer;
  private final SparseSum sum = new SparseSum();
  private final Map<Integer, List<Integer>> pairs = new TreeMap<>();
  private int columnCount;

  /** Takes the node's links and decisions, and the cuts to start from. */
  public ClusterModel(
      SolveState state,
      SeparatorRunner separators,
      LinkList links,
      List<Cut> decisions,
      List<Cut> cuts) {
    this.decisions = decisions;
    this.state = state;
    problem = state.problem();
    round =
        new SeparationRound(
            state.plan(), separators, /* smoothing= */ false, /* approximate= */ false);

    this.cuts = cuts;
    int[] siteColumns = new int[problem.siteCount()];
    Arrays.fill(siteColumns, ColumnMap.NONE);
    for (int link = 0; link < links.size(); link++) {
      siteColumns[links.from(link)] = 0;
      siteColumns[links.to(link)] = 0;
    }
    int next = 0;
    for (int site = 0; site < siteColumns.length; site++) {
      if (siteColumns[site] != ColumnMap.NONE) {
        siteColumns[site] = next;
        next += ClusterRows.COLUMNS_PER_SITE;
      }
    }
    columnMap = new ColumnMap(problem, siteColumns, links, next);
    writer = new RowRewriter(columnMap, /* singleSitesOnly= */ false);
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    int[] sites =
        IntStream.range(0, problem.siteCount())
            .filter(site -> columnMap.siteColumn(site) != ColumnMap.NONE)
            .toArray();
    for (int site : sites) {
      scip.addVariable(Scip.Type.BINARY, 0, 1, scale.objective(problem.openingCost(site)));
      scip.addVariable(Scip.Type.INTEGER, 0, mostSurplus(site), 0);
    }
    Map<Link, List<Integer>> columnsOfPair = new TreeMap<>();
    for (int link = 0; link < columnMap.links().linkCount(); link++) {
      int u = columnMap.links().from(link);
      int v = columnMap.links().to(link);
      double lower = problem.requiredLinks().contains(new Link(u, v)) ? 1 : 0;
      int column =
          scip.addVariable(Scip.Type.BINARY, lower, 1, scale.objective(problem.cost(u, v)));
      columnsOfPair
          .computeIfAbsent(
              new Link(problem.clusterOf(u), problem.clusterOf(v)), pair -> new ArrayList<>())
          .add(column);
    }
    columnsOfPair
        .values()
        .forEach(columns -> scip.setBranchPriority(pairVariable(scip, columns), 1));
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      scip.addConstraint(ClusterRows.choice(columnMap, cluster));
    }
    Arrays.stream(sites).forEach(site -> scip.addConstraint(ClusterRows.degree(columnMap, site)));
    decisions.forEach(cut -> scip.addConstraint(row(cut)));
    cuts.forEach(cut -> scip.addInitialCut(row(cut)));
    columnCount = scip.variableCount();
  }

  /**
   * A variable for the sum of one cluster pair's links, so that SCIP too can branch on whether two
   * clusters are linked.
   */
  private int pairVariable(Scip scip, List<Integer> columns) {
    if (columns.size() == 1) {
      return columns.get(0);
    }
    int pair = scip.addVariable(Scip.Type.BINARY, 0, 1, 0);
    columns.forEach(column -> sum.add(column, 1));
    sum.add(pair, -1);
    scip.addConstraint(sum.take(0, 0));
    pairs.put(pair, columns);
    return pair;
  }

  private int surplusColumn(int site) {
    return ClusterRows.surplusColumn(columnMap.siteColumn(site));
  }

  private int mostSurplus(int site) {
    Set<Integer> clusters = new HashSet<>();
    for (int link : columnMap.links().linksAt(site)) {
      clusters.add(problem.clusterOf(columnMap.links().other(link, site)));
    }
    return Math.max(
        0, Math.min(ClusterRows.mostSurplus(problem), clusters.size() - ClusterRows.LEAST_DEGREE));
  }

  @Override
  public List<Row> separate(double[] values, double least) {
    List<Row> rows = new ArrayList<>();
    for (SeparationRound.Found found : round.cuts(point(values), this::row)) {
      Row row = row(found.cut());
      if (row.violation(values) > least) {
        rows.add(row);
        state.statistics().added(found.family(), 1);
      }
    }
    return rows;
  }

  @Override
  public FractionalPoint point(double[] values) {
    return columnMap.point(values);
  }

  @Override
  public Row row(Cut cut) {
    return writer.write(cut).row();
  }

  @Override
  public Optional<double[]> values(Network network) {
    Optional<double[]> found = columnMap.values(network, columnCount);
    found.ifPresent(
        values -> {
          network.sites().forEach(site -> values[surplusColumn(site)] = -ClusterRows.LEAST_DEGREE);
          for (Link link : network.links()) {
            values[surplusColumn(link.from())]++;
            values[surplusColumn(link.to())]++;
          }
          pairs.forEach(
              (pair, columns) -> columns.forEach(column -> values[pair] += values[column]));
        });
    return found;
  }
}
