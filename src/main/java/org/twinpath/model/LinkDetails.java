package org.twinpath.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of a link beside its cost.
 *
 * @param kilometres its length, or NaN if that is unknown
 * @param line from the link's {@link Link#from} to its {@link Link#to}; null if it runs straight
 * @param existing whether it is marked as built already
 * @param kind of street, such as "residential" or {@link #DROP}; empty if it has none
 * @param offGround whether it is a street on a bridge or in a tunnel, where no drop can land
 * @param risks the names of the shared risks with which it is lost
 * @param attributes the user's other fields, as text
 */
public record LinkDetails(
    double kilometres,
    @Nullable Line line,
    boolean existing,
    String kind,
    boolean offGround,
    List<String> risks,
    Map<String, String> attributes) {
  /** The kind of the link from a site to its street. */
  public static final String DROP = "drop";

  public LinkDetails {
    attributes = Map.copyOf(attributes);
    risks = List.copyOf(risks);
  }

  /** The details of a link that is no street. */
  public LinkDetails(
      double kilometres, @Nullable Line line, boolean existing, Map<String, String> attributes) {
    this(kilometres, line, existing, "", false, List.of(), attributes);
  }

  /** The details of a straight drop. */
  public static LinkDetails drop(double kilometres) {
    return new LinkDetails(kilometres, null, false, DROP, false, List.of(), Map.of());
  }

  public boolean isDrop() {
    return kind.equals(DROP);
  }

  public LinkDetails withRisks(List<String> others) {
    return new LinkDetails(kilometres, line, existing, kind, offGround, others, attributes);
  }

  /** The details of a part of the link, which has this share of its length and this line. */
  public LinkDetails part(double share, @Nullable Line course) {
    return new LinkDetails(
        share * kilometres, course, existing, kind, offGround, risks, attributes);
  }

  public LinkDetails withLine(Line other) {
    return part(1, other);
  }

  /** The details of the same link, told from its other end. */
  public LinkDetails reversed() {
    return line == null ? this : withLine(line.reversed());
  }
}
