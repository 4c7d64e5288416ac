package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.format.InputLimits;
import org.twinpath.format.InstanceReader;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.BenchmarkData.Reference;

/** The benchmark sets are proved at their reference values. Skipped without the data. */
class ReferenceValuesTest {

  @ParameterizedTest(name = "{0} up to {2} sites")
  @CsvSource({
    "planning, optimum, 200, any, 6",
    "thesis, optimum, 262, any, 42",
    "topologies, optimum, 50, any, 8",
    "tsplib, optimum_with_singletons, 130, any, 8",
    "gtsplib, best_ring, 150, ring, 40",
  })
  void isProvedAtTheReferenceValue(
      String folder, String column, int mostSites, String topology, int files) throws IOException {
    boolean singletons = column.equals("optimum_with_singletons");
    ReadOptions reading =
        ReadOptions.parse(singletons ? Map.of("clusters", "singletons") : Map.of());
    SolveOptions options = ExactnessTest.parse("timeLimit=120 topology=" + topology);
    int solved = 0;
    for (Reference reference : BenchmarkData.references(folder)) {
      Instance instance =
          InstanceReader.read(reference.file(), reading, InputLimits.DEFAULTS).instance();
      if (instance.siteCount() <= mostSites) {
        SolveResult result = new Solver().solve(instance, options);
        assertThat(result.status()).as("%s", reference).isEqualTo(Status.OPTIMAL);
        assertThat(result.cost()).as("%s", reference).isEqualTo(reference.number(column));
        solved++;
      }
    }
    assertThat(solved).isEqualTo(files);
  }
}
