package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.CaseUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.BenchmarkData.Reference;
import org.twinpath.testing.BufferedDigs;

/** Plans with sources, risks, digs, limits and budgets from the benchmark data. */
@Tag("slow")
class DutiesReferenceValuesTest {
  private static final SolveOptions BEST_EFFORT =
      SolveOptions.parse(Map.of("protection", "best-effort"));

  private static Instance read(Path file, Path streets, Map<String, String> options)
      throws IOException {
    return InstanceReader.read(
            Files.readAllBytes(file),
            null,
            streets == null ? null : Files.readAllBytes(streets),
            "plan",
            ReadOptions.parse(options),
            InputLimits.DEFAULTS)
        .instance();
  }

  @Test
  void backbonesWithRisksAreProvedAtTheirReference() throws IOException {
    for (Reference row : BenchmarkData.references("risks")) {
      SolveResult result = new Solver().solve(read(row.file(), null, Map.of()), BEST_EFFORT);
      assertThat(result.status()).as(row.toString()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost()).as(row.toString()).isEqualTo(row.number("optimum"));
    }
  }

  /** Solves with a row's own options, which are written as on the command line. */
  private static SolveResult solve(Reference row, int seconds) throws IOException {
    Map<String, String> reading = new HashMap<>();
    Map<String, String> solving = new HashMap<>(Map.of("timeLimit", String.valueOf(seconds)));
    String[] words = row.cells().get("options").split(" ");
    for (int at = 0; at < words.length; at += 2) {
      String key = CaseUtils.toCamelCase(words[at], false, '-');
      (ReadOptions.isKey(key) ? reading : solving).put(key, words[at + 1]);
    }
    return new Solver().solve(read(row.file(), null, reading), SolveOptions.parse(solving));
  }

  @Test
  void backbonesWithLimitsLieWithinTheirReference() throws IOException {
    for (Reference row : BenchmarkData.references("limits")) {
      boolean hard = row.toString().startsWith("germany50");
      SolveResult result = solve(row, hard ? 2 : 120);
      assertThat(result.status() == Status.OPTIMAL || hard).as(row.cells().toString()).isTrue();
      assertThat(result.cost())
          .as(row.cells().toString())
          .isBetween(row.number("lower_bound"), row.number("best"));
    }
  }

  @Test
  void existingBackbonesAreProvedAtTheirReference() throws IOException {
    for (Reference row : BenchmarkData.references("brownfield")) {
      if (row.has("cost")) {
        SolveResult result = solve(row, 120);
        assertThat(result.status()).as(row.cells().toString()).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).as(row.cells().toString()).isEqualTo(row.number("cost"));
        assertThat(result.importance() == null ? null : result.importance().full())
            .isEqualTo(row.has("protected_importance") ? row.number("protected_importance") : null);
      }
    }
  }

  @Test
  void anOperatorsBackboneIsProtectedWithoutChargingWhatExists() throws IOException {
    Instance instance =
        InstanceReader.read(
                Files.readAllBytes(BenchmarkData.path("fibre/kenya-nofbi.nodes.geojson")),
                Files.readAllBytes(BenchmarkData.path("fibre/kenya-nofbi.spans.geojson")),
                null,
                "plan",
                ReadOptions.parse(
                    Map.of(
                        "costPerKm",
                        "20000",
                        "newLinks",
                        "8",
                        "sourceSites",
                        "1e65fd6f-61ce-45de-a85e-f183bc6f65be,ae6644c3-5e45-42bb-ad6b-752b002874d1")),
                InputLimits.DEFAULTS)
            .instance();
    SolveResult result = new Solver().solve(instance, SolveOptions.defaults());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).isCloseTo(34e6, withinPercentage(2));
    assertThat(result.network().links())
        .filteredOn(link -> instance.cost(link.from(), link.to()) > 0)
        .hasSize(16)
        .noneMatch(link -> instance.detailsOf(link).existing());
  }

  @Test
  void districtsWithDigsAreProvedAtTheirReference() throws IOException {
    for (Reference row : BenchmarkData.references("digs")) {
      SolveResult result =
          new Solver()
              .solve(
                  read(row.file(), null, Map.of("separation", "20", "lengthUnit", "m")),
                  BEST_EFFORT);
      assertThat(result.status()).as(row.toString()).isEqualTo(Status.OPTIMAL);
      assertThat(result.cost())
          .as(row.toString())
          .isCloseTo(row.number("optimum_within_1_percent"), withinPercentage(1))
          .isGreaterThan(row.number("without_digs"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dual-carriageway", "sidewalk", "traced-twice", "twice-extra-vertex"})
  void oneRoadThatIsDrawnAsTwoLinesIsOneRoute(String streets) throws IOException {
    Instance instance =
        read(
            BenchmarkData.path("one-trench/two-protected.csv"),
            BenchmarkData.path("one-trench/streets-" + streets + ".geojson"),
            Map.of("entries", "1"));
    assertThat(new Solver().solve(instance, SolveOptions.defaults()).cost())
        .isCloseTo(1.82, withinPercentage(0.5));
  }

  @Test
  void aDuctBesideAStreetIsNoSecondRoute() throws IOException {
    Instance instance =
        read(
            BenchmarkData.path("one-trench/duct-sites.csv"),
            BenchmarkData.path("one-trench/duct-streets.geojson"),
            Map.of("entries", "1"));
    assertThat(new Solver().solve(instance, SolveOptions.defaults()).cost())
        .isCloseTo(4.645, withinPercentage(0.1));
  }

  /**
   * A centre may lie an eighth of the width from the sampled one, so the excuse is tested as that
   * much wider.
   */
  @ParameterizedTest
  @CsvSource({
    "piedmont,piedmont",
    "lower-manhattan,lower-manhattan",
    "barao-geraldo-1,barao-geraldo",
    "barao-geraldo-2,barao-geraldo"
  })
  void noDigCutsOffASiteWhoseRowSaysMet(String plan, String town) throws IOException {
    Instance instance =
        read(
            BenchmarkData.path("metro/" + plan + ".csv"),
            BenchmarkData.path("osm/" + town + ".graphml"),
            Map.of());
    Network network =
        new Solver().solve(instance, BEST_EFFORT.with(SolveOption.TIME_LIMIT, 4)).network();
    Schedule schedule = Schedule.of(BEST_EFFORT.problemOf(instance), network);
    List<String> met =
        schedule.sites().stream()
            .filter(row -> row.met() && row.isProtected())
            .map(Schedule.Row::id)
            .toList();
    assertThat(met).hasSizeGreaterThan(10);
    assertThat(BufferedDigs.cutOff(instance, network, 19.5, 32.5)).doesNotContainAnyElementsOf(met);
    assertThat(BufferedDigs.cutOff(instance, network, 60, 32.5)).containsAnyElementsOf(met);
  }
}
