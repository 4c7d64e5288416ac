package org.twinpath.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a link beside its cost.
 *
 * @param kilometres its length, or NaN if that is unknown
 * @param line from the link's {@link Link#from} to its {@link Link#to}; null if it runs straight
 * @param existing whether it is marked as built already
 * @param kind of street, such as "residential" or {@link #DROP}; empty if it has none
 * @param attributes the user's other fields, as text
 */
public record LinkDetails(
    double kilometres,
    @Nullable Line line,
    boolean existing,
    String kind,
    Map<String, String> attributes) {
  /** The kind of the link from a site to its street. */
  public static final String DROP = "drop";

  public LinkDetails {
    attributes = Map.copyOf(attributes);
  }

  /** The details of a link that is no street. */
  public LinkDetails(
      double kilometres, @Nullable Line line, boolean existing, Map<String, String> attributes) {
    this(kilometres, line, existing, "", attributes);
  }

  public LinkDetails withLine(Line other) {
    return new LinkDetails(kilometres, other, existing, kind, attributes);
  }

  /** The details of the same link, told from its other end. */
  public LinkDetails reversed() {
    return line == null ? this : withLine(line.reversed());
  }
}
