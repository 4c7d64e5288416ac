package org.twinpath.format.internal.geo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
