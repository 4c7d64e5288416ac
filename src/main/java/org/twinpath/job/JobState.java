package org.twinpath.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.twinpath.model.InvalidInputException;

/** Where a job is in its life. A running job whose attempt is cut short is queued again. */
public enum JobState {
  QUEUED,
  RUNNING,
  FINISHED,
  CANCELLED,
  FAILED;

  /**
   * The state with this {@link #text()}.
   *
   * @throws InvalidInputException if there is none
   */
  public static JobState parse(String text) {
    for (JobState state : values()) {
      if (state.text().equalsIgnoreCase(text)) {
        return state;
      }
    }
    String all = Arrays.stream(values()).map(JobState::text).collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "The state is \"" + text + "\" but must be one of " + all + ".");
  }

  /** The spelling in the API and in the store. */
  @JsonValue
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean ended() {
    return this != QUEUED && this != RUNNING;
  }
}
