package org.twinpath.format.internal.geo;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;

/**
 * A coordinate reference system. In every one x is the easting or the longitude, as GIS files have
 * it, whatever order the system's registry gives. WGS 84 and the plane load no library.
 */
public final class Crs {
  /** What GDAL takes for a plane that is nowhere on the globe. */
  public static final String PLANE_WKT = CrsText.PLANE.definition();

  public static final Crs PLANE = new Crs(CrsText.PLANE);

  /** Longitude and latitude, where a file says no more than that. */
  public static final Crs WGS84 = new Crs(CrsText.WGS84);

  private static final int MOST_REMEMBERED = 200;

  /** A file may name its system in every row, and a search for a datum's shifts is slow. */
  private static final Map<String, Optional<Crs>> REMEMBERED = new ConcurrentHashMap<>();

  private static final int LONGEST_DEFINITION = 10_000;

  private final String definition;
  private final @Nullable Placement placement;

  private Crs(CrsText text) {
    definition = text.definition();
    placement = text.placement();
  }

  /**
   * Reads a code in any of its spellings, well-known text or a PROJ string. Empty if the system is
   * unknown, or if the shift of its datum is.
   */
  public static Optional<Crs> parse(String text) {
    return find(text).filter(crs -> crs.placement == null || crs.placement.datum().isKnown());
  }

  private static Optional<Crs> find(String text) {
    if (text.length() > LONGEST_DEFINITION) {
      return Optional.empty();
    }
    if (REMEMBERED.size() > MOST_REMEMBERED) {
      REMEMBERED.clear();
    }
    return REMEMBERED.computeIfAbsent(text.strip(), known -> CrsText.read(known).map(Crs::new));
  }

  /**
   * The system of coordinates whose file states this one. The option {@code crs} replaces one that
   * it overrules, or that is unknown. Without the option, an unknown one raises a question.
   */
  public static Crs stated(String text, ReadContext context) {
    Optional<Crs> option = context.option(ReadOption.CRS).flatMap(Crs::parse);
    Optional<Crs> known = parse(text);
    if (known.isEmpty() && !context.isGiven(ReadOption.CRS)) {
      String name = Messages.quote(CrsText.name(text.strip()));
      ask(name + " is not one that Twinpath can place on the globe.", context);
    }
    return known
        .filter(crs -> crs.isOnGlobe() && !context.overrules(crs.definition))
        .or(() -> option)
        .orElse(PLANE);
  }

  /**
   * The system of an instance's positions. A stored instance may have one that {@link #parse}
   * refuses. It then lies on the globe without a shift of its datum, or else in the plane.
   */
  public static Crs of(Instance instance) {
    boolean geographic = instance.isGeographic();
    return Optional.ofNullable(instance.details().crs())
        .flatMap(Crs::find)
        .orElse(geographic ? WGS84 : PLANE);
  }

  /** A text that {@link #parse} reads back. */
  public String definition() {
    return definition;
  }

  public boolean isOnGlobe() {
    return placement != null;
  }

  /** Whether its coordinates are degrees. */
  public boolean isGeographic() {
    return placement != null && Double.isNaN(placement.metresPerUnit());
  }

  Placement placement() {
    return Objects.requireNonNull(placement);
  }

  /** Raises a question unless the shift of its datum is known where this position lies. */
  public void checkReach(Position position, ReadContext context) {
    if (!reaches(position)) {
      ask(
          "%s has no certain shift to WGS 84 at %s, so it may not be the system of these coordinates."
              .formatted(this, Messages.point(position)),
          context);
    }
  }

  boolean reaches(Position position) {
    if (placement == null || placement.datum().equals(Placement.Datum.WGS84)) {
      return true;
    }
    Position degrees = onOwnDatum().apply(position);
    return placement.datum().reaches(new double[] {degrees.x(), degrees.y()});
  }

  private static void ask(String cause, ReadContext context) {
    context.ask(
        QuestionCode.CRS,
        "The coordinate system " + cause + " A GIS can save the file in WGS 84 or in UTM.",
        OfferedAnswer.of(
            "name the system by its EPSG code", ReadOption.CRS, OfferedAnswer.TO_FILL_IN),
        OfferedAnswer.of(
            "measure straight lines in x and y, off the globe", ReadOption.CRS, "plane"));
  }

  /** Undoes the projection and no more. */
  UnaryOperator<Position> onOwnDatum() {
    return by(placement().toDegrees(), WGS84);
  }

  /**
   * Turns positions into those of another system. Both must be on the globe, or be the same. A
   * position that has no counterpart ends in an {@link InvalidInputException}.
   */
  public UnaryOperator<Position> to(Crs target) {
    return equals(target)
        ? position -> position
        : by(toWgs84().then(target.toWgs84().reversed()), target);
  }

  private Conversion toWgs84() {
    return placement().toDegrees().then(placement().datum().toWgs84());
  }

  private UnaryOperator<Position> by(Conversion conversion, Crs target) {
    boolean geographic = target.isGeographic();
    return position -> {
      double x = position.geographic() ? Longitudes.signed(position.x()) : position.x();
      double[] result;
      try {
        result = conversion.forward().apply(new double[] {x, position.y()});
      } catch (RuntimeException cause) {
        throw new InvalidInputException(outside(position, target), cause);
      }
      if (!Double.isFinite(result[0] + result[1]) || (geographic && Math.abs(result[1]) > 90)) {
        throw new InvalidInputException(outside(position, target));
      }
      return new Position(
          geographic ? Longitudes.signed(result[0]) : result[0], result[1], geographic);
    };
  }

  private String outside(Position position, Crs target) {
    return "The point %s cannot be taken from %s to %s. Check the crs, and the order of x and y."
        .formatted(Messages.point(position), this, target);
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
    return Messages.quote(CrsText.name(definition));
  }
}
