package org.twinpath.heuristic;

import java.util.List;
import org.twinpath.heuristic.internal.belief.BeliefPropagation;
import org.twinpath.heuristic.internal.needs.BudgetSearch;
import org.twinpath.heuristic.internal.needs.DetourSearch;
import org.twinpath.heuristic.internal.needs.KeyPathSearch;
import org.twinpath.heuristic.internal.search.RuinAndRecreate;

/** The heuristics of the default algorithm. */
public final class DefaultHeuristics {
  private DefaultHeuristics() {}

  /** Every built-in heuristic but the thesis's. They run in this order. */
  public static List<Heuristic> all() {
    return List.of(
        new BeliefPropagation(),
        new RuinAndRecreate(),
        new KeyPathSearch(),
        new DetourSearch(),
        new BudgetSearch());
  }
}
