package org.twinpath.solver;

import java.util.List;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.blocks.BlockwiseAlgorithm;
import org.twinpath.solver.internal.choice.LeastExposureAlgorithm;
import org.twinpath.solver.internal.needs.NeedsBranchAndCut;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.thesis.ThesisAlgorithm;
import org.twinpath.solver.internal.tree.BranchCutAndPrice;

/** The algorithms that there are. */
final class Algorithms {
  private static final Algorithm BLOCKWISE =
      new BlockwiseAlgorithm(List.of(new NeedsBranchAndCut(), new BranchCutAndPrice()));

  /** The first that handles a plan gets it, and the last handles all. */
  private static final List<Algorithm> ALL =
      List.of(
          new ThesisAlgorithm(),
          new LeastExposureAlgorithm(BLOCKWISE, new NeedsBranchAndCut()),
          BLOCKWISE,
          new BranchCutAndPrice());

  private Algorithms() {}

  static Algorithm of(Plan plan) {
    return Algorithm.forPlan(ALL, plan);
  }
}
