package org.twinpath.job;

/** A standing request to hear of a job's changes. */
@FunctionalInterface
public interface Watch extends AutoCloseable {
  @Override
  void close();
}
