package org.twinpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.twinpath.cut.Separator;
import org.twinpath.cut.thesis.NodeCutsetSeparator;
import org.twinpath.lp.Row;

/** A source of rows that an LP solution violates, in the columns of one model. */
record CutFamily(String name, Function<double[], List<Row>> violatedRows) {

  /** The plan's separators, in its order. */
  static List<CutFamily> ofPlan(Toolbox tools, TreeModel model) {
    return tools.plan().separators().stream().map(each -> of(each, tools, model)).toList();
  }

  /** DCUT's own families, which are part of the formulation, and then the plan's. */
  static List<CutFamily> ofDirected(Toolbox tools, DirectedCutModel model) {
    List<CutFamily> families = new ArrayList<>();
    families.add(new CutFamily(DirectedCutModel.FAMILY, values -> timed(tools, model, values)));
    if (tools.plan().problem().survivesSiteLoss()) {
      families.add(of(new NodeCutsetSeparator(), tools, model));
    }
    ofPlan(tools, model).stream()
        .filter(family -> !family.name.equals(NodeCutsetSeparator.NAME))
        .forEach(families::add);
    return families;
  }

  private static CutFamily of(Separator separator, Toolbox tools, TreeModel model) {
    return new CutFamily(
        separator.name(),
        values ->
            tools.separate(separator, model.point(values)).stream()
                .takeWhile(cut -> !tools.board().stopped())
                .map(model::row)
                .toList());
  }

  private static List<Row> timed(Toolbox tools, DirectedCutModel model, double[] values) {
    Scoreboard board = tools.board();
    double start = board.seconds();
    List<Row> rows = model.directedCutsets(values);
    board.tally().separation(DirectedCutModel.FAMILY, rows.size(), board.seconds() - start);
    return rows;
  }
}
