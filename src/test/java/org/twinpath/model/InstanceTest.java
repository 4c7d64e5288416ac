package org.twinpath.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

class InstanceTest {
  @Test
  void refusesWhatCannotBeAnInstance() {
    LinkCosts costs = MatrixCosts.of(3, (u, v) -> 1);
    List<Site> twins = List.of(new Site("x", "a"), new Site("y", "b"), new Site("x", "c"));
    assertThatThrownBy(() -> new Instance("", twins, costs)).hasMessageContaining("id \"x\"");
    assertThatThrownBy(() -> Sketch.instance("a1-b a2-b")).hasMessageContaining("has 2");
    assertThatThrownBy(() -> new Instance("", Sketch.singletons(4), costs))
        .hasMessageContaining("4 sites but costs for 3");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN})
  void refusesACostThatNoBoundWouldHoldFor(double cost) {
    assertThatThrownBy(() -> MatrixCosts.of(2, (u, v) -> cost))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1 and 0 costs " + cost);
    assertThatThrownBy(() -> new ListedCosts.Builder().add(2, 5, cost))
        .hasMessageContaining("2 and 5 costs " + cost);
    assertThatThrownBy(() -> new Site("x", "a", null, null, cost))
        .hasMessageContaining("\"x\" costs " + cost);
  }

  @Test
  void refusesACoordinateThatIsNoNumber() {
    double[][] points = {{0, 0}, {1, Double.NaN}};
    assertThatThrownBy(() -> new DistanceCosts(Metric.PLANE, points))
        .hasMessageContaining("index 1 lies at [1.0, NaN]");
  }

  @Test
  void noLinkLiesInsideAClusterAndAllOthersAreCounted() {
    RandomProblems.stream(100)
        .map(Problem::instance)
        .forEach(
            instance -> {
              long ends = 0;
              for (int u = 0; u < instance.siteCount(); u++) {
                for (int v = 0; v < instance.siteCount(); v++) {
                  boolean linked = instance.cost(u, v) != LinkCosts.NO_LINK;
                  assertThat(linked && instance.clusterOf(u) == instance.clusterOf(v)).isFalse();
                  ends += linked ? 1 : 0;
                }
              }
              assertThat(instance.linkCount()).as(instance.name()).isEqualTo(ends / 2);
            });
  }

  @Test
  void listedLinksKeepTheCheapestOfParallelOnesAndDropLoops() {
    Random random = new Random(2);
    int count = 12;
    for (int links = 0; links < 80; links += 4) {
      ListedCosts.Builder builder = new ListedCosts.Builder();
      double[][] cheapest = new double[count][count];
      for (int i = 0; i < links; i++) {
        int u = random.nextInt(count);
        int v = random.nextInt(count);
        double cost = random.nextInt(1, 50);
        builder.add(u, v, cost);
        if (u != v) {
          cheapest[u][v] = cheapest[u][v] == 0 ? cost : Math.min(cost, cheapest[u][v]);
          cheapest[v][u] = cheapest[u][v];
        }
      }
      LinkCosts costs = builder.build(count);
      for (int site = 0; site < count; site++) {
        double[] row = new double[count];
        List<Integer> order = new ArrayList<>();
        costs.forEachLink(site, (other, cost) -> row[other] = cost);
        costs.forEachLink(site, (other, cost) -> order.add(other));
        assertThat(row).isEqualTo(cheapest[site]);
        assertThat(order).isSorted().doesNotHaveDuplicates();
      }
    }
  }

  /** A path a-b-c-d in which every part of an instance is filled. */
  private static Instance withEveryPart() {
    LinkDetails drawn =
        new LinkDetails(2, new Line(new double[] {0, 0, 5, 5, 1, 0}), true, Map.of());
    return Sketch.instance("a-b:1 b-c:2 c-d:3")
        .withRequirements(
            new Requirements(Set.of(0), Set.of(3), Set.of(new Link(0, 1)), Set.of(new Link(2, 3))))
        .withDetails(
            new Details(
                "EUR",
                "EPSG:3067",
                new Details.MapExtract("A map", Set.of(0)),
                1,
                List.of("owner"),
                Map.of(0, Map.of("owner", "city")),
                Map.of(new Link(0, 1), drawn, new Link(1, 2), drawn)));
  }

  @Test
  void anotherOrderOfSitesTakesEveryPartAlong() {
    Instance given = withEveryPart();
    Instance turned = given.reordered(List.of(1, 2, 3, 0));

    assertThat(turned.site(3).id()).isEqualTo("a");
    assertThat(turned.cost(3, 0)).isEqualTo(1);
    assertThat(turned.requirements())
        .isEqualTo(
            new Requirements(Set.of(3), Set.of(2), Set.of(new Link(0, 3)), Set.of(new Link(1, 2))));
    assertThat(turned.details().map().edge()).containsExactly(3);
    assertThat(turned.details().ofSite(3)).containsEntry("owner", "city");
    assertThat(turned.detailsOf(new Link(0, 3)).line())
        .isEqualTo(new Line(new double[] {1, 0, 5, 5, 0, 0}));
    assertThat(turned.reordered(List.of(3, 0, 1, 2))).usingRecursiveComparison().isEqualTo(given);
    assertThatThrownBy(() -> given.reordered(List.of(0, 1, 1, 2))).hasMessageContaining("once");
  }

  @Test
  void otherCostsDropOnlyTheDetailsOfLinksThatAreGone() {
    Instance given = withEveryPart();
    Instance changed = given.withCosts(Sketch.instance("a-b:7 c-d:3").costs());

    assertThat(changed.cost(0, 1)).isEqualTo(7);
    assertThat(changed.details().links()).containsOnlyKeys(new Link(0, 1));
    assertThat(changed)
        .usingRecursiveComparison()
        .ignoringFields("costs", "details.links")
        .isEqualTo(given);
  }
}
