package org.twinpath.thesis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.heuristic.Heuristic;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.state.Plan;
import org.twinpath.thesis.heuristic.CoverAndStitch;
import org.twinpath.thesis.heuristic.DestroyAndRestore;
import org.twinpath.thesis.heuristic.TwoTree;

/**
 * Runs the plan's heuristics in the three roles of section 4.1.2 of Coelho (2012). A heuristic that
 * is not the thesis's runs whenever its local searches do.
 */
final class ThesisHeuristicCalls {
  private final HeuristicRunner runner;
  private final List<Heuristic> constructions = new ArrayList<>();
  private final List<Heuristic> descents = new ArrayList<>();
  private final List<Heuristic> refinements = new ArrayList<>();

  ThesisHeuristicCalls(Plan plan, HeuristicRunner runner) {
    this.runner = runner;
    for (Heuristic heuristic : plan.heuristics()) {
      if (heuristic instanceof TwoTree || heuristic instanceof CoverAndStitch) {
        constructions.add(heuristic);
      } else if (heuristic instanceof DestroyAndRestore) {
        refinements.add(heuristic);
      } else {
        descents.add(heuristic);
      }
    }
  }

  /** Constructs a network, then descends and refines in turn until a refinement fails. */
  void start() {
    improves(constructions, null);
    do {
      improves(descents, null);
    } while (improves(refinements, null));
  }

  /** Does what the rules ask for during the search. */
  void make(HeuristicRules.Call call, FractionalPoint relaxation) {
    switch (call) {
      case NOTHING -> {}
      case DESCEND -> improves(descents, relaxation);
      case REFINE_ONCE -> improves(refinements, relaxation);
      case REFINE_AND_DESCEND -> {
        boolean again = true;
        while (again) {
          again = improves(refinements, relaxation);
        }
        improves(descents, relaxation);
      }
    }
  }

  private boolean improves(List<Heuristic> heuristics, @Nullable FractionalPoint relaxation) {
    boolean improved = false;
    for (Heuristic heuristic : heuristics) {
      improved |=
          runner.run(heuristic, relaxation == null ? Stage.START : Stage.GUIDED, relaxation);
    }
    return improved;
  }
}
