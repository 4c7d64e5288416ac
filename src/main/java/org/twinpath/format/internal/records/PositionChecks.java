package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Points;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * Asks about positions whose system is in doubt, and about those that a tool or a slip has spoilt.
 */
final class PositionChecks {
  /** No coast is nearer to 0°, 0°. */
  private static final double OPEN_SEA_KM = 500;

  /**
   * A site is far from the others if it is so many times as far from their middle as most of them.
   */
  private static final double FAR = 10;

  /** No plan for a town has one site this many degrees away. */
  private static final double ELSEWHERE_DEGREES = 10;

  private final ReadContext context;
  private final List<Site> sites;
  private final List<Position> positions;
  private final Envelope box = new Envelope();
  private final List<String> doubts = new ArrayList<>();

  private PositionChecks(InstanceBuilder builder) {
    context = builder.context();
    sites = builder.sites().stream().filter(site -> site.position() != null).toList();
    positions = builder.positions();
    positions.forEach(at -> box.expandToInclude(at.x(), at.y()));
  }

  static void run(InstanceBuilder builder, CoordinateFrame frame) {
    PositionChecks checks = new PositionChecks(builder);
    if (checks.positions.isEmpty()) {
      return;
    }
    boolean unitless = Double.isNaN(builder.pricing().statedUnit());
    if (frame.isGuessed()) {
      checks.askForSystemOfShapes(frame, unitless);
    } else if (unitless && !builder.context().isSet(ReadOption.CRS)) {
      checks.askIfDegrees(frame.axes());
    }
    checks.doubtOrigin();
    checks.doubtOutliers(frame.crs().isOnGlobe());
    if (!checks.doubts.isEmpty()) {
      builder
          .context()
          .doubt(
              QuestionCode.POSITION,
              String.join(" ", checks.doubts) + " Correct the coordinates, or remove the site.",
              "keep the positions as they stand");
    }
  }

  /** Small numbers are degrees if they are very fine, or are fine and lie within one region. */
  private void askForSystemOfShapes(CoordinateFrame frame, boolean unitless) {
    boolean degrees = frame.crs().isGeographic();
    boolean sure =
        degrees ? mostHaveDecimals(4) || isLikeRegion() : !unitless || !frame.isGuessedForLayer();
    if (!sure) {
      context.ask(
          QuestionCode.CRS,
          "The file states no coordinate system for its geometries.",
          degrees
              ? asDegrees()
              : OfferedAnswer.of("name their system", ReadOption.CRS, OfferedAnswer.TO_FILL_IN),
          asPlane());
    }
  }

  /** Drawings and generated points begin near 0, 0, and places on the globe hardly do. */
  private boolean startsAtOrigin() {
    return Math.min(box.getMinX(), box.getMinY()) >= 0
        && Math.max(box.getMinX(), box.getMinY()) < box.maxExtent() / 5;
  }

  private boolean isLikeRegion() {
    return mostHaveDecimals(1)
        && box.maxExtent() < 10
        && box.distance(new Envelope(0, 0, 0, 0)) > box.maxExtent();
  }

  private void askIfDegrees(List<String> axes) {
    boolean fits = new Envelope(-180, 180, -90, 90).contains(box);
    boolean fitsSwapped = new Envelope(-90, 90, -180, 180).contains(box);
    if (!axes.isEmpty()
        && (fits || fitsSwapped)
        && (isLikeRegion()
            || (mostHaveDecimals(2) && !startsAtOrigin())
            || axes.get(0).matches("(?is).*(deg|°).*"))
        && !new Envelope(-1, 1, -1, 1).contains(box)) {
      context.ask(
          QuestionCode.CRS,
          "The sites' "
              + String.join(" and ", axes.stream().map(Messages::quote).toList())
              + " look like degrees, which cannot be measured as a plane.",
          asDegrees(),
          OfferedAnswer.of(
                  "read x as the latitude and y as the longitude",
                  ReadOption.LAT_FIELD,
                  axes.get(0))
              .and(ReadOption.LON_FIELD, axes.get(1)),
          asPlane());
    }
  }

  private static OfferedAnswer asDegrees() {
    return OfferedAnswer.of(
        "read x as the longitude and y as the latitude", ReadOption.CRS, "EPSG:4326");
  }

  private static OfferedAnswer asPlane() {
    return OfferedAnswer.of("measure in a plane", ReadOption.CRS, "plane");
  }

  private boolean mostHaveDecimals(int least) {
    double scale = Math.pow(10, least - 1);
    return 2
            * positions.stream()
                .filter(
                    at ->
                        Math.rint(at.x() * scale) / scale != at.x()
                            || Math.rint(at.y() * scale) / scale != at.y())
                .count()
        > positions.size();
  }

  private void doubtOrigin() {
    Position origin = new Position(0, 0, positions.get(0).geographic());
    List<String> lost =
        IntStream.range(0, sites.size())
            .filter(site -> isOrigin(positions.get(site)))
            .mapToObj(site -> sites.get(site).id())
            .toList();
    List<Position> others = positions.stream().filter(at -> !isOrigin(at)).toList();
    if (lost.isEmpty() || others.size() < 2) {
      return;
    }
    double far =
        origin.geographic()
            ? OPEN_SEA_KM
            : FAR
                * others.stream()
                    .mapToDouble(at -> Points.distance(others.get(0), at))
                    .max()
                    .orElse(0);
    if (others.stream().allMatch(at -> Points.distance(origin, at) > far)) {
      doubt(
          Messages.some(lost)
              + (lost.size() == 1 ? " lies" : " lie")
              + " at exactly 0, 0, far from the other sites. That is where tools put an address that they cannot find.");
    }
  }

  private static boolean isOrigin(Position position) {
    return position.x() == 0 && position.y() == 0;
  }

  /**
   * Finds each site that is very far from the others, or that would lie among them with its
   * coordinates swapped or a sign changed.
   */
  private void doubtOutliers(boolean onGlobe) {
    double x = median(Position::x);
    double y = median(Position::y);
    DoubleBinaryOperator fromMiddle =
        (east, north) ->
            Math.hypot(
                positions.get(0).geographic() ? Longitudes.signed(east - x) : east - x, north - y);
    double spread = median(at -> fromMiddle.applyAsDouble(at.x(), at.y()));
    // A plane counts only as a map's grid, in which the sites lie far from the origin.
    boolean grid = spread > 0 && Math.min(Math.abs(x), Math.abs(y)) > FAR * spread;
    if (sites.size() < 3 || !(onGlobe || grid)) {
      return;
    }
    double[] apart =
        positions.stream()
            .mapToDouble(at -> fromMiddle.applyAsDouble(at.x(), at.y()))
            .sorted()
            .toArray();
    for (int site = 0; site < sites.size(); site++) {
      Position at = positions.get(site);
      double far = fromMiddle.applyAsDouble(at.x(), at.y());
      double swapped = fromMiddle.applyAsDouble(at.y(), at.x());
      double flipped =
          Math.min(
              fromMiddle.applyAsDouble(-at.x(), at.y()), fromMiddle.applyAsDouble(at.x(), -at.y()));
      if (far > FAR * Math.max(spread, Math.min(swapped, flipped))) {
        doubt(
            "%s lies far from the other sites, and would lie among them %s."
                .formatted(
                    quote(sites.get(site).id()),
                    swapped < flipped
                        ? "with its two coordinates swapped"
                        : "with the other sign on one coordinate"));
      } else if (at.geographic()
          && !isOrigin(at)
          && far > Math.max(ELSEWHERE_DEGREES, FAR * FAR * apart[apart.length - 2])) {
        doubt(
            quote(sites.get(site).id())
                + " lies in another part of the world than all other sites.");
      }
    }
  }

  private double median(ToDoubleFunction<Position> value) {
    return positions.stream().mapToDouble(value).sorted().toArray()[positions.size() / 2];
  }

  private void doubt(String cause) {
    if (doubts.size() < OfferedAnswer.MOST_CHOICES) {
      doubts.add(cause);
    }
  }
}
