package org.twinpath.solver.internal.state;

import java.util.List;
import java.util.function.BiFunction;
import org.twinpath.cut.CutFamily;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveOptions.CutPolicy;

/**
 * What a solve will run: the preset's choices, overridden by the options. Every separator and
 * heuristic supports the problem, and they come in the order in which they were named.
 *
 * @param pieces plans a piece of the problem, with those of the wanted methods that suit the piece
 */
public record Plan(
    Problem problem,
    SolveOptions options,
    List<CutFamily> separators,
    List<Heuristic> heuristics,
    CutPolicy cutPolicy,
    BiFunction<Problem, SolveOptions, Plan> pieces) {}
