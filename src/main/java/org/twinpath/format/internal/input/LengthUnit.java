package org.twinpath.format.internal.input;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;

/** The units in which files state lengths. */
public enum LengthUnit {
  KM(1, "km|kms|kilomet(er|re)s?"),
  M(0.001, "m|met(er|re)s?"),
  MI(1.609344, "mi|miles?"),
  FT(0.0003048, "ft|feet|foot");

  private final double kilometres;
  private final String words;

  LengthUnit(double kilometres, String words) {
    this.kilometres = kilometres;
    this.words = words;
  }

  public double kilometres() {
    return kilometres;
  }

  /** The value of {@link ReadOption#LENGTH_UNIT}. */
  public static Optional<LengthUnit> option(ReadContext context) {
    return context.option(ReadOption.LENGTH_UNIT).flatMap(id -> Choices.find(LengthUnit.class, id));
  }

  /** The unit that a word names. */
  public static Optional<LengthUnit> named(String word) {
    String lower = word.strip().toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(unit -> lower.matches(unit.words)).findFirst();
  }

  /** One answer for each unit. */
  public static Stream<OfferedAnswer> answers() {
    return Stream.of(M, KM, FT, MI)
        .map(Choices::id)
        .map(unit -> OfferedAnswer.of("measure in " + unit, ReadOption.LENGTH_UNIT, unit));
  }
}
