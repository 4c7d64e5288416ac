package org.twinpath.job;

/** Whoever is reading the metrics on the current thread. */
@FunctionalInterface
public interface MetricsReader {
  /** Whether the live gauges may show them the figures of this owner's jobs. */
  boolean maySee(String owner);
}
