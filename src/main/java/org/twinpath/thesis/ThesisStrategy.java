package org.twinpath.thesis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinpath.lp.Row;
import org.twinpath.model.Network;
import org.twinpath.scip.Scip;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.StatisticsCollector;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.solver.internal.tree.MipStrategy;
import org.twinpath.thesis.cut.CutsetSeparator;
import org.twinpath.thesis.cut.ExactNodePartitionSeparator;
import org.twinpath.thesis.cut.FPartitionSeparator;
import org.twinpath.thesis.cut.NodeCutsetSeparator;
import org.twinpath.thesis.cut.NodePartitionSeparator;

/**
 * The search of section 4.1.2 of Coelho (2012). SCIP only keeps the tree and solves the LPs. A
 * family is separated only if those before it gave nothing; the root takes every cut, and the other
 * nodes what the policy selects.
 */
final class ThesisStrategy implements MipStrategy {
  /**
   * The least violation that the orthogonal policy takes, as tuned in the thesis. A directed cutset
   * is half of a cutset. Other families have no threshold.
   */
  private static final Map<String, Double> THRESHOLDS =
      Map.of(
          CutsetSeparator.NAME, 0.5,
          DirectedCutModel.FAMILY, 0.25,
          NodeCutsetSeparator.NAME, 0.5,
          NodePartitionSeparator.NAME, 1.0,
          ExactNodePartitionSeparator.NAME, 1.0,
          FPartitionSeparator.NAME, 0.4);

  /** Above every other rule of SCIP's, among them the default, which branches strongly. */
  private static final int FIRST_BRANCHING_RULE = 1_000_000;

  private static final int UNLIMITED = -1;

  private final SolveState state;
  private final MipModel model;
  private final List<RowFamily> families;
  private final ThesisHeuristicCalls heuristics;
  private final TailingOff tailingOff = new TailingOff();
  private final HeuristicRules rules = new HeuristicRules();

  ThesisStrategy(
      SolveState state, MipModel model, List<RowFamily> families, ThesisHeuristicCalls heuristics) {
    this.state = state;
    this.model = model;
    this.families = families;
    this.heuristics = heuristics;
  }

  @Override
  public void configure(Scip scip) {
    scip.disableOwnCuts();
    scip.disablePresolving();
    scip.disableOwnHeuristics();
    scip.set("conflict/enable", false);
    scip.set("misc/usesymmetry", 0);
    scip.set("branching/pscost/priority", FIRST_BRANCHING_RULE);
    scip.set("separating/maxstallrounds", UNLIMITED);
    scip.set("separating/maxstallroundsroot", UNLIMITED);
    // A cut holds in the whole tree, so one that was found elsewhere is tried at every node.
    scip.set("separating/poolfreq", 1);
  }

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    if (tailingOff.stalls(scip.nodes(), scip.lpObjective())) {
      return List.of();
    }
    return round(
        families,
        scip.depth() == 0 ? CutPolicy.ALL : state.plan().cutPolicy(),
        values,
        state.statistics());
  }

  /** The cuts of the first family that has any for the policy. */
  static List<Row> round(
      List<RowFamily> families, CutPolicy policy, double[] values, StatisticsCollector statistics) {
    for (RowFamily family : families) {
      double threshold =
          policy == CutPolicy.ORTHOGONAL ? THRESHOLDS.getOrDefault(family.name(), 0.0) : 0;
      List<Row> rows =
          family.violatedRows().apply(values).stream()
              .filter(row -> row.violation(values) >= threshold - SeparatorRunner.LEAST_VIOLATION)
              .toList();
      if (!rows.isEmpty()) {
        return family.select(policy, rows, values, statistics);
      }
    }
    return List.of();
  }

  @Override
  public void improve(Scip scip) {
    if (state.incumbent().network().isEmpty()) {
      return;
    }
    scip.lpValues()
        .ifPresent(
            values -> {
              HeuristicRules.Call call = rules.next(scip.nodes(), state.incumbent().cost(), gap());
              if (call != HeuristicRules.Call.NOTHING) {
                heuristics.make(call, model.point(values));
              }
            });
  }

  @Override
  public void found(Network network) {
    rules.found(gap());
  }

  private double gap() {
    return Objects.requireNonNullElse(state.progress().current().gap(), 1.0);
  }
}
