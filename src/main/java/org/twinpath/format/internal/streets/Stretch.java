package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.model.Position;

/** A part of a street between two junctions, with the further junctions that are put on it. */
final class Stretch {
  /** Points nearer than this, in metres, are one. */
  static final double SAME_POINT = 0.01;

  final Street street;
  final List<Position> points;
  final Coordinate[] onMap;

  /** By point, the metres from the first. */
  private final double[] along;

  /** The junctions by their metres from the first point; that and the last have one. */
  final NavigableMap<Double, Integer> junctions = new TreeMap<>();

  /** The share of the street that one of its metres is. */
  final double sharePerMetre;

  /** Takes a street's points from one index to another, and their metres from its start. */
  Stretch(Street street, Coordinate[] streetOnMap, double[] metres, int first, int last) {
    this.street = street;
    points = street.points().subList(first, last + 1);
    onMap = Arrays.copyOfRange(streetOnMap, first, last + 1);
    along =
        IntStream.rangeClosed(first, last).mapToDouble(at -> metres[at] - metres[first]).toArray();
    sharePerMetre = 1 / metres[metres.length - 1];
  }

  /**
   * Where two streets overlap, one that is required or forbidden stays, or else one with risks, or
   * else the cheaper.
   */
  Stretch orTwin(Stretch twin) {
    if (street.marks().isEmpty() == twin.street.marks().isEmpty()
        && street.risks().isEmpty() != twin.street.risks().isEmpty()) {
      return street.risks().isEmpty() ? twin : this;
    }
    if (street.marks().isEmpty() != twin.street.marks().isEmpty()) {
      return street.marks().isEmpty() ? twin : this;
    }
    return twin.street.priced().cost() * twin.sharePerMetre < street.priced().cost() * sharePerMetre
        ? twin
        : this;
  }

  /** The part between two neighbouring junctions, which lie so many metres along. */
  record Piece(double start, int from, double end, int to) {}

  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    Map.Entry<Double, Integer> last = null;
    for (Map.Entry<Double, Integer> next : junctions.entrySet()) {
      if (last != null) {
        pieces.add(new Piece(last.getKey(), last.getValue(), next.getKey(), next.getValue()));
      }
      last = next;
    }
    return pieces;
  }

  /** The metres to each of its points that passes a test on the map. */
  double[] placesOf(Predicate<Coordinate> test) {
    return IntStream.range(0, along.length)
        .filter(at -> test.test(onMap[at]))
        .mapToDouble(at -> along[at])
        .toArray();
  }

  double length() {
    return along[along.length - 1];
  }

  int firstJunction() {
    return junctions.firstEntry().getValue();
  }

  int lastJunction() {
    return junctions.lastEntry().getValue();
  }

  /** The metres to the place on a segment that is nearest to a point of the map. */
  double metresTo(int segment, Coordinate point) {
    double share = new LineSegment(onMap[segment], onMap[segment + 1]).segmentFraction(point);
    return share == 1
        ? along[segment + 1]
        : along[segment] + share * (along[segment + 1] - along[segment]);
  }

  /** The junction so many metres along, which {@code maker} adds if there is none. */
  int junctionAt(double metres, ToIntFunction<Position> maker) {
    Map.Entry<Double, Integer> near = junctions.ceilingEntry(metres - SAME_POINT);
    if (near != null && near.getKey() <= metres + SAME_POINT) {
      return near.getValue();
    }
    int junction = maker.applyAsInt(at(metres));
    junctions.put(metres, junction);
    return junction;
  }

  Position at(double metres) {
    int found = Arrays.binarySearch(along, metres);
    if (found >= 0) {
      return points.get(found);
    }
    int segment = Math.min(-found - 2, along.length - 2);
    return Lines.between(
        points.get(segment),
        points.get(segment + 1),
        (metres - along[segment]) / (along[segment + 1] - along[segment]));
  }

  /** Its points strictly between two places. */
  List<Position> between(double from, double to) {
    int start = Arrays.binarySearch(along, from);
    int end = Arrays.binarySearch(along, to);
    int first = start >= 0 ? start + 1 : -start - 1;
    return points.subList(first, Math.max(first, end >= 0 ? end : -end - 1));
  }
}
