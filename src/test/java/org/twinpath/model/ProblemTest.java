package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

class ProblemTest {
  @Test
  void hidesWhatTheRequirementsRuleOut() {
    Problem problem =
        new Problem(Sketch.instance("a1-b1 a2-b1 b1-c b2-c b1-d c-d a1-c", "a1-c", "b2 b1-d"));
    Instance instance = problem.instance();
    List<String> neighbours = new ArrayList<>();
    problem.forEachLink(
        instance.indexOf("b1").getAsInt(),
        (other, cost) -> neighbours.add(instance.site(other).id()));
    assertThat(neighbours).containsExactly("a1", "c");
    assertThat(problem.sitesOf(0)).containsExactly(instance.indexOf("a1").getAsInt());
    assertThat(problem.sitesOf(1)).containsExactly(instance.indexOf("b1").getAsInt());
  }

  @Test
  void hidesNoLinkOfAnyValidNetwork() {
    RandomProblems.tinyMixed(100)
        .forEach(
            problem ->
                ExhaustiveSearch.forEachNetwork(
                    problem,
                    network ->
                        assertThat(network.links())
                            .allMatch(l -> problem.cost(l.from(), l.to()) != LinkCosts.NO_LINK)));
  }
}
