package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;

/**
 * Numbers in options, which people type as they do in files: 45000, 45 000, 45.000,00 or 12,5. No
 * other number shows what the mark in 45.000 means, so that raises a question unless {@code
 * decimal} is set.
 */
public final class OptionNumbers {
  private OptionNumbers() {}

  /** The different values that a text can mean under the decimal mark, or under either. */
  public static List<Double> readings(String text, Optional<String> decimal) {
    return Stream.of(DecimalMark.values())
        .filter(mark -> decimal.map(Choices.id(mark)::equals).orElse(true) || !isAmbiguous(text))
        .map(mark -> mark.read(text))
        .filter(Double::isFinite)
        .distinct()
        .toList();
  }

  private static boolean isAmbiguous(String text) {
    double point = DecimalMark.POINT.read(text);
    double comma = DecimalMark.COMMA.read(text);
    return Double.isFinite(point + comma) && point != comma;
  }

  /** A spelling with a decimal point that has only this value, such as 1.2340 for 1.234. */
  public static String plain(double value) {
    return unambiguous(Decimals.text(value));
  }

  /** Adds a zero to a number with a decimal point, if its point could pass for a thousands mark. */
  public static String unambiguous(String text) {
    return isAmbiguous(text) && text.contains(".") ? text + "0" : text;
  }

  /** The value of a text in an option, or NaN if it is no number. */
  public static double read(String text, ReadOption option, Questioner context) {
    List<Double> readings = readings(text, context.option(ReadOption.DECIMAL));
    if (readings.size() > 1) {
      boolean whole = context.option(option).filter(text::equals).isPresent();
      context.askOfOption(
          QuestionCode.DECIMAL,
          "The option %s has %s, which may mean %s or %s, depending on the decimal mark."
              .formatted(
                  option.key(),
                  quote(text),
                  Decimals.text(readings.get(0)),
                  Decimals.text(readings.get(1))),
          Stream.of(DecimalMark.values())
              .map(
                  mark ->
                      OfferedAnswer.of(
                          "read it as " + Decimals.text(mark.read(text)),
                          whole ? option : ReadOption.DECIMAL,
                          whole ? plain(mark.read(text)) : Choices.id(mark)))
              .toArray(OfferedAnswer[]::new));
    }
    return readings.isEmpty() ? Double.NaN : readings.get(0);
  }
}
