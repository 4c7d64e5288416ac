package org.twinpath.model.schedule;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Adjacency;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyIndex;
import org.twinpath.model.duty.Hazard;
import org.twinpath.model.duty.Reroutes;
import org.twinpath.model.duty.RouteLimit;
import org.twinpath.model.duty.ShortestRoutes;
import org.twinpath.model.duty.ShortestRoutes.Measure;
import org.twinpath.model.duty.Weaknesses;
import org.twinpath.model.duty.Weaknesses.Weakness;
import org.twinpath.model.duty.Yardstick;
import org.twinpath.model.schedule.Schedule.Load;
import org.twinpath.model.schedule.Schedule.Route;
import org.twinpath.model.schedule.Schedule.Row;

/** Works out the rows of a {@link Schedule}. */
final class ScheduleBuilder {

  private static final int MOST_NAMED = 4;
  private static final int NONE = Adjacency.NONE;
  private static final MathContext FOUR_DIGITS = new MathContext(4);

  private final Problem problem;
  private final Instance instance;
  private final Network network;
  private final PlaceNames names;
  private final Set<Link> built;
  private final DutyCheck check;
  private final DutyIndex index;
  private final Adjacency graph;
  private final Measure kilometres;
  private final Measure hops;

  /** By kilometres or, where some link's are not known, by cost. */
  private final Measure length;

  private final Optional<RouteLines> lines;
  private final Map<Integer, List<Hazard>> weakPoints = new HashMap<>();
  private final Map<Integer, List<Hazard>> sharedPoints = new HashMap<>();

  /** By site, a sentence for each limit that its routes exceed. */
  private final Map<Integer, List<String>> excesses = new HashMap<>();

  private final Map<Integer, Row> rows = new TreeMap<>();
  private final int[] loads;
  private long listed;

  ScheduleBuilder(Problem problem, Network network) {
    this.problem = problem;
    this.network = network;
    instance = problem.instance();
    names = new PlaceNames(instance);
    built = new HashSet<>(network.links());
    Weaknesses weak = new Weaknesses(problem, network);
    for (Weakness each : weak.all()) {
      each.cutOff()
          .forEach(
              site ->
                  weakPoints.computeIfAbsent(site, key -> new ArrayList<>()).add(each.hazard()));
    }
    for (Weakness each : weak.shared()) {
      each.cutOff()
          .forEach(
              site ->
                  sharedPoints.computeIfAbsent(site, key -> new ArrayList<>()).add(each.hazard()));
    }
    check = weak.check();
    index = check.index();
    graph = index.graph();
    kilometres = Yardstick.KILOMETRES.on(problem, graph);
    hops = Yardstick.HOPS.on(problem, graph);
    length =
        Arrays.stream(kilometres.ofLinks()).allMatch(Double::isFinite)
            ? kilometres
            : new Measure(
                network.links().stream()
                    .mapToDouble(l -> instance.cost(l.from(), l.to()))
                    .toArray(),
                kilometres.ofSites(),
                kilometres.ends());
    lines = GroundPlane.of(instance).map(plane -> new RouteLines(problem, plane));
    loads = new int[graph.linkCount()];
    for (RouteLimit limit : index.list().limits()) {
      for (RouteLimit.Excess excess : limit.excesses(check)) {
        excesses
            .computeIfAbsent(excess.site(), key -> new ArrayList<>())
            .add(
                StringUtils.capitalize(limit.clause(excess, index, names, "it"))
                    + (isUnavoidable(limit, excess)
                        ? ". All usable links together leave it no shorter one."
                        : "."));
      }
    }
  }

  private boolean isUnavoidable(RouteLimit asked, RouteLimit.Excess excess) {
    return problem.failures().excuseUnavoidable()
        && problem.duties().owed().limits().stream()
            .anyMatch(
                owed ->
                    owed.yardstick() == asked.yardstick()
                        && excess.length() <= owed.most(excess.site(), index, excess.duty()));
  }

  private Need needOf(int site) {
    return instance.need(instance.clusterOf(site));
  }

  /** Empty if the routes are too long to list. */
  Optional<Schedule> build() {
    List<Integer> inNeed =
        network.sites().stream()
            .filter(site -> needOf(site).isProtected() || needOf(site).isOnlyConnected())
            .sorted(Comparator.comparing(site -> !needOf(site).isProtected()))
            .toList();
    if (!problem.sources().isEmpty()) {
      new Routing(
              network.sites().stream()
                  .filter(site -> needOf(site).isSource())
                  .mapToInt(Integer::intValue)
                  .toArray(),
              NONE)
          .add(inNeed);
    } else if (inNeed.size() > 1) {
      new Routing(new int[] {inNeed.get(0)}, inNeed.get(0)).add(inNeed.subList(1, inNeed.size()));
      new Routing(new int[] {inNeed.get(1)}, inNeed.get(1)).add(inNeed.subList(0, 1));
    }
    List<Load> carried =
        IntStream.range(0, loads.length)
            .filter(link -> loads[link] > 0)
            .mapToObj(
                link ->
                    new Load(
                        instance.site(graph.from(link)).id(),
                        instance.site(graph.to(link)).id(),
                        loads[link]))
            .toList();
    return listed > Schedule.MOST_LISTED
        ? Optional.empty()
        : Optional.of(new Schedule(List.copyOf(rows.values()), carried));
  }

  /**
   * By site, the longest route that it is left with by a failure which must not part it from a
   * partner.
   */
  static double[] worst(DutyCheck check, Measure measure, int[] roots, int partner) {
    DutyIndex index = check.index();
    IntPredicate onCycle =
        link -> check.space().reaches(index.graph().from(link)) && check.space().label(link) != 0;
    double[] worst = new double[index.graph().siteCount()];
    new Reroutes(index, measure, any -> true, roots)
        .forEach(
            partner,
            duty -> check.isWaived(duty) || Arrays.stream(index.edgesOf(duty)).noneMatch(onCycle),
            (site, duty, length) -> worst[site] = Math.max(worst[site], length));
    return worst;
  }

  /** The routes of some sites to the sources, or to one site, the hub. */
  private final class Routing {
    private final int[] roots;
    private final int hub;
    private final ShortestRoutes shortest = new ShortestRoutes(graph, length);
    private final Outages outages;
    private final RouteChoice.Gauges gauges;

    Routing(int[] roots, int hub) {
      this.roots = roots;
      this.hub = hub;
      shortest.grow(any -> true, roots);
      gauges = new RouteChoice.Gauges(index, roots, shortest);
      check.scan(any -> true, roots);
      outages = new Outages(instance.terms(), check.space(), graph, kilometres.ofLinks());
    }

    void add(List<Integer> sites) {
      Map<Integer, List<int[]>> routes = new HashMap<>();
      for (int site : sites) {
        if (listed <= Schedule.MOST_LISTED && check.space().reaches(site)) {
          List<int[]> own =
              new RouteChoice(check, gauges.of(site), site, hub)
                  .choose(!excesses.containsKey(site));
          routes.put(
              site,
              own.stream()
                  .sorted(Comparator.comparingDouble(route -> sum(route, length)))
                  .toList());
          listed += own.stream().mapToInt(route -> route.length).sum();
        }
      }
      if (listed <= Schedule.MOST_LISTED) {
        double[] worstLength = worst(check, length, roots, hub == NONE ? graph.siteCount() : hub);
        double[] worstHops = worst(check, hops, roots, hub == NONE ? graph.siteCount() : hub);
        sites.forEach(
            site ->
                rows.put(
                    site,
                    routes.containsKey(site)
                        ? row(site, routes.get(site), worstLength[site], worstHops[site])
                        : unjoined(site)));
      }
    }

    private Row unjoined(int site) {
      String reason =
          "No route joins it to " + (hub == NONE ? "a source" : names.quoted(hub)) + ".";
      return new Row(
          instance.site(site).id(),
          wordFor(site),
          List.of(),
          null,
          null,
          null,
          null,
          false,
          reason,
          null,
          null);
    }

    private Row row(int site, List<int[]> routes, double worstLength, double worstHops) {
      routes.stream().flatMapToInt(Arrays::stream).distinct().forEach(link -> loads[link]++);
      List<Route> told = routes.stream().map(route -> route(site, route)).toList();
      List<Link> first = linksOf(routes.get(0));
      List<Link> second = routes.size() > 1 ? linksOf(routes.get(1)) : List.of();
      List<Integer> ends = new ArrayList<>(List.of(site));
      if (told.stream().map(Route::source).distinct().count() == 1) {
        ends.add(instance.indexOf(told.get(0).source()).orElseThrow());
      }
      List<Hazard> weak = weakPoints.getOrDefault(site, List.of());
      Set<Link> single = linksIn(weak, Hazard.Kind.LINK);
      Set<Link> exposed = new HashSet<>(single);
      exposed.addAll(linksIn(weak, Hazard.Kind.RISK));
      Set<Link> dug = linksIn(weak, Hazard.Kind.DIG);
      dug.removeAll(exposed);
      double sharedMetres =
          dug.isEmpty()
              ? 0
              : lines
                  .orElseThrow()
                  .metresBeside(
                      site,
                      ends,
                      first.stream().filter(dug::contains).toList(),
                      second.stream().filter(dug::contains).toList());
      double exposedKilometres =
          first.stream()
              .filter(exposed::contains)
              .mapToDouble(link -> instance.detailsOf(link).kilometres())
              .sum();
      List<String> reasons =
          new ArrayList<>(weak.isEmpty() ? List.of() : List.of(reason(site, weak)));
      reasons.addAll(excesses.getOrDefault(site, List.of()));
      boolean measured = length.equals(kilometres);
      return new Row(
          instance.site(site).id(),
          wordFor(site),
          told,
          measured ? Double.valueOf(CostBreakdown.toMillimetres(worstLength)) : null,
          (int) worstHops,
          toDecimetres(
              second.isEmpty()
                  ? null
                  : lines.map(each -> each.separation(site, ends, first, second)).orElse(null)),
          toDecimetres(lines.map(each -> each.entrySeparation(site, built)).orElse(null)),
          reasons.isEmpty(),
          reasons.isEmpty() ? null : String.join(" ", reasons),
          toDecimetres(1000 * exposedKilometres + sharedMetres),
          measured
              ? Double.valueOf(
                  BigDecimal.valueOf(outages.minutesOf(site, sharedMetres / 1000))
                      .round(FOUR_DIGITS)
                      .doubleValue())
              : null);
    }
  }

  private Route route(int site, int[] links) {
    List<String> ids = new ArrayList<>(List.of(instance.site(site).id()));
    double count = 0;
    int at = site;
    for (int link : links) {
      count += hops.step(link, at);
      at = graph.other(link, at);
      ids.add(instance.site(at).id());
    }
    double km = sum(links, kilometres);
    return new Route(
        instance.site(at).id(),
        Double.isFinite(km) ? CostBreakdown.toMillimetres(km) : null,
        (int) count,
        ids);
  }

  private static double sum(int[] links, Measure measure) {
    return Arrays.stream(links).mapToDouble(link -> measure.ofLinks()[link]).sum();
  }

  private List<Link> linksOf(int[] route) {
    return Arrays.stream(route).mapToObj(index::link).toList();
  }

  private static Set<Link> linksIn(List<Hazard> hazards, Hazard.Kind kind) {
    return hazards.stream()
        .filter(hazard -> hazard.kind() == kind)
        .flatMap(hazard -> hazard.failure().links().stream())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private String wordFor(int site) {
    return needOf(site).name().toLowerCase(Locale.ROOT);
  }

  /** Names the first weak link or site, and the first few risks and digs. */
  private String reason(int site, List<Hazard> weak) {
    List<Hazard> alone =
        weak.stream()
            .filter(
                hazard -> hazard.kind() == Hazard.Kind.LINK || hazard.kind() == Hazard.Kind.SITE)
            .toList();
    Stream<String> first =
        alone.stream()
            .limit(1)
            .map(
                hazard ->
                    hazard.words(instance, names)
                        + (alone.size() == 1
                            ? ""
                            : alone.size() == 2
                                ? " or of one more link or site"
                                : " or of " + (alone.size() - 1) + " more links and sites"));
    return Stream.concat(
            first,
            sharedPoints.getOrDefault(site, List.of()).stream()
                .limit(MOST_NAMED)
                .map(hazard -> hazard.words(instance, names)))
        .collect(Collectors.joining(", and by ", "It is cut off by ", "."));
  }

  private static @Nullable Double toDecimetres(@Nullable Double metres) {
    return metres == null || !Double.isFinite(metres) ? null : Math.rint(10 * metres) / 10;
  }
}
