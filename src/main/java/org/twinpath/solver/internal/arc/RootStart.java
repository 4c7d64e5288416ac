package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.twinpath.cut.ShortRouteSeparator;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.solver.AlgorithmPart;
import org.twinpath.solver.internal.arc.ArcColumns.Open;
import org.twinpath.solver.internal.arc.InequalityWriter.Part;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.InitialLinks;
import org.twinpath.solver.internal.tree.LinkList;

/** Sets up the {@link ArcLp}: its links, its root cluster, and the cuts of dual ascent. */
final class RootStart {
  /**
   * Dual ascent runs from this many roots. Each gives another bound and fixes other links, and more
   * roots add little.
   */
  private static final int ROOTS = 4;

  /** With more links per site than this, most have no column and are priced. */
  private static final int DENSE = 5;

  /** One pricing of more links than this, about 10,000 fully linked sites, takes many seconds. */
  private static final long MOST_PRICED_LINKS = 50_000_000;

  /** Dual ascent on more links than this, 1,000 fully linked sites, takes many seconds. */
  private static final long MOST_ASCENT_LINKS = 500_000;

  private final SolveState state;
  private final Problem problem;
  private final PathFixing fixing;
  private final boolean everySite;

  RootStart(SolveState state) {
    this.state = state;
    problem = state.problem();
    fixing = new PathFixing(state, List.of());
    // A blossom or a user's cut may have a term for any site, so every site keeps its column y.
    everySite =
        Demands.of(problem).suitsBlossoms()
            || state.plan().separators().stream().anyMatch(PlugIn.class::isInstance);
  }

  /**
   * Empty after a stop, or if there are too many links. Pricing starts from the incumbent's links,
   * so that the LP is feasible; without an incumbent all links are listed.
   *
   * @param cheapest the other ends of each site's cheapest links
   */
  Optional<ArcLp> build(int[][] cheapest) {
    long links = problem.instance().linkCount();
    boolean dense = links > (long) DENSE * problem.siteCount();
    // Pricing is slow on the cuts of limits, which name their links one by one.
    boolean priced =
        dense
            && !(problem.features().contains(Feature.ROUTE_LIMITS)
                && links <= ShortRouteSeparator.MOST_LINKS)
            && state.incumbent().network().isPresent()
            && state.options().uses(AlgorithmPart.PRICING);
    if (dense && links > (priced ? MOST_PRICED_LINKS : ArcPricing.MOST_LISTED)) {
      state.log().line(links + " links are too many for an LP, so no proof is attempted");
      return Optional.empty();
    }
    if (priced && links <= MOST_ASCENT_LINKS) {
      boundOnAllLinks();
    }
    LinkList listed = priced ? InitialLinks.promising(state, cheapest) : InitialLinks.all(state);
    ArcColumns columns =
        new ArcColumns(
            Demands.of(problem).withOrientedCore(),
            listed.adjacency(problem.siteCount()),
            Open.ALL,
            everySite,
            !priced);
    if (state.stopped()) {
      return Optional.empty();
    }
    ArcLp lp = withFirstCuts(priced ? columns : reduced(withoutLongLinks(onShortRoutes(columns))));
    return state.stopped() ? Optional.empty() : Optional.of(lp);
  }

  /** The LP's own bound is of no use until pricing has nearly ended. */
  private void boundOnAllLinks() {
    Demands demands = Demands.of(problem).withOrientedCore();
    ArcColumns all =
        new ArcColumns(
            demands,
            InitialLinks.all(state).adjacency(problem.siteCount()),
            Open.ALL,
            everySite,
            true);
    if (!state.stopped()) {
      state
          .wholeTree()
          .raiseBound(
              DualAscent.run(all, demands.root(), state, (cluster, sites, inward, dual) -> {})
                  .value());
    }
  }

  /**
   * Where every site in need has a limit, the routes within the limits are a network by themselves,
   * so a link on none of them is in no minimal one.
   */
  private ArcColumns onShortRoutes(ArcColumns all) {
    if (!problem.features().contains(Feature.ROUTE_LIMITS)) {
      return all;
    }
    List<RouteLimit> limits = problem.duties().owed().limits();
    boolean allLimited =
        problem.clustersInNeed().stream()
            .filter(cluster -> !problem.need(cluster).isSource())
            .flatMapToInt(cluster -> Arrays.stream(problem.sitesOf(cluster)))
            .allMatch(
                site -> limits.stream().anyMatch(limit -> Double.isFinite(limit.mostEver(site))));
    if (!allLimited) {
      return all;
    }
    BitSet useful = new BitSet();
    limits.forEach(limit -> useful.or(limit.linksOnShortRoutes(all.links())));
    problem.requiredLinks().forEach(link -> useful.set(all.links().link(link.from(), link.to())));
    return fixing.checked(ColumnChange.keeping(all, Open.links(useful::get))).after();
  }

  private ArcColumns withoutLongLinks(ArcColumns all) {
    if (!all.demands().isTree()
        || problem.hasDuties()
        || !state.options().uses(AlgorithmPart.ELIMINATION)) {
      return all;
    }
    BitSet needless = new SteinerDistanceReduction(all).needless(state);

    return fixing
        .checked(ColumnChange.keeping(all, Open.links(link -> !needless.get(link))))
        .after();
  }

  /** Bounds and fixes by dual ascent from several roots, and keeps the root of the best bound. */
  private ArcColumns reduced(ArcColumns all) {
    Demands demands = all.demands();
    List<Integer> roots = demands.roots();
    int tries = demands.hasArcs() ? Math.min(ROOTS, roots.size()) : 1;
    ArcColumns columns = all;
    int bestRoot = demands.root();
    double best = 0;
    for (int i = 0; i < tries && !state.stopped(); i++) {
      int root = roots.get(i * roots.size() / tries);
      DualBound bound = DualAscent.run(columns, root, state, (cluster, sites, inward, dual) -> {});
      state.wholeTree().raiseBound(bound.value());
      bestRoot = bound.value() > best ? root : bestRoot;
      best = Math.max(best, bound.value());
      columns = fixing.ofLinks(columns, root, bound).after();
    }
    return new ArcColumns(demands.withRoot(bestRoot), columns.links(), Open.ALL, everySite, true);
  }

  private ArcLp withFirstCuts(ArcColumns columns) {
    Demands demands = columns.demands();
    ArcRows formulation =
        new ArcRows(
            new ArcColumns(
                Demands.of(problem).withRoot(demands.root()),
                columns.links(),
                Open.ALL,
                everySite,
                columns.isComplete()));
    List<Inequality> cuts = new ArrayList<>();
    DoubleStream.Builder duals = DoubleStream.builder();
    DualAscent.run(
        columns,
        demands.root(),
        state,
        (cluster, sites, inward, dual) -> {
          boolean ofCore =
              formulation.columns().demands().isAlwaysInCore(problem.sitesOf(cluster)[0]);
          cuts.add(
              formulation
                  .writer()
                  .on(ofCore ? Part.CORE : Part.WHOLE)
                  .crossing(sites.get(), inward, 1)
                  .atLeast(1));
          duals.add(dual);
        });
    return new ArcLp(state, formulation, cuts, duals.build().toArray());
  }
}
