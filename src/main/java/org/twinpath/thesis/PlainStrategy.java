package org.twinpath.thesis;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.lp.Row;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.method.HeuristicRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.MipStrategy;

/**
 * SCIP with all its own defaults, plus whatever separators and heuristics the plan has. With none
 * and a compact model, it is what a user would get from SCIP alone.
 */
final class PlainStrategy implements MipStrategy {
  private final SolveState state;
  private final HeuristicRunner heuristics;
  private final MipModel model;
  private final List<RowFamily> families;
  private long nextHeuristicNode = 1;

  PlainStrategy(
      SolveState state, HeuristicRunner heuristics, MipModel model, List<RowFamily> families) {
    this.state = state;
    this.heuristics = heuristics;
    this.model = model;
    this.families = families;
  }

  @Override
  public void configure(Scip scip) {}

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    List<Row> chosen = new ArrayList<>();
    for (RowFamily family : families) {
      List<Row> rows = family.violatedRows().apply(values);
      chosen.addAll(family.select(state.plan().cutPolicy(), rows, values, state.statistics()));
    }
    return chosen;
  }

  /** Each time that the tree has doubled, so that heuristics take an ever smaller share. */
  @Override
  public void improve(Scip scip) {
    if (scip.nodes() >= nextHeuristicNode && !state.plan().heuristics().isEmpty()) {
      scip.lpValues()
          .ifPresent(
              values -> {
                nextHeuristicNode = 2 * scip.nodes();
                heuristics.runAll(Stage.GUIDED, model.point(values));
              });
    }
  }
}
