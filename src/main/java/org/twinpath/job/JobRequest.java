package org.twinpath.job;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.twinpath.format.InputLimits;
import org.twinpath.format.Note;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * The part of a job that never changes, apart from its instance.
 *
 * @param given the solver options that were set, as text
 * @param effective the solver options with the defaults of the day, and the priority
 * @param readNotes about the instance, which a scenario inherits
 * @param notes about the request rather than the instance
 */
record JobRequest(
    Job.Summary instance,
    Map<String, Object> readOptions,
    @JsonAlias("readWarnings") List<Note> readNotes,
    Map<String, String> given,
    Map<String, Object> effective,
    List<Note> notes) {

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

  List<Note> shownNotes() {
    return Stream.concat(readNotes.stream(), notes.stream()).toList();
  }
}
