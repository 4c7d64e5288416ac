package org.twinpath.format;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.twinpath.format.internal.builder.TermsBuilder;
import org.twinpath.model.InvalidInputException;

/**
 * One plan under several limits or budgets. The values rise, so that each point's design is valid
 * for the next and can be its start.
 */
public record Curve(ReadOption vary, List<String> values) {
  /** The option that names what varies. */
  public static final String VARY = "vary";

  /** The option that lists its values. */
  public static final String VALUES = "values";

  private static final int MOST_POINTS = 20;
  private static final List<ReadOption> VARIABLE =
      List.of(ReadOption.MAX_ROUTE_KM, ReadOption.MAX_HOPS, ReadOption.BUDGET);

  /**
   * Reads the two options.
   *
   * @param others the request's further options, by their keys
   * @throws InvalidInputException for a bad value
   */
  public static Curve parse(String vary, String values, Set<String> others) {
    ReadOption option =
        VARIABLE.stream()
            .filter(each -> each.key().equalsIgnoreCase(vary.strip().replace("-", "")))
            .findAny()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "Option vary is \""
                            + vary
                            + "\" but must be maxRouteKm, maxHops or budget."));
    if (others.contains(option.key())) {
      throw new InvalidInputException(
          "The curve varies " + option.key() + ", so leave out that option and list it in values.");
    }
    Map<Double, String> rising = new TreeMap<>();
    for (String item : values.split(",", MOST_POINTS + 1)) {
      String text = item.strip().toLowerCase(Locale.ROOT);
      if (!text.matches("(0|[1-9]\\d{0,14})(\\.\\d{1,9})?|" + TermsBuilder.NO_LIMIT)) {
        throw new InvalidInputException(
            "Option values must list up to %d numbers or none, with commas between them and with no mark for thousands, as in 60,72.5,none. It has \"%s\"."
                .formatted(MOST_POINTS, item));
      }
      boolean none = text.equals(TermsBuilder.NO_LIMIT);
      rising.put(
          none ? Double.POSITIVE_INFINITY : Double.parseDouble(text),
          none ? text : new BigDecimal(text).stripTrailingZeros().toPlainString());
    }
    if (rising.size() > MOST_POINTS) {
      throw new InvalidInputException("A curve has at most " + MOST_POINTS + " values.");
    }
    Curve curve = new Curve(option, List.copyOf(rising.values()));
    IntStream.range(0, rising.size()).forEach(point -> ReadOptions.parse(curve.optionAt(point)));
    return curve;
  }

  /** The option that makes one point. */
  public Map<String, String> optionAt(int point) {
    return Map.of(vary.key(), ReadOptions.withDecimalPoint(vary.key(), values.get(point)));
  }
}
