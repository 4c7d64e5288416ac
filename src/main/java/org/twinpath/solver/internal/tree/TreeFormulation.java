package org.twinpath.solver.internal.tree;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.state.SolveState;

/**
 * An integer program that {@link BranchAndCut} can solve. It supplies the root, and each {@link
 * NodeRelaxation} supplies its own children.
 */
public interface TreeFormulation {
  /** The features that its rows, bounds and reductions were argued for. */
  Set<Feature> knownFeatures();

  /** How many nodes may wait with their parents' LPs before the search turns depth first. */
  int mostWaiting(Problem problem);

  /**
   * Prepares the root's relaxation, which may already raise the bound. The result is empty after a
   * stop, or if the problem has too many links for an LP.
   *
   * @param cheapest the other ends of each site's {@link InitialLinks#CHEAPEST} cheapest links
   */
  Optional<Function<NodeContext, NodeRelaxation>> root(SolveState state, int[][] cheapest);
}
