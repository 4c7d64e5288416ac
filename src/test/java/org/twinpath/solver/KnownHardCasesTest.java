package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.twinpath.format.InstanceReader;
import org.twinpath.model.Instance;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.Certified;

/** The benchmark data's instances on which version 1.0 gave a wrong answer, or none. */
@Tag("slow")
class KnownHardCasesTest {
  @TestFactory
  Stream<DynamicTest> eachHasItsRightResult() throws IOException {
    Path table = BenchmarkData.path("faults/expected.tsv");
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1],
                    () -> check(table.resolveSibling(row[0]), row[1], row[2])));
  }

  private static void check(Path file, String options, String expected) throws IOException {
    double optimum = Double.parseDouble(expected.replace("optimal ", ""));

    Instance instance = InstanceReader.read(file).instance();
    SolveOptions parsed = ExactnessTest.parse(options.equals("-") ? "seed=0" : options);
    SolveResult result = new Solver().solve(instance, parsed);
    Certified certified = Certified.solve(parsed.problemOf(instance), "seed=0").accepted();
    assertThat(certified.result().cost()).isEqualTo(optimum);

    assertThat(result.cost()).isEqualTo(optimum);
    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
  }
}
