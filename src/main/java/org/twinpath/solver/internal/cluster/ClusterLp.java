package org.twinpath.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.cut.LinkTerm;
import org.twinpath.lp.Column;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.Row;
import org.twinpath.lp.SparseSum;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.cluster.RowRewriter.Written;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.ObjectiveScale;
import org.twinpath.solver.internal.tree.TermIndex;

/**
 * The LP of one node of the search tree: the {@link ClusterRows} on some of the node's links, with
 * its branching decisions and the cuts found so far.
 *
 * <p>The columns are y and s of every site, then the links. The rows are the degree equations by
 * site, the choice equations by cluster, then decisions and cuts in the order of their coming.
 */
public final class ClusterLp {
  /**
   * The upper bound of y. The choice equations keep y at 1 or less, and saying so again by a bound
   * of 1 would make the LP more degenerate.
   */
  private static final double LOOSE = 2;

  /**
   * The LP keeps this many links for each site. With fewer, pricing would bring back the links just
   * dropped.
   */
  private static final int LINKS_PER_SITE = 5;

  /**
   * The first-order LP keeps more links, since that method spends little time on an unused column.
   */
  private static final int FIRST_ORDER_LINKS_PER_CLUSTER = 75;

  private static final int MOST_LINKS_PER_SITE = 14;

  /** On more sites than these, memory counts. */
  private static final int MANY_SITES = 30_000;

  private static final int MOST_LINKS_PER_ONE_OF_MANY = 8;

  /**
   * Under the first-order method, a cut about one site, such as a fan, may be idle for so many
   * solves more. Its row is short, and in a large cluster the LP soon comes back to the site.
   */
  private static final int FURTHER_PATIENCE = 3;

  /**
   * A cut or a decision, as the {@link RowRewriter} wrote it.
   *
   * @param linkTerms give its coefficient on any link, in the LP or not
   * @param onSites its coefficients on y and s, and its right-hand side
   */
  record CutRow(Cut cut, List<LinkTerm> linkTerms, Row onSites, boolean isDecision) {}

  /** All that is needed to build the same LP again, with its basis. */
  record WarmStart(
      Problem problem,
      ObjectiveScale scale,
      Candidates candidates,
      List<CutRow> cutRows,
      LinkList links,
      LinearProgram.Snapshot basis,
      boolean firstOrder) {
    /** The LP of a child, with its parent's rows, links and basis and one more decision. */
    ClusterLp child(Cut decision) {
      ClusterLp child = new ClusterLp(problem, scale, new Candidates(candidates));
      child.append(cutRows, cutRows.stream().map(CutRow::onSites).toList());
      child.addLinks(links);
      child.lp.restore(basis);
      child.firstOrder = firstOrder;
      child.decide(decision);
      return child;
    }
  }

  private final Problem problem;
  private final ObjectiveScale scale;
  private final Candidates candidates;
  private final LinearProgram lp;
  private final int firstLink;
  private final int firstCut;
  private final List<CutRow> cutRows = new ArrayList<>();

  /** For each cut, the solves in a row in which it was slack. */
  private int[] idleSolves = new int[0];

  private LinkList links = new LinkList();
  private boolean firstOrder;

  /** Built when it is next asked for, after the links or the candidates have changed. */
  private @Nullable ColumnMap columnMap;

  /** The equations alone, without links. */
  public ClusterLp(Problem problem, ObjectiveScale scale, Candidates candidates) {
    this.problem = problem;
    this.scale = scale;
    this.candidates = candidates;
    firstLink = siteColumn(problem.siteCount());
    firstCut = problem.siteCount() + problem.clusterCount();
    ColumnMap allSites = new ColumnMap(problem, siteColumns(site -> true), links, firstLink);
    List<Column> columns = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (int site = 0; site < problem.siteCount(); site++) {
      columns.add(new Column(scale.objective(problem.openingCost(site)), 0, LOOSE));
      columns.add(new Column(0, 0, ClusterRows.mostSurplus(problem)));
      rows.add(ClusterRows.degree(allSites, site));
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      rows.add(ClusterRows.choice(allSites, cluster));
    }
    lp = scale.newProgram();
    lp.addColumns(columns);
    lp.addRows(rows);
    applyCandidates();
  }

  /** The column of y. */
  static int siteColumn(int site) {
    return ClusterRows.COLUMNS_PER_SITE * site;
  }

  static int degreeRow(int site) {
    return site;
  }

  /** The row of an entry of {@link #cutRows}. */
  int rowOfCut(int index) {
    return firstCut + index;
  }

  List<CutRow> cutRows() {
    return cutRows;
  }

  Problem problem() {
    return problem;
  }

  WarmStart warmStart() {
    return new WarmStart(
        problem,
        scale,
        candidates,
        List.copyOf(cutRows),
        links.filter(link -> true),
        lp.snapshot(),
        firstOrder);
  }

  /** Whether the LP is solved approximately. Once the simplex has run, it stays with that. */
  public boolean isFirstOrder() {
    return firstOrder;
  }

  /** How many links for each site the LP should hold. */
  int linksPerSite() {
    int most = problem.siteCount() > MANY_SITES ? MOST_LINKS_PER_ONE_OF_MANY : MOST_LINKS_PER_SITE;
    int forFirstOrder =
        FIRST_ORDER_LINKS_PER_CLUSTER * problem.clusterCount() / problem.siteCount();
    return firstOrder ? Math.max(LINKS_PER_SITE, Math.min(most, forFirstOrder)) : LINKS_PER_SITE;
  }

  public void setFirstOrder(boolean firstOrder) {
    this.firstOrder = firstOrder;
    applyCandidates();
  }

  public LinearProgram lp() {
    return lp;
  }

  public ObjectiveScale scale() {
    return scale;
  }

  public Candidates candidates() {
    return candidates;
  }

  public ColumnMap columns() {
    if (columnMap == null) {
      columnMap = new ColumnMap(problem, siteColumns(candidates::has), links, firstLink);
    }
    return columnMap;
  }

  /** The separated cuts in the LP. */
  public List<Cut> cuts() {
    return cutRows.stream().filter(cutRow -> !cutRow.isDecision()).map(CutRow::cut).toList();
  }

  /** The decisions that define this node. */
  public List<Cut> decisions() {
    return cutRows.stream().filter(CutRow::isDecision).map(CutRow::cut).toList();
  }

  /** Adds links that have no column yet. */
  public void addLinks(LinkList added) {
    TermIndex index =
        new TermIndex(problem.siteCount(), cutRows.stream().map(CutRow::linkTerms).toList());
    SparseSum sum = new SparseSum();
    List<Column> columns = new ArrayList<>();
    for (int link = 0; link < added.size(); link++) {
      int u = added.from(link);
      int v = added.to(link);
      sum.add(degreeRow(u), 1);
      sum.add(degreeRow(v), 1);
      index.writeColumn(u, v, firstCut, sum);
      Row column = sum.take(problem.requiredLinks().contains(new Link(u, v)) ? 1 : 0, 1);
      double objective = scale.objective(problem.cost(u, v));
      columns.add(
          new Column(objective, column.lower(), column.upper(), column.columns(), column.values()));
      links.add(u, v);
    }
    lp.addColumns(columns);
    columnMap = null;
  }

  public void addCuts(List<Cut> cuts) {
    add(cuts, false);
  }

  /**
   * Adds a branching decision, as a row that is never dropped. Sites that it forbids go at once.
   */
  private void decide(Cut decision) {
    int terms = decision.siteTermCount();
    if (decision.linkTerms().isEmpty()
        && decision.bound() == 0
        && IntStream.range(0, terms).allMatch(term -> decision.siteCoefficient(term) < 0)) {
      IntStream.range(0, terms).forEach(term -> candidates.remove(decision.site(term)));
      applyCandidates();
    }
    add(List.of(decision), true);
  }

  private void add(List<Cut> cuts, boolean isDecision) {
    RowRewriter writer = new RowRewriter(columns(), /* singleSitesOnly= */ firstOrder);
    List<CutRow> added = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (Cut cut : cuts) {
      Written written = writer.write(cut);
      added.add(new CutRow(cut, written.linkTerms(), onSites(written.row()), isDecision));
      rows.add(written.row());
    }
    append(added, rows);
  }

  private void append(List<CutRow> added, List<Row> rows) {
    if (!added.isEmpty()) {
      lp.addRows(rows);
      cutRows.addAll(added);
      idleSolves = Arrays.copyOf(idleSolves, cutRows.size());
    }
  }

  private Row onSites(Row row) {
    int[] columns = new int[row.columns().length];
    double[] values = new double[columns.length];
    int count = 0;
    for (int at = 0; at < columns.length; at++) {
      if (row.columns()[at] < firstLink) {
        columns[count] = row.columns()[at];
        values[count++] = row.values()[at];
      }
    }
    return Row.atLeast(Arrays.copyOf(columns, count), Arrays.copyOf(values, count), row.lower());
  }

  /** Drops the cuts whose rows have been slack for more than so many solves. */
  void dropIdleCuts(IntPredicate isSlack, int patience) {
    boolean[] doomed = new boolean[lp.rowCount()];
    int kept = 0;
    for (int i = 0; i < cutRows.size(); i++) {
      int idle = isSlack.test(firstCut + i) && !cutRows.get(i).isDecision() ? idleSolves[i] + 1 : 0;
      List<LinkTerm> terms = cutRows.get(i).cut().linkTerms();
      boolean aboutOneSite = terms.size() == 1 && terms.get(0).sites().length == 1;
      doomed[firstCut + i] = idle > patience + (firstOrder && aboutOneSite ? FURTHER_PATIENCE : 0);
      if (!doomed[firstCut + i]) {
        cutRows.set(kept, cutRows.get(i));
        idleSolves[kept++] = idle;
      }
    }
    cutRows.subList(kept, cutRows.size()).clear();
    idleSolves = Arrays.copyOf(idleSolves, kept);
    lp.removeRows(doomed);
  }

  /**
   * Drops the links at zero that are no candidates or not among the {@code keep} most promising.
   */
  public void dropLinks(LinearProgram.Solution solution, int keep) {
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
    applyCandidates();
  }

  /**
   * Fixes at zero what is no longer a candidate, and for the first-order method at one what is
   * alone.
   */
  private void applyCandidates() {
    for (int site = 0; site < problem.siteCount(); site++) {
      if (!candidates.has(site)) {
        lp.setBounds(siteColumn(site), 0, 0);
        lp.setBounds(ClusterRows.surplusColumn(siteColumn(site)), 0, 0);
      }
    }
    for (int cluster = 0; firstOrder && cluster < problem.clusterCount(); cluster++) {
      int[] left = candidates.sitesOf(cluster);
      if (left.length == 1) {
        lp.setBounds(siteColumn(left[0]), 1, 1);
      }
    }
    for (int link = 0; link < links.size(); link++) {
      if (!candidates.has(links.from(link), links.to(link))) {
        lp.setBounds(firstLink + link, 0, 0);
      }
    }
    columnMap = null;
  }

  private int[] siteColumns(IntPredicate present) {
    return IntStream.range(0, problem.siteCount())
        .map(site -> present.test(site) ? siteColumn(site) : ColumnMap.NONE)
        .toArray();
  }
}
