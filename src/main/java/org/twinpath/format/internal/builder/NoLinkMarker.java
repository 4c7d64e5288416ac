package org.twinpath.format.internal.builder;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.OptionNumbers;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/** The value that a table of costs or lengths holds where two sites have no link. */
public final class NoLinkMarker {
  /** Nines, and the largest values of the usual types of whole numbers. */
  private static final Pattern MARKERS =
      Pattern.compile("9{3,}(\\.9+)?|32767|65535|2147483647|4294967295");

  /** Any value so many times as large as all others is no real one. */
  private static final double FAR_LARGER = 1000;

  /** A power of ten is suspect sooner. */
  private static final double FAR_LARGER_IF_ROUND = 50;

  private final ReadContext context;
  private final double stated;
  private double largest;
  private double next;
  private String place = "";

  public NoLinkMarker(ReadContext context) {
    this.context = context;
    stated = context.number(ReadOption.NO_LINK).orElse(Double.NaN);
  }

  /** Whether the option {@code noLink} names this value. Any other is noted for {@link #close}. */
  public boolean marks(double value, Supplier<String> where) {
    if (value == stated) {
      return true;
    }
    if (value > largest) {
      next = largest;
      largest = value;
      place = where.get();
    } else if (value < largest) {
      next = Math.max(next, value);
    }
    return false;
  }

  /**
   * Asks about a largest value that looks like a marker. Outside a table, where no cell needs
   * filling, only the usual markers count.
   */
  public void close(boolean ofTable) {
    String text = Decimals.text(largest);
    double factor =
        MARKERS.matcher(text).matches()
            ? 2
            : !ofTable
                ? Double.POSITIVE_INFINITY
                : text.matches("10{4,}") ? FAR_LARGER_IF_ROUND : FAR_LARGER;
    if (next > 0 && largest >= factor * next && Double.isNaN(stated)) {
      context.doubt(
          QuestionCode.NO_LINK,
          "%s: %s is far above all other values, the next being %s, so it may stand for no link."
              .formatted(place, text, Decimals.text(next)),
          "take it as it stands",
          OfferedAnswer.of(
              "leave those links out", ReadOption.NO_LINK, OptionNumbers.plain(largest)));
    }
  }
}
