package org.twinpath.solver.internal.mip;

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
import org.twinpath.cut.FanSeparator;
import org.twinpath.lp.Row;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.formulation.ColumnMap;
import org.twinpath.solver.internal.formulation.LinkList;
import org.twinpath.solver.internal.formulation.ObjectiveScale;
import org.twinpath.solver.internal.formulation.RowRewriter;
import org.twinpath.solver.internal.formulation.SiteFormulation;
import org.twinpath.solver.internal.formulation.SparseSum;

/**
 * The {@link SiteFormulation} for SCIP, on the links that reduced-cost fixing has left to a node.
 */
public final class SiteModel implements MipModel {
  private final Problem problem;

  private final List<Cut> decisions;
  private final List<Cut> cuts;
  private final ColumnMap columnMap;
  private final RowRewriter writer;
  private final SparseSum sum = new SparseSum();
  private final Map<Integer, List<Integer>> pairs = new TreeMap<>();
  private int columnCount;

  /** Takes the node's links and decisions, and the cuts to start from. */
  public SiteModel(Problem problem, LinkList links, List<Cut> decisions, List<Cut> cuts) {
    this.decisions = decisions;
    this.problem = problem;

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
        next += SiteFormulation.COLUMNS_PER_SITE;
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
    for (int link = 0; link < columnMap.linkCount(); link++) {
      int u = columnMap.from(link);
      int v = columnMap.to(link);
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
      scip.addConstraint(SiteFormulation.choice(columnMap, cluster));
    }
    Arrays.stream(sites)
        .forEach(site -> scip.addConstraint(SiteFormulation.degree(columnMap, site)));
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
    return SiteFormulation.surplusColumn(columnMap.siteColumn(site));
  }

  private int mostSurplus(int site) {
    Set<Integer> clusters = new HashSet<>();
    for (int link : columnMap.linksAt(site)) {
      clusters.add(problem.clusterOf(columnMap.other(link, site)));
    }
    return Math.max(
        0,
        Math.min(
            SiteFormulation.mostSurplus(problem), clusters.size() - SiteFormulation.LEAST_DEGREE));
  }

  @Override
  public boolean holdsEveryNetwork() {
    return false;
  }

  @Override
  public FractionalPoint point(double[] values) {
    return columnMap.point(values);
  }

  @Override
  public Row row(Cut cut) {
    return writer.write(cut).row();
  }

  /**
   * Through its surplus, a site that is not chosen could have links. Fan inequalities forbid that.
   */
  @Override
  public List<Row> lazyRows(double[] values) {
    return new FanSeparator()
        .separate(point(values), StopSignal.NEVER).stream().map(this::row).toList();
  }

  @Override
  public Optional<double[]> values(Network network) {
    Optional<double[]> found = columnMap.values(network, columnCount);
    found.ifPresent(
        values -> {
          network
              .sites()
              .forEach(site -> values[surplusColumn(site)] = -SiteFormulation.LEAST_DEGREE);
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
