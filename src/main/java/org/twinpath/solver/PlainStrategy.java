package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.lp.Row;
import org.twinpath.scip.Scip;

/**
 * SCIP with all its own defaults, plus whatever separators and heuristics the plan has. With none
 * and a compact model, it is what a user would get from SCIP alone.
 */
final class PlainStrategy implements TreeStrategy {
  private final Toolbox tools;
  private final TreeModel model;
  private final List<CutFamily> families;
  private long nextHeuristicNode = 1;

  PlainStrategy(Toolbox tools, TreeModel model, List<CutFamily> families) {
    this.tools = tools;
    this.model = model;
    this.families = families;
  }

  @Override
  public void configure(Scip scip) {}

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    List<Row> chosen = new ArrayList<>();
    for (CutFamily family : families) {
      List<Row> rows = family.violatedRows().apply(values);
      chosen.addAll(
          CutSelection.select(
              tools.plan().cutPolicy(), rows, row -> row.violation(values), row -> row));
    }
    return chosen;
  }

  /** Each time that the tree has doubled, so that heuristics take an ever smaller share. */
  @Override
  public void improve(Scip scip) {
    if (scip.nodes() >= nextHeuristicNode && !tools.plan().heuristics().isEmpty()) {
      scip.lpValues()
          .ifPresent(
              values -> {
                nextHeuristicNode = 2 * scip.nodes();
                tools.runHeuristics(Stage.GUIDED, model.point(values));
              });
    }
  }
}
