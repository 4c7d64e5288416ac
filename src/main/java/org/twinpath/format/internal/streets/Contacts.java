package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.streets.Street.Origin;
import org.twinpath.model.Position;

/**
 * Gives streets a shared point wherever they touch on one level: where an end lies on another line,
 * where two lines run together, and, if that is wanted, where they cross. Two drawings of one
 * street then have the same points, so that {@link StreetGraph} keeps one.
 */
final class Contacts {
  /** Lines that run within so many metres of each other are one street. */
  private static final double HAND = 0.5;

  /** In a map's export an end lies on a line only up to the rounding of its coordinates. */
  private static final double ROUNDING = 0.05;

  /** Segments run together only at an angle of less than about 20°. */
  private static final double PARALLEL_COSINE = 0.94;

  /** Two segments of one street are compared only if they are at least this many segments apart. */
  private static final int OWN_SEGMENTS = 3;

  /** Two streets that cross without a shared point. */
  record Crossing(Street one, Street other, Position at) {}

  /** The segment of a street from its point {@code index} to the next. */
  private record Segment(int street, int index, LineSegment onMap) {}

  /** A point of one street, and another street. */
  private record Pair(int street, Position point, int other) {}

  /**
   * A point that lies on a segment of another street. It merges with an end of that segment if one
   * is within {@code reach} metres.
   */
  private record Touch(Pair pair, Coordinate onMap, Segment segment, double reach) {
    double distance() {
      return segment.onMap.distance(onMap);
    }

    double toNearerEnd() {
      return Math.min(onMap.distance(segment.onMap.p0), onMap.distance(segment.onMap.p1));
    }
  }

  private record Insertion(int segment, double share, Position point) {}

  private final Function<Position, Coordinate> map;
  private final Map<Pair, Touch> touches = new LinkedHashMap<>();
  private final Map<Integer, List<Insertion>> insertions = new HashMap<>();
  private final Set<Position> touchedEdges = new HashSet<>();
  private final List<Crossing> open = new ArrayList<>();
  private List<Street> streets;

  /**
   * Whether any lines cross or touch without a shared point. If none do, no crossings are searched
   * for.
   */
  private boolean anyUnshared;

  /** {@code map} gives each position's place in metres. */
  Contacts(List<Street> streets, Function<Position, Coordinate> map) {
    this.streets = streets;
    this.map = map;
    eachPair(this::compare);
    apply();
  }

  List<Street> streets() {
    return streets;
  }

  /** The points inside edges of a graph at which a second drawing of the same edge meets them. */
  Set<Position> touchedEdges() {
    return touchedEdges;
  }

  /**
   * Joins a line that overshoots another by no more than {@code overshoot} metres, or with {@code
   * joinAll} any two that cross. Returns the other crossings of lines that may be drawn by hand.
   */
  List<Crossing> joinCrossings(boolean joinAll, double overshoot) {
    if (anyUnshared
        && (joinAll || streets.stream().anyMatch(street -> street.origin() == Origin.DRAWN))) {
      eachPair((one, other) -> cross(one, other, joinAll, overshoot));
      apply();
    }
    return open;
  }

  /** Gives the receiver all segments on one level that come near each other. */
  private void eachPair(BiConsumer<Segment, Segment> receiver) {
    List<SegmentString> lines = new ArrayList<>();
    for (Street street : streets) {
      lines.add(
          new BasicSegmentString(
              street.points().stream().map(map).toArray(Coordinate[]::new), lines.size()));
    }
    SegmentIntersector pairs =
        new SegmentIntersector() {
          @Override
          public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            Segment one = segment(a, i);
            Segment other = segment(b, j);
            if (street(one).level() == street(other).level()
                && (one.street != other.street || Math.abs(i - j) >= OWN_SEGMENTS)) {
              receiver.accept(one, other);
            }
          }

          @Override
          public boolean isDone() {
            return false;
          }
        };
    new MCIndexNoder(pairs, HAND).computeNodes(lines);
  }

  private static Segment segment(SegmentString line, int index) {
    return new Segment(
        (Integer) line.getData(),
        index,
        new LineSegment(line.getCoordinate(index), line.getCoordinate(index + 1)));
  }

  private Street street(Segment segment) {
    return streets.get(segment.street);
  }

  private Position point(Segment segment, int end) {
    return street(segment).points().get(segment.index + end);
  }

  private void compare(Segment one, Segment other) {
    boolean lines = !street(one).isEdge() && !street(other).isEdge();
    if (!lines && !ends(street(one)).equals(ends(street(other)))) {
      return;
    }
    boolean together = one.street != other.street && runTogether(one.onMap, other.onMap);
    boolean meet =
        point(one, 0).equals(point(other, 0))
            || point(one, 0).equals(point(other, 1))
            || point(one, 1).equals(point(other, 0))
            || point(one, 1).equals(point(other, 1));
    anyUnshared = anyUnshared || together || (!meet && one.onMap.distance(other.onMap) <= HAND);
    if (together || lines) {
      findTouches(one, other, together);
      findTouches(other, one, together);
    }
  }

  private static Set<Position> ends(Street street) {
    return Set.copyOf(
        List.of(street.points().get(0), street.points().get(street.points().size() - 1)));
  }

  /**
   * Whether two segments are nearly parallel, and within {@link #HAND} metres wherever they lie
   * side by side.
   */
  private static boolean runTogether(LineSegment one, LineSegment other) {
    double along =
        (one.p1.x - one.p0.x) * (other.p1.x - other.p0.x)
            + (one.p1.y - one.p0.y) * (other.p1.y - other.p0.y);
    if (Math.abs(along) < PARALLEL_COSINE * one.getLength() * other.getLength()) {
      return false;
    }
    Coordinate first = one.closestPoint(other.p0);
    Coordinate last = one.closestPoint(other.p1);
    return first.distance(last) > ROUNDING
        && other.distance(first) <= HAND
        && other.distance(last) <= HAND;
  }

  /** Notes the ends of {@code own} that lie on {@code other}. */
  private void findTouches(Segment own, Segment other, boolean together) {
    Street street = street(own);
    double tolerance = together || street.origin() == Origin.DRAWN ? HAND : ROUNDING;
    for (int end = 0; end < 2; end++) {
      boolean ofStreet = own.index + end == 0 || own.index + end == street.points().size() - 1;
      Coordinate onMap = own.onMap.getCoordinate(end);
      if ((together || ofStreet)
          && other.onMap.distance(onMap) <= tolerance
          && isNew(own, end, other)) {
        Pair pair = new Pair(own.street, point(own, end), other.street);
        touches.merge(
            pair,
            new Touch(pair, onMap, other, 2 * tolerance),
            (known, next) -> next.distance() < known.distance() ? next : known);
      }
    }
  }

  /** Whether a point is not yet one of the other street's, or is an end that returns to its own. */
  private boolean isNew(Segment own, int end, Segment other) {
    Position point = point(own, end);
    if (point.equals(point(other, 0)) || point.equals(point(other, 1))) {
      return false;
    }
    List<Position> points = street(other).points();
    return own.street == other.street
        ? points.indexOf(point) == points.lastIndexOf(point) && own.onMap.getLength() > 2 * HAND
        : !points.contains(point);
  }

  private void cross(Segment one, Segment other, boolean joinAll, double overshoot) {
    boolean byHand = street(one).origin() == Origin.DRAWN || street(other).origin() == Origin.DRAWN;
    if (street(one).isEdge() || street(other).isEdge() || !(byHand || joinAll)) {
      return;
    }
    Coordinate at = one.onMap.intersection(other.onMap);
    if (at == null
        || (endAt(one, at) >= 0
            && point(one, endAt(one, at)).equals(point(other, Math.max(0, endAt(other, at)))))) {
      return;
    }
    Position position = Lines.between(point(one, 0), point(one, 1), one.onMap.segmentFraction(at));
    if (!joinAll && !endsWithin(one, at, overshoot) && !endsWithin(other, at, overshoot)) {
      open.add(new Crossing(street(one), street(other), position));
    } else if (endAt(one, at) >= 0 || endAt(other, at) >= 0) {
      Segment own = endAt(one, at) >= 0 ? one : other;
      Segment crossed = own.equals(one) ? other : one;
      Pair pair = new Pair(own.street, point(own, endAt(own, at)), crossed.street);
      touches.putIfAbsent(pair, new Touch(pair, at, crossed, 2 * ROUNDING));
    } else {
      insert(one, at, position);
      insert(other, at, position);
    }
  }

  /** The end of a segment, 0 or 1, that lies at a place, or −1. */
  private static int endAt(Segment segment, Coordinate at) {
    double first = segment.onMap.p0.distance(at);
    double last = segment.onMap.p1.distance(at);
    return Math.min(first, last) > ROUNDING ? -1 : first <= last ? 0 : 1;
  }

  private boolean endsWithin(Segment segment, Coordinate at, double metres) {
    return street(segment).origin() == Origin.DRAWN
        && ends(street(segment)).stream().anyMatch(end -> map.apply(end).distance(at) <= metres);
  }

  private void insert(Segment segment, Coordinate onMap, Position point) {
    insertions
        .computeIfAbsent(segment.street, any -> new ArrayList<>())
        .add(new Insertion(segment.index, segment.onMap.segmentFraction(onMap), point));
  }

  /**
   * Merges each touching point with a point of the other street nearby, or else adds it to that
   * street. The point of the later street moves, and only once, so no line shrinks to a point.
   */
  private void apply() {
    Map<Position, Position> moved = new HashMap<>();
    Set<Position> targets = new HashSet<>();
    for (Touch touch :
        touches.values().stream().sorted(Comparator.comparingDouble(Touch::toNearerEnd)).toList()) {
      Segment segment = touch.segment;
      Position point = touch.pair.point;
      Position near =
          point(segment, touch.onMap.distance(segment.onMap.p0) <= touch.toNearerEnd() ? 0 : 1);
      boolean ownIsLater = touch.pair.street > segment.street;
      Position later = ownIsLater ? point : near;
      Position earlier = moved.getOrDefault(ownIsLater ? near : point, ownIsLater ? near : point);
      boolean isEdge = street(segment).isEdge();
      boolean mayMove =
          !moved.containsKey(later)
              && !targets.contains(later)
              && !(isEdge && ends(street(segment)).contains(later));
      if (touch.toNearerEnd() <= touch.reach && mayMove && !later.equals(earlier)) {
        moved.put(later, earlier);
        targets.add(earlier);
      } else if (!moved.getOrDefault(later, later).equals(earlier)) {
        insert(segment, touch.onMap, point);
      }
      if (isEdge) {
        touchedEdges.add(moved.getOrDefault(point, point));
      }
    }
    if (!moved.isEmpty() || !insertions.isEmpty()) {
      List<Street> before = streets;
      streets =
          IntStream.range(0, before.size())
              .mapToObj(
                  at ->
                      before
                          .get(at)
                          .through(
                              withInsertions(at).map(point -> moved.getOrDefault(point, point))))
              .filter(street -> street.points().size() > 1)
              .toList();
    }
    touches.clear();
    insertions.clear();
  }

  private Stream<Position> withInsertions(int street) {
    List<Position> points = streets.get(street).points();
    List<Insertion> added = insertions.get(street);
    if (added == null) {
      return points.stream();
    }
    return Stream.concat(
            IntStream.range(0, points.size()).mapToObj(at -> new Insertion(at, -1, points.get(at))),
            added.stream())
        .sorted(Comparator.comparingInt(Insertion::segment).thenComparingDouble(Insertion::share))
        .map(Insertion::point);
  }
}
