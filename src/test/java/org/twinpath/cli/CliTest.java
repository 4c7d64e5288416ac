package org.twinpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinpath.format.InstanceWriter;
import org.twinpath.format.ReadOption;
import org.twinpath.solver.SolveOption;
import org.twinpath.testing.PlugInJars;
import org.twinpath.testing.Sketch;
import tools.jackson.databind.JsonNode;

class CliTest {
  /** The ring through a1 costs 10, the one through a2 costs 18. */
  private static final String SQUARE = json("a1-b:1 b-c:2 c-d:3 d-a1:4 a2-b:6 a2-d:7 b-d:9");

  private static final String BOW_TIE = json("a-b b-h a-h h-c c-d d-h");

  @TempDir Path folder;
  private Path square;

  @BeforeEach
  void writeInstance() throws IOException {
    square = Files.writeString(folder.resolve("square.json"), SQUARE);
  }

  @Test
  void settingsAreForTheServiceAndAllElseForACommand() {
    assertThat(Cli.handles(new String[] {})).isFalse();
    assertThat(Cli.handles(new String[] {"--server.port=0"})).isFalse();
    assertThat(Cli.handles(new String[] {"--server.port=0", "--help"})).isTrue();
    assertThat(Cli.handles(new String[] {"slove"})).isTrue();
  }

  @Test
  void theHelpTellsOfTheServiceAndOfEveryOptionOfTheApi() {
    assertThat(Invocation.of("--server.port=0", "--help").out())
        .contains("--twinpath.data-dir", "Exit codes", "experiments");
    assertThat(Invocation.of("solve", "--help").out())
        .contains("--time-limit", "--required-links")
        .contains(Stream.of(SolveOption.values()).map(o -> OptionTable.flag(o.key())).toList())
        .contains(Stream.of(ReadOption.values()).map(o -> OptionTable.flag(o.key())).toList());
    assertThat(Invocation.of("--version").out()).contains("Twinpath", "SCIP 10");
  }

  @Test
  void solvesStandardInputIntoOneObject() {
    Invocation solve = Invocation.piping(SQUARE, "solve", "-", "--json", "-v", "--priority", 3);
    assertThat(solve.code()).as(solve.err()).isZero();
    assertThat(solve.out()).hasLineCount(1).contains("\"status\":\"optimal\"", "\"cost\":10,");
    assertThat(solve.json().propertyNames()).containsExactly("result", "solution", "notes");
    assertThat(solve.json().at("/solution/links")).hasSize(4);
    assertThat(solve.err()).isNotEmpty().doesNotContain("\033");
  }

  @Test
  void flagsOverrideTheOptionsOfARequestBody() {
    String body = "{\"options\": {\"forbiddenSites\": \"a1\"}, \"instance\": " + SQUARE + "}";
    assertThat(Invocation.piping(body, "solve", "-").out()).containsPattern("Cost +18\\R");
    assertThat(Invocation.piping(body, "solve", "-", "--forbidden-sites", "a2").out())
        .containsPattern("Cost +10\\R");
  }

  @Test
  void aRequestBodyMayNameItsInstance() {
    String body = "{\"options\": {\"name\": \"coast\"}, \"instance\": \"0 0\\n3 0\\n3 4\"}";
    assertThat(summary(body)).startsWith("coast: 3 sites");
  }

  @Test
  void anInfeasibleInstanceIsExplained() {
    Path output = folder.resolve("none.json");
    Invocation solve = Invocation.piping(BOW_TIE, "solve", "-", "-o", output);
    assertThat(solve.code()).isEqualTo(3);
    assertThat(solve.out()).contains("infeasible", "through cluster \"h\"");
    assertThat(output).doesNotExist();
    assertThat(Invocation.piping(BOW_TIE, "validate", "-").code()).isEqualTo(3);
    assertThat(Invocation.piping(BOW_TIE, "validate", "-", "--survivability", "link").code())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--preset=default", "--preset=thesis", "--formulation=flow", "--mode=heuristic"})
  void aRequiredLinkInsideAClusterIsExplained(String option) {
    String tables =
        "id,cluster\na1,a\na2,a\nb,b\nc,c\n"
            + "from,to,cost,required\na1,b,1\nb,c,1\nc,a1,1\na1,a2,1,yes\n";
    for (Invocation solve :
        List.of(
            Invocation.piping(tables, "solve", "-", option),
            Invocation.of("solve", square, "--required-links=a1:a2", option))) {
      assertThat(solve.code()).as(solve.err()).isEqualTo(3);
      assertThat(solve.out()).contains("infeasible", "is required, but it lies inside a cluster");
    }
  }

  @Test
  void noNetworkWithoutAProofHasItsOwnExitCode() {
    Invocation solve =
        Invocation.of("solve", square, "--mode", "heuristic", "--heuristics", "none", "--json");
    assertThat(solve.code()).as(solve.err()).isEqualTo(4);
    assertThat(solve.json().get("solution").isNull()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "graphml"})
  void whatSolveWritesCanBeVerifiedAndStartedFrom(String extension) {
    Path network = folder.resolve("network." + extension);
    Path curve = folder.resolve("curve.csv");
    Invocation.of("solve", square, "--required-sites", "a2", "-o", network, "--curve", curve);
    assertThat(curve).content().contains(",18,18,");
    JsonNode verdict =
        Invocation.of("verify", square, network, "--routes", "b", "d", "--json").json();
    assertThat(verdict.at("/cost").toString()).isEqualTo("18");
    assertThat(verdict.at("/protection/treeCost").toString()).isEqualTo("11");
    assertThat(verdict.at("/routes/routes/0/sites").toString()).isEqualTo("[\"b\",\"c\",\"d\"]");
    assertThat(
            Invocation.of(
                    "solve", square, "--start", network, "--mode=heuristic", "--heuristics=none")
                .out())
        .containsPattern("Cost +18\\R");
    assertThat(Invocation.of("solve", square, "--start", network, "--forbidden-sites=a2").err())
        .contains("set aside", "forbidden site \"a2\"");
  }

  @Test
  void aPlugInIsLoadedFromItsJarAndItsFailureKeepsTheNetwork(@TempDir Path jars)
      throws IOException {
    String failing =
        "public String name() { return \"mine\"; }"
            + "public List<Cut> separate(FractionalPoint p, StopSignal s) {"
            + "  throw new IllegalStateException(\"out of order\"); }";
    PlugInJars.separator(failing, "Custom", folder, jars.resolve("mine.jar"));
    String random = Invocation.of("generate", "random", "--sites=60").out();
    Path network = folder.resolve("network.json");
    Invocation solve =
        Invocation.piping(
            random, "solve", "-", "--plugin-dir", jars, "--separators=mine", "-o", network);
    assertThat(solve.code()).as(solve.err()).isEqualTo(1);
    assertThat(solve.err()).contains("\"mine\"", "out of order").doesNotContain("\tat ");
    assertThat(solve.out()).contains("feasible").doesNotContain("optimal", "Lower bound");
    assertThat(Invocation.piping(random, "verify", "-", network).code()).isZero();
    assertThat(Invocation.piping(random, "solve", "-", "--separators=mine").err())
        .contains("Unknown separator \"mine\"");
  }

  @Test
  void verifyNamesEachSinglePointOfFailure() {
    Invocation verify = Invocation.piping("from,to\na1,b\nb,c\nc,d\nd,b\n", "verify", square, "-");
    assertThat(verify.code()).as(verify.err()).isEqualTo(3);
    assertThat(verify.out()).contains("not valid", "link \"a1\" – \"b\"", "site \"b\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove|solve",
        "generate|Name one of random",
        "solve|FILE",
        "solve missing.json|Cannot read missing.json: there is no such file",
        "solve -|standard input: ",
        "solve # --time-limt 3|Did you mean --time-limit?",
        "solve # --time-limit soon|\"soon\"",
        "solve # --separators nonsense|Unknown separator \"nonsense\"",
        "solve # -o network.pdf|.geojson",
        "solve # -o no/such/folder.json|its folder does not exist",
        "solve # -o #|it is an input",
        "solve # --plugin-dir no-such-folder|no-such-folder",
        "generate random --sites 2|at least 3",
        "bench # --max-sites 3|passes the filters",
        "bench # --show nonsense|\"nonsense\"",
        "bench # --variant heuristics=nonsense|Unknown heuristic",
        "bench missing.clu|no such file"
      })
  void badInputIsRefusedByNameWithoutAStackTrace(String line, String words) {
    Invocation refused =
        Invocation.of(Stream.of(line.split(" ")).map(w -> w.equals("#") ? square : w).toArray());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).startsWith("Error: ").contains(words).doesNotContain("\tat ");
    assertThat(square).hasContent(SQUARE);
  }

  @Test
  void aNameCannotCommandTheTerminal() {
    String label = "\"a1\", \"label\": \"a\\u001b[2J\\u009b\\u202e\\nStatus\"";
    String hostile = SQUARE.replaceFirst("\"a1\"", Matcher.quoteReplacement(label));
    for (Invocation run :
        List.of(
            Invocation.piping(hostile, "solve", "-", "-v"),
            Invocation.piping(hostile, "generate", "agglomerate", "-", "--level", 0),
            Invocation.of("solve", "missing\033[2J"),
            Invocation.of("solve", square, "--\033[2J\u009b"))) {
      assertThat(run.out() + run.err())
          .contains("[2J")
          .doesNotContain("\033", "\u009b", "\u202e", "\nStatus)");
    }
    Invocation json = Invocation.piping(SQUARE.replace("a1", "a\u202e"), "solve", "-", "--json");
    assertThat(json.out()).doesNotContain("\u202e");
    assertThat(json.json().at("/solution/sites/0").asString()).isEqualTo("a\u202e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "gtsplib", "clu"})
  void generatorsChainThroughPipes(String format) {
    String random = Invocation.of("generate", "random", "--sites", 20, "--to", format).out();
    assertThat(summary(random)).contains("20 sites in 4 clusters");
    assertThat(summary(Invocation.piping(random, "generate", "centre", "-", "--clusters", 7).out()))
        .contains("in 7 clusters");
    assertThat(
            summary(Invocation.piping(random, "generate", "agglomerate", "-", "--level", 25).out()))
        .contains("in 15 clusters");
  }

  @Test
  void thinningKeepsTheGivenNetwork() {
    String solved = Invocation.of("solve", square, "--json").out();
    Path thin = folder.resolve("thin.json");
    Invocation.piping(
        solved, "generate", "thin", square, "--keep", "-", "--density", 0, "-o", thin);
    assertThat(Invocation.of("solve", thin).out()).contains("clusters, 4 links", "optimal");
  }

  @Test
  void benchFailsOnAWrongOptimum() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "No instance.");
    Path reference = folder.resolve("reference.tsv");
    Files.writeString(reference, "file\toptimum\ttheirs\nsquare.json\t10\t>60\n");
    Invocation right =
        Invocation.of(
            "bench",
            folder,
            "--warm-up=0",
            "--renumber=1",
            "--show=theirs",
            "--baseline=thesis,flow");
    assertThat(right.code()).as(right.err()).isZero();
    assertThat(right.out().lines().filter(row -> row.matches(".*optimal.*>60 \\| ok.*")))
        .hasSize(3);
    assertThat(right.err()).contains("Skipped", "notes.txt");
    Files.writeString(reference, "file\toptimum\nsquare.json\t9\n");
    Invocation wrong = Invocation.of("bench", square, "--warm-up=0", "--table=tsv");
    assertThat(wrong.code()).isEqualTo(3);
    assertThat(wrong.out()).hasLineCount(2).contains("\tFAILED");
  }

  @Test
  void anExperimentWritesItsSection() {
    Invocation.of("generate", "random", "--sites=12", "--clusters=5", "-o", square);
    Invocation run = Invocation.of("experiments", square, "--warm-up=0", "--only=policies");

    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).containsOnlyOnce("### ").contains("geometric mean");
  }

  @Test
  @Tag("slow")
  void everyScenarioOfEveryExperimentRuns() {
    String random =
        Invocation.of("generate", "random", "--sites=12", "--clusters=5", "-o", square).err();
    Invocation run = Invocation.of("experiments", square, "--warm-up=0");
    assertThat(run.code()).as(random + run.err()).isZero();
    assertThat(run.err()).doesNotContain("Refused", "skipped", "timeLimit");
    assertThat(run.out().lines().filter(line -> line.startsWith("### "))).hasSize(6);
    assertThat(run.out()).contains("CS+VND", "DCUT", "geometric mean");
  }

  private static String summary(String instance) {
    return Invocation.piping(instance, "validate", "-").out();
  }

  private static String json(String sketch) {
    return InstanceWriter.JSON.write(Sketch.instance(sketch));
  }
}
