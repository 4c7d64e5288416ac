package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.twinpath.lp.Row;
import org.twinpath.scip.Scip;
import org.twinpath.solver.internal.method.HeuristicSchedule;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.mip.MipModel;
import org.twinpath.solver.internal.mip.MipStrategy;
import org.twinpath.solver.internal.separation.SeparationRound;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.StatisticsCollector;

/** How SCIP searches the subtree of a node that the default algorithm hands to it. */
final class SubtreeStrategy implements MipStrategy {
  /** Below the root, branching gains more than further rounds or faintly violated cuts do. */
  private static final int MOST_ROUNDS = 5;

  private static final double LEAST_VIOLATION = 0.02;

  private final MipModel model;
  private final HeuristicSchedule heuristics;
  private final SeparationRound round;
  private final StatisticsCollector statistics;
  private long lastNode;

  SubtreeStrategy(
      SolveState state, SeparatorRunner separators, MipModel model, HeuristicSchedule heuristics) {
    this.model = model;
    this.heuristics = heuristics;
    statistics = state.statistics();
    round =
        new SeparationRound(
            state.plan(), separators, /* smoothing= */ false, /* approximate= */ false);
  }

  @Override
  public void configure(Scip scip) {
    MipStrategy.configureForReducedModel(scip);
  }

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    if (scip.depth() > 0 && scip.round() >= MOST_ROUNDS) {
      return List.of();
    }
    List<Row> rows = new ArrayList<>();
    for (SeparationRound.Found found : round.cuts(model.point(values), model::row)) {
      Row row = model.row(found.cut());
      if (row.violation(values) > LEAST_VIOLATION) {
        rows.add(row);
        statistics.added(found.family(), 1);
      }
    }
    return rows;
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
