package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;

/**
 * Reads the numbers of one file or table. A number such as 1,234 has two readings; it takes the one
 * that the option or the other numbers show, and raises a question if they show none.
 */
public final class NumberReader {
  /** Up to 15 digits a whole number is exact as a double, so one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  /** A number, or the dash of an accountant's zero, with a word or a sign before or after it. */
  private static final Pattern WITH_SIGN =
      Pattern.compile(
          "([^\\d\\h.,+−–-][^\\d\\h−–-]{0,8})?\\h*+(\\d(?:.{0,100}\\d)?|[–-])(?:[.,][–-])?\\h*+([^\\d\\h]{1,9})?");

  private final ReadContext context;
  private final @Nullable DecimalMark stated;
  private final boolean pointIsUsual;
  private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> seenInMoney = EnumSet.noneOf(DecimalMark.class);

  /** A number with the currency that stands beside it, if any does. */
  public record Amount(double value, Denomination denomination) {}

  private record Signed(String digits, Denomination denomination) {}

  /** With {@code pointIsUsual}, 1.234 is a fraction unless other numbers have decimal commas. */
  public NumberReader(ReadContext context, boolean pointIsUsual) {
    this.context = context;
    this.pointIsUsual = pointIsUsual;
    stated =
        context
            .option(ReadOption.DECIMAL)
            .flatMap(m -> Choices.find(DecimalMark.class, m))
            .orElse(null);
  }

  /** The value of digits with at most one point, else NaN. It allocates nothing. */
  static double simple(String text, int start, int end) {
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9' && count++ < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : digits / Math.max(scale, 1);
  }

  /** Whether {@link #simple} reads a point as this reader would. */
  boolean takesPointAsDecimal() {
    return stated == null
        ? pointIsUsual && !seen.contains(DecimalMark.COMMA)
        : stated == DecimalMark.POINT;
  }

  /** Notes what a number shows about the decimal mark. */
  public void observe(String amount) {
    boolean saysNothingNew =
        seen.contains(DecimalMark.POINT) && !Double.isNaN(simple(amount, 0, amount.length()));
    if (!saysNothingNew && (amount.indexOf('.') >= 0 || amount.indexOf(',') >= 0)) {
      Signed money = signed(amount);
      String text = money == null ? amount : money.digits;
      boolean point = !Double.isNaN(DecimalMark.POINT.read(text));
      if (point == Double.isNaN(DecimalMark.COMMA.read(text))) {
        DecimalMark mark = point ? DecimalMark.POINT : DecimalMark.COMMA;
        seen.add(mark);
        if (money != null) {
          seenInMoney.add(mark);
        }
      }
    }
  }

  /** Whether a text is a number with a currency beside it. */
  public static boolean isMoney(String text) {
    return signed(text) != null;
  }

  private static @Nullable Signed signed(String text) {
    boolean bare =
        text.isEmpty()
            || (Character.isDigit(text.charAt(0))
                && Character.isDigit(text.charAt(text.length() - 1)));
    Matcher match = bare ? null : WITH_SIGN.matcher(text);
    if (match == null || !match.matches() || (match.group(1) == null) == (match.group(3) == null)) {
      return null;
    }
    String digits = match.group(2).matches("[–-]") ? "0" : match.group(2);
    return Denomination.parse(Objects.requireNonNullElse(match.group(1), match.group(3)))
        .filter(unit -> !unit.currency().isEmpty())
        .map(unit -> new Signed(digits, unit))
        .orElse(null);
  }

  /** Reads degrees, which are too small to have a thousands mark. NaN if it is no number. */
  public static double small(String text) {
    boolean negative = text.startsWith("-");
    double plain = simple(text, negative ? 1 : 0, text.length());
    return Double.isNaN(plain)
        ? DecimalMark.POINT.read(text.replace(',', '.'))
        : negative ? -plain : plain;
  }

  public double read(String text, String place, String what) {
    double value =
        takesPointAsDecimal() || text.indexOf('.') < 0
            ? simple(text, 0, text.length())
            : Double.NaN;
    if (Double.isNaN(value)) {
      value = stated == null ? eitherWay(text, place, what) : stated.read(text);
    }
    if (!Double.isFinite(value)) {
      throw fault(
          place,
          what
              + " is "
              + quote(text)
              + ", which is not a finite number"
              + (stated == null ? "." : " with a decimal " + Choices.id(stated) + "."));
    }
    return value;
  }

  /**
   * Reads a number that may have a currency beside it. Money is not written with three decimals, so
   * "Rp 1.200" has a thousands mark unless other amounts of money show that mark as their decimal
   * one.
   */
  public Amount amount(String text, String place, String what) {
    Signed money = signed(text);
    if (money == null) {
      return new Amount(read(text, place, what), Denomination.UNSTATED);
    }
    double point = DecimalMark.POINT.read(money.digits);
    double comma = DecimalMark.COMMA.read(money.digits);
    DecimalMark asDecimal = point < comma ? DecimalMark.POINT : DecimalMark.COMMA;
    boolean thousands =
        stated == null
            && !Double.isNaN(point + comma)
            && money.denomination.multiple() == 1
            && !seenInMoney.contains(asDecimal);
    return new Amount(
        thousands ? Math.max(point, comma) : read(money.digits, place, what), money.denomination);
  }

  private double eitherWay(String text, String place, String what) {
    observe(text);
    double point = DecimalMark.POINT.read(text);
    double comma = DecimalMark.COMMA.read(text);
    if (Double.isNaN(comma) || point == comma) {
      return point;
    }
    if (Double.isNaN(point)) {
      return comma;
    }
    if (seen.size() == 1) {
      return seen.contains(DecimalMark.POINT) ? point : comma;
    }
    if (!takesPointAsDecimal() || text.indexOf(',') >= 0) {
      context.ask(
          QuestionCode.DECIMAL,
          "%s: %s is %s, which may mean %s or %s."
              .formatted(place, what, quote(text), Decimals.text(point), Decimals.text(comma)),
          OfferedAnswer.of("read 1,234.5 with a decimal point", ReadOption.DECIMAL, "point"),
          OfferedAnswer.of("read 1.234,5 with a decimal comma", ReadOption.DECIMAL, "comma"));
    }
    return point;
  }
}
