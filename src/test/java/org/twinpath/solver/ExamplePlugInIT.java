package org.twinpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinpath.solver.CatalogTest.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinpath.format.InstanceWriter;
import org.twinpath.generate.RandomInstances;
import org.twinpath.model.Instance;
import org.twinpath.solver.CatalogListing.Entry;
import org.twinpath.testing.Jvm;
import org.twinpath.testing.PlugInJars;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.RandomProblems.Variant;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Builds examples/plugin against the library jar that Maven installs, and solves with it. */
class ExamplePlugInIT {
  @TempDir static Path scratch;
  @TempDir static Path folder;

  @BeforeAll
  static void buildTheExample() throws IOException {
    Path library = Files.copy(Path.of("target/twinpath.jar.original"), scratch.resolve("lib.jar"));
    PlugInJars.build(
        Path.of("examples/plugin"), library.toString(), scratch, folder.resolve("example.jar"));
  }

  @Test
  void theCatalogListsBothAsPlugIns() {
    CatalogListing listing = Catalog.builtIn().withPlugIns(folder).listing();
    assertThat(listing.separators()).contains(new Entry("cluster-pair", true));
    assertThat(listing.heuristics()).contains(new Entry("nearest-ring", true));
  }

  @Test
  void theOptimumStaysWhatItWas() {
    Solver solver = new Solver(Catalog.builtIn().withPlugIns(folder));
    SolveOptions both = options("preset=thesis&separators=cluster-pair&heuristics=nearest-ring");
    RandomProblems.stream(30, Variant.FORBIDDEN_SITES, Variant.FORBIDDEN_LINKS)
        .map(problem -> problem.instance())
        .forEach(
            instance ->
                assertThat(solver.solve(instance, both).cost())
                    .as(instance.name())
                    .isEqualTo(new Solver().solve(instance, SolveOptions.defaults()).cost()));
  }

  @Test
  void thePackagedJarRunsBothAndCountsTheirWork() throws Exception {
    Instance instance = RandomInstances.uniform(24, 8, 1);
    Path input = Files.writeString(scratch.resolve("in.json"), InstanceWriter.JSON.write(instance));
    Path output = scratch.resolve("out.json");
    Process process =
        new ProcessBuilder(
                Jvm.JAVA,
                "-jar",
                "target/twinpath.jar",
                "solve",
                input.toString(),
                "--json",
                "--plugin-dir=" + folder,
                "--preset=thesis",
                "--separators=cluster-pair,cutset,node-cutset",
                "--heuristics=nearest-ring")
            .redirectOutput(output.toFile())
            .redirectError(scratch.resolve("err.txt").toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(scratch.resolve("err.txt"))).isZero();
    JsonNode result = JsonMapper.shared().readTree(output).get("result");
    assertThat(result.get("status").asString()).isEqualTo("optimal");
    assertThat(result.at("/statistics/separators/cluster-pair/cuts").asLong()).isPositive();
    assertThat(result.at("/statistics/incumbents/nearest-ring").asLong()).isPositive();
  }
}
