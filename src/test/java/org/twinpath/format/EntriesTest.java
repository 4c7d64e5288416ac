package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinpath.model.Instance;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.model.schedule.Schedule.Row;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.Solver;

/** Buildings, their drops and digs, on streets in metres of which each costs 1. */
class EntriesTest {
  private static final String BLOCK = "0 0, 400 0, 400 300, 0 300, 0 0";
  private static final String PLAN =
      "exchange,100,-20,source,|school,300,320,protected,|house,420,100,connected,";

  private static Instance plan(String sites, List<String> streets, String... more) {
    String lines =
        streets.stream()
            .map(line -> "\"LINESTRING (" + line + ")\",Main Street\n")
            .collect(Collectors.joining());
    String[] options =
        Stream.concat(
                Stream.of("crs", "plane", "lengthUnit", "m", "costPerKm", "1000"), Stream.of(more))
            .toArray(String[]::new);
    return PlannerFiles.read(
            "id,x,y,need,entryOf\n" + sites.replace('|', '\n'), null, "wkt,name\n" + lines, options)
        .instance();
  }

  private static SolveResult strict(Instance instance) {
    return new Solver().solve(instance, SolveOptions.defaults());
  }

  private static Row rowOf(String id, Instance instance, SolveResult result) {
    return Schedule.of(new Problem(instance), result.network()).sites().stream()
        .filter(row -> row.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  private static long dropsOf(String id, Instance instance, SolveResult result) {
    int site = instance.indexOf(id).orElseThrow();
    return result.network().links().stream()
        .filter(link -> link.from() == site || link.to() == site)
        .count();
  }

  @Test
  void aProtectedBuildingAndItsSourceGetTwoEntriesThatLieApart() {
    Instance instance = plan(PLAN, List.of(BLOCK));
    SolveResult result = strict(instance);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Stream.of("exchange", "school", "house").map(id -> dropsOf(id, instance, result)))
        .containsExactly(2L, 2L, 1L);
    Row school = rowOf("school", instance, result);
    assertThat(school.met()).isTrue();
    assertThat(school.routes()).hasSize(2);
    assertThat(school.entrySeparation()).isGreaterThanOrEqualTo(20);
    assertThat(school.separation()).isGreaterThanOrEqualTo(20);
  }

  @Test
  void aSingleEntryIsAnAssumptionAndNoWeakPoint() {
    Instance instance = plan(PLAN, List.of(BLOCK), "entries", "1");
    SolveResult result = strict(instance);
    assertThat(result.cost()).isCloseTo(1400 + 3 * 20, within(1e-6));
    assertThat(WeakPoints.of(new Problem(instance), result.network())).isEqualTo(WeakPoints.NONE);
    assertThat(rowOf("school", instance, result).met()).isTrue();
  }

  @Test
  void onlyListedEntrancesAreOffered() {
    Instance instance = plan(PLAN + "|front,260,310,,school|back,340,310,,school", List.of(BLOCK));
    SolveResult result = strict(instance);
    Row school = rowOf("school", instance, result);
    assertThat(school.routes())
        .extracting(route -> route.sites().get(1))
        .containsExactlyInAnyOrder("front", "back");
    assertThat(school.entrySeparation()).isCloseTo(80, within(0.1));
  }

  @Test
  void entrancesThatLieTooCloseAreNamed() {
    Instance instance = plan(PLAN + "|front,295,310,,school|side,305,310,,school", List.of(BLOCK));
    assertThat(strict(instance).obstacle().message()).contains("two entries of \"school\"");
    Row school = rowOf("school", instance, PlannerFiles.bestEffort(instance));
    assertThat(school.met()).isFalse();
    assertThat(school.entrySeparation()).isCloseTo(10, within(0.1));
  }

  @Test
  void anEntranceNamesABuildingThatExists() {
    assertThatThrownBy(() -> plan(PLAN + "|front,260,310,,skool", List.of(BLOCK)))
        .hasMessageContaining("front")
        .hasMessageContaining("skool");
  }

  /** Two lines 19.4 m apart leave a dig of 20 m only a strip that no row of the lattice meets. */
  @Test
  void linesThatLieJustTooCloseAreOneTrench() {
    String sites = "exchange,-60,0,source,|school,660,0,protected,";
    for (double apart : new double[] {6, 19.4, 21}) {
      List<String> streets =
          List.of(
              "-50 0, 0 0, 600 0, 650 0",
              "-50 0, -50 90, 0 90, 0 %s, 600 %s, 600 90, 650 90, 650 0"
                  .replace("%s", String.valueOf(apart)));
      Instance instance = plan(sites, streets, "entries", "1");
      SolveResult result = strict(instance);
      assertThat(result.status()).isEqualTo(apart > 20 ? Status.OPTIMAL : Status.INFEASIBLE);
      if (apart < 20) {
        assertThat(result.obstacle().message())
            .contains("a dig of 20 m at ", "Main Street", "\"school\"");
        Row school = rowOf("school", instance, PlannerFiles.bestEffort(instance));
        assertThat(school.met()).isFalse();
        assertThat(school.exposedMetres()).isBetween(600.0, 640.0);
      }
    }
  }

  @Test
  void aScenarioOffersEntriesToABuildingThatItProtects() {
    Instance before = plan(PLAN, List.of(BLOCK));
    Instance after = ReadOptions.parse(Map.of("protectedSites", "house")).applyTo(before);
    assertThat(strict(after).cost())
        .isCloseTo(
            strict(plan(PLAN.replace("connected", "protected"), List.of(BLOCK))).cost(),
            within(1e-6));
    assertThat(ReadOptions.parse(Map.of("repairHours", "6")).applyTo(after).siteCount())
        .isEqualTo(after.siteCount());
    Instance lowered = ReadOptions.parse(Map.of("connectedSites", "school")).applyTo(before);
    assertThat(dropsOf("school", lowered, strict(lowered))).isEqualTo(1);
  }

  @Test
  void aStreetIsStillFoundByItsEndsWhereDropsHavePartedIt() {
    String graph =
        "{\"sites\":[{\"id\":\"a\",\"x\":0,\"y\":0},{\"id\":\"b\",\"x\":400,\"y\":0},{\"id\":\"c\",\"x\":400,\"y\":300}],\"links\":[[\"a\",\"b\"],[\"b\",\"c\"],[\"c\",\"a\"]]}";
    Instance banned =
        PlannerFiles.read(
                "id,x,y,need\nx,200,-20,source\nt,420,150,protected",
                null,
                graph,
                "crs",
                "plane",
                "lengthUnit",
                "m",
                "forbiddenLinks",
                "b:c")
            .instance();
    assertThat(banned.requirements().forbiddenLinks()).hasSize(4);
    assertThat(strict(banned).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aPlanThatIsWrittenAsJsonIsTheSameProblem() {
    Instance instance =
        plan(
            PLAN + "|front,260,310,,school|back,340,310,,school",
            List.of(BLOCK, "0 0, 200 8, 400 0"),
            "homing",
            "single");
    Instance again = PlannerFiles.read(InstanceWriter.JSON.write(instance), null, null).instance();
    assertThat(again.terms()).isEqualTo(instance.terms());
    assertThat(strict(again).cost()).isCloseTo(strict(instance).cost(), within(1e-6));
  }
}
