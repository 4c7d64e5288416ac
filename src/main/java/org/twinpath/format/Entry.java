package org.twinpath.format;

import static org.twinpath.format.Messages.fault;
import static org.twinpath.format.Messages.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Position;

/** A site or a link as a file states it: a row, an object or an element, with named values. */
final class Entry {
  /** A spreadsheet has no more columns than this. */
  private static final int MOST_VALUES = 16_384;

  private final String place;
  private final NumberReader numbers;
  private final Map<String, Value> values = new LinkedHashMap<>();
  private @Nullable Position position;
  private double length = Double.NaN;

  private enum Kind {
    TEXT,
    /** A number in the format's own syntax, which has a decimal point whatever the locale. */
    LITERAL,
    NESTED
  }

  private record Value(String text, Kind kind) {}

  Entry(String place, NumberReader numbers) {
    this.place = place;
    this.numbers = numbers;
  }

  static void checkSize(int count, Supplier<String> place) {
    if (count > MOST_VALUES) {
      throw fault(place.get(), "there are more than " + MOST_VALUES + " fields here.");
    }
  }

  void put(String name, String text) {
    store(name, new Value(text, Kind.TEXT));
  }

  void putLiteral(String name, String number) {
    store(name, new Value(number, Kind.LITERAL));
  }

  void putNested(String name) {
    store(name, new Value("", Kind.NESTED));
  }

  private void store(String name, Value value) {
    values.put(name, value);
    checkSize(values.size(), this::place);
  }

  String place() {
    return place;
  }

  Set<String> names() {
    return values.keySet();
  }

  /** The value under a name, or the empty text. */
  String text(String name) {
    Value value = values.get(name);
    if (value != null && value.kind() == Kind.NESTED) {
      throw fault(place, quote(name) + " must be a single value.");
    }
    return value == null ? "" : value.text();
  }

  double number(String name) {
    Value value = values.get(name);
    if (value == null || value.kind() != Kind.LITERAL) {
      return numbers.read(text(name).strip(), place, quote(name));
    }
    double number = Double.parseDouble(value.text());
    if (!Double.isFinite(number)) {
      throw fault(
          place, quote(name) + " is " + quote(value.text()) + ", which is not a finite number.");
    }
    return number;
  }

  /** The position that a geometry gives, which comes before any named coordinates. */
  Optional<Position> position() {
    return Optional.ofNullable(position);
  }

  void position(Position ofGeometry) {
    position = ofGeometry;
  }

  /** The length of a link's geometry, or NaN. */
  double length() {
    return length;
  }

  void length(double ofGeometry) {
    length = ofGeometry;
  }
}
