package org.twinpath.format.internal.geo;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/** The geometry of a feature, in any format, and what it stands for. */
public final class Shape {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private static final Pattern WKT =
      Pattern.compile(
          "(?is)(?:SRID=(\\d+);)?\\s*+((?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)"
              + "\\s*+(?:Z?M?)\\s*+(?:\\(.*|EMPTY\\s*+))");

  /** A shape is built whole, at up to a few hundred bytes for each point. */
  private static final int MOST_POINTS = 500_000;

  private static final int WKB_BYTES_PER_POINT = 16;

  /** What a shape can be to a network. */
  public enum Kind {
    POINT,
    LINE,
    AREA,
    /** Several points, or a mix of kinds. */
    OTHER
  }

  private final Geometry geometry;

  private Shape(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Empty for a geometry without points. */
  public static Optional<Shape> of(Geometry geometry, String place) {
    for (Coordinate point : geometry.getCoordinates()) {
      if (!Double.isFinite(point.x + point.y)) {
        throw fault(place, "a position needs two numbers, the longitude first.");
      }
    }
    return geometry.isEmpty() ? Optional.empty() : Optional.of(new Shape(geometry));
  }

  /** Refuses a shape with too many points, before they are all in memory. */
  public static void checkPoints(long count, Supplier<String> place) {
    if (count > MOST_POINTS) {
      throw fault(
          place.get(),
          "this one geometry passes the limit of "
              + MOST_POINTS
              + " points. Split it into single parts, or simplify it.");
    }
  }

  public static boolean isWkt(String text) {
    return (text.indexOf('(') > 0 || text.endsWith("EMPTY")) && WKT.matcher(text).matches();
  }

  /** The code that PostGIS puts before well-known text. */
  public static Optional<String> sridOfWkt(String text) {
    Matcher match = WKT.matcher(text);
    return match.matches() ? Optional.ofNullable(match.group(1)) : Optional.empty();
  }

  /** Reads well-known text, such as {@code POINT (10.9 59.4)}. */
  public static Optional<Shape> ofWkt(String text, String place) {
    checkPoints(text.chars().filter(c -> c == ',').count(), () -> place);
    try {
      WKTReader reader = new WKTReader(FACTORY);
      reader.setFixStructure(true);
      return of(reader.read(text.substring(text.indexOf(';') + 1)), place);
    } catch (ParseException | IllegalArgumentException | StackOverflowError cause) {
      throw new InvalidInputException(
          place + ": " + quote(text) + " is not well-known text, or is cut short.", cause);
    }
  }

  /** Reads well-known binary. */
  public static Optional<Shape> ofWkb(byte[] bytes, String place) {
    checkPoints(bytes.length / WKB_BYTES_PER_POINT, () -> place);
    try {
      return of(new WKBReader(FACTORY).read(bytes), place);
    } catch (ParseException | IllegalArgumentException | StackOverflowError cause) {
      throw new InvalidInputException(
          place
              + ": the geometry is damaged, or has curves. Convert it with ogr2ogr -nlt"
              + " CONVERT_TO_LINEAR.",
          cause);
    }
  }

  /** A line; one of a single point is one of no length. */
  public static LineString lineThrough(List<Coordinate> points) {
    List<Coordinate> drawn = points.size() == 1 ? List.of(points.get(0), points.get(0)) : points;
    return FACTORY.createLineString(drawn.toArray(Coordinate[]::new));
  }

  /** The area inside a ring, which need not be closed. */
  public static Geometry areaInside(List<Coordinate> ring) {
    List<Coordinate> closed = new ArrayList<>(ring);
    while (!ring.isEmpty()
        && (closed.size() < 4 || !closed.get(closed.size() - 1).equals2D(ring.get(0)))) {
      closed.add(ring.get(0));
    }
    return FACTORY.createPolygon(closed.toArray(Coordinate[]::new));
  }

  public Kind kind() {
    int dimension = geometry.getDimension();
    boolean mixed =
        IntStream.range(0, geometry.getNumGeometries())
            .anyMatch(part -> geometry.getGeometryN(part).getDimension() != dimension);
    if (mixed || (dimension == 0 && geometry.getNumPoints() > 1)) {
      return Kind.OTHER;
    }
    return dimension == 0 ? Kind.POINT : dimension == 1 ? Kind.LINE : Kind.AREA;
  }

  public String type() {
    return geometry.getGeometryType();
  }

  /** Whether any part of it is a line. */
  public boolean holdsLine() {
    return !LineStringExtracter.getLines(geometry).isEmpty();
  }

  /** A point itself, or the centre of anything else. */
  public Position centre(boolean geographic) {
    Coordinate point =
        kind() == Kind.POINT ? geometry.getCoordinate() : geometry.getCentroid().getCoordinate();
    return new Position(point.x + 0.0, point.y + 0.0, geographic);
  }

  /** Whether its first point could be a longitude and a latitude. */
  public boolean fitsDegrees() {
    return Math.abs(geometry.getCoordinate().x) <= 360
        && Math.abs(geometry.getCoordinate().y) <= 90;
  }

  /** Its lines, as they were drawn. */
  public Line parts() {
    return lineOf(LineStringExtracter.getLines(geometry));
  }

  /**
   * Its lines, joined where they meet, in whatever order and direction they came. In degrees they
   * also meet across 180°.
   */
  public Line joined(boolean geographic) {
    List<?> parts = LineStringExtracter.getLines(geometry);
    if (parts.size() == 1) {
      return parts();
    }
    LineMerger merger = new LineMerger();
    for (Object part : parts) {
      merger.add(
          lineThrough(
              Arrays.stream(((Geometry) part).getCoordinates())
                  .map(
                      point -> geographic && point.x == -180 ? new Coordinate(180, point.y) : point)
                  .toList()));
    }
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.size() == 1 ? lineOf(merged) : parts();
  }

  private static Line lineOf(Collection<?> parts) {
    return new Line(
        parts.stream()
            .map(part -> ((Geometry) part).getCoordinates())
            .filter(points -> points.length > 1)
            .map(
                points ->
                    Arrays.stream(points)
                        .flatMapToDouble(point -> DoubleStream.of(point.x + 0.0, point.y + 0.0))
                        .toArray())
            .toArray(double[][]::new));
  }
}
