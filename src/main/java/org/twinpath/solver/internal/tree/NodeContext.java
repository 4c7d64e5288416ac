package org.twinpath.solver.internal.tree;

import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.proof.ProofNode;
import org.twinpath.solver.internal.state.SolveState;

/**
 * What a {@link NodeRelaxation} works with: the methods of the thread that processes it, and its
 * places in the queue and in the proof.
 */
public record NodeContext(
    SolveState state,
    SeparatorRunner separators,
    HeuristicSchedule heuristics,
    NodeQueue.ActiveNode active,
    ProofNode proof) {}
