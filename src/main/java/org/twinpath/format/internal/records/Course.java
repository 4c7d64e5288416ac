package org.twinpath.format.internal.records;

import java.util.function.Supplier;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.model.InvalidInputException;

/**
 * What geometry says of a link's length, in the unit of the {@link Ground}.
 *
 * @param drawn the length of its line, or NaN
 * @param straight the distance between its ends, or NaN
 * @param bends whether its line has more points than its ends
 * @param refusal says why, if both are NaN
 */
public record Course(
    double drawn, double straight, boolean bends, Supplier<InvalidInputException> refusal) {
  boolean isDrawn() {
    return !Double.isNaN(drawn);
  }

  /** The length of the link's line, or else the distance between its ends without a detour. */
  double length() {
    return isDrawn() ? drawn : straight;
  }
}
