package org.twinpath.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A map in metres that is true to shape around its centre. On the globe it is the stereographic
 * projection, whose scale is 1 % too large at 1,270 km from the centre.
 *
 * @param metresPerUnit of x and y, where the positions are not in degrees
 */
public record GroundPlane(Position centre, double metresPerUnit) {
  private static final double DIAMETER = 2000 * DistanceCosts.MEAN_EARTH_RADIUS_KM;

  /**
   * The map around the sites in need, which is the same however many streets were read. It is empty
   * unless all sites have positions in a known unit.
   */
  public static Optional<GroundPlane> of(Instance instance) {
    List<Position> positions =
        instance.sites().stream().map(Site::position).filter(Objects::nonNull).toList();
    double unit = instance.terms().of(Term.METRES_PER_UNIT);
    boolean geographic = instance.isGeographic();
    if (positions.size() < instance.siteCount() || !(geographic || unit > 0)) {
      return Optional.empty();
    }
    List<Position> inNeed =
        IntStream.range(0, positions.size())
            .filter(site -> !instance.need(instance.clusterOf(site)).isOptional())
            .mapToObj(positions::get)
            .toList();
    return Optional.of(
        new GroundPlane(middleOf(inNeed.isEmpty() ? positions : inNeed, geographic), unit));
  }

  private static Position middleOf(List<Position> positions, boolean geographic) {
    // Longitudes count from the first site's, so that a plan across 180° has its centre there.
    double first = positions.get(0).x();
    DoubleSummaryStatistics x =
        positions.stream()
            .mapToDouble(
                at -> geographic ? first + Math.IEEEremainder(at.x() - first, 360) : at.x())
            .summaryStatistics();
    DoubleSummaryStatistics y = positions.stream().mapToDouble(Position::y).summaryStatistics();
    return new Position((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, geographic);
  }

  public Coordinate onMap(Position at) {
    return onMap(at.x(), at.y());
  }

  /** The place of a site, which must have a position. */
  public Coordinate onMap(Site site) {
    return onMap(Objects.requireNonNull(site.position()));
  }

  private Coordinate onMap(double x, double y) {
    if (!centre.geographic()) {
      return new Coordinate(metresPerUnit * (x - centre.x()), metresPerUnit * (y - centre.y()));
    }
    double sin = Math.sin(Math.toRadians(centre.y()));
    double cos = Math.cos(Math.toRadians(centre.y()));
    double latitude = Math.toRadians(y);
    double east = Math.toRadians(x - centre.x());
    double inward = Math.cos(latitude) * Math.cos(east);
    double scale = DIAMETER / Math.max(1e-9, 1 + sin * Math.sin(latitude) + cos * inward);
    return new Coordinate(
        scale * Math.cos(latitude) * Math.sin(east),
        scale * (cos * Math.sin(latitude) - sin * inward));
  }

  /** The position that has this place on the map. */
  public Position positionOf(Coordinate at) {
    if (!centre.geographic()) {
      return new Position(
          centre.x() + at.x / metresPerUnit, centre.y() + at.y / metresPerUnit, false);
    }
    double sin = Math.sin(Math.toRadians(centre.y()));
    double cos = Math.cos(Math.toRadians(centre.y()));
    double east = at.x / DIAMETER;
    double north = at.y / DIAMETER;
    double squared = east * east + north * north;
    double latitude = Math.asin(((1 - squared) * sin + 2 * north * cos) / (1 + squared));
    double longitude = Math.atan2(2 * east, (1 - squared) * cos - 2 * north * sin);
    return new Position(
        Math.IEEEremainder(centre.x() + Math.toDegrees(longitude), 360),
        Math.toDegrees(latitude),
        true);
  }

  /**
   * The parts of a link's line from its first end on, or else the straight line between its ends.
   */
  public List<Coordinate[]> course(Instance instance, Link link) {
    Line line = instance.detailsOf(link).line();
    if (line == null) {
      return List.<Coordinate[]>of(
          new Coordinate[] {onMap(instance.site(link.from())), onMap(instance.site(link.to()))});
    }
    return IntStream.range(0, line.partCount())
        .mapToObj(line::part)
        .map(
            part ->
                IntStream.range(0, part.length / 2)
                    .mapToObj(at -> onMap(part[2 * at], part[2 * at + 1]))
                    .toArray(Coordinate[]::new))
        .toList();
  }
}
