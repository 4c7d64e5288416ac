package org.twinpath.solver.internal.mip;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.Cut;
import org.twinpath.cut.FanSeparator;
import org.twinpath.cut.LazyCuts;
import org.twinpath.cut.Separator;
import org.twinpath.cut.SiteCutsetSeparator;
import org.twinpath.heuristic.Search;
import org.twinpath.lp.Row;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.scip.Scip;
import org.twinpath.scip.SearchHooks;
import org.twinpath.solver.internal.cluster.ClusterRows;
import org.twinpath.solver.internal.cluster.ColumnMap;
import org.twinpath.solver.internal.cluster.RowWriter;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.LinkList;
import org.twinpath.solver.internal.tree.SubtreeStrategy;

/**
 * The {@link ClusterRows} on a few links for each site, which SCIP solves again and again for one
 * call of a heuristic. It offers each network that it meets, and proves nothing.
 */
final class SmallProgram {

  /** SCIP would take minutes for one LP on more sites than this. */
  static final int MOST_SITES = 2000;

  private static final int LINKS_PER_SITE = 6;

  /** The rounds of cuts at SCIP's root, and at each further node. */
  private static final int ROOT_ROUNDS = 15;

  private static final int NODE_ROUNDS = 2;

  private static final double LEAST_VIOLATION = 0.05;

  /**
   * A network must be cheaper than the best by this share of a link, which SCIP still tells apart.
   */
  private static final double SAME_COST = 1e-4;

  private static final List<Separator> SEPARATORS =
      List.of(new FanSeparator(), new SiteCutsetSeparator());

  private final Search search;
  private final Problem problem;
  private final List<Link> links;
  private final ColumnMap columns;
  private final RowWriter writer;

  /** The mean cost of a link, in which SCIP counts. */
  private final double unit;

  /**
   * On the cheap links among the sites that {@code among} allows, and on those of the best network
   * and of the relaxation.
   */
  SmallProgram(Search search, Problem among) {
    this.search = search;
    problem = search.problem();
    Set<Link> chosen = new TreeSet<>(problem.requiredLinks());
    chosen.addAll(
        InitialLinks.near(among, CheapestLinks.of(among, LINKS_PER_SITE, search), search));
    // Cheap links alone may not join the towns of a map, so any one ring is added.
    for (int cluster = 0; cluster < among.clusterCount(); cluster++) {
      chosen.add(
          new Link(
              among.sitesOf(cluster)[0], among.sitesOf((cluster + 1) % among.clusterCount())[0]));
    }
    chosen.removeIf(link -> problem.cost(link.from(), link.to()) == LinkCosts.NO_LINK);
    search.best().ifPresent(best -> chosen.addAll(best.links()));
    search.relaxation().ifPresent(point -> chosen.addAll(support(point)));
    links = List.copyOf(chosen);

    int[] siteColumns =
        IntStream.range(0, problem.siteCount())
            .map(site -> ClusterRows.COLUMNS_PER_SITE * site)
            .toArray();
    columns =
        new ColumnMap(
            problem,
            siteColumns,
            LinkList.of(links),
            ClusterRows.COLUMNS_PER_SITE * siteColumns.length);
    writer = new RowWriter(columns);
    unit =
        links.stream()
            .mapToDouble(link -> problem.cost(link.from(), link.to()))
            .filter(cost -> cost > 0)
            .average()
            .orElse(1);
  }

  private static List<Link> support(FractionalPoint point) {
    return IntStream.range(0, point.linkCount())
        .mapToObj(link -> new Link(point.from(link), point.to(link)))
        .toList();
  }

  double linkCost(Link link) {
    return problem.cost(link.from(), link.to()) / unit;
  }

  double siteCost(int site) {
    return problem.openingCost(site) / unit;
  }

  /** The cuts that a fractional point violates. */
  List<Cut> cutsAgainst(FractionalPoint point) {
    return SEPARATORS.stream()
        .flatMap(separator -> separator.separate(point, search).stream())
        .filter(cut -> cut.violation(point) > LEAST_VIOLATION)
        .toList();
  }

  /** Offers a network if it is valid, and says whether it is. */
  boolean offerIfValid(Network network) {
    boolean valid = NetworkChecker.check(problem, network).valid();
    if (valid) {
      search.offer(network);
    }
    return valid;
  }

  /** The optimum of the LP with these rows and this objective, if SCIP finds one. */
  Optional<FractionalPoint> relax(
      Collection<Cut> rows, IntToDoubleFunction onSite, ToDoubleFunction<Link> onLink) {
    try (Scip scip = new Scip()) {
      state(scip, Scip.Type.CONTINUOUS, rows, onSite, onLink);
      Hooks hooks = new Hooks(scip, false);
      scip.solve(hooks);
      return Optional.ofNullable(hooks.last);
    }
  }

  /** Searches so many nodes for networks that meet these rows and beat the best. */
  void search(Collection<Cut> rows, long nodes) {
    try (Scip scip = new Scip()) {
      scip.set("limits/totalnodes", nodes);
      state(scip, Scip.Type.BINARY, rows, this::siteCost, this::linkCost);
      search.best().ifPresent(best -> scip.setObjectiveLimit(best.cost() / unit - SAME_COST));
      scip.solve(new Hooks(scip, true));
    }
  }

  private void state(
      Scip scip,
      Scip.Type type,
      Collection<Cut> rows,
      IntToDoubleFunction onSite,
      ToDoubleFunction<Link> onLink) {
    SubtreeStrategy.withoutGeneralTools(scip);

    for (int site = 0; site < problem.siteCount(); site++) {
      scip.setBranchPriority(
          scip.addVariable(type, 0, problem.isUsable(site) ? 1 : 0, onSite.applyAsDouble(site)), 1);
      scip.addVariable(Scip.Type.CONTINUOUS, 0, ClusterRows.mostSurplus(problem), 0);
    }
    for (Link link : links) {
      scip.addVariable(
          type, problem.requiredLinks().contains(link) ? 1 : 0, 1, onLink.applyAsDouble(link));
    }
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      scip.addConstraint(ClusterRows.choice(columns, cluster));
    }
    for (int site = 0; site < problem.siteCount(); site++) {
      scip.addConstraint(ClusterRows.degree(columns, site));
    }
    rows.forEach(row -> scip.addConstraint(writer.row(row)));
  }

  private final class Hooks implements SearchHooks {
    private final Scip scip;
    private final boolean whole;
    private @Nullable FractionalPoint last;

    Hooks(Scip scip, boolean whole) {
      this.scip = scip;
      this.whole = whole;
    }

    @Override
    public boolean hasLazyConstraints() {
      return whole;
    }

    @Override
    public boolean accepts(double[] values) {
      return NetworkChecker.check(problem, columns.point(values).rounded()).valid();
    }

    @Override
    public List<Row> enforce(double[] values) {
      FractionalPoint point = columns.point(values);
      return accepts(values)
          ? List.of()
          : LazyCuts.against(point, point.rounded()).stream().map(writer::row).toList();
    }

    @Override
    public List<Row> separate(double[] values) {
      boolean enough = scip.round() >= (scip.depth() == 0 ? ROOT_ROUNDS : NODE_ROUNDS);
      return enough
          ? List.of()
          : cutsAgainst(columns.point(values)).stream().map(writer::row).toList();
    }

    @Override
    public Optional<double[]> propose() {
      return Optional.empty();
    }

    @Override
    public void improved(double[] values) {
      last = columns.point(values);
      if (whole) {
        offerIfValid(last.rounded());
      }
    }

    @Override
    public void advanced() {
      scip.interruptIf(search.stopped());
    }
  }
}
