package org.twinpath.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.cut.ShortRouteGraph.Path;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Failure;
import org.twinpath.model.Feature;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Link;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.RouteLimit;

/**
 * Length-bounded cuts. If a set C of links meets every route of a site t that is within its limit
 * and avoids a failure F, then
 *
 * <pre>x(C) ≥ y_t</pre>
 *
 * If t is protected and C meets all its short routes, one of them survives the loss of any link of
 * C, and so x(C) ≥ 2 y_t.
 *
 * <p>Short routes are packed into the point's values. The links that this fills meet all others,
 * and are thinned to a least such set. Then each link without a value joins C only if it must.
 */
public final class ShortRouteSeparator extends CutFamily {
  /** A cut may name most links, so on more than these only whole-numbered points are cut off. */
  public static final long MOST_LINKS = 50_000;

  private static final int NONE = DutyCheck.NONE;
  private static final double VIOLATED = 0.02;

  /** The failures that are tried for one site in one round. */
  private static final int MOST_SUSPECTS = 6;

  public ShortRouteSeparator() {
    super(
        "short-route", Trait.EVERY_ROUND, Trait.LAST_RESORT, Trait.SURVIVABILITY_LINK, Trait.NEEDS);
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.features().contains(Feature.ROUTE_LIMITS);
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    boolean few =
        problem.instance().linkCount() <= MOST_LINKS
            || problem.instance().costs() instanceof ListedCosts;
    if (!few
        && IntStream.range(0, point.linkCount())
            .mapToDouble(point::linkValue)
            .anyMatch(x -> x > VIOLATED && x < 1 - VIOLATED)) {
      return List.of();
    }
    DutyIndex index = new DutyIndex(problem.duties().owed(), point.support());
    List<Cut> cuts = new ArrayList<>();
    for (RouteLimit limit : index.list().limits()) {
      Round round = new Round(point, index, limit);
      cuts.addAll(few ? round.run(stop) : round.anyOtherLink());
    }
    return cuts;
  }

  /** The separation of one point by one limit. */
  private static final class Round {
    private final FractionalPoint point;
    private final Problem problem;
    private final DutyIndex index;
    private final RouteLimit limit;
    private final ShortRouteGraph support;
    private final SplittableRandom random;
    private final double[] values;
    private final int[] heaviestFirst;
    private final List<Cut> cuts = new ArrayList<>();
    private @Nullable AllLinks all;

    Round(FractionalPoint point, DutyIndex index, RouteLimit limit) {
      this.point = point;
      this.index = index;
      this.limit = limit;
      problem = point.problem();
      support = new ShortRouteGraph(point.support(), limit);
      values = IntStream.range(0, point.linkCount()).mapToDouble(point::linkValue).toArray();
      random = new SplittableRandom(Arrays.hashCode(values));
      heaviestFirst = sorted(values.length, link -> -values[link]);
    }

    /** Those before any failure come first. */
    private List<RouteLimit.Excess> excesses(IntPredicate used) {
      int[] sources = problem.sourceSites();
      return Stream.concat(
              limit.excesses(index, used, sources, duty -> true).stream(),
              limit.excesses(index, used, sources, duty -> doubt(duty) > 0.5).stream()
                  .filter(excess -> asked(excess.site(), excess.duty()) > VIOLATED))
          .toList();
    }

    /** By how much a site asks for a route after a duty's failure, or before any. */
    private double asked(int site, int duty) {
      return duty == NONE ? point.siteValue(site) : point.protectionValue(site);
    }

    List<Cut> run(StopSignal stop) {
      Map<Integer, Integer> worst = new HashMap<>();
      excesses(any -> true).forEach(excess -> worst.putIfAbsent(excess.site(), excess.duty()));
      for (int site = 0; site < problem.siteCount() && !stop.stopped(); site++) {
        if (point.siteValue(site) > VIOLATED && Double.isFinite(limit.most(site))) {
          test(site, worst.get(site));
        }
      }
      return cuts;
    }

    private void test(int site, @Nullable Integer worst) {
      if (worst != null) {
        testOnce(site, worst);
      }
      if (!index.list().everyone().around(site).get(problem.siteCount())
          || point.protectionValue(site) < VIOLATED) {
        if (worst == null) {
          testOnce(site, NONE);
        }
        return;
      }
      double[] weights = values.clone();
      Arrays.setAll(weights, link -> (index.groups(link).isEmpty() ? 2 : 1) * values[link]);
      double[] left = weights.clone();
      double both = point.siteValue(site) + point.protectionValue(site);
      List<Path> paths = support.pack(site, limit.mostEver(site), left, both);
      boolean found =
          total(paths) < both - VIOLATED
              && addIfViolated(site, NONE, 2, limit.mostEver(site), left, weights);
      for (int duty : worst == null ? suspects(site, paths, !found) : List.<Integer>of()) {
        if (testOnce(site, duty)) {
          break;
        }
      }
    }

    private static double total(List<Path> paths) {
      return paths.stream().mapToDouble(Path::value).sum();
    }

    /** The failures that leave the least of these routes. */
    private List<Integer> suspects(int site, List<Path> paths, boolean withLinks) {
      Map<Integer, Double> lost = new HashMap<>();
      for (Path path : paths) {
        Arrays.stream(path.links())
            .flatMap(link -> Arrays.stream(index.dutiesAt(link)))
            .distinct()
            .forEach(duty -> lost.merge(duty, path.value(), Double::sum));
      }
      double spare = total(paths) - point.protectionValue(site) + VIOLATED;
      lost.entrySet()
          .removeIf(
              duty ->
                  duty.getValue() <= spare
                      || (!withLinks && duty.getKey() < values.length)
                      || !index.joins(duty.getKey(), site, problem.siteCount()));
      lost.replaceAll((duty, value) -> value + 0.1 * random.nextDouble());
      return lost.entrySet().stream()
          .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
          .limit(MOST_SUSPECTS)
          .map(Map.Entry::getKey)
          .toList();
    }

    /** Seeks a cut that asks for one route after a duty's failure, or before any. */
    private boolean testOnce(int site, int duty) {
      double[] weights = values.clone();
      Arrays.stream(duty == NONE ? new int[0] : index.edgesOf(duty))
          .forEach(link -> weights[link] = 0);
      double[] left = weights.clone();
      double length = limit.most(site, index, duty);
      return total(support.pack(site, length, left, 1)) < asked(site, duty) - doubt(duty) - VIOLATED
          && addIfViolated(site, duty, 1, length, left, weights);
    }

    /** By how much the sources that lift a duty are chosen. */
    private double doubt(int duty) {
      return duty == NONE ? 0 : index.waivers(duty).stream().mapToDouble(point::siteValue).sum();
    }

    private boolean addIfViolated(
        int site, int duty, int routes, double length, double[] left, double[] weights) {
      int[] order = Arrays.stream(heaviestFirst).filter(link -> weights[link] > 0).toArray();
      int[] inSupport =
          support.cut(site, length, link -> left[link] > ShortRouteGraph.NEGLIGIBLE, order);
      double most =
          asked(site, duty)
              + (routes == 2 ? point.protectionValue(site) : 0)
              - doubt(duty)
              - VIOLATED;
      if (Arrays.stream(inSupport).mapToDouble(link -> weights[link]).sum() >= most) {
        inSupport = support.cut(site, length, link -> false, order);
      }

      if (Arrays.stream(inSupport).mapToDouble(link -> weights[link]).sum() >= most) {
        return false;
      }
      BitSet kept = new BitSet();
      Arrays.stream(order).forEach(kept::set);
      Arrays.stream(inSupport).forEach(kept::clear);
      all = all == null ? new AllLinks(point, limit) : all;
      Failure failure =
          duty == NONE ? new Failure(List.of(), List.of()) : index.duty(duty).hazard().failure();
      Cut.Builder cut = Cut.builder();
      all.cut(site, length, kept, failure, random).stream()
          .collect(
              Collectors.groupingBy(
                  link -> routes == 2 && index.list().isSpared(link) ? ~link.from() : link.from(),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach(
              (key, links) ->
                  cut.between(
                      new int[] {links.get(0).from()},
                      links.stream().mapToInt(Link::to).toArray(),
                      key < 0 ? 2 : 1));
      cuts.add(withSites(cut, site, duty, routes));
      return true;
    }

    private Cut withSites(Cut.Builder cut, int site, int duty, int routes) {
      (duty == NONE ? List.<Integer>of() : index.waivers(duty))
          .forEach(source -> cut.site(source, 1));
      return cut.site(site, duty == NONE ? -1 : 0)
          .site(problem.protectionOf(site), duty != NONE || routes == 2 ? -1 : 0)
          .atLeast(0);
    }

    /** Against a whole-numbered point with an excess: a network must have some other link. */
    List<Cut> anyOtherLink() {
      IntPredicate used = link -> values[link] > 0.5;
      return excesses(used).stream()
          .limit(1)
          .map(
              excess -> {
                Cut.Builder cut =
                    Cut.builder().inside(IntStream.range(0, problem.siteCount()).toArray(), 1);
                IntStream.range(0, values.length)
                    .filter(used)
                    .forEach(link -> cut.link(point.from(link), point.to(link), -1));
                return withSites(cut, excess.site(), excess.duty(), 1);
              })
          .toList();
    }
  }

  private static int[] sorted(int count, IntToDoubleFunction key) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Extends a cut of the support to all usable links. */
  private static final class AllLinks {
    private final ShortRouteGraph routes;
    private final Adjacency graph;

    /** By link: its number in the support, or none. */
    private final int[] inSupport;

    /**
     * The orders in which links are kept: the cheapest first, from the sources outwards, and
     * inwards.
     */
    private final List<int[]> orders;

    AllLinks(FractionalPoint point, RouteLimit limit) {
      Problem problem = point.problem();
      List<Link> links = new ArrayList<>();
      Links.forEach(problem.siteCount(), problem::forEachLink, (link, cost) -> links.add(link));
      graph = Adjacency.of(problem.siteCount(), links);
      routes = new ShortRouteGraph(graph, limit);
      inSupport =
          links.stream().mapToInt(link -> point.support().link(link.from(), link.to())).toArray();
      double[] costs =
          links.stream().mapToDouble(link -> problem.cost(link.from(), link.to())).toArray();
      orders =
          List.of(
              sorted(costs.length, link -> costs[link]),
              sorted(costs.length, routes::depthOf),
              sorted(costs.length, link -> -routes.depthOf(link)));
    }

    /**
     * The links that meet every short route round a failure, without those of the support that are
     * {@code kept}.
     */
    List<Link> cut(int site, double length, BitSet kept, Failure failure, SplittableRandom random) {
      BitSet lost = new BitSet();
      failure.sites().forEach(each -> Arrays.stream(graph.linksAt(each)).forEach(lost::set));
      failure.links().stream()
          .mapToInt(link -> graph.link(link.from(), link.to()))
          .filter(link -> link != Adjacency.NONE)
          .forEach(lost::set);
      int[] order =
          Arrays.stream(orders.get(random.nextInt(orders.size())))
              .filter(link -> !lost.get(link))
              .toArray();
      return Arrays.stream(
              routes.cut(
                  site,
                  length,
                  link -> inSupport[link] != Adjacency.NONE && kept.get(inSupport[link]),
                  order))
          .mapToObj(link -> new Link(graph.from(link), graph.to(link)))
          .toList();
    }
  }
}
