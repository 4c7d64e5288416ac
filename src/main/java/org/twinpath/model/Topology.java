package org.twinpath.model;

/** The shape that a network may take. */
public enum Topology {
  ANY,
  /** One cycle through the chosen sites, which survives both kinds of failure. */
  RING
}
