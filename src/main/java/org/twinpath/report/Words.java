package org.twinpath.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.twinpath.model.Need;

/** Numbers and lists as a report writes them. */
final class Words {
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private Words() {}

  /** With all its places, and commas between the thousands. */
  static String number(BigDecimal value) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  static String number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  /** To six digits, or to the cent where that is more. */
  static String brief(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rounded =
        Math.abs(value) < 10_000
            ? exact.round(SIX_DIGITS)
            : exact.setScale(2, RoundingMode.HALF_UP);
    return number(rounded.stripTrailingZeros());
  }

  static String percent(double share, RoundingMode rounding) {
    // Twelve digits drop the binary noise that would round 7 % up to 7.01 %.
    BigDecimal hundredths = BigDecimal.valueOf(100 * share).round(new MathContext(12));
    return number(hundredths.setScale(2, rounding).stripTrailingZeros()) + "\u00a0%";
  }

  static String count(long amount, String noun) {
    return number(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  /** The names of the first {@code most} items, and how many more there are. */
  static <T> String some(Collection<T> items, int most, Function<T, String> name) {
    return some(items.stream().limit(most).map(name).toList(), items.size());
  }

  /** These names, and how many more make up {@code all}. */
  static String some(List<String> names, long all) {
    return String.join(
            names.stream().anyMatch(name -> name.contains(", ") || name.contains(" and "))
                ? "; "
                : ", ",
            names)
        + (all > names.size() ? " and " + number(all - names.size()) + " more" : "");
  }

  static String of(Need need) {
    return need.name().toLowerCase(Locale.ROOT);
  }
}
