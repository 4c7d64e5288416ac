package org.twinpath.model;

/**
 * Hears how much heap a piece of work is about to need, so that a service can share its memory out.
 * Either method may wait for room, or end the work by throwing.
 */
@FunctionalInterface
public interface MemoryUse {
  /** Grants whatever is asked. */
  MemoryUse UNLIMITED = bytes -> {};

  /** Asks for about this many bytes on top of all that the work has asked for. */
  void add(long bytes);

  /** Marks a place in a long loop at which the work can be ended. */
  default void checkpoint() {}
}
