package org.twinpath.format.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Position;

/** A {@link Line} as positions, and back. */
public final class Lines {
  private Lines() {}

  public static Line through(List<Position> points) {
    return new Line(flat(points));
  }

  private static double[] flat(List<Position> points) {
    double[] xy = new double[2 * points.size()];
    for (int at = 0; at < points.size(); at++) {
      xy[2 * at] = points.get(at).x();
      xy[2 * at + 1] = points.get(at).y();
    }
    return xy;
  }

  public static List<Position> points(Line line, int part, boolean geographic) {
    double[] xy = line.part(part);
    Position[] points = new Position[xy.length / 2];
    Arrays.setAll(points, at -> new Position(xy[2 * at], xy[2 * at + 1], geographic));
    return List.of(points);
  }

  /** The points of all parts of a line. */
  public static List<Position> points(Line line, boolean geographic) {
    return IntStream.range(0, line.partCount())
        .mapToObj(part -> points(line, part, geographic))
        .flatMap(List::stream)
        .toList();
  }

  /** The point at a share of the way from one position to another. */
  public static Position between(Position from, Position to, double share) {
    double east = from.geographic() ? Longitudes.signed(to.x() - from.x()) : to.x() - from.x();
    double x = from.x() + share * east;
    return new Position(
        from.geographic() ? Longitudes.signed(x) : x,
        from.y() + share * (to.y() - from.y()),
        from.geographic());
  }

  /**
   * The two halves of a line, by its length in coordinates. The first ends where the second begins.
   */
  public static List<List<Position>> halves(List<Position> points) {
    double left =
        IntStream.range(1, points.size())
                .mapToDouble(at -> apart(points.get(at - 1), points.get(at)))
                .sum()
            / 2;
    int at = 1;
    for (; at < points.size() - 1 && apart(points.get(at - 1), points.get(at)) < left; at++) {
      left -= apart(points.get(at - 1), points.get(at));
    }
    Position middle =
        between(
            points.get(at - 1),
            points.get(at),
            left == 0 ? 0 : left / apart(points.get(at - 1), points.get(at)));
    return List.of(
        Stream.concat(points.subList(0, at).stream(), Stream.of(middle)).toList(),
        Stream.concat(Stream.of(middle), points.subList(at, points.size()).stream()).toList());
  }

  public static Position first(Line line, boolean geographic) {
    double[] xy = line.part(0);
    return new Position(xy[0], xy[1], geographic);
  }

  public static Position last(Line line, boolean geographic) {
    double[] xy = line.part(line.partCount() - 1);
    return new Position(xy[xy.length - 2], xy[xy.length - 1], geographic);
  }

  /** The line with each point moved. */
  public static Line map(Line line, boolean geographic, UnaryOperator<Position> move) {
    return new Line(
        IntStream.range(0, line.partCount())
            .mapToObj(part -> flat(points(line, part, geographic).stream().map(move).toList()))
            .toArray(double[][]::new));
  }

  /**
   * The line, or its reverse if that begins nearer to one position and ends nearer to the other.
   */
  public static Line directed(Line line, Position from, Position to) {
    Position first = first(line, from.geographic());
    Position last = last(line, from.geographic());
    boolean reversed = apart(first, to) + apart(last, from) < apart(first, from) + apart(last, to);
    return reversed ? line.reversed() : line;
  }

  private static double apart(Position a, Position b) {
    double dx = a.x() - b.x();
    return Math.hypot(a.geographic() ? Longitudes.signed(dx) : dx, a.y() - b.y());
  }

  /** The course of a link, drawn or straight. Empty if it has none and an end has no position. */
  public static Optional<Line> ofLink(Instance instance, Link link) {
    Position from = instance.site(link.from()).position();
    Position to = instance.site(link.to()).position();
    return Optional.ofNullable(instance.detailsOf(link).line())
        .or(() -> Optional.ofNullable(from == null || to == null ? null : Line.between(from, to)));
  }
}
