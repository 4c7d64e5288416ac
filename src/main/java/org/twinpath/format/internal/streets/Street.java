package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.model.Position;

/**
 * One line or edge of a file of streets.
 *
 * @param points at least two
 * @param length of its points, in the unit of the file's ground
 * @param marks true if it is required, and false if it is forbidden
 */
record Street(
    List<Position> points,
    Origin origin,
    StreetKinds.Kind kind,
    double length,
    LinkPrices.Priced priced,
    Map<String, String> attributes,
    List<String> risks,
    List<Boolean> marks) {

  /** Where a street comes from, which tells how far its junctions can be trusted. */
  enum Origin {
    /** An edge of a graph, which meets others only at its ends. */
    EDGE,
    /** A line of a map's export, which meets others where they share a point. */
    MAPPED,
    /** A line that may have been drawn by hand, with gaps and with crossings that lack a point. */
    DRAWN
  }

  boolean isEdge() {
    return origin == Origin.EDGE;
  }

  int level() {
    return kind.level();
  }

  boolean isForbidden() {
    return marks.contains(false);
  }

  /**
   * Of two streets with the same points the cheaper stays, and a mark or a risk on either holds for
   * it.
   */
  Street orTwin(Street twin) {
    Street kept = twin.priced.cost() < priced.cost() ? twin : this;
    List<Boolean> both = Stream.concat(marks.stream(), twin.marks.stream()).distinct().toList();
    return new Street(
        kept.points,
        kept.origin,
        kept.kind,
        kept.length,
        kept.priced,
        kept.attributes,
        Stream.concat(risks.stream(), twin.risks.stream()).distinct().sorted().toList(),
        both);
  }

  /** The street along other points, less those that repeat the one before. */
  Street through(Stream<Position> others) {
    List<Position> distinct = new ArrayList<>();
    others.forEachOrdered(
        point -> {
          if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(point)) {
            distinct.add(point);
          }
        });
    return new Street(distinct, origin, kind, length, priced, attributes, risks, marks);
  }
}
