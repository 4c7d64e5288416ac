package org.twinpath.format.internal.streets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/**
 * Streets as stretches between junctions. Lines meet where they share a point, unless one passes
 * over the other there, and the edges of a graph meet at their ends.
 */
final class StreetGraph {
  /** The distance of a segment that a search is not to find. */
  private static final double OUT_OF_REACH = 1e30;

  /** A segment of a stretch, from its point {@code index} to the next. */
  record Segment(Stretch stretch, int index) {
    LineSegment onMap() {
      return new LineSegment(stretch.onMap[index], stretch.onMap[index + 1]);
    }

    double distance(Coordinate point) {
      return onMap().distance(point);
    }

    /** The junction at an end of the stretch, if that is the segment's nearest place to a point. */
    Optional<Integer> endNearestTo(Coordinate point) {
      double metres = stretch.metresTo(index, point);
      return metres == 0 || metres == stretch.length()
          ? Optional.ofNullable(stretch.junctions.get(metres))
          : Optional.empty();
    }
  }

  /** A gap that is closed, from the end of a street. */
  record Gap(Street street, int from, int to, double metres) {}

  /** A point on one of the {@link Levels} that pass it. */
  private record Spot(Position position, int deck) {}

  private final Function<Position, Coordinate> map;
  private final Levels levels;
  private final Map<Spot, Integer> junctionAt = new HashMap<>();
  private final List<Position> junctions = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private final UnionFind<Integer> joined = new UnionFind<>(Set.of());
  private final STRtree index = new STRtree();
  private final int twins;

  /** {@code map} gives each position's place in metres. */
  StreetGraph(Contacts contacts, Function<Position, Coordinate> map) {
    this.map = map;
    levels = new Levels(contacts.streets(), map);
    Map<Spot, Integer> visits = new HashMap<>();
    for (Street street : contacts.streets()) {
      List<Position> points = street.points();
      for (int at = 0; at < points.size(); at++) {
        boolean end = at == 0 || at == points.size() - 1;
        if (end || !street.isEdge()) {
          visits.merge(spot(points.get(at), street), end ? 2 : 1, Integer::sum);
        }
      }
    }
    List<Stretch> all = new ArrayList<>();
    for (Street street : contacts.streets()) {
      split(
          street,
          street.isEdge()
              ? contacts.touchedEdges()::contains
              : point -> visits.getOrDefault(spot(point, street), 0) > 1,
          all);
    }
    oneOfEach(all, stretch -> stretch.points, Stretch::orTwin).forEach(this::add);
    twins = all.size() - stretches.size();
  }

  /** Of those with the same points, in either direction. */
  static <T> List<T> oneOfEach(
      List<T> items, Function<T, List<Position>> points, BinaryOperator<T> choice) {
    Map<Line, T> kept = new LinkedHashMap<>();
    for (T item : items) {
      Line line = Lines.through(points.apply(item));
      Line reversed = line.reversed();
      kept.merge(kept.containsKey(reversed) ? reversed : line, item, choice);
    }
    return List.copyOf(kept.values());
  }

  private Spot spot(Position point, Street street) {
    return new Spot(point, levels.deckAt(point, street));
  }

  private void split(Street street, Predicate<Position> isJunction, List<Stretch> parts) {
    List<Position> points = street.points();
    Coordinate[] onMap = points.stream().map(map).toArray(Coordinate[]::new);
    double[] metres = new double[onMap.length];
    for (int at = 1; at < metres.length; at++) {
      metres[at] = metres[at - 1] + Math.max(1e-6, onMap[at].distance(onMap[at - 1]));
    }
    for (int first = 0, at = 1; at < metres.length; at++) {
      if (at == metres.length - 1 || isJunction.test(points.get(at))) {
        parts.add(new Stretch(street, onMap, metres, first, at));
        first = at;
      }
    }
  }

  private void add(Stretch stretch) {
    stretches.add(stretch);
    stretch.junctions.put(0.0, sharedJunction(stretch, 0));
    stretch.junctions.put(stretch.length(), sharedJunction(stretch, stretch.points.size() - 1));
    joined.union(stretch.firstJunction(), stretch.lastJunction());
    for (int at = 0; at + 1 < stretch.onMap.length && !stretch.street.isForbidden(); at++) {
      index.insert(
          new Envelope(stretch.onMap[at], stretch.onMap[at + 1]), new Segment(stretch, at));
    }
  }

  private int sharedJunction(Stretch stretch, int point) {
    return junctionAt.computeIfAbsent(
        spot(stretch.points.get(point), stretch.street), at -> newJunction(at.position));
  }

  private int newJunction(Position position) {
    junctions.add(position);
    joined.addElement(junctions.size() - 1);
    return junctions.size() - 1;
  }

  /** The junction at the place on a segment that is nearest to a point. It is added if need be. */
  int junctionOn(Segment segment, Coordinate point) {
    return junctionOn(segment.stretch, segment.stretch.metresTo(segment.index, point));
  }

  /** The junction so many metres along a stretch. It is added if need be. */
  int junctionOn(Stretch stretch, double metres) {
    int junction = stretch.junctionAt(metres, this::newJunction);
    joined.union(junction, stretch.firstJunction());
    return junction;
  }

  void close(Gap gap) {
    gaps.add(gap);
    joined.union(gap.from, gap.to);
  }

  /** The nearest segment within so many metres that is wanted and not forbidden. */
  Optional<Segment> nearestWithin(Coordinate point, double metres, Predicate<Segment> wanted) {
    Envelope box = new Envelope(point);
    box.expandBy(metres);
    List<?> found = index.query(box);
    return found.stream()
        .map(Segment.class::cast)
        .filter(segment -> segment.distance(point) <= metres && wanted.test(segment))
        .min(Comparator.comparingDouble(segment -> segment.distance(point)));
  }

  /** The nearest segment that is wanted and not forbidden. */
  Optional<Segment> nearest(Coordinate point, Predicate<Segment> wanted) {
    Object found =
        index.nearestNeighbour(
            new Envelope(point),
            point,
            (a, b) -> {
              Segment segment = (Segment) (a.getItem() instanceof Segment ? a : b).getItem();
              return wanted.test(segment) ? segment.distance(point) : OUT_OF_REACH;
            });
    return Optional.ofNullable((Segment) found).filter(wanted);
  }

  /** By junction: the stretches that end there, and the closed gaps. */
  int[] degrees() {
    int[] degrees = new int[junctions.size()];
    for (Stretch stretch : stretches) {
      degrees[stretch.firstJunction()]++;
      degrees[stretch.lastJunction()]++;
    }
    for (Gap gap : gaps) {
      degrees[gap.from]++;
      degrees[gap.to]++;
    }
    return degrees;
  }

  Coordinate onMap(int junction) {
    return map.apply(junctions.get(junction));
  }

  /** The junctions that the streets and their closed gaps join have the same. */
  int islandOf(int junction) {
    return joined.find(junction);
  }

  int islandOf(Stretch stretch) {
    return islandOf(stretch.firstJunction());
  }

  List<Position> junctions() {
    return junctions;
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** The stretches that were dropped because another has the same points. */
  int twins() {
    return twins;
  }
}
