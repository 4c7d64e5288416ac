package org.twinpath.solver;

import java.util.Map;

/**
 * Where a solve's work went.
 *
 * @param separators by separator name
 * @param incumbents the number of improved networks, by source
 * @param phases seconds, by phase
 */
public record Statistics(
    Map<String, Family> separators, Map<String, Long> incumbents, Map<String, Double> phases) {

  /** The work of one separator: its calls, the violated cuts it found, and its time. */
  public record Family(long calls, long cuts, double seconds) {}
}
