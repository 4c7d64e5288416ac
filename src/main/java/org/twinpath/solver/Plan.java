package org.twinpath.solver;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions.CutPolicy;

/**
 * What a solve will run: the preset's choices, overridden by the options. Every separator and
 * heuristic supports the problem, and they come in the order in which they were named.
 */
record Plan(
    Problem problem,
    SolveOptions options,
    List<Separator> separators,
    List<Heuristic> heuristics,
    CutPolicy cutPolicy) {

  boolean hasPlugIns() {
    return Stream.concat(separators.stream(), heuristics.stream())
        .anyMatch(PlugIn.class::isInstance);
  }
}
