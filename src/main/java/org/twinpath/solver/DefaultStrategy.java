package org.twinpath.solver;

import java.util.List;
import org.twinpath.lp.Row;
import org.twinpath.scip.Scip;

/** How SCIP searches a subproblem of the default algorithm. */
final class DefaultStrategy implements TreeStrategy {
  /** Below the root, branching gains more than further rounds or faintly violated cuts do. */
  private static final int MOST_ROUNDS = 5;

  private static final double LEAST_VIOLATION = 0.02;

  private final TreeModel model;
  private final Guidance guidance;
  private final CutRound round;
  private long lastNode;

  DefaultStrategy(Toolbox tools, TreeModel model, Guidance guidance) {
    this.model = model;
    this.guidance = guidance;
    round = new CutRound(tools, /* smoothing= */ false);
  }

  /** The root has presolved, and SCIP's general tools cost more here than they gain. */
  @Override
  public void configure(Scip scip) {
    scip.disableOwnCuts();
    scip.disableOwnHeuristics();
    scip.disablePresolving();
    scip.set("conflict/enable", false);
    scip.set("constraints/linear/sepafreq", 1);
    scip.set("separating/poolfreq", 1);
    // Strong branching on every candidate would take most of the time.
    scip.set("branching/relpscost/initcand", 10);
    scip.set("branching/relpscost/inititer", 50);
    scip.set("branching/relpscost/maxreliable", 2.0);
  }

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    if (scip.depth() > 0 && scip.round() >= MOST_ROUNDS) {
      return List.of();
    }
    return round.cuts(model.point(values), model::row).stream()
        .map(model::row)
        .filter(row -> row.violation(values) > LEAST_VIOLATION)
        .toList();
  }

  @Override
  public void improve(Scip scip) {
    if (scip.nodes() > Math.max(1, lastNode)) {
      scip.lpValues()
          .ifPresent(
              values -> {
                lastNode = scip.nodes();
                if (guidance.isDueAtNode()) {
                  guidance.guide(model.point(values));
                }
              });
    }
  }
}
