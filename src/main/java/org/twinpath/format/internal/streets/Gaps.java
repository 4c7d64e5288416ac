package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.format.internal.streets.Street.Origin;
import org.twinpath.format.internal.streets.StreetGraph.Segment;
import org.twinpath.model.Position;

/**
 * Joins the end of a line to another street nearby, if it is a dead end or that street is on
 * another island. Anywhere else that would invent a short cut.
 */
final class Gaps {
  static final double USUAL_TOLERANCE_METRES = 2;

  /** A drawn line that stops this near to a street may have been meant to reach it. */
  private static final double NEAR_MISS_METRES = 10;

  /**
   * A spur that leaves a street at a flat angle ends nearer to it than this share of its length.
   */
  private static final double FLAT_SPUR = 0.2;

  /** The end of a street that stops short of another. */
  record NearMiss(Street street, Position end, Street other, double metres) {}

  private final StreetGraph graph;
  private final int[] degrees;

  private Gaps(StreetGraph graph) {
    this.graph = graph;
    degrees = graph.degrees();
  }

  /**
   * Closes gaps of up to {@code tolerance} metres. Without one, it closes the usual gaps of lines
   * that may be drawn by hand, and returns the wider ones that are in doubt.
   */
  static List<NearMiss> close(StreetGraph graph, Optional<Double> tolerance) {
    Gaps gaps = new Gaps(graph);
    List<Stretch> stretches =
        graph.stretches().stream()
            .filter(
                each ->
                    tolerance.isPresent()
                        ? !each.street.isEdge()
                        : each.street.origin() == Origin.DRAWN)
            .toList();
    double metres = Math.max(tolerance.orElse(USUAL_TOLERANCE_METRES), Stretch.SAME_POINT);
    stretches.forEach(stretch -> ends(stretch).forEach(end -> gaps.close(stretch, end, metres)));
    List<NearMiss> misses = new ArrayList<>();
    for (Stretch stretch : tolerance.isPresent() ? List.<Stretch>of() : stretches) {
      ends(stretch).forEach(end -> gaps.nearMiss(stretch, end).ifPresent(misses::add));
    }
    return misses;
  }

  private static List<Integer> ends(Stretch stretch) {
    return List.of(stretch.firstJunction(), stretch.lastJunction());
  }

  private void close(Stretch stretch, int end, double tolerance) {
    // A stub that overshoots a junction is near to the streets that it has left.
    boolean deadEnd = degrees[end] == 1 && stretch.length() > 2 * tolerance;
    Coordinate point = graph.onMap(end);
    graph
        .nearestWithin(
            point,
            tolerance,
            other ->
                mayReach(stretch, other.stretch())
                    && (deadEnd || graph.islandOf(end) != graph.islandOf(other.stretch())))
        .ifPresent(
            nearest -> {
              int other = graph.junctionOn(nearest, point);
              graph.close(new StreetGraph.Gap(stretch.street, end, other, nearest.distance(point)));
              degrees[end]++;
              if (other < degrees.length) {
                degrees[other]++;
              }
            });
  }

  /** A bridge that ends comes down to the ground, but no street climbs to a bridge's middle. */
  private static boolean mayReach(Stretch stretch, Stretch other) {
    return !other.equals(stretch)
        && (other.street.level() == stretch.street.level() || other.street.level() == 0);
  }

  private Optional<NearMiss> nearMiss(Stretch stretch, int end) {
    if (degrees[end] != 1 || stretch.street.isForbidden()) {
      return Optional.empty();
    }
    Coordinate point = graph.onMap(end);
    int start = stretch.firstJunction() + stretch.lastJunction() - end;
    return graph
        .nearestWithin(point, NEAR_MISS_METRES, other -> mayReach(stretch, other.stretch()))
        .filter(nearest -> isShortCut(stretch, start, nearest, nearest.distance(point)))
        .map(
            nearest ->
                new NearMiss(
                    stretch.street,
                    graph.junctions().get(end),
                    nearest.stretch().street,
                    nearest.distance(point)));
  }

  private boolean isShortCut(Stretch stretch, int start, Segment nearest, double gap) {
    return !nearest.stretch().junctions.containsValue(start) || gap < FLAT_SPUR * stretch.length();
  }
}
