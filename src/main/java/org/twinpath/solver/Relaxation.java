package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.solver.SparseRowWriter.Written;

/**
 * The LP of a subproblem, on some of its links. Site u has y in column 2u, its slack in column 2u +
 * 1 and its degree equation in row u. The choice rows follow, then the cuts; the links follow the
 * sites.
 */
final class Relaxation {
  /** The choice rows bound y. A bound of 1 here would only add a degenerate way to say so. */
  private static final double LOOSE = 2;

  /** Huge multipliers can cancel, and leave rounding errors of up to about this share of them. */
  private static final double ROUNDING = 1e-14;

  /** A row beyond the equations. {@code onSites} is what it has outside the links' columns. */
  private record Entry(Cut cut, List<LinkTerm> linkTerms, Row onSites, boolean pinned) {}

  /** All that is needed to build the same LP again, with its basis. */
  static final class Frozen {
    private final List<Entry> entries;
    private final LinkList links;
    private final LinearProgram.Snapshot basis;

    private Frozen(Relaxation relaxation) {
      entries = List.copyOf(relaxation.entries);
      links = relaxation.links.filter(link -> true);
      basis = relaxation.lp.snapshot();
    }
  }

  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final LinearProgram lp;
  private final int firstLink;
  private final int firstCut;
  private final List<Entry> entries = new ArrayList<>();

  /** For each entry, the solves in a row in which it was slack. */
  private int[] idleSolves = new int[0];

  private LinkList links = new LinkList();
  private Variables variables;

  /** The equations alone, without links. */
  Relaxation(Problem problem, ObjectiveScale scale, Candidates candidates) {
    this.problem = problem;
    this.scale = scale;
    this.candidates = candidates;
    firstLink = 2 * problem.siteCount();
    firstCut = problem.siteCount() + problem.clusterCount();
    List<Column> columns = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      columns.add(new Column(scale.objective(problem.openingCost(site)), 0, LOOSE));
      columns.add(new Column(0, 0, SiteModel.mostExtraLinks(problem)));
      rows.add(Row.equalTo(new int[] {2 * site, 2 * site + 1}, new double[] {-2, -1}, 0));
    }
    variables = links.variables(problem, siteColumns(site -> true), firstLink);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      rows.add(SiteModel.choice(variables, cluster));
    }
    lp = new LinearProgram(scale.typicalObjective());
    lp.addColumns(columns);
    lp.addRows(rows);
    closeEliminated();
  }

  Frozen freeze() {
    return new Frozen(this);
  }

  /** Gives a new relaxation the rows, links and basis of an earlier one. */
  void thaw(Frozen frozen) {
    append(frozen.entries, frozen.entries.stream().map(Entry::onSites).toList());
    addLinks(frozen.links);
    lp.restore(frozen.basis);
  }

  LinearProgram lp() {
    return lp;
  }

  ObjectiveScale scale() {
    return scale;
  }

  Candidates candidates() {
    return candidates;
  }

  Variables variables() {
    return variables;
  }

  /** The separated cuts in the LP. */
  List<Cut> cuts() {
    return entries.stream().filter(entry -> !entry.pinned()).map(Entry::cut).toList();
  }

  /** The decisions that define this subproblem. */
  List<Cut> decisions() {
    return entries.stream().filter(Entry::pinned).map(Entry::cut).toList();
  }

  /** Adds links that have no column yet. */
  void addLinks(LinkList added) {
    TermIndex index =
        new TermIndex(problem.siteCount(), entries.stream().map(Entry::linkTerms).toList());
    SparseSum sum = new SparseSum();
    List<Column> columns = new ArrayList<>();
    for (int link = 0; link < added.size(); link++) {
      int u = added.from(link);
      int v = added.to(link);
      sum.add(u, 1);
      sum.add(v, 1);
      index.writeColumn(u, v, firstCut, sum);
      Row column = sum.take(problem.requiredLinks().contains(new Link(u, v)) ? 1 : 0, 1);
      double objective = scale.objective(problem.cost(u, v));
      columns.add(
          new Column(objective, column.lower(), column.upper(), column.columns(), column.values()));
      links.add(u, v, 0);
    }
    lp.addColumns(columns);
    indexVariables();
  }

  void addCuts(List<Cut> cuts) {
    add(cuts, false);
  }

  /** Adds a row that is never dropped. */
  void decide(Cut decision) {
    add(List.of(decision), true);
  }

  private void add(List<Cut> cuts, boolean pinned) {
    SparseRowWriter writer = new SparseRowWriter(variables);
    List<Entry> added = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (Cut cut : cuts) {
      Written written = writer.write(cut);
      added.add(new Entry(cut, written.linkTerms(), onSites(written.row()), pinned));
      rows.add(written.row());
    }
    append(added, rows);
  }

  private void append(List<Entry> added, List<Row> rows) {
    if (!added.isEmpty()) {
      lp.addRows(rows);
      entries.addAll(added);
      idleSolves = Arrays.copyOf(idleSolves, entries.size());
    }
  }

  private Row onSites(Row row) {
    int[] kept =
        IntStream.range(0, row.columns().length)
            .filter(i -> row.columns()[i] < firstLink)
            .toArray();
    return Row.atLeast(
        Arrays.stream(kept).map(i -> row.columns()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> row.values()[i]).toArray(),
        row.lower());
  }

  /** After a solve: drops the cuts that have been slack for more than so many solves. */
  void dropIdleCuts(int patience) {
    boolean[] doomed = new boolean[lp.rowCount()];
    int kept = 0;
    for (int i = 0; i < entries.size(); i++) {
      int idle = lp.isBasicRow(firstCut + i) && !entries.get(i).pinned() ? idleSolves[i] + 1 : 0;
      doomed[firstCut + i] = idle > patience;
      if (idle <= patience) {
        entries.set(kept, entries.get(i));
        idleSolves[kept++] = idle;
      }
    }
    entries.subList(kept, entries.size()).clear();
    idleSolves = Arrays.copyOf(idleSolves, kept);
    lp.removeRows(doomed);
  }

  /** Drops the links at zero that are eliminated or not among the {@code keep} most promising. */
  void dropLinks(LinearProgram.Solution solution, int keep) {
    double[] reduced = Arrays.copyOfRange(solution.reducedCosts(), firstLink, lp.columnCount());
    Arrays.sort(reduced);
    double limit =
        keep < reduced.length
            ? Math.max(reduced[keep], scale.typicalObjective() / 100)
            : Double.POSITIVE_INFINITY;
    boolean[] doomed = new boolean[lp.columnCount()];
    for (int link = 0; link < links.size(); link++) {
      int column = firstLink + link;
      doomed[column] =
          !lp.isBasicColumn(column)
              && solution.values()[column] == 0
              && (solution.reducedCosts()[column] > limit
                  || !candidates.has(links.from(link), links.to(link)));
    }
    lp.removeColumns(doomed);
    links = links.filter(link -> !doomed[firstLink + link]);
    closeEliminated();
  }

  /** Fixes at zero what is no longer a candidate. */
  private void closeEliminated() {
    for (int site = 0; site < problem.siteCount(); site++) {
      if (!candidates.has(site)) {
        lp.setBounds(2 * site, 0, 0);
        lp.setBounds(2 * site + 1, 0, 0);
      }
    }
    for (int link = 0; link < links.size(); link++) {
      if (!candidates.has(links.from(link), links.to(link))) {
        lp.setBounds(firstLink + link, 0, 0);
      }
    }
    indexVariables();
  }

  private void indexVariables() {
    variables = links.variables(problem, siteColumns(candidates::has), firstLink);
  }

  private int[] siteColumns(IntPredicate present) {
    return IntStream.range(0, problem.siteCount())
        .map(site -> present.test(site) ? 2 * site : Variables.NONE)
        .toArray();
  }

  /** The Lagrangian relaxation for duals (cost weight 1) or for a Farkas ray (cost weight 0). */
  Prices prices(double[] byRow, double costWeight) {
    double[] rowMultipliers = Arrays.stream(byRow).map(m -> Double.isFinite(m) ? m : 0).toArray();
    double[] reduced = new double[firstLink];
    double[] multipliers = new double[entries.size()];
    List<List<LinkTerm>> terms = new ArrayList<>();
    double base = -ROUNDING * Arrays.stream(rowMultipliers).map(Math::abs).sum();
    for (int i = 0; i < entries.size(); i++) {
      multipliers[i] = Math.max(0, rowMultipliers[firstCut + i]);
      terms.add(multipliers[i] > 0 ? entries.get(i).linkTerms() : List.of());
      Row row = entries.get(i).onSites();
      base += multipliers[i] * row.lower();
      for (int at = 0; at < row.columns().length; at++) {
        reduced[row.columns()[at]] -= multipliers[i] * row.values()[at];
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
      penalties[site] = opening + reduced[2 * site] + 2 * degreeDual + slacks;
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      double least = Double.POSITIVE_INFINITY;
      int[] sites = problem.sitesOf(cluster);
      for (int site : sites) {
        least = candidates.has(site) ? Math.min(least, penalties[site]) : least;
      }
      base += least;
      for (int site : sites) {
        penalties[site] = candidates.has(site) ? penalties[site] - least : Double.POSITIVE_INFINITY;
      }
    }
    return new Prices(base, penalties, scale, costWeight, endSums, index, multipliers);
  }
}
