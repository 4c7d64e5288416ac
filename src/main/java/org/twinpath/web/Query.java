package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.twinpath.model.InvalidInputException;

/**
 * A request's parameters, by name. Unlike the servlet API it never touches the body, and it refuses
 * a name that is unknown or repeated, so that a typing error cannot pass as a default.
 */
record Query(Map<String, String> values) {

  /** The parameters of a route that takes these and no others. */
  static Query of(HttpServletRequest request, String... known) {
    return parse(request).allowing(List.of(known));
  }

  static Query parse(HttpServletRequest request) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
      String[] sides = pair.split("=", 2);
      String name = decode(sides[0]);
      if (!pair.isEmpty() && values.put(name, sides.length < 2 ? "" : decode(sides[1])) != null) {
        throw new InvalidInputException(
            "Option \"" + name + "\" is given twice. Give it once; a list takes commas.");
      }
    }
    return new Query(values);
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException cause) {
      throw new InvalidInputException(
          "The query has a stray % in \"" + text + "\". Write a percent sign as %25.", cause);
    }
  }

  /** These parameters, and those of {@code defaults} that they do not override. */
  Query over(Map<String, String> defaults) {
    Map<String, String> merged = new LinkedHashMap<>(defaults);
    merged.putAll(values);
    return new Query(merged);
  }

  Query allowing(List<String> known) {
    for (String name : values.keySet()) {
      if (!known.contains(name)) {
        throw new InvalidInputException(
            "Unknown option \"" + name + "\". This route takes " + String.join(", ", known) + ".");
      }
    }
    return this;
  }

  /** The parameters whose names pass a test. */
  Map<String, String> select(Predicate<String> wanted) {
    Map<String, String> selected = new LinkedHashMap<>(values);
    selected.keySet().removeIf(wanted.negate());
    return selected;
  }

  Query without(String name) {
    return new Query(select(other -> !other.equals(name)));
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name));
  }

  String required(String name) {
    return text(name)
        .orElseThrow(() -> new InvalidInputException("Option " + name + " is missing."));
  }

  Optional<String> oneOf(String name, String... choices) {
    return text(name)
        .map(
            text ->
                List.of(choices).stream()
                    .filter(text::equalsIgnoreCase)
                    .findAny()
                    .orElseThrow(() -> expected(name, "one of " + String.join(", ", choices))));
  }

  /** False if it is absent. */
  boolean flag(String name) {
    return oneOf(name, "true", "false").map(Boolean::valueOf).orElse(false);
  }

  int whole(String name, int least, int most, int otherwise) {
    String range = "a whole number from " + least + " to " + most;
    double value = number(name, range).orElse((double) otherwise);
    if (value < least || value > most || value != Math.rint(value)) {
      throw expected(name, range);
    }
    return (int) value;
  }

  /** A number of seconds, which is 0 if it is absent. */
  double seconds(String name) {
    String range = "a number of seconds from 0";
    double value = number(name, range).orElse(0.0);
    if (value < 0) {
      throw expected(name, range);
    }
    return value;
  }

  private Optional<Double> number(String name, String range) {
    try {
      return text(name).map(text -> new BigDecimal(text.strip()).doubleValue());
    } catch (NumberFormatException notANumber) {
      throw expected(name, range);
    }
  }

  private InvalidInputException expected(String name, String what) {
    return new InvalidInputException(
        "Option " + name + " is \"" + values.get(name) + "\" but must be " + what + ".");
  }
}
