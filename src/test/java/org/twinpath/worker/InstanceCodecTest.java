package org.twinpath.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.testing.RandomPlans;
import org.twinpath.testing.RandomProblems;

class InstanceCodecTest {

  @Test
  void keepsSeededInstancesOfEveryKind() {
    RandomProblems.mixed(200).forEach(problem -> assertSurvives(problem.instance()));
  }

  @ParameterizedTest
  @EnumSource(Metric.class)
  void keepsCoordinatesOddTextAndRequirements(Metric metric) {
    List<Site> sites =
        List.of(
            new Site("Zürich\0", "a", "x".repeat(70_000), new Position(8.5, 47.4, true), 0.1),
            new Site("\uD800", "b", "", new Position(-1, 1e-9, false), 0),
            new Site("\uD801", "c"));
    double[][] points = {{47.22, 8.33, 1}, {-33.55, 18.25, 20}, {0.1, 0.2, 300}};
    Requirements requirements =
        new Requirements(Set.of(0), Set.of(2), Set.of(new Link(0, 1)), Set.of(new Link(1, 2)));
    assertSurvives(new Instance("名", sites, new DistanceCosts(metric, points), requirements));
  }

  /**
   * A new part needs a new version of the layout, a round trip in these tests, and a place here.
   */
  @Test
  void anInstanceHasNoPartThatIsNotStored() {
    assertThat(fields(Instance.class))
        .containsExactlyInAnyOrder(
            "name",
            "sites",
            "costs",
            "requirements",
            "details",
            "terms",
            // These follow from the sites.
            "indexOfId",
            "clusterOf",
            "members",
            "needs");
    assertThat(fields(Site.class))
        .containsExactlyInAnyOrder(
            "id",
            "cluster",
            "label",
            "position",
            "openingCost",
            "need",
            "risks",
            "terms",
            "entryOf");
    assertThat(fields(Position.class)).containsExactlyInAnyOrder("x", "y", "geographic");
    assertThat(fields(Link.class)).containsExactlyInAnyOrder("from", "to");
    assertThat(fields(Requirements.class))
        .containsExactlyInAnyOrder(
            "requiredSites", "forbiddenSites", "requiredLinks", "forbiddenLinks");
    assertThat(fields(Details.class))
        .containsExactlyInAnyOrder(
            "currency", "crs", "map", "kilometresPerCost", "columns", "sites", "links");
    assertThat(fields(Details.MapExtract.class)).containsExactlyInAnyOrder("credit", "edge");
    assertThat(fields(LinkDetails.class))
        .containsExactlyInAnyOrder(
            "kilometres", "line", "existing", "kind", "offGround", "risks", "attributes");
  }

  @Test
  void keepsRisksTermsAndEntrances() {
    for (int seed = 0; seed < 40; seed++) {
      Instance plan = RandomPlans.of(seed).instance();
      Instance instance =
          plan.withSites(
              plan.sites().stream()
                  .map(site -> site.id().equals("s4") ? site.asEntranceOf("s3") : site)
                  .toList());
      assertSurvives(instance);
      assertThat(InstanceCodec.decode(InstanceCodec.encode(instance)).terms())
          .isEqualTo(instance.terms());
    }
  }

  @ParameterizedTest
  @EnumSource(Need.class)
  void keepsEveryNeed(Need need) {
    List<Site> sites =
        List.of(new Site("a", "a").withNeed(need), new Site("b", "b"), new Site("c", "c"));

    assertSurvives(new Instance("needs", sites, MatrixCosts.of(3, (u, v) -> u + v)));
  }

  private static Stream<String> fields(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(Field::getName);
  }

  private static void assertSurvives(Instance original) {
    Instance copy = InstanceCodec.decode(InstanceCodec.encode(original));
    assertThat(copy.name()).isEqualTo(original.name());
    assertThat(copy.sites()).isEqualTo(original.sites());
    assertThat(copy.requirements()).isEqualTo(original.requirements());
    assertThat(copy.details()).isEqualTo(original.details());
    assertThat(copy.costs()).hasSameClassAs(original.costs());
    for (int u = 0; u < original.siteCount(); u++) {
      for (int v = 0; v < u; v++) {
        assertThat(copy.costs().cost(u, v)).isEqualTo(original.costs().cost(u, v));
      }
    }
  }
}
