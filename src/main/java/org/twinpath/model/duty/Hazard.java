package org.twinpath.model.duty;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Failure;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Position;

/**
 * A failure with its cause.
 *
 * @param name that of a risk, or the id of the site that fails or whose entries do
 * @param centre that of a dig
 * @param metres the diameter of a dig
 */
public record Hazard(
    Kind kind, Failure failure, String name, @Nullable Position centre, double metres) {
  /** What causes a failure. */
  public enum Kind {
    LINK,
    SITE,
    RISK,
    DIG,

    /** Two drops of one building meet the streets less than its separation apart. */
    ENTRIES
  }

  static Hazard named(Kind kind, Failure failure, String name) {
    return new Hazard(kind, failure, name, null, 0);
  }

  static Hazard ofLink(Link link) {
    return named(Kind.LINK, Failure.ofLink(link), "");
  }

  /** The same cause with another failure, such as the part of it that a network has built. */
  Hazard of(Failure part) {
    return new Hazard(kind, part, name, centre, metres);
  }

  /** The subject of a sentence, such as {@code the risk "north road"}. */
  public String words(Instance instance, PlaceNames names) {
    return switch (kind) {
      case LINK -> "the loss of the link " + names.quoted(failure.links().get(0));
      case SITE -> "the loss of the site " + names.quoted(instance.indexOf(name).orElseThrow());
      case RISK -> "the risk \"" + name + "\"";
      case ENTRIES -> "one dig through two entries of \"" + name + "\"";
      case DIG ->
          "a dig of %s m at %s%s"
              .formatted(
                  BigDecimal.valueOf(metres).stripTrailingZeros().toPlainString(),
                  coordinates(),
                  street(instance).map(street -> " (" + street + ")").orElse(""));
    };
  }

  /** The centre of a dig as a map takes it: the latitude and the longitude, or x and y. */
  public String coordinates() {
    Position at = Objects.requireNonNull(centre);
    return at.geographic()
        ? String.format(Locale.ROOT, "%.6f, %.6f", at.y(), at.x())
        : String.format(Locale.ROOT, "%.3f, %.3f", at.x(), at.y());
  }

  /** The names of up to two streets that the failure cuts. */
  public Optional<String> street(Instance instance) {
    return failure.links().stream()
        .flatMap(link -> PlaceNames.streetIn(instance.detailsOf(link).attributes()).stream())
        .distinct()
        .limit(2)
        .reduce((one, other) -> one + " and " + other);
  }
}
