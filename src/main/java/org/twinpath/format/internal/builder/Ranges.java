package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.function.Supplier;
import org.twinpath.format.internal.input.Decimals;

/** The values that costs and coordinates may take. */
public final class Ranges {
  /** Above this, sums of costs lose the digits that a proof of optimality rests on. */
  public static final double MOST_COST = 1e12;

  /** Keeps every distance in the plane below {@link #MOST_COST}. */
  private static final double MOST_COORDINATE = 1e11;

  private Ranges() {}

  public static double cost(double value, String place) {
    return cost(value, () -> place);
  }

  /** For long lists of numbers, in which only the place of a bad one is worth finding. */
  public static double cost(double value, Supplier<String> place) {
    if (!(value >= 0 && value <= MOST_COST)) {
      throw fault(
          place.get(),
          "the cost "
              + Decimals.text(value)
              + (value < 0
                  ? " is negative. Costs must be 0 or more."
                  : " is above 1e12. Use a larger unit, or leave out a link that does not exist."));
    }
    return value + 0.0; // Turns −0 into 0.
  }

  public static double coordinate(double value, String place) {
    if (Math.abs(value) > MOST_COORDINATE) {
      throw fault(
          place, "the coordinate " + Decimals.text(value) + " is beyond ±1e11. Use a larger unit.");
    }
    return value;
  }

  /** Whether a point is on the globe, where longitudes may run from −180 or from 0. */
  public static boolean isOnGlobe(double longitude, double latitude) {
    return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360;
  }
}
