package org.twinpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The schedule, the phases and curves on the command line. */
class SignedPlanCliTest {
  private static final String BACKBONE = "instances/backbone.csv";

  @TempDir Path folder;

  @Test
  void verifyGivesTheScheduleAndThePhasesThatSolveGave() throws IOException {
    Path workbook = folder.resolve("plan.xlsx");
    JsonNode solved =
        Invocation.of("solve", BACKBONE, "--max-route-km", 1300, "--json", "-o", workbook).json();
    JsonNode verified =
        Invocation.of("verify", BACKBONE, workbook, "--max-route-km", 1300, "--json").json();
    for (String member : List.of("worstKm", "protectedImportance")) {
      assertThat(verified.findValues(member))
          .isNotEmpty()
          .map(JsonNode::asDouble)
          .isEqualTo(solved.findValues(member).stream().map(JsonNode::asDouble).toList());
    }
    try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
      assertThat(book.findSheet("Schedule").orElseThrow().read())
          .hasSize(1 + solved.at("/schedule/sites").size());
    }

    Invocation tighter = Invocation.of("verify", BACKBONE, workbook, "--max-route-km", 1200);
    assertThat(tighter.code()).isEqualTo(3);
    assertThat(tighter.out())
        .contains("no route shorter than 1294 km, and its limit is 1200 km", "Not met");
    assertThat(Invocation.of("verify", BACKBONE, workbook, "--budget", 5).out())
        .contains("costs 24720000, and the budget is 5.");
  }

  @Test
  void aBudgetIsShownWithItsImportanceItsWeakPointsAndItsPhases() {
    assertThat(Invocation.of("solve", BACKBONE, "--budget", 12_000_000).out())
        .contains(
            "Importance   34, the most that the budget protects",
            "Weak points",
            "2 new links in 2 phases",
            "Valencia – Tarragona");
  }

  @Test
  void aCurveWritesEachDesign() {
    Path designs = folder.resolve("designs");
    JsonNode curve =
        Invocation.of(
                "curve",
                BACKBONE,
                "--vary",
                "budget",
                "--values",
                "10000000,0",
                "--json",
                "-o",
                designs)
            .json();
    assertThat(curve.findValuesAsString("protectedImportance")).containsExactly("7", "32");
    assertThat(
            Invocation.of(
                    "verify",
                    BACKBONE,
                    designs.resolve("budget-10000000.json"),
                    "--budget",
                    10_000_000)
                .code())
        .isZero();

    Invocation impossible =
        Invocation.of("curve", BACKBONE, "--vary", "max-route-km", "--values", "800,900");
    assertThat(impossible.code()).isEqualTo(3);
    assertThat(impossible.out()).contains("At 900", "no route shorter than 1023 km");
  }
}
