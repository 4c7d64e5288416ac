package org.twinpath.format.internal.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.twinpath.format.ReadOption;

/**
 * Options that settle a question.
 *
 * @param label what they mean, as a phrase that can follow "To", such as "leave the column unread"
 */
public record OfferedAnswer(String label, Map<ReadOption, String> options) {
  /** Stands for a value that only the user knows. */
  public static final String TO_FILL_IN = "";

  /** A question offers no more of a file's own sheets or values than this. */
  public static final int MOST_CHOICES = 6;

  public static OfferedAnswer of(String label, ReadOption option, String value) {
    return new OfferedAnswer(label, Map.of(option, value));
  }

  /** The answer that a column or an attribute means nothing to the problem. */
  public static OfferedAnswer unused(String field) {
    return of("leave " + Messages.quote(field) + " unread", ReadOption.UNUSED_FIELDS, field);
  }

  /** The answer that gives lengths a price. */
  public static OfferedAnswer price() {
    return of("give the price of a kilometre", ReadOption.COST_PER_KM, TO_FILL_IN);
  }

  public static OfferedAnswer allPairs() {
    return of("let any two sites be linked in a straight line", ReadOption.ALL_PAIRS, "true");
  }

  public OfferedAnswer and(ReadOption option, String value) {
    Map<ReadOption, String> more = new EnumMap<>(options);
    more.put(option, value);
    return new OfferedAnswer(label, Collections.unmodifiableMap(more));
  }
}
