package org.twinpath.model.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.twinpath.model.GroundPlane;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.Term;

/** How the routes of a site lie on the ground. */
final class RouteLines {
  /**
   * Routes must meet at their ends. Beyond so many widths of a dig from there, two points that are
   * less than a width apart lie in a dig that is not excused.
   */
  private static final double END = 1.6;

  /** The width that sets the ends apart where a plan has no digs. */
  private static final double USUAL_METRES = 20;

  private final GeometryFactory factory = new GeometryFactory();
  private final Problem problem;
  private final Instance instance;
  private final GroundPlane plane;

  RouteLines(Problem problem, GroundPlane plane) {
    this.problem = problem;
    this.plane = plane;
    instance = problem.instance();
  }

  /** The least metres between two routes of a site, away from the ends that they share. */
  @Nullable Double separation(int site, List<Integer> ends, List<Link> first, List<Link> second) {
    Geometry excused = around(ends, site);
    Geometry one = outside(lines(first), excused);
    Geometry other = outside(lines(second), excused);
    return one.isEmpty() || other.isEmpty()
        ? null
        : one.intersects(other) ? 0 : IndexedFacetDistance.distance(one, other);
  }

  /**
   * The metres of some links that lie within a dig's width of others, away from the shared ends.
   */
  double metresBeside(
      int site, List<Integer> ends, Collection<Link> links, Collection<Link> others) {
    Geometry beside = lines(others).buffer(widthOf(site));
    return OverlayNGRobust.overlay(
            outside(lines(links), around(ends, site)), beside, OverlayNG.INTERSECTION)
        .getLength();
  }

  /** The metres between the points where the two drops of a building meet the streets. */
  @Nullable Double entrySeparation(int building, Set<Link> built) {
    List<Coordinate> points =
        problem.drops().of(building).stream()
            .filter(drop -> built.containsAll(drop.links()))
            .map(drop -> plane.onMap(instance.site(drop.junction())))
            .toList();
    return points.size() == 2 ? points.get(0).distance(points.get(1)) : null;
  }

  private double widthOf(int site) {
    double own = instance.term(Term.SEPARATION, site);
    return own > 0 ? own : USUAL_METRES;
  }

  private Geometry around(List<Integer> ends, int site) {
    List<Geometry> parts = new ArrayList<>();
    for (int end : ends) {
      parts.add(factory.createPoint(plane.onMap(instance.site(end))));
      problem.drops().assumed(end).ifPresent(drop -> parts.add(lines(drop.links())));
    }
    return factory.buildGeometry(parts).buffer(END * widthOf(site));
  }

  private static Geometry outside(Geometry lines, Geometry area) {
    return OverlayNGRobust.overlay(lines, area, OverlayNG.DIFFERENCE);
  }

  private Geometry lines(Collection<Link> links) {
    return factory.createMultiLineString(
        links.stream()
            .flatMap(link -> plane.course(instance, link).stream())
            .map(factory::createLineString)
            .toArray(LineString[]::new));
  }
}
