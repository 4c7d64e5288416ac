package org.twinpath.solver;

import java.util.List;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.solver.SolveOptions.Formulation;
import org.twinpath.solver.SolveOptions.Mode;
import org.twinpath.solver.SolveOptions.Preset;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * Branch-and-cut on one of the three formulations of Coelho (2012), with every link in the model.
 * The thesis preset searches as the thesis does, and the default preset leaves the search to SCIP.
 */
final class ThesisAlgorithm {
  private ThesisAlgorithm() {}

  /** Whether these options ask for it. */
  static boolean handles(SolveOptions options) {
    return options.preset() == Preset.THESIS
        || (options.mode() == Mode.EXACT && options.formulation() != Formulation.CUTSET);
  }

  /** Works until the scoreboard has stopped, which it has when this returns. */
  static void run(Toolbox tools) {
    Plan plan = tools.plan();
    Scoreboard board = tools.board();
    boolean asInThesis = plan.options().preset() == Preset.THESIS;
    ThesisHeuristicCalls heuristics = new ThesisHeuristicCalls(tools);
    if (asInThesis) {
      heuristics.start();
    } else {
      tools.runHeuristics(Stage.START, null);
    }
    if (plan.options().mode() == Mode.HEURISTIC) {
      board.stop(StopReason.CONVERGED);
    }
    if (board.stopped()) {
      return;
    }
    CoupledLinks links = new CoupledLinks(plan.problem(), asInThesis, board);
    TreeModel model =
        switch (plan.options().formulation()) {
          case CUTSET -> new CutsetModel(links);
          case DCUT -> new DirectedCutModel(links);
          case FLOW -> new FlowModel(links, !plan.separators().isEmpty());
        };
    List<CutFamily> families =
        model instanceof DirectedCutModel directed
            ? CutFamily.ofDirected(tools, directed)
            : CutFamily.ofPlan(tools, model);
    TreeStrategy strategy =
        asInThesis
            ? new ThesisStrategy(tools, model, families, heuristics)
            : new PlainStrategy(tools, model, families);
    DetachableSearch.runUnlessPlugIns(() -> BranchAndCut.run(tools, model, strategy), tools);
  }
}
