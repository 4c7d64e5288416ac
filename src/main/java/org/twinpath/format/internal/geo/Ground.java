package org.twinpath.format.internal.geo;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Line;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;

/**
 * How lengths are measured in one coordinate system. Degrees give great-circle kilometres. A
 * projection that is true to scale where the sites lie gives distances in its own unit, which are
 * closer to the ground's than a sphere's. Any other is undone first, and gives kilometres.
 */
public final class Ground {
  /** National grids stay within this share of the true scale. */
  private static final double TRUE_TO_SCALE = 0.005;

  private static final int SAMPLE = 50;
  private static final double EQUATOR_RADIUS_METRES = 6_378_137;
  private static final double SQUARED_ECCENTRICITY = 0.00669438;

  private final Crs crs;
  private final boolean spherical;
  private final UnaryOperator<Position> toMeasured;

  private Ground(Crs crs, boolean spherical) {
    this.crs = crs;
    this.spherical = spherical;
    toMeasured = crs.to(spherical && !crs.isGeographic() ? Crs.WGS84 : crs);
  }

  /** For the part of the world where these positions lie. */
  public static Ground of(Crs crs, List<Position> positions) {
    if (!crs.isOnGlobe() || crs.isGeographic()) {
      return new Ground(crs, crs.isOnGlobe());
    }
    UnaryOperator<Position> toDegrees = crs.onOwnDatum();
    int step = Math.max(1, positions.size() / SAMPLE);
    boolean trueToScale =
        !crs.placement().mercator()
            && IntStream.iterate(0, at -> at < positions.size(), at -> at + step)
                .allMatch(
                    at -> isTrueAt(positions.get(at), crs.placement().metresPerUnit(), toDegrees));
    return new Ground(crs, !trueToScale);
  }

  /** Whether steps of 100 m east and north on the map are as long on the ellipsoid. */
  private static boolean isTrueAt(Position at, double unit, UnaryOperator<Position> toDegrees) {
    Position from = toDegrees.apply(at);
    double latitude = Math.toRadians(from.y());
    double w = 1 - SQUARED_ECCENTRICITY * Math.sin(latitude) * Math.sin(latitude);
    double parallel = EQUATOR_RADIUS_METRES / Math.sqrt(w) * Math.cos(latitude);
    double meridian = EQUATOR_RADIUS_METRES * (1 - SQUARED_ECCENTRICITY) / (w * Math.sqrt(w));
    return Stream.of(
            new Position(at.x() + 100 / unit, at.y(), false),
            new Position(at.x(), at.y() + 100 / unit, false))
        .map(toDegrees)
        .mapToDouble(
            to ->
                Math.hypot(
                    parallel * Math.toRadians(Longitudes.signed(to.x() - from.x())),
                    meridian * Math.toRadians(to.y() - from.y())))
        .allMatch(metres -> Math.abs(metres / 100 - 1) <= TRUE_TO_SCALE);
  }

  public Crs crs() {
    return crs;
  }

  /** Whether lengths are measured on the globe although the coordinates are projected. */
  public boolean undoesProjection() {
    return spherical && !crs.isGeographic();
  }

  /** The unit of this class's lengths, or NaN in a plane that is nowhere on the globe. */
  public double kilometresPerUnit() {
    return spherical ? 1 : crs.isOnGlobe() ? crs.placement().metresPerUnit() / 1000 : Double.NaN;
  }

  /** The distances between all these positions. */
  public DistanceCosts distances(List<Position> positions) {
    return new DistanceCosts(
        spherical ? Metric.GREAT_CIRCLE : Metric.PLANE,
        positions.stream()
            .map(toMeasured)
            .map(position -> new double[] {position.x(), position.y()})
            .toArray(double[][]::new));
  }

  public double distance(Position from, Position to) {
    return distances(List.of(from, to)).cost(0, 1);
  }

  /**
   * A map in metres on which to find what is nearest, true to shape around {@code centre}: on the
   * globe, the stereographic projection. {@code kilometresPerUnit} is that of a plane.
   */
  public Function<Position, Coordinate> mapAround(Position centre, double kilometresPerUnit) {
    if (!spherical) {
      return new GroundPlane(new Position(centre.x(), centre.y(), false), 1000 * kilometresPerUnit)
          ::onMap;
    }
    return toMeasured.andThen(new GroundPlane(toMeasured.apply(centre), Double.NaN)::onMap);
  }

  /** The length of a line, without the gaps between its parts. */
  public double length(Line line) {
    double length = 0;
    for (int part = 0; part < line.partCount(); part++) {
      DistanceCosts steps = distances(Lines.points(line, part, crs.isGeographic()));
      for (int at = 1; at < steps.siteCount(); at++) {
        length += steps.cost(at - 1, at);
      }
    }
    return length;
  }
}
