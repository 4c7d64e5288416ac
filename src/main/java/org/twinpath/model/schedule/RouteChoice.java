package org.twinpath.model.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.duty.CutSpace;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.Reroutes;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.model.duty.ShortestRoutes;

/**
 * Chooses the routes of one site, so that one of them survives each failure that the site survives,
 * and is within its limits where any route is. It looks for two: a first route, and the shortest
 * that shares no such failure with it.
 */
final class RouteChoice {
  /** The search for a first route ends after so many steps, far more than a design has routes. */
  private static final int MOST_STEPS = 20_000;

  /** The shortest routes by one measure, and the longest that the site may have by it. */
  record Gauge(ShortestRoutes routes, double most) {}

  /** The gauges of all sites of one network. */
  static final class Gauges {
    private final List<RouteLimit> limits;
    private final List<ShortestRoutes> routes;
    private final Gauge unlimited;

    /** A site without a limit takes the routes that are the shortest by the last argument. */
    Gauges(DutyIndex index, int[] roots, ShortestRoutes usual) {
      limits = index.list().limits();
      routes =
          limits.stream()
              .map(
                  limit ->
                      new Reroutes(index, limit.measure(index.graph()), any -> true, roots)
                          .routes())
              .toList();
      unlimited = new Gauge(usual, Double.POSITIVE_INFINITY);
    }

    List<Gauge> of(int site) {
      List<Gauge> own =
          IntStream.range(0, limits.size())
              .mapToObj(at -> new Gauge(routes.get(at), limits.get(at).most(site)))
              .filter(gauge -> Double.isFinite(gauge.most))
              .toList();
      return own.isEmpty() ? List.of(unlimited) : own;
    }
  }

  private final List<Gauge> gauges;
  private final DutyIndex index;
  private final CutSpace space;
  private final ShortestRoutes shortest;
  private final IntPredicate waived;
  private final int site;

  /** The site at which the routes end, or none if they end at the sources. */
  private final int hub;

  private final Map<Integer, Boolean> survives = new HashMap<>();

  /** The first gauge says which route is the shortest. */
  RouteChoice(DutyCheck check, List<Gauge> gauges, int site, int hub) {
    this.gauges = gauges;
    shortest = gauges.get(0).routes;
    this.site = site;
    this.hub = hub;
    index = check.index();
    space = check.space();
    waived = check::isWaived;
  }

  /**
   * Each route by its links, from the site on.
   *
   * @param withinLimits whether no failure leaves the site too long a route
   */
  List<int[]> choose(boolean withinLimits) {
    shortest.fail();
    int[] first = shortest.routeOf(site);
    if (!withinLimits || threats(first).findAny().isEmpty()) {
      return several();
    }
    return withSecond(first)
        .or(
            () ->
                threats(first)
                    .mapToObj(this::detour)
                    .flatMap(other -> withSecond(other).stream())
                    .findFirst())
        .or(this::fromAnyFirst)
        .orElseGet(this::several);
  }

  /** The failures on a route that the site is asked to survive, and does. */
  private IntStream threats(int[] route) {
    return Arrays.stream(route)
        .flatMap(link -> Arrays.stream(index.dutiesAt(link)))
        .distinct()
        .filter(duty -> survives.computeIfAbsent(duty, this::isSurvived));
  }

  private boolean isSurvived(int duty) {
    if (!index.joins(duty, site, hub == Adjacency.NONE ? index.graph().siteCount() : hub)
        || waived.test(duty)) {
      return false;
    }
    return !space.mayPart(index.edgesOf(duty), site, hub)
        || (index.edgesOf(duty).length > 2 && detour(duty).length > 0);
  }

  private int[] detour(int duty) {
    shortest.fail(index.edgesOf(duty));
    return shortest.routeOf(site);
  }

  private Optional<List<int[]>> withSecond(int[] first) {
    if (!fits(first)) {
      return Optional.empty();
    }
    int[] shared = threats(first).flatMap(duty -> Arrays.stream(index.edgesOf(duty))).toArray();
    if (shared.length == 0) {
      return Optional.of(List.<int[]>of(first));
    }
    shortest.fail(shared);
    return Double.isFinite(shortest.lengthOf(site)) && fits(shortest.routeOf(site))
        ? Optional.of(List.of(first, shortest.routeOf(site)))
        : Optional.empty();
  }

  private boolean fits(int[] route) {
    return gauges.stream().allMatch(gauge -> gauge.routes.lengthOf(site, route) <= gauge.most);
  }

  /** Tries every simple route as the first, depth first. */
  private Optional<List<int[]>> fromAnyFirst() {
    Adjacency graph = index.graph();
    Deque<int[]> trail = new ArrayDeque<>(List.of(new int[] {site, 0}));
    Set<Integer> onTrail = new HashSet<>(Set.of(site));
    List<Integer> links = new ArrayList<>();
    for (int steps = 0; !trail.isEmpty() && steps < MOST_STEPS; steps++) {
      int[] top = trail.element();
      if (top[1] == graph.linksAt(top[0]).length) {
        onTrail.remove(trail.pop()[0]);
        links.subList(Math.max(0, trail.size() - 1), links.size()).clear();
        continue;
      }
      int link = graph.linksAt(top[0])[top[1]++];
      int next = graph.other(link, top[0]);
      int[] route =
          IntStream.concat(links.stream().mapToInt(Integer::intValue), IntStream.of(link))
              .toArray();
      if (shortest.isRoot(next)) {
        Optional<List<int[]>> pair = withSecond(route);
        if (pair.isPresent()) {
          return pair;
        }
      } else if (fits(route) && onTrail.add(next)) {
        trail.push(new int[] {next, 0});
        links.add(link);
      }
    }
    return Optional.empty();
  }

  /** Where no two routes do, each failure that leaves none of those so far adds its detour. */
  private List<int[]> several() {
    List<int[]> routes = new ArrayList<>();
    for (Gauge gauge : gauges) {
      int[] usual = addIfNeeded(routes, gauge, new int[0]);
      // The longest detour most often avoids the other failures too.
      Map<Integer, Double> lengths = new TreeMap<>();
      for (int duty : threats(usual).toArray()) {
        gauge.routes.fail(index.edgesOf(duty));
        lengths.put(duty, gauge.routes.lengthOf(site));
      }
      lengths.entrySet().stream()
          .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
          .forEach(duty -> addIfNeeded(routes, gauge, index.edgesOf(duty.getKey())));
    }
    return routes;
  }

  /** Returns the listed route that serves after the loss of these links. */
  private int[] addIfNeeded(List<int[]> routes, Gauge gauge, int[] lost) {
    gauge.routes.fail(lost);
    int[] best = gauge.routes.routeOf(site);
    double most = Math.max(gauge.most, gauge.routes.lengthOf(site, best));
    Set<Integer> gone = Arrays.stream(lost).boxed().collect(Collectors.toSet());
    Optional<int[]> listed =
        routes.stream()
            .filter(
                route ->
                    Arrays.stream(route).noneMatch(gone::contains)
                        && gauge.routes.lengthOf(site, route) <= most)
            .findFirst();
    if (listed.isEmpty()) {
      routes.add(best);
    }
    return listed.orElse(best);
  }
}
