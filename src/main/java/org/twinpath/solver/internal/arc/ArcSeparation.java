package org.twinpath.solver.internal.arc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.CutFamily.Trait;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.internal.arc.InequalityWriter.Part;
import org.twinpath.solver.internal.method.CutSelection;
import org.twinpath.solver.internal.method.PlugIn;
import org.twinpath.solver.internal.method.SeparatorRunner;
import org.twinpath.solver.internal.state.SolveState;

/** One round of separation on one {@link ArcRows}: its own families, then the plan's. */
final class ArcSeparation {
  /**
   * Added to every link before a flow, so that of the many cuts that are equally violated the one
   * with the fewest links is found (creep flow; Koch and Martin, 1998).
   */
  private static final double CREEP = 1e-6;

  /** A value below this is noise of the first-order method, whose tiny flows would take long. */
  private static final double TRACE = 0.003;

  /** A round has found few cuts while it has no more than these, and a share for each terminal. */
  private static final int FEW_CUTS = 50;

  private static final double FEW_PER_TERMINAL = 0.1;

  private final SolveState state;
  private final ArcRows formulation;
  private final double[] values;

  /** The values without their traces, at which cuts are sought. */
  private final double[] sought;

  private final double least;
  private final List<Inequality> rows = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();

  /** For the rows that {@code values} violates by at least {@code least}. */
  ArcSeparation(SolveState state, ArcRows formulation, double[] values, double least) {
    this.state = state;
    this.formulation = formulation;
    this.values = values;
    sought = Arrays.stream(values).map(value -> value < TRACE ? 0 : value).toArray();
    this.least = least;
  }

  /**
   * The distinct rows that the cut policy selects. An approximate solution also violates some that
   * are {@code present} already.
   */
  List<Inequality> run(SeparatorRunner separators, List<Inequality> present) {
    ArcColumns columns = formulation.columns();
    // On more links the tiny flows that creep adds cost more than it gains.
    double creep = columns.demands().isSparse() ? CREEP : 0;
    present.forEach(row -> seen.add(row.fingerprint()));
    own("junction", () -> formulation.junctions(values));
    own("directed-cutset", () -> formulation.directedCutsets(sought, creep, state));

    boolean apart = columns.demands().shape() == Demands.Shape.CORE_AND_TREES;
    for (CutFamily separator : state.plan().separators()) {
      if (isDue(separator)) {
        double extra = separator.has(Trait.CREEP_FLOW) ? creep : 0;
        double[] at = separator instanceof PlugIn ? values : sought;
        boolean onCore = apart && separator.has(Trait.HOLDS_FOR_CORE);
        if (onCore) {
          add(separators, separator, columns.corePoint(at, extra), Part.CORE);
        }
        if (!onCore || separator.has(Trait.EVERY_ROUND)) {
          add(separators, separator, columns.point(at, extra), Part.WHOLE);
        }
      }
    }
    return rows;
  }

  private boolean isDue(CutFamily separator) {
    Demands demands = formulation.columns().demands();
    boolean plenty = rows.size() > FEW_CUTS + FEW_PER_TERMINAL * demands.terminals().size();
    return (demands.hasCore() || !separator.has(Trait.IMPLIED_BY_DIRECTED_CUTSETS))
        && (demands.suitsBlossoms() || !separator.has(Trait.WITHOUT_LEAVES))
        && !(plenty && separator.has(Trait.LAST_RESORT));
  }

  private void add(
      SeparatorRunner separators, CutFamily separator, FractionalPoint point, Part part) {
    add(
        separator.name(),
        separators.separate(separator, point, cut -> true).stream()
            .map(cut -> formulation.writer().on(part).of(cut))
            .toList());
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
