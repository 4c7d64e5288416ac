package org.twinpath.format.internal.builder;

import java.util.stream.Stream;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;

/** What the coordinates of a {@link Metric} give: places on a drawing, and costs. */
public final class Points {
  /** Within a span this short, rounding to whole numbers changes most distances a lot. */
  private static final double SHORT_SPAN = 5;

  private Points() {}

  public static Position position(Metric metric, double[] point) {
    return switch (metric) {
      case GREAT_CIRCLE -> new Position(point[0], point[1], true);
      case GEOM -> new Position(point[1], point[0], true);
      case GEO ->
          new Position(
              DistanceCosts.geoDegrees(point[1]), DistanceCosts.geoDegrees(point[0]), true);
      default -> new Position(point[0], point[1], false);
    };
  }

  public static double distance(Position from, Position to) {
    double[][] ends = {{from.x(), from.y()}, {to.x(), to.y()}};
    return new DistanceCosts(from.geographic() ? Metric.GREAT_CIRCLE : Metric.PLANE, ends)
        .cost(0, 1);
  }

  public static DistanceCosts costs(Metric metric, double[][] points, ReadContext context) {
    if (metric.isSpherical()) {
      if (!Stream.of(points)
          .map(p -> position(metric, p))
          .allMatch(p -> Ranges.isOnGlobe(p.x(), p.y()))) {
        context.doubt(
            QuestionCode.POSITION,
            "Some "
                + metric
                + " coordinates lie off the globe. Check the order of latitude and longitude.",
            "take them as they stand");
      }
    } else if (metric.isWhole() && isBlurredByRounding(points)) {
      context.doubt(
          QuestionCode.WEIGHTS,
          metric
              + " rounds every distance to a whole number, and the sites lie so close that many"
              + " costs become 0 or 1. Scale the coordinates up, or use the weight type PLANE.",
          "round them");
    }
    return new DistanceCosts(metric, points);
  }

  private static boolean isBlurredByRounding(double[][] points) {
    boolean fractions = false;
    for (double[] point : points) {
      for (int axis = 0; axis < point.length; axis++) {
        if (Math.abs(point[axis] - points[0][axis]) > SHORT_SPAN) {
          return false;
        }
        fractions |= point[axis] != Math.rint(point[axis]);
      }
    }
    return fractions;
  }
}
