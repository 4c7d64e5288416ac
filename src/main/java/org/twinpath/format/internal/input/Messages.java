package org.twinpath.format.internal.input;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Link;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** The wording that errors, questions and notes share. */
public final class Messages {
  /** Enough to recognise a value, however long the input made it. */
  private static final int LONGEST_QUOTE = 60;

  private static final int MOST_LISTED = 10;

  public static final String DIRECTED =
      "The graph is directed, but its edges were read as links that work both ways.";

  private Messages() {}

  public static InvalidInputException fault(String place, String cause) {
    return new InvalidInputException(place + ": " + cause);
  }

  public static String line(long number) {
    return "Line " + number;
  }

  /** A value from the input, cut short and without characters that would steer a terminal. */
  public static String quote(String value) {
    boolean cut = value.codePointCount(0, value.length()) > LONGEST_QUOTE;
    String shown =
        cut ? value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : value;
    return '"' + printable(shown) + '"';
  }

  /** The {@link #printable} text in at most so many characters, with an ellipsis if it is cut. */
  public static String shortened(String text, int most) {
    return printable(PlaceNames.shortened(text, most));
  }

  /** The text with a space for each character that {@link #isPrintable} rejects. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder(text.length());
    text.codePoints().forEach(c -> result.appendCodePoint(isPrintable(c) ? c : ' '));
    return result.toString();
  }

  /** False for control characters, and for code points that XML or UTF-8 cannot carry. */
  public static boolean isPrintable(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }

  /** The first few values, quoted, and how many more there are. */
  public static String some(Collection<String> values) {
    String first =
        values.stream().limit(MOST_LISTED).map(Messages::quote).collect(Collectors.joining(", "));
    int more = values.size() - MOST_LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** Coordinates as a GIS shows them, x first, to about a decimetre. */
  public static String point(Position position) {
    double scale = position.geographic() ? 1e6 : 1e3;
    return Decimals.text(Math.rint(position.x() * scale) / scale)
        + ", "
        + Decimals.text(Math.rint(position.y() * scale) / scale);
  }

  public static String pair(String from, String to) {
    return quote(from) + " – " + quote(to);
  }

  public static String pair(List<Site> sites, Link link) {
    return pair(sites.get(link.from()).id(), sites.get(link.to()).id());
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
