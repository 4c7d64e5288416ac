package org.twinpath.format.internal.geo;

/**
 * How the coordinates of a system lie on the globe.
 *
 * @param metresPerUnit the nominal length of a projection's unit, or NaN for degrees
 * @param toDegrees gives the longitude east of Greenwich and the latitude, on the system's datum
 */
record Placement(double metresPerUnit, boolean mercator, Conversion toDegrees, Datum datum) {
  static final Placement WGS84 = new Placement(Double.NaN, false, Conversion.NONE, Datum.WGS84);

  /** How a datum lies to WGS 84. */
  interface Datum {
    Datum WGS84 = () -> Conversion.NONE;

    Datum UNKNOWN =
        new Datum() {
          @Override
          public Conversion toWgs84() {
            return Conversion.NONE;
          }

          @Override
          public boolean isKnown() {
            return false;
          }
        };

    Conversion toWgs84();

    /** Whether its shift is known at this longitude and latitude. */
    default boolean reaches(double[] degrees) {
      return true;
    }

    /** Whether its shift is known anywhere. */
    default boolean isKnown() {
      return true;
    }

    /**
     * Whether this is the ellipsoid of WGS 84 or GRS 80. A datum on it was measured by satellites,
     * and lies within a few metres of WGS 84 unless a shift is published.
     */
    static boolean isGlobal(double majorMetres, double minorMetres) {
      return Math.abs(majorMetres - 6_378_137) + Math.abs(minorMetres - 6_356_752.314) < 0.01;
    }
  }
}
