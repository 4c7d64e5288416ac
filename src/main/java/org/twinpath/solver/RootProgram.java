package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.scip.Column;
import org.twinpath.scip.LinearProgram;
import org.twinpath.scip.Row;
import org.twinpath.solver.SparseRowWriter.Written;

/**
 * The root LP on some of the links. Site u has y in column 2u, its slack in column 2u + 1 and its
 * degree equation in row u. The choice rows follow, then the cuts; the links follow the sites.
 */
final class RootProgram implements AutoCloseable {
  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final LinearProgram lp;
  private final int firstLink;
  private final int firstCut;
  private final int[] siteColumns;

  private LinkList links = new LinkList();

  private Variables variables;
  private List<Entry> cuts = new ArrayList<>();

  /** A cut in the LP. */
  private static final class Entry {
    final Cut cut;
    final Written written;
    int idleSolves;

    Entry(Cut cut, Written written) {
      this.cut = cut;
      this.written = written;
    }
  }

  RootProgram(Problem problem, ObjectiveScale scale, Candidates candidates, StopSignal stop) {
    this.problem = problem;
    this.scale = scale;
    this.candidates = candidates;
    int sites = problem.siteCount();
    firstLink = 2 * sites;
    firstCut = sites + problem.clusterCount();
    siteColumns = IntStream.range(0, sites).map(site -> 2 * site).toArray();
    variables = links.variables(problem, siteColumns.clone(), firstLink);
    List<Column> columns = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int site = 0; site < sites; site++) {
      columns.add(new Column(scale.objective(problem.openingCost(site)), 0, X.d("yub", 1)));
      columns.add(new Column(0, 0, SiteModel.mostExtraLinks(problem)));
      rows.add(Row.equalTo(new int[] {2 * site, 2 * site + 1}, new double[] {-2, -1}, 0));
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      rows.add(SiteModel.choice(variables, cluster));
    }
    lp = new LinearProgram(stop::stopped);
    lp.addColumns(columns);
    lp.addRows(rows);
    closeEliminated();
  }

  LinearProgram lp() {
    return lp;
  }

  Variables variables() {
    return variables;
  }

  List<Cut> cuts() {
    return cuts.stream().map(entry -> entry.cut).toList();
  }

  long nonZeros() {
    return cuts.stream().mapToLong(entry -> entry.written.row().columns().length).sum();
  }

  /** Adds links that have no column yet. */
  void addLinks(LinkList added) {
    TermIndex index =
        new TermIndex(problem.siteCount(), cuts.stream().map(e -> e.written.linkTerms()).toList());
    SparseSum sum = new SparseSum();
    List<Column> columns = new ArrayList<>();
    for (int link = 0; link < added.size(); link++) {
      int u = added.from(link);
      int v = added.to(link);
      index.writeColumn(u, v, sum);
      Row inCuts = sum.take(0, 0);
      int size = inCuts.columns().length;
      int[] rows = Arrays.copyOf(inCuts.columns(), size + 2);
      double[] values = Arrays.copyOf(inCuts.values(), size + 2);
      Arrays.setAll(rows, i -> i < size ? firstCut + rows[i] : i == size ? u : v);
      Arrays.fill(values, size, size + 2, 1);
      double lower = problem.requiredLinks().contains(new Link(u, v)) ? 1 : 0;
      columns.add(new Column(scale.objective(problem.cost(u, v)), lower, 1, rows, values));
      links.add(u, v, 0);
    }
    lp.addColumns(columns);
    variables = links.variables(problem, siteColumns.clone(), firstLink);
  }

  void addCuts(List<Cut> added) {
    SparseRowWriter writer = new SparseRowWriter(variables);
    List<Entry> entries = added.stream().map(cut -> new Entry(cut, writer.write(cut))).toList();
    lp.addRows(entries.stream().map(entry -> entry.written.row()).toList());
    cuts.addAll(entries);
  }

  /** After a solve: drops the cuts that have been slack for more than so many solves. */
  void dropIdleCuts(int patience) {
    LinearProgram.Basis basis = lp.basis();
    boolean[] doomed = new boolean[lp.rowCount()];
    for (int i = 0; i < cuts.size(); i++) {
      Entry entry = cuts.get(i);
      entry.idleSolves = basis.hasRow(firstCut + i) ? entry.idleSolves + 1 : 0;
      doomed[firstCut + i] = entry.idleSolves > patience;
    }
    int[] moved = lp.removeRows(doomed);
    Entry[] kept = new Entry[lp.rowCount() - firstCut];
    for (int i = 0; i < cuts.size(); i++) {
      if (moved[firstCut + i] >= 0) {
        kept[moved[firstCut + i] - firstCut] = cuts.get(i);
      }
    }
    cuts = new ArrayList<>(Arrays.asList(kept));
  }

  /** Drops the links at zero that are eliminated, or whose reduced cost is above a limit. */
  void dropLinks(LinearProgram.Solution solution, double limit) {
    LinearProgram.Basis basis = lp.basis();
    boolean[] doomed = new boolean[firstLink + links.size()];
    for (int link = 0; link < links.size(); link++) {
      int column = firstLink + link;
      doomed[column] =
          !basis.hasColumn(column)
              && solution.values()[column] < 0.5
              && (solution.reducedCosts()[column] > limit
                  || !candidates.has(links.from(link), links.to(link)));
    }
    int[] moved = lp.removeColumns(doomed);
    int[] origins = new int[(int) Arrays.stream(moved).filter(to -> to >= firstLink).count()];
    for (int link = 0; link < links.size(); link++) {
      if (moved[firstLink + link] >= 0) {
        origins[moved[firstLink + link] - firstLink] = link;
      }
    }
    LinkList kept = new LinkList();
    for (int link : origins) {
      kept.add(links.from(link), links.to(link), 0);
    }
    links = kept;
    variables = links.variables(problem, siteColumns.clone(), firstLink);
  }

  /** Fixes at zero what is no longer a candidate. */
  void closeEliminated() {
    for (int site = 0; site < siteColumns.length; site++) {
      if (siteColumns[site] != Variables.NONE && !candidates.has(site)) {
        lp.setBounds(2 * site, 0, 0);
        lp.setBounds(2 * site + 1, 0, 0);
        siteColumns[site] = Variables.NONE;
      }
    }
    for (int link = 0; link < links.size(); link++) {
      if (!candidates.has(links.from(link), links.to(link))) {
        lp.setBounds(firstLink + link, 0, 0);
      }
    }
    variables = links.variables(problem, siteColumns.clone(), firstLink);
  }

  /** The Lagrangian relaxation for duals (cost weight 1) or for a Farkas ray (cost weight 0). */
  Prices prices(double[] rowMultipliers, double costWeight) {
    double[] reduced = new double[firstLink];
    double[] multipliers = new double[cuts.size()];
    List<List<LinkTerm>> terms = new ArrayList<>();
    double base = 0;
    for (int i = 0; i < cuts.size(); i++) {
      multipliers[i] = Math.max(0, rowMultipliers[firstCut + i]);
      terms.add(multipliers[i] > 0 ? cuts.get(i).written.linkTerms() : List.of());
      Row row = cuts.get(i).written.row();
      base += multipliers[i] * row.lower();
      for (int at = 0; multipliers[i] > 0 && at < row.columns().length; at++) {
        if (row.columns()[at] < firstLink) {
          reduced[row.columns()[at]] -= multipliers[i] * row.values()[at];
        }
      }
    }
    TermIndex index = new TermIndex(problem.siteCount(), terms);
    double[] endSums = new double[problem.siteCount()];
    double[] penalties = new double[endSums.length];
    for (int site = 0; site < endSums.length; site++) {
      double degreeDual = rowMultipliers[site];
      endSums[site] = degreeDual + index.endSum(site, multipliers);
      double slacks =
          Math.min(0, reduced[2 * site + 1] + degreeDual) * SiteModel.mostExtraLinks(problem);
      double opening = costWeight * scale.objective(problem.openingCost(site));
      penalties[site] =
          candidates.has(site)
              ? opening + reduced[2 * site] + 2 * degreeDual + slacks
              : Double.POSITIVE_INFINITY;
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] sites = problem.sitesOf(cluster);
      double least =
          Arrays.stream(sites)
              .mapToDouble(site -> penalties[site])
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      base += least;
      for (int site : sites) {
        penalties[site] -= candidates.has(site) ? least : 0;
      }
    }
    return new Prices(base, penalties, scale, costWeight, endSums, index, multipliers);
  }

  @Override
  public void close() {
    lp.close();
  }
}
