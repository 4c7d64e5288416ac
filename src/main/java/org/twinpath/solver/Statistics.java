package org.twinpath.solver;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a solve's work went.
 *
 * @param separators by separator name
 * @param incumbents the number of improved networks, by source
 * @param phases seconds, by phase
 */
public record Statistics(
    Map<String, Family> separators, Map<String, Long> incumbents, Map<String, Double> phases) {

  /**
   * The work of one separator.
   *
   * @param cuts the violated cuts that it found
   * @param added those of them that passed the cut policy and its thresholds, and entered an LP;
   *     null in a stored result that did not count them
   */
  public record Family(long calls, long cuts, double seconds, @Nullable Long added) {}
}
