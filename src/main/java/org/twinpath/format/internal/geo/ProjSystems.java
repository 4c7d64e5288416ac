package org.twinpath.format.internal.geo;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.twinpath.format.internal.geo.Placement.Datum;

/** The systems that Proj4J places: PROJ strings, Esri's codes, and Krovak's projection. */
final class ProjSystems {
  /** The projections in which Proj4J agrees with PROJ. */
  private static final Pattern SOUND =
      Pattern.compile("\\+proj=(longlat|latlong|utm|e?tmerc|lcc|aea|laea|sterea|somerc|merc) ");

  /** Proj4J misreads a flattening, a standard parallel, other axes, and a unit that it lacks. */
  private static final Pattern MISREAD =
      Pattern.compile("\\+(r?f=|lat_ts=(?!0\\.?0* )|axis=(?!enu )|units=(?!(m|km|ft|us-ft) ))");

  private static final Pattern UNSHIFTED =
      Pattern.compile(
          "\\+proj=(longlat|utm|tmerc|lcc|merc) .*\\+(datum=(WGS84|NAD83)|ellps=GRS80 \\+towgs84=0(,0)++|nadgrids=@null) .*");

  private static final Pattern SHIFT = Pattern.compile("\\+(towgs84=|datum=(?!NAD27)|nadgrids=)");

  /** A parameter that would have Proj4J open a file. */
  private static final Pattern GRID = Pattern.compile("\\+?(nad|geoid)grids=(?!@null(\\s|$))\\S*");

  private static final String KROVAK =
      "+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +k=0.9999 +ellps=bessel";

  /** Krovak's grid is undefined far from its countries, and Proj4J may then never return. */
  private static final double KROVAK_REACH_METRES = 3e6;

  private ProjSystems() {}

  static Placement ofEsriCode(String code) {
    return ofText(new CRSFactory().createFromName(code).getParameterString());
  }

  /**
   * A common grid on a datum that needs no shift, such as UTM on ETRS89. These are placed without
   * SIS, whose database takes seconds to open.
   */
  static Optional<Placement> ofUnshiftedCode(String code) {
    try {
      String proj = new CRSFactory().createFromName(code).getParameterString();
      return UNSHIFTED.matcher(proj).matches() ? Optional.of(ofText(proj)) : Optional.empty();
    } catch (RuntimeException unknown) {
      return Optional.empty();
    }
  }

  /** A system that is refused as input, and by which a stored instance is still drawn. */
  static Placement uncertain(String code) {
    return placement(new CRSFactory().createFromName(code).getParameterString(), false);
  }

  static Placement ofText(String text) {
    String proj = GRID.matcher(text).replaceAll("").replace("+type=crs", "").strip() + " ";
    if (!SOUND.matcher(proj).find() || MISREAD.matcher(proj).find()) {
      throw new IllegalArgumentException("Proj4J would misplace " + text);
    }
    return placement(proj, true);
  }

  private static Placement placement(String proj, boolean sound) {
    CoordinateReferenceSystem system = create(GRID.matcher(proj).replaceAll(""));
    Ellipsoid ellipsoid = system.getDatum().getEllipsoid();
    boolean shifted =
        SHIFT.matcher(proj).find() || Datum.isGlobal(ellipsoid.getA(), ellipsoid.getB());
    return new Placement(
        system.isGeographic() ? Double.NaN : 1 / system.getProjection().getFromMetres(),
        proj.contains("+proj=merc"),
        between(system, create("+proj=longlat +datum=WGS84")),
        sound && shifted ? Datum.WGS84 : Datum.UNKNOWN);
  }

  /**
   * The grid of Czechia and Slovakia on a datum, with x and y to the east and the north, or else to
   * the south and the west.
   */
  static Placement krovak(boolean eastNorth, Datum datum) {
    UnaryOperator<double[]> turn =
        point -> {
          Objects.checkIndex((int) (Math.hypot(point[0], point[1]) / KROVAK_REACH_METRES), 1);
          return eastNorth ? point : new double[] {-point[1], -point[0]};
        };
    CoordinateReferenceSystem grid = create(KROVAK);
    return new Placement(
        1, false, new Conversion(turn, turn).then(between(grid, grid.createGeographic())), datum);
  }

  private static CoordinateReferenceSystem create(String proj) {
    return new CRSFactory().createFromParameters(null, proj.strip());
  }

  private static Conversion between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    return new Conversion(point -> moved(point, from, to), point -> moved(point, to, from));
  }

  private static double[] moved(
      double[] point, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    ProjCoordinate result =
        new BasicCoordinateTransform(from, to)
            .transform(new ProjCoordinate(point[0], point[1]), new ProjCoordinate());
    return new double[] {result.x, result.y};
  }
}
