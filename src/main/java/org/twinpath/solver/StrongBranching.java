package org.twinpath.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Probe;
import org.twinpath.lp.Row;

/**
 * Chooses among splits by a race: each gets a few pivots on both sides, and the best third go on
 * with three times as many. The score is the product of the two gains (Achterberg, 2007).
 */
final class StrongBranching {
  /** The splits that start. */
  static final int FIELD = 20;

  private static final int FIRST_PIVOTS = 15;
  private static final int CULL = 3;

  /** A side that gains nothing counts as this share of the gap, so that the other side decides. */
  private static final double LEAST_GAIN = 1e-3;

  /** A lower side that a sum of links cannot reach. */
  private static final double OPEN = -1;

  private record Runner(Split split, Probe apart, Probe linked, double score) {}

  private StrongBranching() {}

  /** Uses up the relaxation, which is left with rows that are not its own. */
  static Split choose(Relaxation relaxation, List<Split> splits, Scoreboard board) {
    LinearProgram lp = relaxation.lp();
    RowWriter writer = new RowWriter(relaxation.variables());
    int first = lp.rowCount();
    lp.addRows(
        splits.stream()
            .map(split -> writer.row(split.linked()))
            .map(row -> Row.atLeast(row.columns(), row.values(), OPEN))
            .toList());
    if (lp.solve(Double.POSITIVE_INFINITY, board::stopped) != LinearProgram.Outcome.OPTIMAL) {
      return splits.get(0);
    }
    ObjectiveScale scale = relaxation.scale();
    double base = lp.objective();
    // Without a network there is no cutoff, and an infeasible side still needs a finite score.
    double limit = Math.min(scale.units(board.cutoff()), 2 * base + scale.typicalObjective());
    double least = LEAST_GAIN * (limit - base);
    List<Runner> field = new ArrayList<>();
    for (int i = 0; i < splits.size(); i++) {
      Probe linked = lp.probe(first + i, 1, Double.POSITIVE_INFINITY);
      field.add(new Runner(splits.get(i), lp.probe(first + i, OPEN, 0), linked, 0));
    }
    for (int pivots = FIRST_PIVOTS; field.size() > 1; pivots *= CULL) {
      List<Runner> scored = new ArrayList<>();
      for (Runner runner : field) {
        double apart = runner.apart().advance(pivots, limit, board::stopped) - base;
        double linked = runner.linked().advance(pivots, limit, board::stopped) - base;
        double score = Math.max(apart, least) * Math.max(linked, least);
        scored.add(new Runner(runner.split(), runner.apart(), runner.linked(), score));
      }
      scored.sort(Comparator.comparingDouble(runner -> -runner.score()));
      field = scored.subList(0, Math.max(1, scored.size() / CULL));
    }
    return field.get(0).split();
  }
}
