package org.twinpath.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.twinpath.solver.Statistics.Family;

/** Collects the {@link Statistics} of a solve. Thread-safe. */
final class Tally {
  private final Map<String, Family> separators = new LinkedHashMap<>();
  private final Map<String, Long> incumbents = new LinkedHashMap<>();
  private final Map<String, Double> phases = new LinkedHashMap<>();
  private long cuts;

  /** Books one call of a separator. */
  synchronized void separation(String family, int found, double seconds) {
    cuts += found;
    separators.merge(
        family,
        new Family(1, found, seconds),
        (a, b) -> new Family(a.calls() + 1, a.cuts() + b.cuts(), a.seconds() + b.seconds()));
  }

  synchronized void incumbent(String source) {
    incumbents.merge(source, 1L, Long::sum);
  }

  synchronized void phase(String phase, double seconds) {
    phases.merge(phase, seconds, Double::sum);
  }

  synchronized long cuts() {
    return cuts;
  }

  synchronized Statistics statistics() {
    return new Statistics(copy(separators), copy(incumbents), copy(phases));
  }

  private static <T> Map<String, T> copy(Map<String, T> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}
