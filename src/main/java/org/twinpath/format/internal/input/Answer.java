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
public record Answer(String label, Map<ReadOption, String> options) {
  /** Stands for a value that only the user knows. */
  public static final String TO_FILL_IN = "";

  public static Answer of(String label, ReadOption option, String value) {
    return new Answer(label, Map.of(option, value));
  }

  /** The answer that a column or an attribute means nothing to the problem. */
  public static Answer unused(String field) {
    return of("leave the field unread", ReadOption.UNUSED_FIELDS, field);
  }

  public Answer and(ReadOption option, String value) {
    Map<ReadOption, String> more = new EnumMap<>(options);
    more.put(option, value);
    return new Answer(label, Collections.unmodifiableMap(more));
  }
}
