package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.model.Position;

/**
 * Finds the shared points at which one street passes over another. A bridge that merely ends at a
 * street lands there, and one that goes on at its own level stays apart from it.
 */
final class Levels {
  /** Two lines that end at a point are one street going on if they meet at more than 135°. */
  private static final double STRAIGHT_ON = 0.75 * Math.PI;

  /** A way out of a point along one street, towards that street's next point. */
  private record Arm(int level, Position next, boolean ends) {}

  /** For each point that lies on several levels, those on which a street goes on through it. */
  private final Map<Position, List<Integer>> passing = new HashMap<>();

  Levels(List<Street> streets, Function<Position, Coordinate> map) {
    Map<Position, List<Arm>> arms = new HashMap<>();
    streets.stream()
        .filter(street -> street.level() != 0 && !street.isEdge())
        .forEach(street -> street.points().forEach(point -> arms.put(point, new ArrayList<>())));
    for (Street street : arms.isEmpty() ? List.<Street>of() : streets) {
      List<Position> points = street.points();
      for (int at = 0; at < points.size(); at++) {
        List<Arm> here = arms.get(points.get(at));
        if (here != null) {
          here.add(
              new Arm(
                  street.level(),
                  points.get(at == 0 ? 1 : at - 1),
                  at == 0 || at == points.size() - 1));
        }
      }
    }
    arms.forEach(
        (point, here) -> {
          List<Integer> levels =
              here.stream()
                  .filter(arm -> goesOn(arm, point, here, map))
                  .map(Arm::level)
                  .distinct()
                  .sorted()
                  .toList();
          if (levels.size() > 1) {
            passing.put(point, levels);
          }
        });
  }

  private static boolean goesOn(
      Arm arm, Position point, List<Arm> all, Function<Position, Coordinate> map) {
    return !arm.ends
        || all.stream()
            .filter(other -> other.level == arm.level)
            .anyMatch(
                other ->
                    Angle.angleBetween(map.apply(arm.next), map.apply(point), map.apply(other.next))
                        > STRAIGHT_ON);
  }

  /** Streets meet at a point that they share if this is the same for them. */
  int deckAt(Position point, Street street) {
    List<Integer> levels = passing.isEmpty() ? null : passing.get(point);
    return levels == null
        ? 0
        : levels.stream()
            .min(Comparator.comparingInt(level -> Math.abs(level - street.level())))
            .orElseThrow();
  }
}
