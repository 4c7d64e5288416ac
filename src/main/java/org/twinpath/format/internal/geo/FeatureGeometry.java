package org.twinpath.format.internal.geo;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PointExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/** The geometry of a feature, in any format, and what it stands for. */
public final class FeatureGeometry {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private static final Pattern WKT =
      Pattern.compile(
          "(?is)(?:SRID=(\\d+);)?\\s*+((?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)"
              + "\\s*+(?:Z?M?)\\s*+(?:\\(.*|EMPTY\\s*+))");

  /** Well-known binary begins with its byte order and a small type. SQL may put 0x first. */
  private static final Pattern HEX =
      Pattern.compile("(?i)(?:[\\\\0]x)?((?=01....00.0|00.000....)(?:\\p{XDigit}{2}){9,}+)");

  /** A shape is built whole, at up to a few hundred bytes for each point. */
  private static final int MOST_POINTS = 500_000;

  private static final int WKB_BYTES_PER_POINT = 16;

  /** What a shape can be to a network. */
  public enum Kind {
    POINT,
    LINE,
    AREA,
    /** Several points, or lines mixed with points or areas. */
    OTHER
  }

  private final Geometry geometry;

  private FeatureGeometry(Geometry geometry) {
    this.geometry = geometry;
  }

  /** Empty for a geometry without points. */
  public static Optional<FeatureGeometry> of(Geometry geometry, String place) {
    for (Coordinate point : geometry.getCoordinates()) {
      if (!Double.isFinite(point.x + point.y)) {
        throw fault(place, "a position needs two numbers, the longitude first.");
      }
    }
    return geometry.isEmpty() ? Optional.empty() : Optional.of(new FeatureGeometry(geometry));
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

  /** Whether a cell holds well-known text, or well-known binary in hexadecimal. */
  public static boolean isWkt(String cell) {
    String text = unquoted(cell);
    return HEX.matcher(text).matches()
        || ((text.indexOf('(') > 0 || text.endsWith("EMPTY")) && WKT.matcher(text).matches());
  }

  /** The code of the system that PostGIS puts into a geometry's text. */
  public static Optional<String> sridOfWkt(String cell) {
    String text = unquoted(cell);
    Matcher hex = HEX.matcher(text);
    Matcher wkt = WKT.matcher(text);
    return hex.matches()
        ? Wkb.srid(HexFormat.of().parseHex(hex.group(1)))
        : Optional.ofNullable(wkt.matches() ? wkt.group(1) : null);
  }

  /** Reads what {@link #isWkt} accepts, such as {@code POINT (10.9 59.4)}. */
  public static Optional<FeatureGeometry> ofWkt(String cell, String place) {
    String text = unquoted(cell);
    checkPoints(text.chars().filter(c -> c == ',').count(), () -> place);
    Matcher hex = HEX.matcher(text);
    if (hex.matches()) {
      return ofWkb(HexFormat.of().parseHex(hex.group(1)), place);
    }
    try {
      WKTReader reader = new WKTReader(FACTORY);
      reader.setFixStructure(true);
      return of(reader.read(text.substring(text.indexOf(';') + 1)), place);
    } catch (ParseException | IllegalArgumentException | StackOverflowError cause) {
      throw new InvalidInputException(
          place + ": " + quote(text) + " is not well-known text, or is cut short.", cause);
    }
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("'") && cell.endsWith("'");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  /** Reads well-known binary. */
  public static Optional<FeatureGeometry> ofWkb(byte[] bytes, String place) {
    checkPoints(bytes.length / WKB_BYTES_PER_POINT, () -> place);
    return of(
        FACTORY.buildGeometry(Wkb.read(bytes, place).stream().map(FeatureGeometry::drawn).toList()),
        place);
  }

  private static Geometry drawn(Wkb.Part part) {
    return switch (part.dimension()) {
      case 0 -> FACTORY.createPoint(part.points().get(0));
      case 1 -> lineThrough(part.points());
      default -> areaInside(part.points());
    };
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

  /** One point beside areas is a point, as KML draws a site with its outline. */
  public Kind kind() {
    if (geometry instanceof Point) {
      return Kind.POINT;
    }
    List<?> points = PointExtracter.getPoints(geometry);
    if (holdsLine()) {
      return points.isEmpty() && geometry.getDimension() == 1 ? Kind.LINE : Kind.OTHER;
    }
    long places = points.stream().map(point -> ((Point) point).getCoordinate()).distinct().count();
    return places == 0 ? Kind.AREA : places == 1 ? Kind.POINT : Kind.OTHER;
  }

  /** Whether any part of it is a line. */
  public boolean holdsLine() {
    return !LineStringExtracter.getLines(geometry).isEmpty();
  }

  /** A point itself, or the centre of anything else. */
  public Position centre(boolean geographic) {
    Geometry centre =
        kind() == Kind.POINT
            ? (Geometry) PointExtracter.getPoints(geometry).get(0)
            : geometry.getCentroid();
    return new Position(centre.getCoordinate().x + 0.0, centre.getCoordinate().y + 0.0, geographic);
  }

  /** The smallest box around it. */
  public Envelope box() {
    return geometry.getEnvelopeInternal();
  }

  /** Tells the points that lie in its areas or on their edges. */
  public Predicate<Coordinate> inside() {
    PointOnGeometryLocator areas = new IndexedPointInAreaLocator(geometry);
    return point -> areas.locate(point) != Location.EXTERIOR;
  }

  /** Whether its first point could be a longitude and a latitude. */
  public boolean fitsDegrees() {
    return Math.abs(geometry.getCoordinate().x) <= 360
        && Math.abs(geometry.getCoordinate().y) <= 90;
  }

  /** The lines around its areas. */
  public FeatureGeometry outline() {
    return new FeatureGeometry(
        FACTORY.buildGeometry(LinearComponentExtracter.getLines(geometry, true)));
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
