package org.twinpath.format.internal.geo;

import java.text.ParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.io.wkt.Warnings;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.cs.CoordinateSystemAxis;

/**
 * The systems that Apache SIS places: EPSG's codes and well-known text. Any other ends in a {@link
 * RuntimeException}.
 */
final class SisSystems {
  /**
   * A parameter whose value is no number, which SIS could take for a file or an address to open.
   */
  private static final Pattern NAMES_A_FILE =
      Pattern.compile(
          "(?i)PARAMETERFILE|PARAMETER\\s*+[\\[(]\\s*+(?!\"[^\"]*+\"\\s*+,\\s*+[-+.\\d])");

  /** The projections in which SIS agrees with PROJ. */
  private static final Pattern SOUND =
      Pattern.compile("(?!.*Belgium).*(Mercator|Lambert|Albers|Stereographic|Cassini|Polyconic).*");

  /** Esri turns axes round by a negative scale factor, whose sign SIS drops. */
  private static final Pattern MIRRORED = Pattern.compile("(?i)\"Scale_Factor\",\\s*+-");

  private static final String LAMBERT = "PROJECTION[\"Lambert_Conformal_Conic";
  private static final Pattern SCALED = Pattern.compile("(?i)\"Scale_Factor\",\\s*+(?!1\\.?0*+])");
  private static final Pattern ORIGIN = Pattern.compile("(?i)\"Latitude_Of_Origin\",\\s*+([^]]++)");

  private static final Conversion SWAP = new Conversion(SisSystems::swapped, SisSystems::swapped);

  private SisSystems() {}

  static Placement ofCode(String code) {
    return of(Sis.system(code), false);
  }

  static Placement ofWkt(String text) {
    if (NAMES_A_FILE.matcher(text).find() || MIRRORED.matcher(text).find()) {
      throw new IllegalArgumentException("The text names a file, or mirrors its axes.");
    }
    WKTFormat format = new WKTFormat();
    format.setConvention(Convention.WKT1);
    try {
      CoordinateReferenceSystem system =
          (CoordinateReferenceSystem) format.parseObject(standard(text));
      Warnings warnings = format.getWarnings();
      if (warnings != null && !warnings.getExceptions().isEmpty()) {
        throw new IllegalArgumentException(warnings.toString());
      }
      return of(CRS.getHorizontalComponent(system), text.contains("GEOGCS"));
    } catch (ParseException | StackOverflowError cause) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** Rewrites what SIS lacks of Esri's dialect, and drops a system of heights that follows. */
  private static String standard(String esri) {
    String text =
        esri.replaceFirst("(?s),\\s*VERTCS\\[.*", "").replace("\"Cassini\"", "\"Cassini_Soldner\"");
    if (text.contains("South_Orientated") && !text.contains("AXIS")) {
      return text.replaceFirst("]$", ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]]");
    }
    Matcher origin = ORIGIN.matcher(text);
    if (!text.contains(LAMBERT + '"') || !SCALED.matcher(text).find() || !origin.find()) {
      return text;
    }
    // SIS takes Esri's Lambert for the one with two parallels, and passes over its scale factor.
    String parallel =
        "(?i)PARAMETER\\[\"Standard_Parallel_.\",\\s*" + Pattern.quote(origin.group(1)) + "],";
    return text.replaceAll(parallel, "").replace(LAMBERT + '"', LAMBERT + "_1SP\"");
  }

  /** In the first version of well-known text, GIS programs give any prime meridian in degrees. */
  private static Placement of(CoordinateReferenceSystem system, boolean firstVersion) {
    GeographicCRS base = Sis.base(system);
    double meridian =
        firstVersion
            ? DatumOrEnsemble.getPrimeMeridian(base).orElseThrow().getGreenwichLongitude()
            : CRS.getGreenwichLongitude(base);
    CoordinateSystemAxis first = system.getCoordinateSystem().getAxis(0);
    if (!(system instanceof ProjectedCRS grid)) {
      if (meridian != 0
          || Math.abs(Math.toDegrees(Units.toStandardUnit(first.getUnit())) - 1) > 1e-9) {
        throw new IllegalArgumentException("The angles are not degrees from Greenwich.");
      }
      return new Placement(
          Double.NaN, false, Conversion.NONE, EpsgDatum.of(base, system.getName().getCode()));
    }
    String method = grid.getConversionFromBase().getMethod().getName().getCode();
    if (!SOUND.matcher(method).matches()) {
      throw new IllegalArgumentException(method + " is not known to agree with PROJ.");
    }
    return new Placement(
        Units.toStandardUnit(first.getUnit()),
        method.contains("Mercator") && !method.matches(".*(Transverse|Oblique).*"),
        (isNorthingFirst(grid.getCoordinateSystem()) ? SWAP : Conversion.NONE)
            .then(Sis.conversion(grid.getConversionFromBase().getMathTransform()).reversed())
            .then(Sis.toDegrees(base, meridian)),
        EpsgDatum.of(base, system.getName().getCode()));
  }

  /** GIS files then hold the second axis as x. Around a pole, only its name tells an axis. */
  private static boolean isNorthingFirst(CoordinateSystem axes) {
    return (axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
            && axes.getAxis(1).getDirection().equals(AxisDirection.EAST))
        || (axes.getAxis(0).getName().getCode().equalsIgnoreCase("northing")
            && axes.getAxis(1).getName().getCode().equalsIgnoreCase("easting"));
  }

  private static double[] swapped(double[] point) {
    return new double[] {point[1], point[0]};
  }
}
