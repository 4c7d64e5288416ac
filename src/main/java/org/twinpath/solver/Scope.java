package org.twinpath.solver;

/**
 * The part of the search that a {@link Pricing} or {@link BranchAndCut} bounds: the whole, or a
 * subproblem.
 */
interface Scope {

  /** Takes a bound on the part's networks that beat the best one; infinity if there are none. */
  void raiseBound(double bound);

  /** Takes the number of nodes spent on the part so far. */
  void countNodes(long total);

  /** The most nodes that the part may take. */
  long nodeLimit();
}
