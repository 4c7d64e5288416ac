package org.twinpath.solver;

/** A part of the default algorithm that can be switched off to measure what it earns. */
public enum AlgorithmPart {
  /** Without it, the root LP starts with every link. */
  PRICING,
  /** Without it, no site or link is removed by its reduced cost. */
  ELIMINATION,
  /** Without it, site cutsets are separated at the last LP solution only. */
  SMOOTHING,
  /** Without it, heuristics run at the start only. */
  GUIDANCE,
  /** Without it, all that the root leaves goes to SCIP as one model, as with {@code tree=scip}. */
  SPLITTING,
  /** Without it, small subproblems are split like large ones instead of going to SCIP. */
  HANDOVER,
  /** Without it, the likeliest candidate is split on without a trial. */
  STRONG_BRANCHING,
  /** Without it, the simplex also solves the large LPs. */
  FIRST_ORDER,
  /** Without it, the first-order method also takes the small LPs. */
  SIMPLEX
}
