package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.DegreeText;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/**
 * The coordinate system of an instance: that of its first position. Entries in another, as from a
 * second layer or file, are taken into it.
 */
public final class CoordinateFrame {

  private final ReadContext context;
  private final FieldNames names;
  private final Optional<Crs> option;
  private final Map<Crs, UnaryOperator<Position>> transforms = new HashMap<>();
  private @Nullable Crs crs;
  private @Nullable Ground ground;

  /** The names of x and y, where positions come from those. */
  private List<String> axes = List.of();

  /** Whether the system is a guess at that of shapes, and whether those come from a GIS file. */
  private boolean guessed;

  private boolean guessedForLayer;

  public CoordinateFrame(ReadContext context, FieldNames names) {

    this.context = context;
    this.names = names;
    option = context.option(ReadOption.CRS).flatMap(Crs::parse);
  }

  public Crs crs() {
    return crs == null ? Crs.PLANE : crs;
  }

  /** Sets the system of a file whose positions come without entries. */
  public void use(Crs system) {
    crs = system;
  }

  /** How lengths are measured. The first call settles that, by these positions. */
  public Ground ground(Supplier<List<Position>> positions) {
    if (ground == null) {
      ground = Ground.of(crs(), positions.get());
    }
    return ground;
  }

  /** Whether any entry has given a position, as none does in a format that numbers its sites. */
  boolean isInUse() {
    return crs != null;
  }

  List<String> axes() {
    return axes;
  }

  boolean isGuessed() {
    return guessed;
  }

  boolean isGuessedForLayer() {
    return guessedForLayer;
  }

  /** The unit of lengths on this ground, or in a plane the one that the names of x and y state. */
  double kilometresPerUnit(Ground measured) {
    List<Double> named =
        axes.stream()
            .flatMap(axis -> NamedUnit.of(axis).length().stream())
            .map(LengthUnit::kilometres)
            .distinct()
            .toList();
    double ofSystem = measured.kilometresPerUnit();
    if (named.size() > 1
        || (!named.isEmpty()
            && !measured.undoesProjection()
            && Math.abs(ofSystem / named.get(0) - 1) > 0.01)) {
      throw new InvalidInputException(
          "The units of %s differ from each other, or from that of the coordinate system. Correct the names, or the option crs."
              .formatted(Messages.some(axes)));
    }
    return Double.isNaN(ofSystem) && !named.isEmpty() ? named.get(0) : ofSystem;
  }

  /** Where a site lies. It may be off the globe, which {@link #offGlobe} tells. */
  public Optional<Position> position(Entry entry) {
    entry.requireSoundShape();
    List<String> degrees = both(entry, Field.LONGITUDE, Field.LATITUDE);
    boolean ofTable = names.has(entry.names(), Field.GEOMETRY);
    // Columns that the user has named come before a shape, and need not be in its system.
    boolean named =
        Stream.of(Field.LONGITUDE, Field.LATITUDE, Field.X, Field.Y)
            .anyMatch(
                field ->
                    names
                        .filled(entry, field)
                        .filter(name -> names.isChosen(name, field))
                        .isPresent());
    if (!named && entry.shape().isPresent() && (degrees.isEmpty() || !ofTable)) {
      return Optional.of(centre(entry, entry.shape().get()));
    }
    Optional<String> pair =
        degrees.isEmpty() && !names.has(entry.names(), Field.X, Field.Y)
            ? names.filled(entry, Field.POSITION)
            : Optional.empty();
    if (!degrees.isEmpty() || pair.isPresent()) {
      Position position =
          pair.map(name -> DegreeText.readBoth(entry, name))
              .orElseGet(
                  () ->
                      new Position(
                          DegreeText.read(entry, degrees.get(0), "EW"),
                          DegreeText.read(entry, degrees.get(1), "NS"),
                          true));
      Crs system = entry.crs().or(() -> option).filter(Crs::isGeographic).orElse(Crs.WGS84);
      return Optional.of(taken(position, system, entry));
    }
    List<String> plane = both(entry, Field.X, Field.Y);
    if (plane.isEmpty()) {
      return Optional.empty();
    }
    axes = plane;
    Crs system = (named ? option.or(entry::crs) : entry.crs().or(() -> option)).orElse(Crs.PLANE);
    Position position =
        system.isGeographic()
            ? new Position(
                DegreeText.read(entry, plane.get(0), "EW"),
                DegreeText.read(entry, plane.get(1), "NS"),
                true)
            : new Position(entry.number(plane.get(0)), entry.number(plane.get(1)), false);
    return Optional.of(taken(position, system, entry));
  }

  /** The centre of a shape that belongs to an entry. */
  Position centre(Entry entry, FeatureGeometry shape) {
    Crs system = systemOf(entry, shape);
    return taken(shape.centre(system.isGeographic()), system, entry);
  }

  /** A link's line, with its parts joined where they meet. */
  public Optional<Line> line(Entry entry) {
    entry.requireSoundShape();
    FeatureGeometry shape =
        entry.shape().filter(found -> found.kind() == FeatureGeometry.Kind.LINE).orElse(null);
    if (shape == null) {
      return Optional.empty();
    }
    Crs system = systemOf(entry, shape);
    UnaryOperator<Position> take =
        position -> {
          if (isOffGlobe(position)) {
            throw offGlobe(position, entry);
          }
          return taken(position, system, entry);
        };
    return Optional.of(Lines.map(shape.joined(system.isGeographic()), system.isGeographic(), take));
  }

  /** A shape in a file that states no system is in the option's, the sites', or else in degrees. */
  private Crs systemOf(Entry entry, FeatureGeometry shape) {
    Optional<Crs> known = entry.crs().or(() -> option).or(() -> Optional.ofNullable(crs));
    if (known.isEmpty()) {
      guessed = true;
      guessedForLayer = !names.has(entry.names(), Field.GEOMETRY);
    }
    return known.orElseGet(() -> shape.fitsDegrees() ? Crs.WGS84 : Crs.PLANE);
  }

  private Position taken(Position position, Crs system, Entry entry) {
    Ranges.coordinate(position.x(), entry.place());
    Ranges.coordinate(position.y(), entry.place());
    Crs own = crs == null ? system : crs;
    crs = own;
    if (own.isOnGlobe() != system.isOnGlobe()) {
      throw fault(
          entry.place(),
          "lat and lon cannot be mixed with x and y. Use one kind for all sites, or set crs.");
    }
    try {
      if (isOffGlobe(position)) {
        return position;
      }
      if (!transforms.containsKey(system)) {
        system.checkReach(position, context);
      }
      return transforms.computeIfAbsent(system, from -> from.to(own)).apply(position);
    } catch (InvalidInputException cause) {
      throw new InvalidInputException(entry.place() + ": " + cause.getMessage(), cause);
    }
  }

  public static boolean isOffGlobe(Position position) {
    return position.geographic() && !Ranges.isOnGlobe(position.x(), position.y());
  }

  public static InvalidInputException offGlobe(Position position, Entry entry) {
    return fault(
        entry.place(),
        "latitude "
            + Decimals.text(position.y())
            + " and longitude "
            + Decimals.text(position.x())
            + " are not on the globe. They may be swapped, or be projected coordinates"
            + (entry.shape().isPresent()
                ? ": then add the option crs, such as crs=EPSG:25832."
                : ", which go by x and y, with the option crs."));
  }

  /** The names of two coordinates that come together, or none. */
  private List<String> both(Entry entry, Field first, Field second) {
    List<String> found =
        Stream.of(first, second).flatMap(field -> names.filled(entry, field).stream()).toList();
    if (found.size() == 1 && entry.shape().isEmpty()) {
      Field missing = names.means(found.get(0), first) ? second : first;
      throw fault(
          entry.place(),
          "the site has " + quote(found.get(0)) + " but no " + Choices.id(missing) + ".");
    }
    return found.size() == 2 ? found : List.of();
  }
}
