package org.twinpath.solver.internal.needs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.twinpath.cut.Cut;
import org.twinpath.cut.FanSeparator;
import org.twinpath.cut.NeedCutsetSeparator;
import org.twinpath.cut.NeedNodeCutsetSeparator;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.separation.CutSelection;
import org.twinpath.solver.internal.state.SolveState;

/** Rounds of separation on one {@link NeedsFormulation}: its own families, then the plan's. */
final class NeedsSeparation {
  /**
   * Added to every link before a flow, so that of the many cuts that are equally violated the one
   * with the fewest links is found (creep flow; Koch and Martin, 1998).
   */
  private static final double CREEP = 1e-6;

  /** With more links per site than this, the tiny flows that creep adds cost more than it gains. */
  private static final double MOST_CREEPING_LINKS = 2.5;

  /** With these a whole-numbered point that is no network is always cut off. */
  private static final List<Separator> COMPLETE =
      List.of(new FanSeparator(), new NeedCutsetSeparator(), new NeedNodeCutsetSeparator());

  private final SolveState state;
  private final SeparatorRunner separators;
  private final NeedsFormulation formulation;
  private final ArcColumns columns;

  NeedsSeparation(SolveState state, SeparatorRunner separators, NeedsFormulation formulation) {
    this.state = state;
    this.separators = separators;
    this.formulation = formulation;
    columns = formulation.columns();
  }

  /**
   * The distinct rows that {@code values} violates by at least {@code least}, under the cut policy.
   * An approximate solution also violates some that are {@code present} already.
   */
  List<Inequality> separate(double[] values, double least, List<Inequality> present) {
    boolean sparse =
        columns.links().linkCount() <= MOST_CREEPING_LINKS * columns.links().siteCount();
    double creep = sparse ? CREEP : 0;
    Round round = new Round(values, least);
    present.forEach(row -> round.seen.add(row.fingerprint()));
    round.own("junction", () -> formulation.junctions(values));
    round.own("directed-cutset", () -> formulation.directedCutsets(values, creep, state));
    FractionalPoint point = columns.point(values, 0);
    FractionalPoint creeping = columns.point(values, creep);
    for (Separator separator : state.plan().separators()) {
      // Directed cutsets imply the undirected ones.
      if (!(separator instanceof NeedCutsetSeparator && columns.demands().oriented())) {
        boolean flows =
            separator instanceof NeedCutsetSeparator
                || separator instanceof NeedNodeCutsetSeparator;
        List<Cut> cuts = separators.separate(separator, flows ? creeping : point, cut -> true);
        round.add(separator.name(), cuts.stream().map(formulation.writer()::of).toList());
      }
    }
    return round.rows;
  }

  /**
   * Rows that cut off a whole-numbered point that is no network, whatever the plan's separators.
   */
  List<Inequality> enforce(double[] values) {
    List<Inequality> rows =
        new ArrayList<>(formulation.directedCutsets(values, 0, StopSignal.NEVER));
    FractionalPoint point = columns.point(values, 0);
    for (Separator separator : COMPLETE) {
      if (separator.supports(state.problem())) {
        List<Cut> cuts = separator.separate(point, StopSignal.NEVER);
        state.debug().checkCuts(separator.name(), cuts);
        cuts.forEach(cut -> rows.add(formulation.writer().of(cut)));
      }
    }
    rows.removeIf(row -> row.row().violation(values) < SeparatorRunner.LEAST_VIOLATION);
    return rows;
  }

  private final class Round {
    private final double[] values;
    private final double least;
    private final List<Inequality> rows = new ArrayList<>();
    private final Set<Long> seen = new HashSet<>();

    Round(double[] values, double least) {
      this.values = values;
      this.least = least;
    }

    void own(String family, Supplier<List<Inequality>> separator) {
      long start = System.nanoTime();
      List<Inequality> found = separator.get();
      state.statistics().separation(family, found.size(), (System.nanoTime() - start) / 1e9);
      add(family, found);
    }

    void add(String family, List<Inequality> found) {
      List<Inequality> fresh =
          found.stream()
              .filter(cut -> violation(cut) >= least && seen.add(cut.fingerprint()))
              .toList();
      List<Inequality> chosen =
          CutSelection.select(state.plan().cutPolicy(), fresh, this::violation, Inequality::row);
      state.statistics().added(family, chosen.size());
      rows.addAll(chosen);
    }

    private double violation(Inequality cut) {
      return cut.row().violation(values);
    }
  }
}
