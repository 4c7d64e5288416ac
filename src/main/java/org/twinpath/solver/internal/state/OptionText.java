package org.twinpath.solver.internal.state;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.twinpath.model.InvalidInputException;

/** Option values to and from text. A parser's complaint says what it expected. */
public final class OptionText {
  private static final String NONE = "none";

  private OptionText() {}

  public static String of(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Collection<?> items) {
      return items.isEmpty()
          ? NONE
          : items.stream().map(OptionText::of).collect(Collectors.joining(","));
    }
    return value.toString();
  }

  public static Object seconds(String text) {
    return decimal(text, value -> value > 0, "a number of seconds above 0");
  }

  public static Object fraction(String text) {
    return decimal(text, value -> value >= 0 && value <= 1, "from 0 to 1, where 0.01 is 1 %");
  }

  public static Object yesOrNo(String text) {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.valueOf(text);
    }
    throw new InvalidInputException("true or false");
  }

  private static <T> T number(Supplier<T> parser, Predicate<T> allowed, String expected) {
    try {
      return Optional.of(parser.get()).filter(allowed).orElseThrow(NumberFormatException::new);
    } catch (NumberFormatException cause) {
      throw new InvalidInputException(expected, cause);
    }
  }

  private static double decimal(String text, Predicate<Double> allowed, String expected) {
    return number(
        () -> new BigDecimal(text).doubleValue(), allowed.and(Double::isFinite), expected);
  }

  public static Function<String, Object> whole(long least, long most) {
    String expected =
        "a whole number"
            + (least == Long.MIN_VALUE ? "" : " from " + least)
            + (most == Long.MAX_VALUE ? "" : " to " + most);
    return text -> number(() -> Long.parseLong(text), n -> n >= least && n <= most, expected);
  }

  public static Function<String, Object> oneOf(Class<? extends Enum<?>> type) {
    return text -> {
      List<Enum<?>> constants = List.of(type.getEnumConstants());
      return constants.stream()
          .filter(constant -> of(constant).equalsIgnoreCase(text))
          .findAny()
          .orElseThrow(
              () -> new InvalidInputException("one of " + of(constants).replace(",", ", ")));
    };
  }

  public static Function<String, Object> someOf(Class<? extends Enum<?>> type) {
    return text -> names(text).stream().map(oneOf(type)).map(OptionText::of).toList();
  }

  public static List<String> names(String text) {
    if (text.equalsIgnoreCase(NONE)) {
      return List.of();
    }
    List<String> names = Arrays.stream(text.split(",", -1)).map(String::strip).distinct().toList();
    if (names.contains("") || names.contains(NONE)) {
      throw new InvalidInputException("names with commas between them, or none alone");
    }
    return names;
  }
}
