package org.twinpath.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinpath.format.InputLimits;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * The part of a job that never changes, apart from its instance.
 *
 * @param given the solver options that were set, as text
 * @param effective the solver options with the defaults of the day, and the priority
 * @param notes warnings about the request rather than the instance
 */
record JobRequest(
    Job.Summary instance,
    Map<String, Object> readOptions,
    List<String> readWarnings,
    Map<String, String> given,
    Map<String, Object> effective,
    List<String> notes) {

  /** So many characters of the stored JSON hold the instance's name, which comes first. */
  static final int START_WITH_NAME = 64 + 2 * InputLimits.LONGEST_NAME;

  /** The name in the start of the stored JSON. Of a longer one, that whole start. */
  static String nameIn(String start) {
    try (JsonParser parser = JsonMapper.shared().createParser(start)) {
      JsonToken token = parser.nextToken();
      while (token != null && token != JsonToken.VALUE_STRING) {
        token = parser.nextToken();
      }
      return token == null ? start : parser.getString();
    } catch (JacksonException cutShort) {
      return start;
    }
  }

  Map<String, Object> shownOptions() {
    Map<String, Object> options = new LinkedHashMap<>(effective);
    options.putAll(readOptions);
    return options;
  }

  List<String> warnings() {
    return Stream.concat(readWarnings.stream(), notes.stream()).toList();
  }
}
