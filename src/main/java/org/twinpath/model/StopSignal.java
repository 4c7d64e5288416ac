package org.twinpath.model;

/** Tells long work to return with what it has. Cheap enough to ask every few microseconds. */
@FunctionalInterface
public interface StopSignal {
  StopSignal NEVER = () -> false;

  boolean stopped();
}
