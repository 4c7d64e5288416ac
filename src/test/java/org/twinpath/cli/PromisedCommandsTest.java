package org.twinpath.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.CatalogListing;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, flags, exit codes and names of methods that the released manual shows. */
class PromisedCommandsTest {
  private static final String READING =
      """
      --all-pairs --cluster-field --connected-sites --cost-field --cost-per-km --crs --currency
      --decimal --default-cost --default-need --detour --encoding --forbidden-links
      --forbidden-sites --format --from-field --gap-tolerance --id-field --label-field --lat-field
      --length-field --length-unit --lifted-links --lifted-sites --link-costs --lon-field
      --matrix-zero --need-field --opening-cost-field --optional-sites --protected-sites
      --required-links --required-sites --sheet --site-costs --to-field --unused-fields --x-field
      --y-field
      """;
  private static final String FILE = READING + "--links --streets ";
  private static final String PROBLEM = "--clusters --survivability --topology --protection ";
  private static final String SOLVING =
      """
      --time-limit --gap --node-limit --seed --threads --mode --preset --formulation --separators
      --cut-policy --heuristics --without --certificate --plugin-dir
      """;
  private static final String SUITE =
      READING + "--smallest --min-sites --max-sites --referenced --renumber --warm-up ";
  private static final String OUTPUT = "-o --output --to ";

  /** A command, and after the colon its flags, some with a value that they must take. */
  static List<String> commands() {
    return List.of(
        "solve: --json -o --output --curve --start --server --priority -v --verbose"
            + " --progress=auto --progress=lines --progress=none "
            + (FILE + PROBLEM + SOLVING),
        "verify: --json --routes " + FILE + PROBLEM,
        "check: --json " + FILE + PROBLEM,
        "validate: --json " + FILE + PROBLEM,
        "generate random: --sites --clusters --seed " + OUTPUT,
        "generate town: --sites --protected --connected --seed " + OUTPUT,
        "generate centre: --clusters " + FILE + OUTPUT,
        "generate agglomerate: --level " + FILE + OUTPUT,
        "generate thin: --keep --density --seed --clusters " + FILE + OUTPUT,
        "bench: --seeds --variant --baseline=thesis --baseline=flow --show --table=tsv "
            + (SUITE + PROBLEM + SOLVING),
        "experiments: --only=separators --only=policies --only=heuristics --only=density"
            + " --only=agglomeration --only=formulations --time-limit --gap --node-limit --seed"
            + " --clusters "
            + SUITE);
  }

  private final CommandLine root =
      new Cli(
              new Terminal(
                  InputStream.nullInputStream(),
                  OutputStream.nullOutputStream(),
                  OutputStream.nullOutputStream(),
                  false,
                  Map.of()))
          .commandsFor("");

  @ParameterizedTest(name = "{index}")
  @MethodSource("commands")
  void eachCommandKeepsItsFlags(String promise) {
    String[] parts = promise.split(": ");
    CommandLine command = root;
    for (String word : words(parts[0])) {
      assertThat(command.getSubcommands()).containsKey(word);
      command = command.getSubcommands().get(word);
    }
    for (String flag : words("--help " + parts[1])) {
      String[] nameAndValue = flag.split("=");
      OptionSpec option = command.getCommandSpec().optionsMap().get(nameAndValue[0]);
      assertThat(option).as("%s %s", parts[0], flag).isNotNull();
      if (nameAndValue.length > 1) {
        assertThat(option.completionCandidates())
            .as("%s %s", parts[0], flag)
            .anyMatch(nameAndValue[1]::equalsIgnoreCase);
      }
    }
  }

  @Test
  void theProgramKeepsItsOwnFlags() {
    assertThat(root.getCommandSpec().optionsMap()).containsKeys("--help", "--version");
  }

  @Test
  void exitCodesKeepTheirNumbers() {
    assertThat(
            Stream.of(
                    ExitCode.OK,
                    ExitCode.FAILURE,
                    ExitCode.BAD_INPUT,
                    ExitCode.NEGATIVE,
                    ExitCode.UNDECIDED,
                    ExitCode.INTERRUPTED)
                .map(ExitCode::number))
        .containsExactly(0, 1, 2, 3, 4, 130);
  }

  @Test
  void methodsKeepTheirNames() {
    CatalogListing methods = Catalog.builtIn().listing();

    assertThat(methods.separators().stream().map(CatalogListing.Entry::name))
        .contains(
            words(
                """
                blossom comb cutset exact-node-partition f-partition fan hub-partition need-cutset
                need-node-cutset node-cutset node-partition site-cutset site-node-cutset
                """));
    assertThat(methods.heuristics().stream().map(CatalogListing.Entry::name))
        .contains(
            words(
                """
                cluster-head-exchange cover-and-stitch destroy-and-restore edge-swap
                key-path-search ruin-and-recreate two-tree vnd
                """));
  }

  private static String[] words(String text) {
    return text.strip().split("\\s+");
  }
}
