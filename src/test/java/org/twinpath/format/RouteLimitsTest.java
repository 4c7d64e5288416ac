package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Solver;

/** Limits on routes, from the files to the explanation and the schedule. */
class RouteLimitsTest {
  /** A ring of 50 km through the source, and two chords of 15 km from it. */
  private static final String LINKS =
      "from,to,length (km)\nS,A,10\nA,B,10\nB,C,10\nC,D,10\nD,S,10\nS,B,15\nS,C,15\n";

  private static Instance ring(String field, String cell, String... options) {
    String sites =
        "id,need,%s\nS,source,\nA,protected,%s\nB,protected,\nC,protected,\nD,protected,\n"
            .formatted(field, cell);
    return PlannerFiles.read(sites, LINKS, null, options).instance();
  }

  private static SolveResult solve(Instance instance) {
    return new Solver().solve(instance, SolveOptions.defaults());
  }

  @ParameterizedTest
  @CsvSource({
    "maxRouteKm,none,50,40",
    "maxRouteKm,40,50,40",
    "maxRouteKm,39.9,65,35",
    "maxRouteKm,25,70,25",
    "maxHops,3,65,35",
    "maxHops,2,70,25"
  })
  void aTighterLimitCostsMore(String option, String value, double cost, double longest) {
    SolveResult result = solve(ring("note", "", option, value));
    assertThat(result.cost()).isEqualTo(cost);
    assertThat(result.longestRoute().km()).isEqualTo(longest);
  }

  @ParameterizedTest
  @CsvSource({
    "maxRouteKm,25",
    "Max route (km),25",
    "max_route_m,25000",
    "max route (mi),15.6",
    "MAX HOPS,2"
  })
  void aSiteHasItsOwnLimitInTheUnitOfItsField(String field, String cell) {
    assertThat(solve(ring(field, cell)).cost()).isEqualTo(65);
  }

  @Test
  void aSiteCanLiftTheLimitOfThePlanAndThatSurvivesAnExport() {
    Instance instance = ring("maxRouteKm", "Unlimited", "maxRouteKm", "30");
    assertThat(solve(ring("maxRouteKm", "None", "maxRouteKm", "30")).cost()).isEqualTo(70);
    assertThat(solve(instance).cost()).isEqualTo(65);
    Instance again = PlannerFiles.read(InstanceWriter.JSON.write(instance), null, null).instance();
    assertThat(again.sites()).isEqualTo(instance.sites());
    assertThat(again.terms()).isEqualTo(instance.terms());
  }

  @ParameterizedTest
  @CsvSource({
    "maxRouteKm,0,terms",
    "maxHops,2.5,terms",
    "maxRouteKm,-3,terms",
    "max rout km,25,unread-field"
  })
  void aDoubtfulLimitRaisesAQuestion(String field, String cell, String code) {
    assertThatThrownBy(() -> ring(field, cell))
        .isInstanceOfSatisfying(
            OpenQuestionsException.class,
            open -> assertThat(open.questions()).extracting(Question::code).containsExactly(code));
  }

  @Test
  void anImpossibleLimitNamesTheSiteTheFailureAndTheLeastLength() {
    SolveResult result = solve(ring("note", "", "maxRouteKm", "24"));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.obstacle().message())
        .contains(
            "the loss of the link \"S\" – \"A\" leaves \"A\" no route shorter than 25 km",
            "best-effort");
  }

  @Test
  void bestEffortTakesTheLeastLengthAndTheScheduleSaysSo() {
    Instance instance = ring("note", "", "maxRouteKm", "24");
    SolveResult result = PlannerFiles.bestEffort(instance);
    Schedule schedule =
        Schedule.of(
            new Problem(instance, Survivability.SITE, Topology.ANY, Protection.BEST_EFFORT),
            result.network());
    assertThat(result.cost()).isEqualTo(70);
    assertThat(schedule.sites())
        .filteredOn(row -> !row.met())
        .extracting(Schedule.Row::id)
        .containsExactly("A", "D");
    assertThat(schedule.sites().get(0).reason())
        .contains("25 km", "its limit is 24 km", "All usable links");
  }

  @Test
  void aLimitNeedsSourcesAndLengths() {
    String costs = "from,to,cost\nS,A,1\nA,B,1\nB,S,1\n";
    assertThatThrownBy(() -> solve(PlannerFiles.read(costs, null, null, "maxHops", "2").instance()))
        .hasMessageContaining("no site is a source");
    assertThatThrownBy(
            () ->
                solve(
                    PlannerFiles.read(costs, null, null, "sourceSites", "S", "maxRouteKm", "9")
                        .instance()))
        .hasMessageContaining("needs the length of every link");
    assertThatThrownBy(
            () ->
                PlannerFiles.read(
                    "id,x,y\nS,0,0\nA,3,0\nB,0,4\n",
                    null,
                    null,
                    "sourceSites",
                    "S",
                    "maxRouteKm",
                    "9"))
        .isInstanceOfSatisfying(
            OpenQuestionsException.class,
            open ->
                assertThat(open.questions()).extracting(Question::code).containsExactly("unit"));
  }

  /** With all pairs linked, the solver judges what is possible on a few of them. */
  @ParameterizedTest
  @CsvSource({"1,strict", "1,best-effort", "2,strict", "2,best-effort", "3,best-effort"})
  void straightLinksGiveWhatTheSameLinksGiveAsAList(int sources, String protection) {
    Random random = new Random(sources);
    String sites =
        "id,x,y,need\n"
            + IntStream.range(0, 11)
                .mapToObj(
                    at ->
                        "s%d,%d,%d,%s\n"
                            .formatted(
                                at,
                                random.nextInt(100),
                                random.nextInt(100),
                                at < sources ? "source" : "protected"))
                .collect(Collectors.joining());
    SolveOptions options = SolveOptions.parse(Map.of("protection", protection));
    for (String limit : List.of("50", "85", "120")) {
      SolveResult straight =
          new Solver()
              .solve(
                  PlannerFiles.read(sites, null, null, "lengthUnit", "km", "maxRouteKm", limit)
                      .instance(),
                  options);
      SolveResult listed =
          new Solver()
              .solve(
                  PlannerFiles.read(
                          sites,
                          null,
                          null,
                          "lengthUnit",
                          "km",
                          "maxRouteKm",
                          limit,
                          "newLinks",
                          "10")
                      .instance(),
                  options);
      assertThat(straight.status()).isEqualTo(listed.status()).isNotEqualTo(Status.FEASIBLE);
      assertThat(Objects.requireNonNullElse(straight.cost(), 0.0))
          .isCloseTo(Objects.requireNonNullElse(listed.cost(), 0.0), within(1e-6));
      assertThat(straight.obstacle()).isEqualTo(listed.obstacle());
    }
  }
}
