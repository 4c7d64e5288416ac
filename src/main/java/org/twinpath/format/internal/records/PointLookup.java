package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.Line;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Finds the site on which a line ends, allowing for a line that was drawn without snapping. */
public final class PointLookup {
  /** About ten metres on the globe. */
  private static final double REACH_IN_DEGREES = 1e-4;

  /** Projected coordinates are in metres as a rule. */
  private static final double REACH_IN_PLANE = 1;

  /**
   * A site lies on a segment if it is within this part of the reach, and of the segment's length.
   */
  private static final double SNAPPED = 10;

  private static final double ON_LINE = 100;

  private final List<Site> sites;
  private final STRtree index = new STRtree();
  private final Map<Position, List<Integer>> exact = new HashMap<>();

  /** The sites at the two ends of a line. */
  public record Ends(int from, int to) {}

  public PointLookup(List<Site> sites) {
    this.sites = sites;
    for (int site = 0; site < sites.size(); site++) {
      Position position = sites.get(site).position();
      if (position != null) {
        if (!exact.containsKey(signed(position))) {
          index.insert(new Envelope(onMap(signed(position))), signed(position));
        }
        exact.computeIfAbsent(signed(position), any -> new ArrayList<>(1)).add(site);
      }
    }
  }

  private static Position signed(Position at) {
    return at.geographic() ? new Position(Longitudes.signed(at.x()), at.y(), true) : at;
  }

  public Ends endsOf(Line line, boolean geographic, String place) {
    if (line.partCount() > 1) {
      throw fault(
          place,
          "the line is in parts that do not join. Split it, or name its ends by from and to.");
    }
    return new Ends(
        siteAt(signed(Lines.first(line, geographic)), place),
        siteAt(signed(Lines.last(line, geographic)), place));
  }

  /** The site at exactly this point, or {@link SiteIndex#NONE} if there is none or several. */
  int onlySiteAt(Position point) {
    List<Integer> there = exact.getOrDefault(signed(point), List.of());
    return there.size() == 1 ? there.get(0) : SiteIndex.NONE;
  }

  private int siteAt(Position end, String place) {
    String where = Decimals.text(end.x()) + ", " + Decimals.text(end.y());
    List<Integer> found = exact.get(end);
    if (found == null) {
      found =
          near(end, end, reach(end))
              .flatMap(position -> exact.getOrDefault(position, List.of()).stream())
              .limit(2)
              .toList();
    }
    if (found.size() != 1) {
      List<String> ids = found.stream().map(site -> sites.get(site).id()).toList();
      throw fault(
          place,
          "the line ends at "
              + where
              + ", where there "
              + (ids.isEmpty() ? "is no site" : "are the sites " + Messages.some(ids))
              + ". End it on one site, or name its ends by the properties from and to."
              + (ids.isEmpty()
                  ? " If the lines are streets, give them as the file of streets."
                  : ""));
    }
    return found.get(0);
  }

  /** A line's points, with those of the sites that lie on it between them. */
  List<Position> withSitesOnIt(List<Position> points) {
    List<Position> way = new ArrayList<>(List.of(points.get(0)));
    for (int at = 1; at < points.size(); at++) {
      Position from = signed(points.get(at - 1));
      Position to = signed(points.get(at));
      double length = onMap(from).distance(onMap(to));
      double reach = Math.min(reach(from) / SNAPPED, length / ON_LINE);
      boolean acrossAntimeridian = from.geographic() && length > 180;
      (acrossAntimeridian ? Stream.<Position>of() : near(from, to, reach))
          .filter(site -> !site.equals(from) && !site.equals(to))
          .sorted(Comparator.comparingDouble(site -> onMap(site).distance(onMap(from))))
          .forEach(way::add);
      way.add(points.get(at));
    }
    return way;
  }

  /** The positions of the sites within reach of a segment. */
  private Stream<Position> near(Position from, Position to, double reach) {
    LineSegment segment = new LineSegment(onMap(from), onMap(to));
    Envelope box = new Envelope(segment.p0, segment.p1);
    box.expandBy(reach);
    List<?> found = index.query(box);
    return found.stream()
        .map(Position.class::cast)
        .filter(site -> segment.distance(onMap(site)) <= reach);
  }

  private static Coordinate onMap(Position position) {
    return new Coordinate(position.x(), position.y());
  }

  private static double reach(Position position) {
    return position.geographic() ? REACH_IN_DEGREES : REACH_IN_PLANE;
  }
}
