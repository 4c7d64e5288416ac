package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.model.InvalidInputException;

/** The constants of an enum as users name them. */
public final class Choices {
  private Choices() {}

  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A constant as a code with hyphens, such as "unread-part". */
  public static String code(Enum<?> constant) {
    return id(constant).replace('_', '-');
  }

  public static <E extends Enum<E>> Optional<E> find(Class<E> type, String name) {
    return Stream.of(type.getEnumConstants())
        .filter(constant -> constant.name().equalsIgnoreCase(name.strip()))
        .findAny();
  }

  public static <E extends Enum<E>> E named(Class<E> type, String what, String name) {
    return find(type, name).orElseThrow(() -> unknown(what, name, type, Choices::id));
  }

  public static <E extends Enum<E>> E ofFileName(
      Class<E> type, String name, Function<E, String> extension) {
    return Stream.of(type.getEnumConstants())
        .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + extension.apply(format)))
        .findAny()
        .orElseThrow(() -> unknown("extension of", name, type, f -> "." + extension.apply(f)));
  }

  public static <E extends Enum<E>> InvalidInputException unknown(
      String what, String name, Class<E> type, Function<E, String> spelling) {
    String known =
        Stream.of(type.getEnumConstants()).map(spelling).collect(Collectors.joining(", "));
    return new InvalidInputException(
        "The " + what + " " + quote(name) + " is unknown. Use one of " + known + ".");
  }
}
