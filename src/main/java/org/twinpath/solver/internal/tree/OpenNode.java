package org.twinpath.solver.internal.tree;

import java.util.function.Function;
import org.twinpath.solver.internal.proof.ProofNode;

/**
 * A node that waits in the {@link NodeQueue}.
 *
 * @param bound a bound on its networks that are cheaper than the incumbent
 * @param relaxation builds its LP, on the thread that takes the node
 */
public record OpenNode(
    double bound, ProofNode proof, Function<NodeContext, NodeRelaxation> relaxation) {}
