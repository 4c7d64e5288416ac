package org.twinpath.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.twinpath.cut.Cut;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Topology;
import org.twinpath.scip.Row;
import org.twinpath.scip.Scip;
import org.twinpath.scip.Scip.Type;

/**
 * The default formulation, on the links that the root has left:
 *
 * <pre>y(V_i) = 1      x(δ(u)) = 2 y_u + s_u      0 ≤ s_u ≤ (d_u − 2) y_u</pre>
 *
 * where d_u is the most links that u can have. Everything else is separated.
 */
final class SiteModel implements TreeModel {
  private final Problem problem;
  private final LinkList links;
  private final List<Cut> decisions;
  private final List<Cut> cuts;
  private final Variables variables;
  private final SparseRowWriter writer;
  private int columnCount;

  /** Takes the links with their reduced costs, and the cuts to start from. */
  SiteModel(Problem problem, LinkList links, List<Cut> decisions, List<Cut> cuts) {
    this.decisions = decisions;
    this.problem = problem;
    this.links = links;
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
    for (int site = 0; site < problem.siteCount(); site++) {
      if (variables.siteColumn(site) != Variables.NONE) {
        int y = scip.addVariable(Type.BINARY, 0, 1, scale.objective(problem.openingCost(site)));
        int s = scip.addVariable(Type.INTEGER, 0, extraLinks(site), 0);
        scip.setBranchPriority(y, X.i("yprio", 0));
        scip.setBranchPriority(s, X.i("sprio", 0));
      }
    }
    double[] sorted =
        java.util.stream.IntStream.range(0, links.size())
            .mapToDouble(links::value)
            .sorted()
            .toArray();
    int core = (int) (X.d("core", 1000) * problem.siteCount());
    double limit = core < sorted.length ? sorted[core] : Double.POSITIVE_INFINITY;
    for (int link = 0; link < links.size(); link++) {
      int u = links.from(link);
      int v = links.to(link);
      double lower = problem.requiredLinks().contains(new Link(u, v)) ? 1 : 0;
      scip.addVariable(
          Type.BINARY, lower, 1, scale.objective(problem.cost(u, v)), links.value(link) <= limit);
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      scip.addConstraint(choice(variables, cluster));
    }
    for (int site = 0; site < problem.siteCount(); site++) {
      if (variables.siteColumn(site) != Variables.NONE) {
        scip.addConstraint(degree(site));
      }
    }
    decisions.forEach(cut -> scip.addConstraint(row(cut)));
    cuts.forEach(cut -> scip.addInitialCut(row(cut)));
    columnCount = scip.variableCount();
  }

  private int extraLinks(int site) {
    Set<Integer> clusters = new HashSet<>();
    for (int link : variables.linksAt(site)) {
      clusters.add(problem.clusterOf(variables.other(link, site)));
    }
    return Math.max(0, Math.min(mostExtraLinks(problem), clusters.size() - 2));
  }

  private Row degree(int site) {
    SparseSum sum = new SparseSum();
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

  @Override
  public List<Row> lazyRows(double[] values) {
    return new org.twinpath.cut.FanSeparator()
        .separate(point(values), org.twinpath.model.StopSignal.NEVER).stream()
            .map(this::row)
            .filter(row -> row.violation(values) > 0.5)
            .toList();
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
        });
    return found;
  }
}
