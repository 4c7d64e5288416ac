package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.CutFamily.Trait;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.internal.method.CutSelection;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;

/** One round of separation on one {@link ArcRows}: its own families, then the plan's. */
final class ArcSeparation {
  /**
   * Added to every link before a flow, so that of the many cuts that are equally violated the one
   * with the fewest links is found (creep flow; Koch and Martin, 1998).
   */
  private static final double CREEP = 1e-6;

  /** With more links per site than this, the tiny flows that creep adds cost more than it gains. */
  private static final double MOST_CREEPING_LINKS = 2.5;

  /** A round has found few cuts while it has no more than these, and a share for each terminal. */
  private static final int FEW_CUTS = 50;

  private static final double FEW_PER_TERMINAL = 0.1;

  private final SolveState state;
  private final ArcRows formulation;
  private final double[] values;
  private final double least;
  private final List<Inequality> rows = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();

  /** For the rows that {@code values} violates by at least {@code least}. */
  ArcSeparation(SolveState state, ArcRows formulation, double[] values, double least) {
    this.state = state;
    this.formulation = formulation;
    this.values = values;
    this.least = least;
  }

  /**
   * The distinct rows that the cut policy selects. An approximate solution also violates some that
   * are {@code present} already.
   */
  List<Inequality> run(SeparatorRunner separators, List<Inequality> present) {
    ArcColumns columns = formulation.columns();
    boolean sparse =
        columns.links().linkCount() <= MOST_CREEPING_LINKS * columns.links().siteCount();
    double creep = sparse ? CREEP : 0;
    present.forEach(row -> seen.add(row.fingerprint()));
    own("junction", () -> formulation.junctions(values));
    own("directed-cutset", () -> formulation.directedCutsets(values, creep, state));
    FractionalPoint point = columns.point(values, 0);
    FractionalPoint creeping = columns.point(values, creep);
    for (CutFamily separator : state.plan().separators()) {
      boolean implied =
          separator.has(Trait.IMPLIED_BY_DIRECTED_CUTSETS) && columns.demands().oriented();
      if (!implied
          && !(separator.has(Trait.LAST_RESORT)
              && rows.size()
                  > FEW_CUTS + FEW_PER_TERMINAL * columns.demands().terminals().size())) {
        List<Cut> cuts =
            separators.separate(
                separator, separator.has(Trait.CREEP_FLOW) ? creeping : point, cut -> true);
        add(separator.name(), cuts.stream().map(formulation.writer()::of).toList());
      }
    }
    return rows;
  }

  private void own(String family, Supplier<List<Inequality>> separator) {
    add(family, state.statistics().separation(family, separator));
  }

  private void add(String family, List<Inequality> found) {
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
