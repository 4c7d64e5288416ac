package org.twinpath.format.internal.streets;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The part of a map whose streets are read: the box around the sites, and a margin.
 *
 * @param sites the box, in metres
 * @param margin in metres; infinite where the whole file is read
 */
record MapWindow(Envelope sites, double margin) {
  static Envelope boxAround(List<Coordinate> points) {
    Envelope box = new Envelope();
    points.forEach(box::expandToInclude);
    return box;
  }

  private boolean isOutside(Coordinate point) {
    return sites.distance(new Envelope(point)) > margin;
  }

  /** Whether a stretch has a point outside, where a street that was not read may meet it. */
  boolean isLeftBy(Stretch stretch) {
    return Double.isFinite(margin) && Arrays.stream(stretch.onMap).anyMatch(this::isOutside);
  }

  /**
   * Puts a junction at each stretch's first and last point outside, and returns those junctions.
   */
  Set<Integer> edgeOf(StreetGraph graph) {
    Set<Integer> edge = new TreeSet<>();
    for (Stretch stretch : graph.stretches()) {
      if (isLeftBy(stretch)) {
        double[] outside = stretch.placesOf(this::isOutside);
        edge.add(graph.junctionOn(stretch, outside[0]));
        edge.add(graph.junctionOn(stretch, outside[outside.length - 1]));
      }
    }
    return edge;
  }
}
