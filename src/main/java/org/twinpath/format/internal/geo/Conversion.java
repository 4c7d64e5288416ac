package org.twinpath.format.internal.geo;

import java.util.function.UnaryOperator;

/**
 * A change of coordinates and its inverse, each safe for several threads. A point is an x and a y.
 * One that has no counterpart gives NaN or a {@link RuntimeException}.
 */
record Conversion(UnaryOperator<double[]> forward, UnaryOperator<double[]> inverse) {
  static final Conversion NONE = new Conversion(point -> point, point -> point);

  Conversion then(Conversion next) {
    return new Conversion(
        point -> next.forward.apply(forward.apply(point)),
        point -> inverse.apply(next.inverse.apply(point)));
  }

  Conversion reversed() {
    return new Conversion(inverse, forward);
  }
}
