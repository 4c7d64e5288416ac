package org.twinpath.solver;

import java.util.List;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.scip.Row;
import org.twinpath.scip.Scip;

/** How the default algorithm searches the tree. */
final class DefaultStrategy implements TreeStrategy {
  private final Toolbox tools;
  private final TreeModel model;
  private final CutRound round;
  private long nextHeuristicNode = 1;

  DefaultStrategy(Toolbox tools, TreeModel model) {
    this.tools = tools;
    this.model = model;
    round = new CutRound(tools);
  }

  @Override
  public void configure(Scip scip) {
    scip.disableOwnCuts();
    scip.disableOwnHeuristics();
    scip.disablePresolving();
    scip.set("conflict/enable", false);
    scip.set("constraints/linear/sepafreq", 1);
    scip.set("separating/poolfreq", 1);
    for (String p : System.getProperty("x.p", "").split(",")) {
      if (!p.isEmpty()) {
        String[] kv = p.split("=");
        if (kv[1].equals("true") || kv[1].equals("false"))
          scip.set(kv[0], Boolean.parseBoolean(kv[1]));
        else if (kv[1].contains(".")) scip.set(kv[0], Double.parseDouble(kv[1]));
        else if (Character.isLetter(kv[1].charAt(0))) scip.set(kv[0], kv[1].charAt(0));
        else scip.set(kv[0], Integer.parseInt(kv[1]));
      }
    }
  }

  @Override
  public List<Row> separate(Scip scip, double[] values) {
    if (scip.depth() > 0 && scip.round() >= X.i("rounds", 5)) {
      return List.of();
    }
    return round.cuts(model.point(values)).stream()
        .map(model::row)
        .filter(row -> row.violation(values) > X.d("viol", 0.02))
        .toList();
  }

  @Override
  public void improve(Scip scip) {
    if (scip.nodes() >= nextHeuristicNode) {
      scip.lpValues()
          .ifPresent(
              values -> {
                nextHeuristicNode = scip.nodes() * 3 / 2 + 5;
                tools.runHeuristics(Stage.GUIDED, model.point(values));
              });
    }
  }
}
