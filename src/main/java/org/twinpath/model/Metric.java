package org.twinpath.model;

/**
 * A rule that turns two points into a cost. All but the first two are weight types of TSPLIB files
 * (Reinelt, 1991), with their rounding.
 */
public enum Metric {
  /** Straight-line distance, not rounded. */
  PLANE,
  /** Great-circle kilometres, not rounded; x is the longitude and y the latitude, in degrees. */
  GREAT_CIRCLE,
  EUC_2D,
  EUC_3D,
  CEIL_2D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  ATT,
  /** x is the latitude and y the longitude, each written as degrees.minutes. */
  GEO,
  /** Metres; x is the latitude and y the longitude, in decimal degrees. */
  GEOM;

  /** Whether every distance is a whole number. */
  public boolean isWhole() {
    return this != PLANE && this != GREAT_CIRCLE;
  }

  /** How many coordinates a point has. */
  public int dimensions() {
    return this == EUC_3D || this == MAN_3D || this == MAX_3D ? 3 : 2;
  }

  /** Whether points lie on the globe. */
  public boolean isSpherical() {
    return this == GREAT_CIRCLE || this == GEO || this == GEOM;
  }
}
