package org.twinpath.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What all steps of reading one input share: its options, its limits and the warnings so far. */
final class Reading {
  /** A mangled file could raise a warning on every line. */
  private static final int MOST_OF_LINES = 50;

  private final ReadOptions options;
  private final InputLimits limits;
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private long ofLines;

  Reading(ReadOptions options, InputLimits limits) {
    this.options = options;
    this.limits = limits;
  }

  Optional<String> option(ReadOption option) {
    return options.get(option);
  }

  InputLimits limits() {
    return limits;
  }

  void warn(String message) {
    warnOnce(message, message);
  }

  /** Warns unless a warning of this kind has been given. */
  void warnOnce(String kind, String message) {
    warnings.putIfAbsent(kind, message);
  }

  /** Warns of what any line may do. Only these warnings are limited, so they crowd out no other. */
  void warnAt(String place, String cause) {
    String message = place + ": " + cause;
    if (!warnings.containsKey(message)) {
      warn(ofLines++ < MOST_OF_LINES ? message : "Further warnings of single lines are left out.");
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
