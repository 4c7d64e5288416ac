package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

/** Plans with sources, risks and digs from the benchmark data. */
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
