package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.List;
import org.twinpath.model.InvalidInputException;

/**
 * Walks over lines of blank-separated values, without allocating for a plain number. It passes over
 * empty lines and comments that start with '#'.
 */
public final class LineScanner {
  /** Above this a double no longer holds every whole number. */
  private static final double MOST_WHOLE = 1e15;

  private final String text;
  private final NumberReader numbers;
  private final ReadContext context;
  private int at;
  private int lineEnd = -1;
  private int line;

  public LineScanner(String text, ReadContext context) {
    this.text = text;
    this.context = context;
    numbers = new NumberReader(context, true);
    if (text.indexOf(',') >= 0) {
      observeCommas();
    }
  }

  /** Finds a decimal comma in advance, since it settles how to read 1,234 on an earlier line. */
  private void observeCommas() {
    while (numbers.takesPointAsDecimal() && nextLine()) {
      while (atNumber()) {
        int start = skipToken();
        if (Double.isNaN(NumberReader.simple(text, start, at))) {
          numbers.observe(text.substring(start, at));
        }
      }
    }
    lineEnd = -1;
    line = 0;
  }

  /** Moves to the next line that holds a value. */
  public boolean nextLine() {
    while (lineEnd < text.length()) {
      at = lineEnd + 1;
      int found = text.indexOf('\n', at);
      lineEnd = found < 0 ? text.length() : found;
      line++;
      if (hasToken()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the first line that starts with a number, past any title above it. */
  public boolean firstNumericLine() {
    while (nextLine()) {
      if (atNumber()) {
        return true;
      }
      List<String> words = List.of(rest().split("[\\h;]+", 5));
      boolean likeData =
          words.size() == 3
              && Double.isFinite(
                  NumberReader.small(words.get(1)) + NumberReader.small(words.get(2)));
      Remarks.skip(rest(), likeData, place(), context);
    }
    return false;
  }

  public boolean hasToken() {
    while (at < lineEnd && isBlank(text.charAt(at))) {
      at++;
    }
    return at < lineEnd && text.charAt(at) != '#';
  }

  /** Whether the next value of this line starts as a number does. */
  public boolean atNumber() {
    if (!hasToken()) {
      return false;
    }
    char c = text.charAt(at);
    return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.' || c == '−';
  }

  /** The number of values left on this line. */
  public int tokensLeft() {
    int start = at;
    int count = 0;
    for (; hasToken(); count++) {
      skipToken();
    }
    at = start;
    return count;
  }

  public String token() {
    int start = skipToken();
    return text.substring(start, at);
  }

  public double number(String what) {
    if (!hasToken()) {
      throw fault(place(), what + " is missing.");
    }
    int start = skipToken();
    double value = NumberReader.simple(text, start, at);
    return !Double.isNaN(value) && numbers.takesPointAsDecimal()
        ? value
        : numbers.read(text.substring(start, at), place(), what);
  }

  public long whole(String what) {
    double value = number(what);
    if (!isWhole(value)) {
      throw notWhole(value, place(), what);
    }
    return (long) value;
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= MOST_WHOLE;
  }

  public static InvalidInputException notWhole(double value, String place, String what) {
    return fault(
        place,
        what + " is " + Decimals.text(value) + ". It must be a whole number of up to 15 digits.");
  }

  /** What is left of this line, which stays unread. */
  public String rest() {
    int end = lineEnd;
    while (end > at && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(at, end);
  }

  public int line() {
    return line;
  }

  public String place() {
    return Messages.line(line);
  }

  private int skipToken() {
    int start = hasToken() ? at : lineEnd;
    at = start;
    while (at < lineEnd && !isBlank(text.charAt(at))) {
      at++;
    }
    return start;
  }

  /** Semicolons count as blanks, because a spreadsheet puts them between columns. */
  private static boolean isBlank(char c) {
    return c <= ' ' || c == ';' || (c > 0x7F && (Character.isSpaceChar(c) || c == 0xFEFF));
  }
}
