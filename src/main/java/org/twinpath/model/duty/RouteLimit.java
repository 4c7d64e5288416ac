package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.DistanceHeap;
import org.twinpath.model.Failure;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.ShortestRoutes.Measure;

/**
 * The rule that a site's shortest route to a source is short enough, and a protected site's also
 * after each failure that it must survive. Under best effort, where even all usable links leave
 * every site of a cluster a longer route, that length is the limit. Immutable.
 *
 * @param intact by site, its limit before any failure; infinite if it has none
 * @param longer by site, the failures after which its limit is higher than that
 */
public record RouteLimit(
    Problem problem,
    Yardstick yardstick,
    List<Double> intact,
    Map<Integer, Map<Failure, Double>> longer)
    implements SideConstraint {
  /** A route that passes its limit by less than half a millimetre is within it. */
  private static final double ROUNDING = 5e-7;

  /** A route that is longer than its limit, after a duty's failure or {@link DutyCheck#NONE}. */
  public record Excess(int site, int duty, double length, double limit) {}

  /** The limits as the plan states them. */
  public static RouteLimit asked(Problem problem, Yardstick yardstick) {
    return new RouteLimit(
        problem,
        yardstick,
        IntStream.range(0, problem.siteCount())
            .mapToObj(site -> yardstick.limitOf(problem.instance(), site))
            .toList(),
        Map.of());
  }

  /** These limits under best effort, with the links in use as all usable ones. */
  RouteLimit within(DutyIndex index, IntPredicate used) {
    List<Double> raised = new ArrayList<>(intact);
    Map<Integer, Map<Failure, Double>> after = new HashMap<>();
    Reroutes reroutes = reroutes(index, used, problem.sourceSites());
    reroutes.forEach(
        problem.siteCount(),
        duty -> false,
        (site, duty, length) -> {
          double least =
              length <= raised.get(site) + ROUNDING ? 0 : leastInCluster(site, reroutes.routes());
          if (least > raised.get(site) + ROUNDING && duty == DutyCheck.NONE) {
            raised.set(site, least);
          } else if (least > raised.get(site) + ROUNDING) {
            after
                .computeIfAbsent(site, key -> new HashMap<>())
                .put(index.duty(duty).hazard().failure(), least);
          }
        });
    return new RouteLimit(problem, yardstick, List.copyOf(raised), after);
  }

  private double leastInCluster(int site, ShortestRoutes routes) {
    return Arrays.stream(problem.sitesOf(problem.clusterOf(site)))
        .mapToDouble(routes::lengthOf)
        .min()
        .orElseThrow();
  }

  public Measure measure(Adjacency graph) {
    return yardstick.on(problem, graph);
  }

  Reroutes reroutes(DutyIndex index, IntPredicate used, int[] sources) {
    return new Reroutes(index, measure(index.graph()), used, sources);
  }

  /** The longest route that a site may have before any failure. */
  public double most(int site) {
    return intact.get(site) + ROUNDING;
  }

  /** The longest route that a site may have after a duty's failure, or {@link DutyCheck#NONE}. */
  public double most(int site, DutyIndex index, int duty) {
    Map<Failure, Double> own = duty == DutyCheck.NONE || longer.isEmpty() ? null : longer.get(site);
    return own == null
        ? most(site)
        : own.getOrDefault(index.duty(duty).hazard().failure(), intact.get(site)) + ROUNDING;
  }

  /** The longest route that any failure may leave to a site. */
  public double mostEver(int site) {
    return longer.getOrDefault(site, Map.of()).values().stream().reduce(intact.get(site), Math::max)
        + ROUNDING;
  }

  /**
   * Each site's largest excess in the links in use, the largest first. A site that is cut off has
   * none.
   */
  public List<Excess> excesses(
      DutyIndex index, IntPredicate used, int[] sources, IntPredicate waived) {
    Map<Integer, Excess> largest = new TreeMap<>();
    Comparator<Excess> bySize = Comparator.comparingDouble(excess -> excess.length - excess.limit);
    reroutes(index, used, sources)
        .forEach(
            problem.siteCount(),
            waived,
            (site, duty, length) -> {
              if (length > most(site) && length > most(site, index, duty)) {
                largest.merge(
                    site,
                    new Excess(site, duty, length, most(site, index, duty) - ROUNDING),
                    BinaryOperator.maxBy(bySize));
              }
            });
    return largest.values().stream().sorted(bySize.reversed()).toList();
  }

  /** As above, in all the links of a check that is scanned. */
  public List<Excess> excesses(DutyCheck links) {
    return excesses(links, links::isWaived);
  }

  private List<Excess> excesses(DutyCheck links, IntPredicate waived) {
    int[] sources = Arrays.stream(problem.sourceSites()).filter(links.space()::reaches).toArray();
    return excesses(links.index(), edge -> true, sources, waived);
  }

  @Override
  public List<Violation> violations(DutyCheck links) {
    PlaceNames names = new PlaceNames(problem.instance());
    // Under a budget, a site whose routes after a failure are too long merely does not count.
    return excesses(links, duty -> problem.budget().isPresent() || links.isWaived(duty)).stream()
        .map(
            excess ->
                new Violation(
                    () -> List.of(excess.site),
                    () -> clause(excess, links.index(), names, names.quoted(excess.site))))
        .toList();
  }

  /** Says what an excess is, of a site that is called by this word. */
  public String clause(Excess excess, DutyIndex index, PlaceNames names, String site) {
    String limit = yardstick.words(excess.limit);
    String length = yardstick.words(excess.length);
    return excess.duty == DutyCheck.NONE
        ? "no route from %s to a source is shorter than %s, and its limit is %s"
            .formatted(site, length, limit)
        : "%s leaves %s no route shorter than %s, and its limit is %s"
            .formatted(
                index.duty(excess.duty).hazard().words(problem.instance(), names),
                site,
                length,
                limit);
  }

  /**
   * The links of a graph that lie on some route within its site's limit. Where every site in need
   * has a limit, the other links serve no site.
   */
  public BitSet linksOnShortRoutes(Adjacency graph) {
    Measure measure = measure(graph);
    ShortestRoutes toSources = new ShortestRoutes(graph, measure);
    toSources.grow(any -> true, problem.sourceSites());
    // By site: the most length that some route has left when it arrives there.
    double[] left = new double[graph.siteCount()];
    Arrays.fill(left, Double.NEGATIVE_INFINITY);
    DistanceHeap heap = new DistanceHeap();
    for (int cluster : problem.clustersInNeed()) {
      for (int site : problem.need(cluster).isSource() ? new int[0] : problem.sitesOf(cluster)) {
        if (Double.isFinite(mostEver(site))) {
          left[site] = mostEver(site);
          heap.add(site, -left[site]);
        }
      }
    }
    BitSet links = new BitSet();
    while (!heap.isEmpty()) {
      double key = heap.leastKey();
      int site = heap.pop();
      for (int link : key == -left[site] ? graph.linksAt(site) : new int[0]) {
        int next = graph.other(link, site);
        double rest = left[site] - measure.step(link, site);
        if (rest >= toSources.lengthOf(next)) {
          links.set(link);
          if (rest > left[next]) {
            left[next] = rest;
            heap.add(next, -rest);
          }
        }
      }
    }
    return links;
  }
}
