package org.twinpath.solver;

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
import org.twinpath.model.Topology;
import org.twinpath.scip.Scip;

/**
 * The default formulation for SCIP, on the links that elimination has left: y(V_i) = 1 and x(δ(u))
 * = 2 y_u + s_u with a whole s_u ≥ 0. Everything else is separated.
 */
final class SiteModel implements TreeModel {
  private final Problem problem;

  private final List<Cut> decisions;
  private final List<Cut> cuts;
  private final Variables variables;
  private final SparseRowWriter writer;
  private final SparseSum sum = new SparseSum();
  private final Map<Integer, List<Integer>> pairs = new TreeMap<>();
  private int columnCount;

  /** Takes the subproblem's links and decisions, and the cuts to start from. */
  SiteModel(Problem problem, LinkList links, List<Cut> decisions, List<Cut> cuts) {
    this.decisions = decisions;
    this.problem = problem;

    this.cuts = cuts;
    int[] siteColumns = new int[problem.siteCount()];
    Arrays.fill(siteColumns, Variables.NONE);
    for (int link = 0; link < links.size(); link++) {
      siteColumns[links.from(link)] = 0;
      siteColumns[links.to(link)] = 0;
    }
    int next = 0;
    for (int site = 0; site < siteColumns.length; site++) {
      if (siteColumns[site] != Variables.NONE) {
        siteColumns[site] = next;
        next += 2;
      }
    }
    variables = links.variables(problem, siteColumns, next);
    writer = new SparseRowWriter(variables);
  }

  /** The most links beyond two that a site can have. */
  static int mostExtraLinks(Problem problem) {
    return problem.topology() == Topology.RING ? 0 : problem.clusterCount() - 3;
  }

  /** y(V_i) = 1. */
  static Row choice(Variables variables, int cluster) {
    int[] columns =
        Arrays.stream(variables.problem().sitesOf(cluster))
            .map(variables::siteColumn)
            .filter(column -> column != Variables.NONE)
            .toArray();
    double[] ones = new double[columns.length];
    Arrays.fill(ones, 1);
    return Row.equalTo(columns, ones, 1);
  }

  @Override
  public void build(Scip scip, ObjectiveScale scale) {
    int[] sites =
        IntStream.range(0, problem.siteCount())
            .filter(site -> variables.siteColumn(site) != Variables.NONE)
            .toArray();
    for (int site : sites) {
      scip.addVariable(Scip.Type.BINARY, 0, 1, scale.objective(problem.openingCost(site)));
      scip.addVariable(Scip.Type.INTEGER, 0, extraLinks(site), 0);
    }
    Map<Link, List<Integer>> columnsOfPair = new TreeMap<>();
    for (int link = 0; link < variables.linkCount(); link++) {
      int u = variables.from(link);
      int v = variables.to(link);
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
      scip.addConstraint(choice(variables, cluster));
    }
    Arrays.stream(sites).forEach(site -> scip.addConstraint(degree(site)));
    decisions.forEach(cut -> scip.addConstraint(row(cut)));
    cuts.forEach(cut -> scip.addInitialCut(row(cut)));
    columnCount = scip.variableCount();
  }

  /**
   * A variable for the sum of one cluster pair's links, so that SCIP can branch as in {@link
   * Split}.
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

  private int extraLinks(int site) {
    Set<Integer> clusters = new HashSet<>();
    for (int link : variables.linksAt(site)) {
      clusters.add(problem.clusterOf(variables.other(link, site)));
    }
    return Math.max(0, Math.min(mostExtraLinks(problem), clusters.size() - 2));
  }

  private Row degree(int site) {
    for (int link : variables.linksAt(site)) {
      sum.add(variables.linkColumn(link), 1);
    }
    sum.add(variables.siteColumn(site), -2);
    sum.add(variables.siteColumn(site) + 1, -1);
    return sum.take(0, 0);
  }

  @Override
  public FractionalPoint point(double[] values) {
    return variables.point(values);
  }

  @Override
  public Row row(Cut cut) {
    return writer.write(cut).row();
  }

  /** The slack would let a site that is not chosen have links. */
  @Override
  public List<Row> lazyRows(double[] values) {
    return new FanSeparator()
        .separate(point(values), StopSignal.NEVER).stream().map(this::row).toList();
  }

  @Override
  public Optional<double[]> values(Network network) {
    Optional<double[]> found = variables.values(network, columnCount);
    found.ifPresent(
        values -> {
          network.sites().forEach(site -> values[variables.siteColumn(site) + 1] = -2);
          for (Link link : network.links()) {
            values[variables.siteColumn(link.from()) + 1]++;
            values[variables.siteColumn(link.to()) + 1]++;
          }
          pairs.forEach(
              (pair, columns) -> columns.forEach(column -> values[pair] += values[column]));
        });
    return found;
  }
}
