package org.twinpath.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.model.Instance;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Problem;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.testing.Certified;
import org.twinpath.testing.Sketch;

/** A certificate that holds is still refused for any other problem than its own. */
class ComparisonTest {
  private static final String LINKS = "a1-b:3 b-c:4 c-d:2 a1-d:5 a2-b:9 a2-d:1 b-d:7";
  private static final Instance INSTANCE = Sketch.instance(LINKS);
  private static final Certified CERTIFIED = Certified.solve(new Problem(INSTANCE), "seed=0");

  static Stream<Arguments> others() {
    List<Site> dearer = new ArrayList<>(INSTANCE.sites());
    dearer.set(2, new Site("b", "b", null, null, 1));
    List<Site> moved = new ArrayList<>(INSTANCE.sites());
    moved.set(1, new Site("a2", "c"));
    return Stream.of(
        other(
            Sketch.instance(LINKS.replace("b-d:7", "b-d:6")),
            "another cost for the link \"b\" – \"d\""),
        other(Sketch.instance(LINKS.replace(" b-d:7", "")), "a further link"),
        other(Sketch.instance(LINKS + " a2-c:1"), "7 links, not 8"),
        other(Sketch.instance(LINKS + " a3"), "5 sites, not 6"),
        other(Sketch.instance(LINKS.replace("a2", "a3")), "a further site, \"a2\""),
        other(Sketch.instance(LINKS.replace("b-c:4", "b-c:4.5")), "costs it has rounded"),
        other(Sketch.instance(LINKS, "b-d", ""), "requires or forbids"),
        other(Sketch.instance(LINKS, "", "a2"), "requires or forbids"),
        other(new Instance("dearer", dearer, INSTANCE.costs()), "another cost for the site \"b\""),
        other(new Instance("moved", moved, INSTANCE.costs()), "in another cluster"),
        other(Sketch.withNeeds(INSTANCE, "a1 a2 b c", "d"), "protects every cluster"),
        Arguments.of(
            new Problem(INSTANCE, Survivability.LINK, Topology.ANY), "not survivability=link"),
        Arguments.of(
            new Problem(INSTANCE, Survivability.SITE, Topology.RING), "not topology=ring"));
  }

  private static Arguments other(Instance instance, String difference) {
    return Arguments.of(new Problem(instance), difference);
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("others")
  void namesTheDifference(Problem other, String difference) {
    CertificateCheck check = CERTIFIED.checkAgainst(other);

    assertThat(check.holds()).isFalse();
    assertThat(check.message()).contains("about another problem", difference);
  }

  @Test
  void theOrderOfSitesDoesNotMatter() {
    List<Site> reversed = new ArrayList<>(INSTANCE.sites());
    Collections.reverse(reversed);
    MatrixCosts costs = MatrixCosts.of(5, (u, v) -> INSTANCE.cost(4 - u, 4 - v));

    assertThat(
            CERTIFIED.checkAgainst(new Problem(new Instance("reversed", reversed, costs))).cost())
        .isEqualTo(14);
  }

  @Test
  void anyIdStaysOneWordOfTheCertificate() {
    List<Site> sites =
        Stream.of("São Paulo", "x\nclaim infeasible", "\"", "y".repeat(9000), "y".repeat(9001))
            .map(id -> new Site(id, id))
            .toList();

    Certified certified =
        Certified.solve(
            new Problem(new Instance("odd", sites, MatrixCosts.of(5, (u, v) -> u + v))), "seed=0");

    assertThat(certified.accepted().text()).contains("site 0 0 \"S%C3%A3o+Paulo\"");
  }
}
