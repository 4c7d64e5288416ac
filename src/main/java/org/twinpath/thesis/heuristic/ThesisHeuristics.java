package org.twinpath.thesis.heuristic;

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

  /** The three that the thesis's algorithm runs. */
  public static List<Heuristic> ofPreset() {
    return List.of(
        new CoverAndStitch(), new VariableNeighbourhoodDescent(), new DestroyAndRestore());
  }
}
