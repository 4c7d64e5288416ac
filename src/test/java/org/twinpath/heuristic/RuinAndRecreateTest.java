package org.twinpath.heuristic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.heuristic.Search.Stage;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;

class RuinAndRecreateTest {

  @Test
  void startNearlyAlwaysFindsTheOptimumOfSmallProblemsOfEveryKind() {
    List<String> misses = new ArrayList<>();
    for (Problem problem : RandomProblems.mixed(600).toList()) {
      double cost = new CheckedSearch(problem, 1).run(Stage.START).cost();
      if (cost != optimum(problem)) {
        misses.add(problem.instance().name() + ": " + cost + " for " + optimum(problem));
      }
    }
    assertTrue(misses.size() <= 0, misses::toString);
  }

  private static double optimum(Problem problem) {
    return ExhaustiveSearch.optimum(problem).map(Network::cost).orElse(Double.POSITIVE_INFINITY);
  }
}
