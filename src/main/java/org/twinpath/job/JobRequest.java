package org.twinpath.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

  Map<String, Object> shownOptions() {
    Map<String, Object> options = new LinkedHashMap<>(effective);
    options.putAll(readOptions);
    return options;
  }

  List<String> warnings() {
    return Stream.concat(readWarnings.stream(), notes.stream()).toList();
  }
}
