package org.twinpath.format.internal.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** When two spellings are one name. */
public final class Names {
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(-?\\d{1,30})(?:[.,](\\d{0,30}))?([eE][+-]?\\d{1,2})?");

  /** A spreadsheet shows a number of more digits than this with an exponent. */
  private static final int SHOWN_DIGITS = 11;

  /** And it keeps no more than this. */
  private static final int KEPT_DIGITS = 15;

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private Names() {}

  /** The words of a field's name in lower case, whatever parts them. */
  public static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }

  /**
   * Whether a name in lower case is a known one, misspelt or cut to the ten letters of a Shapefile.
   */
  public static boolean resembles(String name, String known) {
    int slips = known.length() > 7 ? 2 : 1;
    return (name.length() >= 7 && known.startsWith(name))
        || (name.startsWith(known.substring(0, 1))
            && (new LevenshteinDistance(slips).apply(name, known) >= 0
                || Arrays.equals(
                    name.chars().sorted().toArray(), known.chars().sorted().toArray())));
  }

  /**
   * The form in which names are equal but for letter case, accents' encoding, or a number's form.
   */
  public static String fold(String name) {
    String folded =
        Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return wholeNumber(folded)
        .orElseGet(
            () ->
                folded.endsWith(".0") || folded.endsWith(".")
                    ? folded.substring(0, folded.lastIndexOf('.'))
                    : folded);
  }

  /**
   * The plain digits of a whole number, which data frames write as 7.0 or 1e+05 and others as 007.
   * Names such as 2.000 and 1E5 are left alone: they may hold a thousands mark, or be a code.
   */
  public static Optional<String> wholeNumber(String name) {
    Matcher match = NUMBER.matcher(name);
    if (!match.matches()) {
      return Optional.empty();
    }
    String fraction = Objects.requireNonNullElse(match.group(2), "");
    String exponent = Objects.requireNonNullElse(match.group(3), "");
    if (exponent.isEmpty() ? fraction.length() == 3 : !exponent.contains("+")) {
      return Optional.empty();
    }
    BigDecimal value =
        new BigDecimal(match.group(1) + "." + fraction + "0" + exponent).stripTrailingZeros();
    return value.scale() <= 0 ? Optional.of(value.toPlainString()) : Optional.empty();
  }

  /** Whether a name is a long number that a spreadsheet has cut to a few digits, or to 15. */
  public static boolean looksRounded(String name) {
    if (name.length() <= KEPT_DIGITS && !name.contains("+")) {
      return false;
    }
    String digits = wholeNumber(name).orElse("");
    int significant = digits.replaceFirst("0+$", "").length();
    return name.contains("+")
        ? digits.length() > SHOWN_DIGITS && significant < digits.length()
        : digits.length() > KEPT_DIGITS + 1 && significant <= KEPT_DIGITS;
  }
}
