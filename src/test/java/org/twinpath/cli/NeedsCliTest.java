package org.twinpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.InstanceWriter;
import org.twinpath.testing.Sketch;

class NeedsCliTest {
  private static final String BEST_EFFORT = "--protection=best-effort";

  @TempDir Path folder;
  private Path streets;

  /** A block with a dead end to the protected e, and a lane to the connected f. */
  @BeforeEach
  void writeTheStreets() throws IOException {
    streets =
        Files.writeString(
            folder.resolve("streets.json"),
            InstanceWriter.JSON.write(
                Sketch.withNeeds(
                    Sketch.instance("a-b:1 b-c:2 c-d:3 d-a:4 c-e:5 b-f:6 a-g:20 g-c:20"),
                    "a e",
                    "f")));
  }

  @Test
  void solveNamesTheWeakPointsAndJoinsLinksThroughJunctions() throws IOException {
    assertThat(Invocation.of("solve", streets, BEST_EFFORT).out())
        .contains(
            "optimal", "1 site and 1 link", "Weak link    c – e", "a  c  7  through 1 junction");

    Path file = folder.resolve("network.json");
    Invocation json = Invocation.of("solve", streets, BEST_EFFORT, "--json", "-o", file);
    assertThat(json.json().at("/solution/weakPoints/sites")).hasToString("[\"c\"]");
    assertThat(Invocation.of("verify", streets, file, BEST_EFFORT).code()).isZero();
    assertThat(Files.readString(file).replaceAll("\\s", "")).contains("\"sites\":[\"c\"]");
  }

  @Test
  void verifyJudgesUnderTheGivenProtectionAndSaysWhatRoutesShare() throws IOException {
    Path network =
        Files.writeString(folder.resolve("n.csv"), "from,to\na,b\nb,c\nc,d\nd,a\nc,e\nb,f\n");

    assertThat(Invocation.of("verify", streets, network).code()).isEqualTo(3);
    assertThat(Invocation.of("verify", streets, network, BEST_EFFORT, "--routes", "a", "e").out())
        .contains(
            "Weak site    c", "Shared link  c – e", "7 (50.00 %) more than the cheapest tree");
    assertThat(Invocation.of("verify", streets, network, BEST_EFFORT, "--routes", "b", "f").out())
        .containsOnlyOnce("Route ")
        .contains("the only route");
  }

  @Test
  void validateCountsNeedsAndAdvisesBestEffort() {
    Invocation strict = Invocation.of("validate", streets);
    assertThat(strict.code()).isEqualTo(3);
    assertThat(strict.out())
        .contains("2 protected, 1 connected, 4 optional", "protection=best-effort");
    assertThat(Invocation.of("validate", streets, BEST_EFFORT).code()).isZero();
  }

  @Test
  void generatesATownThatHasANetworkUnderBestEffort() {
    String town = Invocation.of("generate", "town", "--sites", 200, "--connected", 7).out();
    Invocation read = Invocation.piping(town, "validate", "-", BEST_EFFORT, "--json");
    assertThat(read.code()).isZero();
    assertThat(read.json().get("needs"))
        .hasToString("{\"protected\":4,\"connected\":7,\"optional\":189}");
    assertThat(Invocation.of("generate", "town", "--sites", 9, "--protected", 10).code())
        .isEqualTo(2);
  }
}
