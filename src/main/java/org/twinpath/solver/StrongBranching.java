package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Probe;
import org.twinpath.scip.Row;

/** Chooses among splits by a race: all get a few pivots on each side, and the best get more. */
final class StrongBranching {
  private final Scoreboard board;
  private final ObjectiveScale scale;

  StrongBranching(Scoreboard board, ObjectiveScale scale) {
    this.board = board;
    this.scale = scale;
  }

  private static final class Runner {
    final Split split;
    final Probe down;
    final Probe up;
    double score;

    Runner(Split split, Probe down, Probe up) {
      this.split = split;
      this.down = down;
      this.up = up;
    }
  }

  /** Uses up the relaxation, which is left with rows that are not its own. */
  Split choose(Relaxation relaxation, List<Split> splits) {
    LinearProgram lp = relaxation.lp();
    RowWriter writer = new RowWriter(relaxation.variables());
    List<Row> sums = splits.stream().map(split -> writer.row(split.up())).toList();
    int first = lp.rowCount();
    lp.addRows(sums.stream().map(row -> Row.atLeast(row.columns(), row.values(), -1)).toList());
    if (lp.solve(Double.POSITIVE_INFINITY, board::stopped) != LinearProgram.Outcome.OPTIMAL) {
      return splits.get(0);
    }
    double base = lp.objective();
    double limit = Math.min(scale.objective(board.cutoff()), 2 * base + scale.typicalObjective());
    double least = 1e-3 * (limit - base);
    List<Runner> field = new ArrayList<>();
    for (int i = 0; i < splits.size(); i++) {
      double up = sums.get(i).lower();
      field.add(
          new Runner(
              splits.get(i),
              lp.probe(first + i, -1, up - 1),
              lp.probe(first + i, up, Double.POSITIVE_INFINITY)));
    }
    for (int pivots = X.i("piv", 15); field.size() > 1; pivots *= X.i("grow", 3)) {
      for (Runner runner : field) {
        double down = runner.down.advance(pivots, limit, board::stopped) - base;
        double up = runner.up.advance(pivots, limit, board::stopped) - base;
        runner.score = Math.max(down, least) * Math.max(up, least);
      }
      field.sort(Comparator.comparingDouble(runner -> -runner.score));
      field = field.subList(0, Math.max(1, field.size() / X.i("cull", 3)));
    }
    if (X.on("log", false))
      board.log(
          "split %s %.2f base %.1f down %.1f up %.1f"
              .formatted(
                  field.get(0).split.kind(),
                  field.get(0).split.fraction(),
                  base,
                  field.get(0).down.advance(0, limit, () -> false) - base,
                  field.get(0).up.advance(0, limit, () -> false) - base));
    return field.get(0).split;
  }
}
