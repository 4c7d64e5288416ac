package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.twinpath.format.Samples.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Requirements;

/**
 * Options that lift requirements and change costs, on a file and on an instance that was read
 * before.
 */
class ScenarioOptionsTest {
  private static final String PLANE = "id,x,y\na,0,0\nb,4,0\nc,4,3\nd,0,3\n";

  private static Instance changed(Instance instance, String... options) {
    Map<String, String> texts = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      texts.put(options[at], options[at + 1]);
    }
    return ReadOptions.parse(texts).applyTo(instance);
  }

  private static Scenario scenario(ParsedInstance parsed) {
    return new Scenario(parsed.instance(), Map.of(), parsed.notes());
  }

  @Test
  void asksAboutMoneyBesideBareLengths() {
    assertThatThrownBy(() -> PlannerFiles.read(PLANE, null, null, "siteCosts", "a:1200"))
        .hasMessageContaining("set costPerKm");
    Instance inKilometres = read(PLANE, "lengthUnit", "km").instance();
    assertThatThrownBy(() -> changed(inKilometres, "siteCosts", "a:1200"))
        .isInstanceOf(OpenQuestionsException.class);
    assertThat(
            changed(inKilometres, "siteCosts", "a:12", "accept", "money-and-length")
                .site(0)
                .openingCost())
        .isEqualTo(12);
  }

  @Test
  void aNewLinkIsMeasuredAsTheEarlierJobMeasuredItsOwn() {
    Instance listed = read(PLANE + "\nfrom,to\na,b\n", "lengthUnit", "m", "detour", "2").instance();
    Scenario earlier = new Scenario(listed, Map.of("lengthUnit", "m", "detour", "2"), List.of());

    assertThat(
            earlier
                .changedBy(
                    ReadOptions.parse(Map.of("linkCosts", "a:c:1", "accept", "money-and-length")),
                    InputLimits.DEFAULTS)
                .instance()
                .detailsOf(new Link(0, 2))
                .kilometres())
        .isCloseTo(0.01, within(1e-12));
  }

  @Test
  void liftsWhatAFileOrAnEarlierJobAsksAndThenAdds() {
    Instance marked = read(Samples.JSON, "forbiddenSites", "c").instance();

    assertThat(read(Samples.JSON, "liftedLinks", "b:a").instance().requirements())
        .isEqualTo(Requirements.NONE);
    assertThat(changed(marked, "liftedLinks", "a:b", "liftedSites", "c,d").requirements())
        .isEqualTo(Requirements.NONE);
    assertThat(changed(marked, "liftedSites", "c", "requiredSites", "c").requirements())
        .isEqualTo(new Requirements(Set.of(2), Set.of(), Set.of(new Link(0, 1)), Set.of()));
  }

  @Test
  void changesOnlyTheNamedCostsOfEveryKindOfInstance() {
    String sparse =
        "from,to,cost\n"
            + IntStream.range(0, 20)
                .mapToObj(at -> at + "," + (at + 1) % 20 + ",3\n")
                .collect(Collectors.joining());
    Set<Class<?>> kinds = new HashSet<>();
    for (String file : List.of(PLANE, Samples.MATRIX, sparse)) {
      Instance before = read(file, "clusters", "singletons").instance();
      kinds.add(before.costs().getClass());
      String link = before.site(1).id() + ":" + before.site(0).id();
      Instance after =
          changed(
              before,
              "linkCosts",
              link + ":1," + link + ":77.5",
              "siteCosts",
              before.site(2).id() + ":9");

      List<Double> expected = new ArrayList<>(Samples.costs(before));
      expected.set(0, 77.5);
      assertThat(Samples.costs(after)).isEqualTo(expected);
      assertThat(after.sites())
          .filteredOn(site -> site.openingCost() > 0)
          .containsExactly(before.site(2).withOpeningCost(9));
    }
    assertThat(kinds).hasSize(3);
  }

  @Test
  void aRepricedLinkKeepsItsLength() {
    Instance instance =
        read(PLANE, "lengthUnit", "km", "costPerKm", "10", "linkCosts", "[[\"a\", \"b\", 0]]")
            .instance();

    assertThat(instance.cost(0, 1)).isZero();
    assertThat(instance.detailsOf(new Link(0, 1)).kilometres()).isCloseTo(4, within(1e-9));
    assertThat(instance.detailsOf(new Link(1, 2)).kilometres()).isCloseTo(3, within(1e-9));
  }

  @Test
  void aNewLinkIsAddedAndCanBeRequired() {
    ParsedInstance parsed = read(Samples.JSON, "linkCosts", "b:d:5", "requiredLinks", "b:d");

    assertThat(parsed.instance().cost(1, 3)).isEqualTo(5);
    assertThat(parsed.instance().detailsOf(new Link(1, 3)).kilometres())
        .isCloseTo(421, within(2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "siteCosts|a:1,200|must be written as id:cost",
        "siteCosts|a:-1|is no cost",
        "siteCosts|a:NaN|is no cost",
        "siteCosts|z:1|no site has the id",
        "linkCosts|a:5|is not one link",
        "linkCosts|c:d:5|inside a cluster",
        "liftedLinks|a|is not one link"
      })
  void refusesByTheOptionsName(String option, String value, String cause) {
    assertThatThrownBy(() -> read(Samples.JSON, option, value))
        .hasMessageContainingAll("Option " + option, cause);
  }

  @Test
  void refusesToListMorePairsThanTheLimit() {
    InputLimits few = new InputLimits(1000, 1000, 10, 5, 8);
    assertThatThrownBy(
            () ->
                scenario(read(PLANE))
                    .changedBy(ReadOptions.parse(Map.of("linkCosts", "a:b:1")), few))
        .hasMessageContaining("all 6 pairs");
  }

  @Test
  void theShownOptionsAddUpCostsAndDropWhatMayBeLifted() {
    Map<String, Object> earlier =
        Map.of("siteCosts", "a:1", "requiredSites", "b", "liftedLinks", "a:b", "currency", "EUR");

    assertThat(
            new Scenario(read(PLANE).instance(), earlier, List.of())
                .changedBy(
                    ReadOptions.parse(Map.of("siteCosts", "[[\"b\",2]]", "liftedSites", "b")),
                    InputLimits.DEFAULTS)
                .options())
        .isEqualTo(
            Map.of("siteCosts", "[\"a:1\",[\"b\",2]]", "liftedSites", "b", "currency", "EUR"));
  }
}
