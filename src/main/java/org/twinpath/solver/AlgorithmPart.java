package org.twinpath.solver;

/** A part of the default algorithm that can be switched off to measure what it earns. */
public enum AlgorithmPart {
  PRICING,
  ELIMINATION
}
