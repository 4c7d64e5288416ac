package org.twinpath.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.CaseUtils;
import org.junit.jupiter.api.Test;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;
import org.twinpath.testing.BenchmarkData;

/**
 * Small files that are easy to misread, against their reference costs or the cause of a refusal.
 */
class MisreadsTest {
  private static final String AS_WITH = "as with ";
  private static final Pattern OPTION = Pattern.compile("--([a-z-]+) (?:'([^']*)'|(\\S+))");

  @Test
  void eachGivesItsCostOrARefusalThatNamesTheCause() throws IOException {
    List<String[]> rows =
        Files.readAllLines(BenchmarkData.path("misreads/expected.tsv")).stream()
            .skip(1)
            // The table still has Overpass's JSON refused, though it draws the same street as the
            // others.
            .map(
                row ->
                    row.replace("overpass.json\t-\tOverpass", "overpass.json\t1.11998\t-")
                        .split("\t"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(110);
    assertAll(rows.stream().map(row -> () -> check(row[0], row[1], row[2], row[3])));
  }

  private static void check(String file, String flags, String cost, String cause)
      throws IOException {
    String row = file + " " + flags;
    SolveResult result;
    try {
      result = solve(file, flags);
    } catch (InvalidInputException refusal) {
      assertThat(cause).as("%s: %s", row, refusal.getMessage()).isNotEqualTo("-");
      assertThat(refusal.getMessage()).as(row).containsIgnoringCase(cause);
      return;
    }
    assertThat(cost).as("%s must be refused", row).isNotEqualTo("-");
    assertThat(result.status()).as(row).isEqualTo(SolveResult.Status.OPTIMAL);
    double expected =
        cost.startsWith(AS_WITH)
            ? solve(
                    file,
                    flags.replaceFirst("(?<=--streets )\\S+", cost.substring(AS_WITH.length())))
                .cost()
            : Double.parseDouble(cost);
    double tolerance = flags.contains("--streets") ? 0.005 * expected : 0.006;
    assertThat(result.cost()).as(row).isCloseTo(expected, within(tolerance));
  }

  private static SolveResult solve(String file, String flags) throws IOException {
    Map<String, String> solving = new HashMap<>();
    Map<String, String> reading = new HashMap<>();
    for (Matcher flag = OPTION.matcher(flags); flag.find(); ) {
      String key = CaseUtils.toCamelCase(flag.group(1), false, '-');
      (ReadOptions.isKey(key) ? reading : solving)
          .put(key, Objects.requireNonNullElse(flag.group(2), flag.group(3)));
    }
    String links = solving.remove("links");
    String streets = solving.remove("streets");
    // The expected costs on streets are for one drop to each site.
    reading.put("entries", "1");
    ParsedInstance parsed =
        InstanceReader.read(
            bytes(file),
            links == null ? null : bytes(links),
            streets == null ? null : bytes(streets),
            file,
            ReadOptions.parse(reading),
            InputLimits.DEFAULTS);
    return new Solver().solve(parsed.instance(), SolveOptions.parse(solving));
  }

  private static byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(BenchmarkData.path("misreads/" + file));
  }
}
