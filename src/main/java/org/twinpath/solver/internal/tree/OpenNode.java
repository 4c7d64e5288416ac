package org.twinpath.solver.internal.tree;

import org.twinpath.cut.Cut;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.relaxation.Candidates;
import org.twinpath.solver.internal.relaxation.NodeLp;
import org.twinpath.solver.internal.state.NodeQueue;

/**
 * A child that waits in the {@link NodeQueue}. It shares all but its decision with its sibling.
 *
 * @param bound on its networks that are cheaper than the incumbent
 */
record OpenNode(
    double bound, Candidates candidates, NodeLp.WarmStart parent, Cut decision, ProofNode proof)
    implements NodeQueue.Open {}
