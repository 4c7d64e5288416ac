package org.twinpath.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.solver.SolveOptions;
import org.twinpath.testing.Sketch;

class ReferenceFitTest {
  private static final Instance DEAD_END = Sketch.instance("a-b b-c c-a c-d");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "a b c d, '', optimum_best_effort, protection=best-effort, 9, 9",
    "a b c d, '', optimum_best_effort, protection=strict, 9, Infinity",
    "a b c d, '', optimum_best_effort, protection=best-effort survivability=link, 0, 9",
    "a b c d, '', optimum_best_effort_link, protection=best-effort survivability=link, 9, 9",
    "a b c d, '', optimum_best_effort_link, protection=best-effort, 9, Infinity",
    "a b c d, '', lower_bound, protection=best-effort, 0, Infinity",
    "a d, b, optimum, protection=best-effort, 9, 9",
    "a d, b, optimum, protection=strict, 9, Infinity",
    "a b, d, optimum, protection=strict, 9, 9",
    "a b, '', optimum, topology=ring, 9, Infinity",
    "'', a d, optimum, survivability=link, 9, 9"
  })
  void knowsWhichSideOfAValueHolds(
      String protectedSites,
      String connectedSites,
      String column,
      String options,
      double bound,
      double network) {
    Instance instance = Sketch.withNeeds(DEAD_END, protectedSites, connectedSites);
    Reference row = new Reference(Map.of(column, "9"), ReferenceFit.of(instance, instance));
    assertThat(row.bracket(Variant.parse(options, SolveOptions.defaults()).options()))
        .isEqualTo(new Bracket(bound, network, 0));
  }

  @Test
  void otherNeedsLeaveOneSideOfAnOptimum() throws IOException {
    Files.writeString(
        folder.resolve("t.json"), InstanceWriter.JSON.write(Sketch.withNeeds(DEAD_END, "", "a d")));
    Files.writeString(folder.resolve("reference.tsv"), "file\toptimum\nt.json\t2\n");

    assertThat(bracket(Map.of())).isEqualTo(new Bracket(2, 2, 0));
    assertThat(bracket(Map.of("protectedSites", "a,d"))).isEqualTo(Bracket.UNKNOWN.withBound(2, 0));
    assertThat(bracket(Map.of("optionalSites", "d", "accept", "nothing-to-join")))
        .isEqualTo(new Bracket(0, 2, 0));
    assertThat(warnings).isEmpty();
    assertThat(bracket(Map.of("optionalSites", "d", "connectedSites", "b")))
        .isEqualTo(Bracket.UNKNOWN);
    assertThat(warnings).singleElement().asString().contains("not checked");
  }

  @Test
  void renumberingKeepsNeeds() {
    Instance instance = Sketch.withNeeds(DEAD_END, "a b", "d");
    assertThat(Suite.shuffle(instance, 1).sites())
        .containsExactlyInAnyOrderElementsOf(instance.sites());
  }

  private Bracket bracket(Map<String, String> reading) throws IOException {
    return Suite.read(
            List.of(folder), ReadOptions.parse(reading), InputLimits.DEFAULTS, warnings::add)
        .samples()
        .get(0)
        .reference()
        .bracket(SolveOptions.defaults());
  }
}
