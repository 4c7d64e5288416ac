package org.twinpath.format.internal.streets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.format.internal.streets.Street.Origin;
import org.twinpath.format.internal.streets.StreetGraph.Segment;
import org.twinpath.model.InvalidInputException;

/**
 * Lands each site's drop on the nearest street at ground level. It passes over a <em>stray</em>
 * path, a small island such as lies in a yard, where the network itself is within reach.
 */
final class NearestDrops {
  /** A stray island is shorter than this share of the longest. */
  private static final double STRAY_SHARE = 0.25;

  /**
   * A longer island that is drawn by hand more likely lacks its junction, which raises a question.
   */
  private static final double LONGEST_DRAWN_STRAY_METRES = 200;

  /** A drop that would land this near to the end of a street that points at the site goes there. */
  private static final double BESIDE_JUNCTION_METRES = 5;

  /** The factor by which a drop may grow on its way to that junction. */
  private static final double DETOUR_TO_JUNCTION = 1.15;

  private final StreetGraph graph;
  private final int[] degrees;

  private NearestDrops(StreetGraph graph) {
    this.graph = graph;
    degrees = graph.degrees();
  }

  /**
   * The junction of each site.
   *
   * @param leavesWindow tells the stretches that may go on in streets which were not read
   */
  static int[] land(
      StreetGraph graph, List<Coordinate> sites, double maxDrop, Predicate<Stretch> leavesWindow) {
    NearestDrops drops = new NearestDrops(graph);
    List<Segment> nearest = sites.stream().map(drops::nearest).toList();
    boolean oneIsland =
        nearest.stream().map(segment -> graph.islandOf(segment.stretch())).distinct().count() == 1;
    Set<Integer> strays = oneIsland ? Set.of() : strays(graph, leavesWindow);
    Predicate<Segment> ofNetwork = segment -> !strays.contains(graph.islandOf(segment.stretch()));
    return IntStream.range(0, sites.size())
        .map(
            at -> {
              Coordinate site = sites.get(at);
              Segment own = nearest.get(at);
              Optional<Segment> better =
                  ofNetwork.test(own)
                      ? Optional.empty()
                      : graph.nearestWithin(
                          site, maxDrop, ofNetwork.and(segment -> drops.isOnGround(segment, site)));
              return drops.junctionOn(better.orElse(own), site);
            })
        .toArray();
  }

  private Segment nearest(Coordinate site) {
    return graph
        .nearest(site, segment -> isOnGround(segment, site))
        .or(() -> graph.nearest(site, any -> true))
        .orElseThrow(() -> new InvalidInputException("Every street is forbidden."));
  }

  /**
   * Whether a segment is at ground level where it is nearest to a site, as a bridge is at a loose
   * end.
   */
  private boolean isOnGround(Segment segment, Coordinate site) {
    return segment.stretch().street.level() == 0
        || segment.endNearestTo(site).filter(end -> degrees[end] == 1).isPresent();
  }

  private int junctionOn(Segment segment, Coordinate site) {
    Stretch own = segment.stretch();
    Coordinate foot = segment.onMap().closestPoint(site);
    List<Integer> ends = List.of(own.firstJunction(), own.lastJunction());
    return graph
        .nearestWithin(
            site,
            DETOUR_TO_JUNCTION * foot.distance(site),
            other ->
                !other.stretch().equals(own)
                    && other.stretch().street.level() == 0
                    && other
                        .endNearestTo(site)
                        .filter(
                            end ->
                                ends.contains(end)
                                    && graph.onMap(end).distance(foot) <= BESIDE_JUNCTION_METRES)
                        .isPresent())
        .map(other -> graph.junctionOn(other, site))
        .orElseGet(() -> graph.junctionOn(segment, site));
  }

  private static Set<Integer> strays(StreetGraph graph, Predicate<Stretch> leavesWindow) {
    Map<Integer, Double> lengths = new HashMap<>();
    graph
        .stretches()
        .forEach(each -> lengths.merge(graph.islandOf(each), each.length(), Double::sum));
    double longest = lengths.values().stream().max(Comparator.naturalOrder()).orElseThrow();
    Set<Integer> strays =
        lengths.keySet().stream()
            .filter(island -> lengths.getOrDefault(island, 0.0) < STRAY_SHARE * longest)
            .collect(Collectors.toSet());
    for (Stretch stretch : graph.stretches()) {
      int island = graph.islandOf(stretch);
      if (strays.contains(island)
          && (leavesWindow.test(stretch)
              || (stretch.street.origin() == Origin.DRAWN
                  && lengths.getOrDefault(island, 0.0) > LONGEST_DRAWN_STRAY_METRES))) {
        strays.remove(island);
      }
    }
    return strays;
  }
}
