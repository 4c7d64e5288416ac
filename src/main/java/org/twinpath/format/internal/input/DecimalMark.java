package org.twinpath.format.internal.input;

import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  /** No real number is longer, and the cap bounds the work of matching. */
  private static final int LONGEST = 100;

  private static final char MINUS_SIGN = '−';

  private final char mark;
  private final Pattern plain;
  private final Pattern grouped;
  private final Pattern groupMark;

  DecimalMark(char mark, char group) {
    this.mark = mark;
    String fraction = "[" + mark + "]\\d*";
    String between = "[" + group + "'’\\h]";
    plain = Pattern.compile("[+-]?(\\d+(" + fraction + ")?|" + fraction + "\\d)([eE][+-]?\\d+)?");
    grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}(" + between + "\\d{3})+(" + fraction + ")?");
    groupMark = Pattern.compile(between);
  }

  /** The value of a number written this way, else NaN. */
  public double read(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String number = text.replace(MINUS_SIGN, '-');
    if (!plain.matcher(number).matches()) {
      if (!grouped.matcher(number).matches()) {
        return Double.NaN;
      }
      number = groupMark.matcher(number).replaceAll("");
    }
    return Double.parseDouble(number.replace(mark, '.'));
  }

  /** Whether a text is a number, written in either way. */
  public static boolean fitsEither(String text) {
    return !Double.isNaN(POINT.read(text)) || !Double.isNaN(COMMA.read(text));
  }
}
