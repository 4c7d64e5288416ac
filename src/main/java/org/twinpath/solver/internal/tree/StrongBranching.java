package org.twinpath.solver.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.cut.Cut;
import org.twinpath.lp.LinearProgram;
import org.twinpath.lp.LinearProgram.Estimate;
import org.twinpath.lp.Row;
import org.twinpath.solver.internal.state.SolveState;

/**
 * Chooses a branching by trying them (strong branching), in rounds of successive halving: each
 * candidate gets a few steps of the LP method in both children, and the best third go on with more.
 * The score is the product of the two children's gains (Achterberg, 2007).
 */
public final class StrongBranching {
  /** The number of branching candidates that enter the first round of trials. */
  public static final int CANDIDATES = 14;

  /** The simplex pivots, or first-order sweeps, that each child gets in the first round. */
  private static final int FIRST_STEPS = 9;

  private static final int THINNING = 3;

  /** From one round to the next the steps grow by this factor. */
  private static final double GROWTH = 2.5;

  /**
   * A child that gains nothing counts as gaining this share of the gap, so that its sibling's gain
   * still ranks the candidate.
   */
  private static final double LEAST_GAIN = 1e-3;

  /** For the simplex, each child's row is added with a lower side this far below its own. */
  private static final double OPEN = 1000;

  private record Trial(int candidate, double score) {}

  private final SolveState state;
  private final BranchingCandidates records;

  /**
   * The LP on which branchings are tried.
   *
   * @param rowOf writes a decision on the program's columns
   * @param weight that of the first-order method, or 0 where the simplex is used
   */
  public record Trials(
      LinearProgram program, ObjectiveScale scale, Function<Cut, Row> rowOf, double weight) {}

  public StrongBranching(SolveState state, BranchingCandidates records) {
    this.state = state;
    this.records = records;
  }

  /** Uses up the node's LP, which may be left with the candidates' rows in it. */
  public Branching choose(Trials node, List<Branching> candidates) {
    List<Row> rows =
        candidates.stream()
            .flatMap(each -> Stream.of(each.down(), each.up()))
            .map(node.rowOf)
            .toList();
    ObjectiveScale scale = node.scale();
    double cutoff = scale.units(state.incumbent().cutoff());
    List<Estimate> programs =
        node.weight > 0
            ? node.program.estimates(rows, node.weight)
            : probes(node.program, rows, cutoff);
    if (programs.isEmpty()) {
      return candidates.get(0);
    }
    List<Trial> trials =
        IntStream.range(0, candidates.size()).mapToObj(i -> new Trial(i, 0)).toList();
    for (int steps = FIRST_STEPS; trials.size() > 1; steps = (int) (steps * GROWTH)) {
      double base = programs.get(rows.size()).advance(steps, state::stopped);
      // Without a network there is no cutoff, and an infeasible child still needs a finite score.
      double room = Math.min(cutoff - base, base + scale.typicalObjective());
      room =
          node.weight > 0
              ? Math.max(room, node.weight * Math.min(1, node.program.steering().factor()))
              : room;
      List<Trial> scored = new ArrayList<>();
      for (Trial trial : trials) {
        double score = 1;
        for (int child = 0; child < 2; child++) {
          double gain =
              programs.get(2 * trial.candidate() + child).advance(steps, state::stopped) - base;
          score *= Math.max(LEAST_GAIN * room, Math.min(room, gain));
        }
        scored.add(new Trial(trial.candidate(), score));
        records.record(candidates.get(trial.candidate()), Math.sqrt(score));
      }
      scored.sort(Comparator.comparingDouble(trial -> -trial.score()));
      trials = scored.subList(0, Math.max(1, scored.size() / THINNING));
    }
    return candidates.get(trials.get(0).candidate());
  }

  /**
   * The program with each of the rows, and last with none. The list is empty if the simplex fails.
   */
  private List<Estimate> probes(LinearProgram lp, List<Row> rows, double cutoff) {
    int first = lp.rowCount();
    lp.addRows(
        rows.stream()
            .map(row -> Row.atLeast(row.columns(), row.values(), row.lower() - OPEN))
            .toList());
    List<Estimate> probes = new ArrayList<>();
    if (lp.solve(Double.POSITIVE_INFINITY, state::stopped) == LinearProgram.Outcome.OPTIMAL) {
      for (Row row : rows) {
        probes.add(lp.probe(first + probes.size(), row.lower(), row.upper(), cutoff));
      }
      double base = lp.objective();
      probes.add((pivots, stop) -> base);
    }
    return probes;
  }
}
