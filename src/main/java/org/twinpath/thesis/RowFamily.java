package org.twinpath.thesis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.twinpath.cut.Separator;
import org.twinpath.lp.Row;
import org.twinpath.solver.SolveOptions.CutPolicy;
import org.twinpath.solver.internal.method.CutSelection;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;
import org.twinpath.solver.internal.state.StatisticsCollector;
import org.twinpath.solver.internal.tree.MipModel;
import org.twinpath.thesis.cut.NodeCutsetSeparator;

/** A source of rows that an LP solution violates, in the columns of one model. */
record RowFamily(String name, Function<double[], List<Row>> violatedRows) {

  /** The plan's separators, in its order. */
  static List<RowFamily> ofPlan(SolveState state, SeparatorRunner separators, MipModel model) {
    return state.plan().separators().stream()
        .map(each -> of(each, state, separators, model))
        .toList();
  }

  /** DCUT's own families, which are part of the formulation, and then the plan's. */
  static List<RowFamily> ofDirected(
      SolveState state, SeparatorRunner separators, DirectedCutModel model) {
    List<RowFamily> families = new ArrayList<>();
    families.add(
        new RowFamily(
            DirectedCutModel.FAMILY,
            values ->
                state
                    .statistics()
                    .separation(DirectedCutModel.FAMILY, () -> model.directedCutsets(values))));
    if (state.plan().problem().survivesSiteLoss()) {
      families.add(of(new NodeCutsetSeparator(), state, separators, model));
    }
    ofPlan(state, separators, model).stream()
        .filter(family -> !family.name.equals(NodeCutsetSeparator.NAME))
        .forEach(families::add);
    return families;
  }

  /** Those of its rows that the policy lets into the LP, which are booked as added. */
  List<Row> select(
      CutPolicy policy, List<Row> rows, double[] values, StatisticsCollector statistics) {
    List<Row> chosen = CutSelection.select(policy, rows, row -> row.violation(values), row -> row);
    statistics.added(name, chosen.size());
    return chosen;
  }

  private static RowFamily of(
      Separator separator, SolveState state, SeparatorRunner separators, MipModel model) {
    return new RowFamily(
        separator.name(),
        values ->
            separators.separate(separator, model.point(values)).stream()
                .takeWhile(cut -> !state.stopped())
                .map(model::row)
                .toList());
  }
}
