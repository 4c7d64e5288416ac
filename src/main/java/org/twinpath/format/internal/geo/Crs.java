package org.twinpath.format.internal.geo;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;

/**
 * A coordinate reference system, through Proj4J. In every one x is the easting or the longitude, as
 * GIS files have it, whatever order the system's registry gives.
 */
public final class Crs {
  /** What GDAL takes for a plane that is nowhere on the globe. */
  public static final String PLANE_WKT = "LOCAL_CS[\"plane\"]";

  public static final Crs PLANE = new Crs(PLANE_WKT, null);

  /** Longitude and latitude, where a file says no more than that. */
  public static final Crs WGS84 = new Crs("EPSG:4326", null, true);

  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:.*?\\b(EPSG|ESRI)(?:\\.xml#|[:/ ]+(?:[\\d.]+[:/])?))?(\\d{4,6})['\"}]*");
  private static final Pattern LOCAL =
      Pattern.compile("(?is)plane|none|(LOCAL_CS|ENGCRS|ENGINEERINGCRS)\\s*\\[.*");

  /** Codes for WGS 84 with or without heights, and older ones for Web Mercator. */
  private static final Map<String, String> SYNONYMS =
      Map.of("4979", "4326", "900913", "3857", "102100", "3857", "102113", "3857");

  /** A parameter that would have Proj4J open a file, here only ever a shift of a few metres. */
  private static final Pattern GRID = Pattern.compile("\\+?(nad|geoid)grids=(?!@null(\\s|$))\\S*");

  private static final int LONGEST_DEFINITION = 10_000;

  private final String definition;
  private final @Nullable CoordinateReferenceSystem system;

  /** Most files have WGS 84 and convert nothing, so they need not wait for Proj4J to load. */
  private final boolean wgs84;

  private Crs(String definition, @Nullable CoordinateReferenceSystem system) {
    this(definition, system, false);
  }

  private Crs(String definition, @Nullable CoordinateReferenceSystem system, boolean wgs84) {
    this.wgs84 = wgs84;
    this.definition = definition;
    this.system = system;
  }

  /** Reads an EPSG code in any of its spellings, WKT or a PROJ string. Empty if it is unknown. */
  public static Optional<Crs> parse(String text) {
    String name = text.strip();
    if (name.length() > LONGEST_DEFINITION) {
      return Optional.empty();
    }
    if (LOCAL.matcher(name).matches()) {
      return Optional.of(PLANE);
    }
    if (name.matches("(?i)[^\\[]*(CRS:?84h?|WGS ?84)")) {
      return Optional.of(WGS84);
    }
    try {
      if (name.contains("[")) {
        WktCrs wkt = WktCrs.parse(name);
        return wkt.code().flatMap(Crs::parse).or(() -> wkt.proj().map(proj -> ofProj(name, proj)));
      }
      if (name.contains("+proj=") && !name.contains("init")) {
        return Optional.of(ofProj(name, GRID.matcher(name).replaceAll(" ").strip()));
      }
      Matcher code = CODE.matcher(name.replaceFirst("(?i)\\s*\\+(type|no_defs).*", ""));
      return code.matches() ? Optional.of(ofCode(code.group(1), code.group(2))) : Optional.empty();
    } catch (RuntimeException unknown) {
      // Proj4J reports a bad parameter by exceptions of many kinds.
      return Optional.empty();
    }
  }

  /** The system that a file states. For an unknown one it is the option's, or else a plane. */
  public static Crs stated(String text, ReadContext context) {
    Optional<Crs> option = context.option(ReadOption.CRS).flatMap(Crs::parse);
    Optional<Crs> known = parse(text);
    if (known.isEmpty() && option.isEmpty()) {
      context.warn(
          "The coordinate system %s is unknown, so coordinates were read as x and y in the plane. Set crs to its EPSG code."
              .formatted(new Crs(text, null)));
    }
    return known.filter(crs -> crs.isOnGlobe() || option.isEmpty()).or(() -> option).orElse(PLANE);
  }

  private static Crs ofCode(@Nullable String authority, String number) {
    boolean esri = "ESRI".equalsIgnoreCase(authority) && !SYNONYMS.containsKey(number);
    String name = (esri ? "ESRI:" : "EPSG:") + SYNONYMS.getOrDefault(number, number);
    return name.equals(WGS84.definition)
        ? WGS84
        : new Crs(name, new CRSFactory().createFromName(name));
  }

  private static Crs ofProj(String definition, String proj) {
    return new Crs(definition, new CRSFactory().createFromParameters(null, proj));
  }

  /** The system of an instance's positions. */
  public static Crs of(Instance instance) {
    boolean geographic = instance.isGeographic();
    return Optional.ofNullable(instance.details().crs())
        .flatMap(Crs::parse)
        .orElse(geographic ? WGS84 : PLANE);
  }

  /** A text that {@link #parse} reads back. */
  public String definition() {
    return definition;
  }

  public boolean isOnGlobe() {
    return wgs84 || system != null;
  }

  /** Whether its coordinates are degrees. */
  public boolean isGeographic() {
    return wgs84 || (system != null && system.isGeographic());
  }

  /** The nominal length of a projected system's unit. */
  double metresPerUnit() {
    return 1 / system().getProjection().getFromMetres();
  }

  /** Its scale is true only near the equator, and so is never relied on. */
  boolean isMercator() {
    return system != null && system.getParameterString().contains("+proj=merc");
  }

  /**
   * Turns positions into those of another system, for one thread. Both must be on the globe, or be
   * the same. A position that has no counterpart ends in an {@link InvalidInputException}.
   */
  public UnaryOperator<Position> to(Crs target) {
    if (equals(target)) {
      return position -> position;
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(system(), target.system());
    boolean geographic = target.isGeographic();
    return position -> {
      ProjCoordinate result = new ProjCoordinate();
      double x = position.geographic() ? Longitudes.signed(position.x()) : position.x();
      try {
        transform.transform(new ProjCoordinate(x, position.y()), result);
      } catch (RuntimeException cause) {
        throw outside(position, target, cause);
      }
      if (!result.hasValidXandYOrdinates() || (geographic && Math.abs(result.y) > 90)) {
        throw outside(position, target, null);
      }
      return new Position(result.x, result.y, geographic);
    };
  }

  private CoordinateReferenceSystem system() {
    return wgs84 ? Wgs84.SYSTEM : Objects.requireNonNull(system);
  }

  /** Loaded on first use, since most files need no transformation. */
  private static final class Wgs84 {
    static final CoordinateReferenceSystem SYSTEM =
        new CRSFactory().createFromParameters(null, "+proj=longlat +datum=WGS84");
  }

  private InvalidInputException outside(Position position, Crs target, @Nullable Throwable cause) {
    String message =
        "The point %s cannot be taken from %s to %s. Check the crs, and the order of x and y."
            .formatted(Messages.point(position), this, target);
    return cause == null
        ? new InvalidInputException(message)
        : new InvalidInputException(message, cause);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && definition.equals(crs.definition);
  }

  @Override
  public int hashCode() {
    return definition.hashCode();
  }

  /** Its code or its name, for a message. */
  @Override
  public String toString() {
    return Messages.quote(definition.replaceFirst("(?s)^\\w+\\s*\\[\\s*\"([^\"]*).*", "$1"));
  }
}
