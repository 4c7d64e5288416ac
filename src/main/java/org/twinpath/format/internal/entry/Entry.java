package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Denomination;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A site or a link as a file states it: a row, an object or an element, with named values. */
public final class Entry {
  private static final Set<String> POSITIONS = Set.of("pos", "position", "xy");

  private final String place;
  private final NumberReader numbers;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private @Nullable FeatureGeometry shape;
  private @Nullable InvalidInputException shapeFault;
  private @Nullable Crs crs;
  private @Nullable String key;
  private boolean endsAreKeys;

  private enum Kind {
    TEXT,
    /** Text in a table, where nothing tells a word such as NA from a missing value. */
    CELL,
    /** A number in the format's own syntax, which has a decimal point whatever the locale. */
    LITERAL
  }

  private record Value(String text, Kind kind, @Nullable Nested nested) {}

  public Entry(String place, NumberReader numbers) {
    this.place = place;
    this.numbers = numbers;
  }

  public void put(String name, String text) {
    store(name, new Value(text, Kind.TEXT, null));
  }

  public void putCell(String name, String text) {
    store(name, new Value(text, Kind.CELL, null));
  }

  public void putLiteral(String name, String number) {
    store(name, new Value(number, Kind.LITERAL, null));
  }

  /** Puts the parser's current value. A GeoJSON geometry becomes the entry's shape. */
  public void putJson(String name, JsonParser parser) {
    JsonToken token = parser.currentToken();
    if (token.isNumeric()) {
      putLiteral(name, parser.getString());
    } else if (!token.isStructStart()) {
      put(name, Json.scalar(parser));
    } else {
      putNested(name, Nested.read(parser));
    }
  }

  private void putNested(String name, Nested nested) {
    Optional<List<String>> pair = nested.pair().filter(xy -> POSITIONS.contains(Field.plain(name)));
    if (nested.isGeometry()) {
      shape = shape == null ? nested.shape().orElse(null) : shape;
    } else if (pair.isPresent()) {
      putLiteral("x", pair.get().get(0));
      putLiteral("y", pair.get().get(1));
    } else {
      store(name, new Value(nested.summary(), Kind.TEXT, nested));
    }
  }

  private void store(String name, Value value) {
    values.put(name, value);
    Limits.checkFields(values.size(), this::place);
  }

  /** An entry with the wanted values of this one, and without its shape. */
  public Entry only(Predicate<String> wanted) {
    Entry part = new Entry(place, numbers);
    values.forEach(
        (name, value) -> {
          if (wanted.test(name)) {
            part.values.put(name, value);
          }
        });
    return part;
  }

  public String place() {
    return place;
  }

  public Set<String> names() {
    return values.keySet();
  }

  /** The list or the object under a name. */
  public Optional<Nested> nested(String name) {
    return Optional.ofNullable(values.get(name)).map(Value::nested);
  }

  public boolean isLiteral(String name) {
    return is(name, Kind.LITERAL);
  }

  public boolean isCell(String name) {
    return is(name, Kind.CELL);
  }

  private boolean is(String name, Kind kind) {
    Value value = values.get(name);
    return value != null && value.kind() == kind;
  }

  /** The value under a name, or the empty text. A list or an object is refused. */
  public String text(String name) {
    if (nested(name).isPresent()) {
      throw fault(place, quote(name) + " must be a single value.");
    }
    return anyText(name);
  }

  /** As {@link #text}, with a list or an object in a few words. */
  public String anyText(String name) {
    Value value = values.get(name);
    return value == null ? "" : value.text();
  }

  public double number(String name) {
    if (!isLiteral(name)) {
      return numbers.read(text(name).strip(), place, quote(name));
    }
    double number = NumberReader.small(text(name));
    if (!Double.isFinite(number)) {
      throw fault(
          place, quote(name) + " is " + quote(text(name)) + ", which is not a finite number.");
    }
    return number;
  }

  /** As {@link #number}, where a currency may stand beside the number. */
  public NumberReader.Amount amount(String name) {
    return isLiteral(name)
        ? new NumberReader.Amount(number(name), Denomination.UNSTATED)
        : numbers.amount(text(name).strip(), place, quote(name));
  }

  /** Takes its shape from a value, if that is well-known text and it has no shape yet. */
  void readShape(String name, ReadContext context) {
    String text = anyText(name).strip();
    try {
      if (shape == null && FeatureGeometry.isWkt(text)) {
        shape = FeatureGeometry.ofWkt(text, place).orElse(null);
        crs =
            crs == null
                ? FeatureGeometry.sridOfWkt(text)
                    .filter(code -> !code.equals("0"))
                    .map(code -> Crs.stated(code, context))
                    .orElse(null)
                : crs;
      }
    } catch (InvalidInputException fault) {
      shapeFault = fault;
    }
  }

  /** A geometry that cannot be read is refused only where it is needed. */
  public void requireSoundShape() {
    if (shapeFault != null) {
      throw shapeFault;
    }
  }

  /** Its geometry, which comes before any x and y. */
  public Optional<FeatureGeometry> shape() {
    return Optional.ofNullable(shape);
  }

  public void shape(FeatureGeometry geometry) {
    shape = geometry;
  }

  /** The system that the file states for its shape, and for x and y. */
  public Optional<Crs> crs() {
    return Optional.ofNullable(crs);
  }

  public void crs(@Nullable Crs stated) {
    crs = stated;
  }

  /** What the format itself calls a site, such as a GraphML node's id or a feature's number. */
  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  public void key(String own) {
    key = own.isEmpty() ? null : own;
  }

  /** Whether a link names its ends by their {@link #key}s, whatever their ids. */
  public boolean endsAreKeys() {
    return endsAreKeys;
  }

  public void takeEndsAsKeys() {
    endsAreKeys = true;
  }
}
