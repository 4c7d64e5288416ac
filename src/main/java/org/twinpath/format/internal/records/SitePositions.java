package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.builder.Points;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * The positions of the sites. A fault in them waits until they are needed, since positions that are
 * only for drawing must not stop a file whose links have costs.
 */
final class SitePositions {
  private final InstanceBuilder builder;
  private final FieldNames names;
  private final CoordinateFrame frame;

  /** A metric that the file states, and the coordinates that it is to take. */
  private @Nullable Metric metric;

  private final List<double[]> points = new ArrayList<>();
  private double factor = 1;
  private @Nullable InvalidInputException firstFault;
  private @Nullable String firstWithout;
  private boolean offGlobe;

  SitePositions(InstanceBuilder builder, FieldNames names, CoordinateFrame frame) {
    this.builder = builder;
    this.names = names;
    this.frame = frame;
  }

  /** Says how x, y and z give costs. It must come before the first site. */
  void metric(Metric stated) {
    metric = stated;
  }

  /** Says what one unit of distance costs. */
  void factor(double stated) {
    factor = stated;
    builder.pricing().notePricedByFile();
  }

  @Nullable Position read(Entry entry, String id) {
    try {
      Position position = frame.position(entry).orElse(null);
      if (position == null) {
        firstWithout =
            firstWithout == null ? entry.place() + ": the site " + quote(id) : firstWithout;
        return null;
      }
      if (CoordinateFrame.isOffGlobe(position)) {
        offGlobe = true;
        defer(CoordinateFrame.offGlobe(position, entry));
      }
      return metric == null ? position : byMetric(metric, position, entry);
    } catch (InvalidInputException fault) {
      defer(fault);
      return null;
    }
  }

  private void defer(InvalidInputException fault) {
    firstFault = firstFault == null ? fault : firstFault;
  }

  private Position byMetric(Metric stated, Position position, Entry entry) {
    String place = entry.place();
    if (position.geographic() && stated != Metric.GREAT_CIRCLE) {
      throw fault(place, "lat and lon cannot be mixed with a metric for x and y.");
    }
    double[] point = Arrays.copyOf(new double[] {position.x(), position.y()}, stated.dimensions());
    if (point.length > 2) {
      String z =
          names
              .filled(entry, Field.Z)
              .orElseThrow(() -> fault(place, "the metric needs a z for every site."));
      point[2] = Ranges.coordinate(entry.number(z), place);
    }
    points.add(point);
    return Points.position(stated, point);
  }

  /** Gives the builder the distances between its sites, if they all have sound coordinates. */
  void close() {
    if (offGlobe) {
      builder.sites().replaceAll(SitePositions::inPlane);
      return;
    }
    List<Position> positions = builder.positions();
    if (positions.isEmpty()) {
      return;
    }
    builder.details().crs(frame.crs());
    Ground ground = frame.ground(() -> positions);
    builder.pricing().unitIs(frame.kilometresPerUnit(ground));
    if (firstFault == null && positions.size() == builder.sites().size()) {
      DistanceCosts distances =
          metric == null
              ? ground.distances(positions)
              : Points.costs(metric, points.toArray(double[][]::new), builder.context());
      builder.costs(factor == 1 ? distances : distances.times(factor));
    }
  }

  private static Site inPlane(Site site) {
    Position at = site.position();
    Position plane = at == null ? null : new Position(at.x(), at.y(), false);
    return site.withPosition(plane);
  }

  /** Whether the positions that sites have can be measured. */
  boolean areSound() {
    return firstFault == null;
  }

  /** The positions are needed, so a fault in them ends the reading. */
  void requireSound() {
    if (firstFault != null) {
      throw firstFault;
    }
  }

  /** Every site needs a position, for this reason. */
  void requireAll(String reason, String hint) {
    requireSound();
    if (firstWithout != null) {
      throw new InvalidInputException(firstWithout + " has no coordinates, " + reason + hint);
    }
  }

  /** The positions were not needed. */
  void noteFault() {
    if (firstFault != null) {
      builder
          .context()
          .note(
              NoteCode.DRAWING,
              "positions",
              firstFault.getMessage() + " The links have costs, so this only affects the drawing.");
    }
  }

  /** The cost of a link that is one of this unit long, as far as the sites so far tell. */
  double costOf(LengthUnit length) {
    LengthPrices pricing = builder.pricing();
    if (builder.context().isSet(ReadOption.COST_PER_KM)) {
      return length.kilometres() * builder.context().number(ReadOption.COST_PER_KM).orElseThrow();
    }
    if (!frame.crs().isGeographic()) {
      pricing.noteMoney("the sites' opening costs");
    }
    return length.kilometres();
  }

  /** Asks about positions that are most likely wrong or misread, since costs rest on them. */
  void check() {
    if (metric == null && firstFault == null && frame.isInUse()) {
      PositionChecks.run(builder, frame);
    }
  }
}
