package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.cut.DefaultSeparators;
import org.twinpath.cut.NeedCutsetSeparator;
import org.twinpath.cut.NeedNodeCutsetSeparator;
import org.twinpath.cut.Separator;
import org.twinpath.cut.thesis.ThesisSeparators;
import org.twinpath.heuristic.DefaultHeuristics;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.thesis.CoverAndStitch;
import org.twinpath.heuristic.thesis.DestroyAndRestore;
import org.twinpath.heuristic.thesis.ThesisHeuristics;
import org.twinpath.heuristic.thesis.VariableNeighbourhoodDescent;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.SolveOptions.Preset;

/** The methods that ship with the solver, and each preset's choice among them. */
final class BuiltIns {
  /** Beside the fan inequalities, which hold for every kind of problem. */
  private static final List<Separator> FOR_NEEDS =
      List.of(new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());

  private BuiltIns() {}

  static List<Separator> separators() {
    return Stream.of(DefaultSeparators.all(), ThesisSeparators.all(), FOR_NEEDS)
        .flatMap(List::stream)
        .toList();
  }

  static List<Heuristic> heuristics() {
    return Stream.concat(DefaultHeuristics.all().stream(), ThesisHeuristics.all().stream())
        .toList();
  }

  static List<String> separatorsOf(Preset preset, Problem problem) {
    List<Separator> chosen =
        new ArrayList<>(
            preset == Preset.THESIS ? ThesisSeparators.ofPreset() : DefaultSeparators.all());
    if (!problem.features().isEmpty()) {
      chosen.addAll(FOR_NEEDS);
    }
    return chosen.stream().map(Separator::name).toList();
  }

  static List<String> heuristicsOf(Preset preset) {
    List<Heuristic> chosen =
        preset == Preset.THESIS ? thesisHeuristics() : DefaultHeuristics.defaults();
    return chosen.stream().map(Heuristic::name).toList();
  }

  static CutPolicy cutPolicyOf(Preset preset) {
    return preset == Preset.THESIS ? CutPolicy.ORTHOGONAL : CutPolicy.ALL;
  }

  private static List<Heuristic> thesisHeuristics() {
    return List.of(
        new CoverAndStitch(), new VariableNeighbourhoodDescent(), new DestroyAndRestore());
  }
}
