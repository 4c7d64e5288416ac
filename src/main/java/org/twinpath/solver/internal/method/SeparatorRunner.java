package org.twinpath.solver.internal.method;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.twinpath.cut.Cut;
import org.twinpath.cut.CutFamily;
import org.twinpath.cut.Separator;
import org.twinpath.model.FractionalPoint;
import org.twinpath.solver.internal.state.SolveState;

/** Calls separators for a solve: timed, counted, and with plug-ins under guard. Thread-safe. */
public final class SeparatorRunner {
  /**
   * A smaller violation lies within the LP's feasibility tolerance, so adding the cut would change
   * nothing.
   */
  public static final double LEAST_VIOLATION = 1e-5;

  private final SolveState state;
  private final PlugInGuard guard;

  public SeparatorRunner(SolveState state, PlugInGuard guard) {
    this.state = state;
    this.guard = guard;
  }

  /** The distinct cuts of one separator that {@code point} violates. */
  public List<Cut> separate(Separator separator, FractionalPoint point) {
    return separate(separator, point, cut -> cut.violation(point) >= LEAST_VIOLATION);
  }

  /** The distinct cuts of one separator for {@code point} that are {@code wanted}, until a stop. */
  public List<Cut> separate(Separator separator, FractionalPoint point, Predicate<Cut> wanted) {
    return state.statistics().separation(separator.name(), () -> call(separator, point, wanted));
  }

  private List<Cut> call(Separator separator, FractionalPoint point, Predicate<Cut> wanted) {
    Supplier<List<Cut>> call = () -> List.copyOf(separator.separate(point, state.termination()));
    List<Cut> found =
        separator instanceof PlugIn
            ? guard.checked(separator.name(), guard.call("separator", separator.name(), call))
            : call.get();
    boolean withoutLeaves =
        separator instanceof CutFamily family && family.has(CutFamily.Trait.WITHOUT_LEAVES);
    (withoutLeaves ? state.debug().withoutLeaves() : state.debug())
        .checkCuts(separator.name(), found);
    List<Cut> cuts = new ArrayList<>(new LinkedHashSet<>(found));
    cuts.removeIf(cut -> state.stopped() || !wanted.test(cut));
    return cuts;
  }
}
