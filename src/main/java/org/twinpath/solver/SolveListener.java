package org.twinpath.solver;

import org.twinpath.model.Network;

/**
 * Follows a solve. Calls come one at a time, from any of the solve's threads, and the solve waits
 * for them.
 */
public interface SolveListener {
  SolveListener NONE = new SolveListener() {};

  /** At most five times a second, and at least once a second. */
  default void progress(Progress progress) {}

  /** A valid network that is cheaper than all before it. */
  default void incumbent(double seconds, Network network, String source) {}

  /** Once, just before a solve with {@code certificate=true} returns. */
  default void certificate(Certificate certificate) {}

  /** A line of the solver's log. */
  default void log(String line) {}

  /**
   * A plug-in's code is about to run ({@code true}) or has returned ({@code false}), so that
   * whoever has to kill a hung solve can name the culprit.
   */
  default void plugIn(String name, boolean running) {}
}
