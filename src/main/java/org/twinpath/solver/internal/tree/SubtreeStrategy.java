package org.twinpath.solver.internal.tree;

import java.util.List;
import org.twinpath.lp.Row;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.method.HeuristicSchedule;

/** How SCIP searches the subtree of a node that the {@link NodeProcessor} hands to it. */
public final class SubtreeStrategy implements MipStrategy {
  /** Below the root, branching gains more than further rounds or faintly violated cuts do. */
  private static final int MOST_ROUNDS = 5;

  private static final double LEAST_VIOLATION = 0.02;

  private final NodeModel model;
  private final HeuristicSchedule heuristics;
  private long lastNode;

  public SubtreeStrategy(NodeModel model, HeuristicSchedule heuristics) {
    this.model = model;
    this.heuristics = heuristics;
  }

  /**
   * Reduced-cost fixing has done the work of presolving, and SCIP's general tools cost more here
   * than they gain.
   */
  @Override
  public void configure(Scip scip) {
    withoutGeneralTools(scip);
  }

  /** The settings for a model whose rows and networks all come from Twinpath. */
  public static void withoutGeneralTools(Scip scip) {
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
    boolean enough = scip.depth() > 0 && scip.round() >= MOST_ROUNDS;
    return enough ? List.of() : model.separate(values, LEAST_VIOLATION);
  }

  @Override
  public void improve(Scip scip) {
    if (scip.nodes() > Math.max(1, lastNode)) {
      scip.lpValues()
          .ifPresent(
              values -> {
                lastNode = scip.nodes();
                if (heuristics.isDueAtNode()) {
                  heuristics.guide(model.point(values));
                }
              });
    }
  }
}
