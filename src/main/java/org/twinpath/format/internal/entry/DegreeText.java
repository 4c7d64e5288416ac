package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.model.Position;

/** Latitudes and longitudes as people write them: -9.14, 9.14° W, 9°8'24"W or 9 8 24 W. */
public final class DegreeText {
  private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";

  /** Whatever marks or parts degrees, minutes and seconds: any signs, or the word for a unit. */
  private static final String MARK = "(?:[^\\p{L}\\d.,/]|º|deg(?:rees)?|d|min|m|sec){1,12}+";

  private static final Pattern WITH_UNITS =
      Pattern.compile(
          "(?i)([NSEW+−-]?)\\h?%1$s(?:%2$s%1$s(?:%2$s%1$s)?)?(?:%2$s)?([NSEW]?)"
              .formatted(NUMBER, MARK));

  /** Between a latitude and a longitude in one cell, from the surest mark to the least sure. */
  private static final List<Pattern> BETWEEN =
      Stream.of("\\h*[;/]\\h*", ",\\h+", "(?<=[NSns]),?\\h*(?=\\d)", ",", "\\h+")
          .map(Pattern::compile)
          .toList();

  private DegreeText() {}

  /**
   * The two coordinates under one name. The latitude comes first unless the name says otherwise.
   */
  public static Position readBoth(Entry entry, String name) {
    String text = entry.text(name).strip().replaceFirst("^\\((.*)\\)$", "$1");
    String[] both =
        BETWEEN.stream()
            .map(mark -> mark.split(text, 3))
            .filter(parts -> parts.length == 2)
            .findFirst()
            .orElseThrow(
                () ->
                    fault(
                        entry.place(),
                        "%s is %s, which is not a latitude and a longitude such as 38.72, -9.14."
                            .formatted(quote(name), quote(text))));
    int latitude = name.matches("(?is).*(lo?ng?.*lat|x\\W*y).*") ? 1 : 0;
    return new Position(
        read(both[1 - latitude], entry, name, "EW"), read(both[latitude], entry, name, "NS"), true);
  }

  /** Reads the degrees under a name; {@code sides} is "NS" or "EW". */
  public static double read(Entry entry, String name, String sides) {
    return read(entry.text(name).strip(), entry, name, sides);
  }

  private static double read(String text, Entry entry, String name, String sides) {
    double value = NumberReader.small(text);
    Matcher match = WITH_UNITS.matcher(text);
    if (Double.isNaN(value) && match.matches()) {
      String side = (match.group(1) + match.group(5)).toUpperCase(Locale.ROOT).replace('−', '-');
      double minutes = part(match.group(3));
      double seconds = part(match.group(4));
      // Only the last of the three numbers can have a fraction.
      boolean inOrder =
          (match.group(3) == null || part(match.group(2)) % 1 == 0)
              && (match.group(4) == null || minutes % 1 == 0);
      if (side.length() <= 1
          && (sides + "+-").contains(side)
          && inOrder
          && minutes < 60
          && seconds < 60
          && !text.endsWith("-")) {
        boolean negative = side.equals("-") || side.equals(sides.substring(1));
        value = (negative ? -1 : 1) * (part(match.group(2)) + minutes / 60 + seconds / 3600);
      }
    }
    if (!Double.isFinite(value)) {
      throw fault(
          entry.place(),
          quote(name) + " is " + quote(text) + ", which is not a number of degrees such as -9.14.");
    }
    return value;
  }

  private static double part(@Nullable String number) {
    return number == null ? 0 : NumberReader.small(number);
  }
}
