package org.twinpath.heuristic.thesis;

import java.util.List;
import org.twinpath.heuristic.Heuristic;

/** Lists the heuristics of the thesis. */
public final class ThesisHeuristics {
  private ThesisHeuristics() {}

  /** The two constructions, then the methods that improve the best known network. */
  public static List<Heuristic> all() {
    return List.of(
        new TwoTree(),
        new CoverAndStitch(),
        new DestroyAndRestore(),
        new ClusterHeadExchange(),
        new EdgeSwap(),
        new VariableNeighbourhoodDescent());
  }
}
