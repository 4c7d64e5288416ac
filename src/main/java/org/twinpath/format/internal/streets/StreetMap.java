package org.twinpath.format.internal.streets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Links;

/** The streets of an instance on a map in metres, for finding where further drops can land. */
final class StreetMap {
  /** Two points of the map that are nearer than this are one. */
  static final double SAME_POINT = 0.05;

  /** A link that is a street, with its points from its first end on and the metres to each. */
  record Course(Link link, Coordinate[] points, double[] metres) {
    double length() {
      return metres[metres.length - 1];
    }

    LineSegment segment(int index) {
      return new LineSegment(points[index], points[index + 1]);
    }
  }

  /** The point at a share of one segment of a street. */
  record Landing(Course course, int segment, double share) {
    Coordinate point() {
      return course.segment(segment).pointAlong(share);
    }

    double metres() {
      return course.metres[segment] + share * (course.metres[segment + 1] - course.metres[segment]);
    }

    /** The junction at an end of the street, if the point lies within so many metres of it. */
    OptionalInt endWithin(double metres) {
      return metres() <= metres
          ? OptionalInt.of(course.link.from())
          : course.length() - metres() <= metres
              ? OptionalInt.of(course.link.to())
              : OptionalInt.empty();
    }
  }

  private final Instance instance;
  private final Map<Integer, List<Course>> byEnd = new HashMap<>();
  private final STRtree index = new STRtree();

  StreetMap(Instance instance, GroundPlane plane) {
    this.instance = instance;
    Links.forEach(
        instance.siteCount(),
        instance::forEachLink,
        (link, cost) -> {
          if (!instance.detailsOf(link).isDrop()) {
            add(
                link,
                plane.course(instance, link).stream()
                    .flatMap(Stream::of)
                    .toArray(Coordinate[]::new));
          }
        });
  }

  private void add(Link link, Coordinate[] points) {
    double[] metres = new double[points.length];
    Envelope box = new Envelope(points[0]);
    for (int at = 1; at < points.length; at++) {
      metres[at] = metres[at - 1] + points[at].distance(points[at - 1]);
      box.expandToInclude(points[at]);
    }
    Course course = new Course(link, points, metres);
    index.insert(box, course);
    for (int end : new int[] {link.from(), link.to()}) {
      byEnd.computeIfAbsent(end, key -> new ArrayList<>()).add(course);
    }
  }

  /**
   * On each street near a building, the point that is nearer to it than the streets to either side.
   */
  List<Landing> nearestPoints(Coordinate building, double reach) {
    Envelope box = new Envelope(building);
    box.expandBy(reach);
    return within(box)
        .map(course -> nearestOn(course, building))
        .filter(
            landing -> {
              double distance = landing.point().distance(building);
              return distance <= reach
                  && landing.endWithin(SAME_POINT).stream()
                      .allMatch(
                          end ->
                              coursesAt(end).stream()
                                  .allMatch(
                                      other ->
                                          nearestOn(other, building).point().distance(building)
                                              > distance - SAME_POINT));
            })
        .toList();
  }

  private static Landing nearestOn(Course course, Coordinate point) {
    int best =
        IntStream.range(0, course.points.length - 1)
            .boxed()
            .min(Comparator.comparingDouble(at -> course.segment(at).distance(point)))
            .orElseThrow();
    return new Landing(course, best, course.segment(best).segmentFraction(point));
  }

  /**
   * On each way along the streets from a junction, the first point that lies so many metres from
   * it.
   */
  List<Landing> pointsAround(int junction, Coordinate centre, double metres) {
    List<Landing> found = new ArrayList<>();
    Set<Link> walked = new HashSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(junction)); !open.isEmpty(); ) {
      int at = open.remove();
      for (Course course : coursesAt(at)) {
        if (walked.add(course.link)) {
          leaving(course, at == course.link.from(), centre, metres)
              .ifPresentOrElse(found::add, () -> open.add(course.link.other(at)));
        }
      }
    }
    return found;
  }

  /** Where a street that begins inside a circle first leaves it. */
  private static Optional<Landing> leaving(
      Course course, boolean forward, Coordinate centre, double radius) {
    int segments = course.points.length - 1;
    for (int step = 0; step < segments; step++) {
      int index = forward ? step : segments - 1 - step;
      LineSegment segment = course.segment(index);
      if ((forward ? segment.p1 : segment.p0).distance(centre) >= radius) {
        double aside = segment.distancePerpendicular(centre);
        double along =
            Math.sqrt(Math.max(0, radius * radius - aside * aside)) / segment.getLength();
        double share = segment.projectionFactor(centre) + (forward ? along : -along);
        return Optional.of(new Landing(course, index, Math.min(1, Math.max(0, share))));
      }
    }
    return Optional.empty();
  }

  /** Whether a drop may land here, and crosses no other street on its way. */
  boolean isOpen(Coordinate building, Landing landing) {
    Link link = landing.course.link;
    if (instance.detailsOf(link).offGround()
        || instance.requirements().forbiddenLinks().contains(link)) {
      return false;
    }
    Coordinate end = landing.point();
    LineSegment drop = new LineSegment(building, end);
    return within(new Envelope(building, end))
        .flatMap(course -> IntStream.range(0, course.points.length - 1).mapToObj(course::segment))
        .filter(
            segment ->
                segment.distance(end) > SAME_POINT && segment.distance(building) > SAME_POINT)
        // A drop from a building on the street runs along that street.
        .noneMatch(
            segment ->
                drop.distance(segment.p0) + drop.distance(segment.p1) > 2 * SAME_POINT
                    && drop.intersection(segment) != null);
  }

  private List<Course> coursesAt(int junction) {
    return byEnd.getOrDefault(junction, List.of());
  }

  private Stream<Course> within(Envelope box) {
    List<?> found = index.query(box);
    return found.stream().map(Course.class::cast).sorted(Comparator.comparing(Course::link));
  }
}
