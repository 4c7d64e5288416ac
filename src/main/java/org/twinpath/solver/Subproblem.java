package org.twinpath.solver;

import org.twinpath.cut.Cut;

/**
 * One side of a split, waiting to be explored. It shares all but the decision with its sibling.
 *
 * @param bound on its networks that are cheaper than the best one
 */
record Subproblem(double bound, Candidates candidates, Relaxation.Frozen parent, Cut decision) {}
