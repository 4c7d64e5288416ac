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
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;
import org.twinpath.testing.BenchmarkData;

/**
 * Small files that are easy to misread, against their reference costs or the cause of a refusal.
 */
class MisreadsTest {
  private static final Pattern OPTION = Pattern.compile("--([a-z-]+) (?:'([^']*)'|(\\S+))");

  @Test
  void eachGivesItsCostOrARefusalThatNamesTheCause() throws IOException {
    List<String[]> rows =
        Files.readAllLines(BenchmarkData.path("misreads/expected.tsv")).stream()
            .skip(1)
            .map(row -> row.split("\t"))
            .filter(row -> !row[1].contains("--streets"))
            .toList();
    assertThat(rows).hasSizeGreaterThan(90);
    assertAll(rows.stream().map(row -> () -> check(row[0], row[1], row[2], row[3])));
  }

  private static void check(String file, String flags, String cost, String cause)
      throws IOException {
    Map<String, String> solving = new HashMap<>();
    Map<String, String> reading = new HashMap<>();
    for (Matcher flag = OPTION.matcher(flags); flag.find(); ) {
      String key = CaseUtils.toCamelCase(flag.group(1), false, '-');
      (ReadOptions.isKey(key) ? reading : solving)
          .put(key, Objects.requireNonNullElse(flag.group(2), flag.group(3)));
    }
    String links = solving.remove("links");
    Instance instance;
    try {
      instance =
          InstanceReader.read(
                  bytes(file),
                  links == null ? null : bytes(links),
                  file,
                  ReadOptions.parse(reading),
                  InputLimits.DEFAULTS)
              .instance();
    } catch (InvalidInputException refusal) {
      assertThat(cause).as("%s: %s", file, refusal.getMessage()).isNotEqualTo("-");
      assertThat(refusal.getMessage()).as(file).containsIgnoringCase(cause);
      return;
    }
    assertThat(cost).as("%s must be refused", file).isNotEqualTo("-");
    SolveResult result = new Solver().solve(instance, SolveOptions.parse(solving));
    assertThat(result.status()).as(file).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.cost()).as(file).isCloseTo(Double.parseDouble(cost), within(0.006));
  }

  private static byte[] bytes(String file) throws IOException {
    return Files.readAllBytes(BenchmarkData.path("misreads/" + file));
  }
}
