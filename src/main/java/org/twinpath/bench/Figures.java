package org.twinpath.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Numbers for people to read, the same in every locale. An unknown one is "-". */
public final class Figures {
  static final String UNKNOWN = "-";

  /** Enough for any cost that a user writes, and short of the noise in a double. */
  private static final MathContext COST_DIGITS = new MathContext(13);

  private static final int BRIEF_DIGITS = 4;

  /** A run shorter than this is counted as this long, so that no ratio divides by zero. */
  private static final double SHORTEST_SECONDS = 1e-3;

  private Figures() {}

  /** A cost, without an exponent or trailing zeros. */
  public static String cost(@Nullable Double value) {
    return value == null || !Double.isFinite(value)
        ? UNKNOWN
        : BigDecimal.valueOf(value).round(COST_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A cost to two places, or to four digits where that is more. */
  public static String brief(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return UNKNOWN;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int places = Math.max(2, BRIEF_DIGITS - exact.precision() + exact.scale());
    return exact.setScale(places, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
  }

  public static String fixed(@Nullable Double value, int places) {
    return value == null ? UNKNOWN : String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String fixed(OptionalDouble value, int places) {
    return value.isPresent() ? fixed(value.getAsDouble(), places) : UNKNOWN;
  }

  /** A share of 1, in percent. */
  public static String percent(@Nullable Double share) {
    return fixed(share == null ? null : 100 * share, 2);
  }

  static double logOfSeconds(double seconds) {
    return Math.log(Math.max(seconds, SHORTEST_SECONDS));
  }

  /** The geometric mean of the values whose logarithms these are. */
  static OptionalDouble geometricMean(DoubleStream logarithms) {
    return logarithms.average().stream().map(Math::exp).findAny();
  }
}
