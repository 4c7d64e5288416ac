package org.twinpath.thesis;

import java.util.List;
import java.util.Set;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.CheapestLinks;
import org.twinpath.model.Feature;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.internal.Algorithm;
import org.twinpath.solver.internal.cluster.ClusterFormulation;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.OptionText;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.BranchAndCut;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.MipStrategy;
import org.twinpath.solver.internal.tree.ScipBranchAndCut;
import org.twinpath.solver.internal.tree.StarBound;

/**
 * Branch-and-cut on one of the three formulations of Coelho (2012), with every link in the model.
 * The thesis preset searches as the thesis does, and the default preset leaves the search to SCIP.
 */
public final class ThesisAlgorithm implements Algorithm {
  @Override
  public boolean handles(Plan plan) {
    SolveOptions options = plan.options();
    return options.preset() == Preset.THESIS
        || (options.mode() == Mode.EXACT && options.formulation() != Formulation.CUTSET);
  }

  @Override
  public Set<Feature> knownFeatures() {
    return Set.of();
  }

  @Override
  public String refusal(Plan plan, String unknown) {
    return "%s cannot honour %s. Use preset=default with formulation=cutset."
        .formatted(
            plan.options().preset() == Preset.THESIS
                ? "preset=thesis"
                : "formulation=" + OptionText.of(plan.options().formulation()),
            unknown);
  }

  @Override
  public void check(Plan plan) {
    if (plan.options().mode() == Mode.EXACT) {
      ModelSize.check(plan.problem().instance(), plan.options());
    }
  }

  @Override
  public void run(SolveState state, SeparatorRunner separators, HeuristicRunner runner) {
    Plan plan = state.plan();
    state
        .wholeTree()
        .raiseBound(StarBound.of(plan.problem(), CheapestLinks.of(plan.problem(), 2, state)));
    boolean asInThesis = plan.options().preset() == Preset.THESIS;
    ThesisHeuristicCalls heuristics = new ThesisHeuristicCalls(plan, runner);
    if (asInThesis) {
      heuristics.start();
    } else {
      runner.runAll(Stage.START, null);
    }
    if (plan.options().mode() == Mode.HEURISTIC) {
      state.termination().stop(StopReason.CONVERGED);
    }
    if (state.stopped()) {
      return;
    }
    MipModel model =
        switch (plan.options().formulation()) {
          case CUTSET -> new CutsetModel(plan.problem(), asInThesis, state);
          case DCUT -> new DirectedCutModel(plan.problem(), asInThesis, state);
          case FLOW ->
              new FlowModel(plan.problem(), asInThesis, state, !plan.separators().isEmpty());
        };
    List<RowFamily> families = RowFamily.of(state, separators, model);
    MipStrategy strategy =
        asInThesis
            ? new ThesisStrategy(state, model, families, heuristics)
            : new PlainStrategy(state, runner, model, families);
    ScipBranchAndCut.runDetachable(state, model, strategy, state.wholeTree());
    if (!state.stopped()) {
      state
          .log()
          .line(
              "The costs have more steps than SCIP tells apart, so our own tree finishes the proof");
      new BranchAndCut(new ClusterFormulation()).prove(state, separators, runner);
    }
  }
}
