package org.twinpath.solver;

import java.util.List;
import java.util.stream.Stream;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.DefaultSeparators;
import org.twinpath.cut.Separator;
import org.twinpath.heuristic.DefaultHeuristics;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.model.Feature;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.arc.ArcFormulation;
import org.twinpath.solver.internal.choice.BudgetAlgorithm;
import org.twinpath.solver.internal.choice.LeastExposureAlgorithm;
import org.twinpath.solver.internal.choice.SiteChoiceAlgorithm;
import org.twinpath.solver.internal.cluster.ClusterFormulation;
import org.twinpath.solver.internal.mip.FeasibilityPump;
import org.twinpath.solver.internal.mip.LocalBranching;
import org.twinpath.solver.internal.presolve.BlockwiseAlgorithm;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.tree.BranchAndCut;
import org.twinpath.thesis.ThesisAlgorithm;
import org.twinpath.thesis.cut.ThesisSeparators;
import org.twinpath.thesis.heuristic.ThesisHeuristics;

/** The algorithms and methods that ship with the solver, and each preset's choice among them. */
final class BuiltIns {
  private static final Algorithm ON_CLUSTERS = new BranchAndCut(new ClusterFormulation());
  private static final Algorithm ON_ARCS = new BranchAndCut(new ArcFormulation());
  private static final Algorithm BLOCKWISE = new BlockwiseAlgorithm(List.of(ON_CLUSTERS, ON_ARCS));

  /** The first algorithm that handles a plan gets it. */
  private static final List<Algorithm> ALGORITHMS =
      List.of(
          new ThesisAlgorithm(),
          new BudgetAlgorithm(ON_ARCS),
          new LeastExposureAlgorithm(BLOCKWISE, ON_ARCS),
          new SiteChoiceAlgorithm(ON_ARCS),
          ON_CLUSTERS,
          BLOCKWISE,
          ON_ARCS);

  private BuiltIns() {}

  static Algorithm algorithmFor(Plan plan) {
    return Algorithm.forPlan(ALGORITHMS, plan);
  }

  static List<CutFamily> separators() {
    return joined(
        joined(DefaultSeparators.all(), ThesisSeparators.all()),
        joined(DefaultSeparators.forNeeds(), DefaultSeparators.forDuties()));
  }

  static List<Heuristic> heuristics() {
    return joined(
        joined(DefaultHeuristics.all(), ThesisHeuristics.all()),
        List.of(new LocalBranching(), new FeasibilityPump()));
  }

  static List<String> separatorsOf(Preset preset, Problem problem) {
    return joined(
            preset == Preset.THESIS ? ThesisSeparators.ofPreset() : DefaultSeparators.all(),
            problem.hasDuties()
                ? DefaultSeparators.forDuties()
                : Feature.anyAdmitsNetworks(problem) ? DefaultSeparators.forNeeds() : List.of())
        .stream()
        .map(Separator::name)
        .toList();
  }

  static List<String> heuristicsOf(Preset preset) {
    List<Heuristic> chosen =
        preset == Preset.THESIS ? ThesisHeuristics.ofPreset() : DefaultHeuristics.all();
    return chosen.stream().map(Heuristic::name).toList();
  }

  static CutPolicy cutPolicyOf(Preset preset) {
    return preset == Preset.THESIS ? CutPolicy.ORTHOGONAL : CutPolicy.ALL;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
