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

  /** DCUT's own families, which are part of that formulation, and then the plan's, in its order. */
  static List<RowFamily> of(SolveState state, SeparatorRunner separators, MipModel model) {
    List<RowFamily> families = new ArrayList<>();
    List<Separator> planned = new ArrayList<>(state.plan().separators());
    if (model instanceof DirectedCutModel directed) {
      String name = DirectedCutModel.FAMILY;
      families.add(
          new RowFamily(
              name,
              values ->
                  state.statistics().separation(name, () -> directed.directedCutsets(values))));
      planned.removeIf(NodeCutsetSeparator.class::isInstance);
      if (state.problem().survivesSiteLoss()) {
        planned.add(0, new NodeCutsetSeparator());
      }
    }
    planned.forEach(each -> families.add(of(each, state, separators, model)));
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
