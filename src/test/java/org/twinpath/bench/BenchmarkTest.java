package org.twinpath.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinpath.bench.TableStyle.Heading;
import org.twinpath.format.InputLimits;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.Status;
import org.twinpath.solver.SolveResult.StopReason;
import org.twinpath.solver.Statistics;
import org.twinpath.testing.BenchmarkData;
import org.twinpath.testing.ExhaustiveSearch;
import org.twinpath.testing.RandomProblems;
import org.twinpath.testing.Sketch;

/** The solver is a stand-in here, because a check is only shown to work by a solver that lies. */
class BenchmarkTest {
  private static final Instance INSTANCE =
      Sketch.instance("a1-b:30 a2-b:40 a1-c:30 a2-c:40 b-c:40");
  private static final Network AT_100 = Sketch.network(INSTANCE, "a1-b b-c c-a1");
  private static final Network AT_120 = Sketch.network(INSTANCE, "a2-b b-c c-a2");
  private static final Variant DEFAULT = new Variant("default", SolveOptions.defaults());

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "optimum, 100, seed=0, OPTIMAL, 100, ''",
    "optimum, 99, seed=0, OPTIMAL, 100, optimal at 100",
    "optimum, 101, seed=0, OPTIMAL, 100, cost 100",
    "optimum, 99.99, seed=0, OPTIMAL, 100, optimal at 100",
    "optimum, 101, survivability=link, OPTIMAL, 100, ''",
    "optimum, 99, survivability=link, OPTIMAL, 100, optimal at 100",
    "optimum, 99, topology=ring, OPTIMAL, 100, ''",
    "optimum, 101, topology=ring survivability=link, OPTIMAL, 100, cost 100",
    "optimum_with_singletons, 99, seed=0, FEASIBLE, 90, ''",
    "optimum_with_singletons, 80, seed=0, FEASIBLE, 90, bound 90",
    "lower_bound, 101, seed=0, FEASIBLE, 90, cost 100",
    "lower_bound, 50, seed=0, OPTIMAL, 100, ''",
    "best_found, 110, seed=0, OPTIMAL, 100, ''",
    "best_found, 89, seed=0, FEASIBLE, 90, bound 90",
    "best_ring, 99, topology=ring, OPTIMAL, 100, optimal at 100",
    "best_ring_found, 110, seed=0, INFEASIBLE, 0, infeasible",
    "thesis_best, 99, seed=0, OPTIMAL, 100, ''"
  })
  void holdsAResultAgainstEachKindOfReference(
      String column, String value, String options, Status status, double bound, String fault) {
    Bracket bracket =
        new Reference(Map.of(column, value))
            .bracket(Variant.parse(options, SolveOptions.defaults()).options());
    Network network = status == Status.INFEASIBLE ? null : AT_100;
    assertThat(bracket.contradictions(result(status, StopReason.PROVED, network, bound), "it"))
        .hasSize(fault.isEmpty() ? 0 : 1)
        .allMatch(text -> text.startsWith(fault));
  }

  @Test
  void catchesAnInvalidNetworkAndRunsThatContradictEachOther() {
    List<Network> answers = List.of(AT_120, AT_100, Sketch.network(INSTANCE, "a1-b b-c"));
    Runner runner = runner(request -> optimal(answers.get((int) request.options().seed())));
    List<String> rows = new ArrayList<>();
    new Benchmark(suite(Reference.NONE), List.of(DEFAULT), List.of(0L, 1L, 2L), List.of())
        .run(runner, TableStyle.TSV, rows::add);
    assertThat(runner.failures()).isEqualTo(2);
    assertThat(rows).filteredOn(row -> row.endsWith("FAILED")).hasSize(2);
    assertThat(String.join("\n", notes))
        .contains("seed 1: cost 100, but an earlier run has the bound 120", "seed 2: Losing");
  }

  @Test
  void catchesABoundAboveTheRunsOwnNetwork() {
    Runner runner = runner(request -> result(Status.FEASIBLE, StopReason.GAP, AT_100, 110));
    assertThat(runner.run(suite(Reference.NONE).samples().get(0), DEFAULT).faults())
        .containsExactly("bound 110, but the same run has a network of 100");
  }

  @Test
  void saysWhenAReferenceCannotFail(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.txt"), "0 0\n3 0\n3 4\n");
    Path table = Files.writeString(folder.resolve("reference.tsv"), "File\tOptimum\na.txt\t12\n");
    Suite suite =
        Suite.read(List.of(folder), ReadOptions.DEFAULTS, InputLimits.DEFAULTS, notes::add);
    assertThat(suite.samples().get(0).reference().bracket(DEFAULT.options()))
        .isEqualTo(new Bracket(12, 12, 0));
    assertThat(notes).isEmpty();
    Files.writeString(table, "file\toptimal\na\t12\n");
    Suite.read(List.of(folder), ReadOptions.DEFAULTS, InputLimits.DEFAULTS, notes::add);
    assertThat(String.join("\n", notes)).contains("not there: a", "checks nothing");
  }

  @Test
  void ratiosAreGeometricMeansWithTimeoutsAtTheirLimit() {
    Totals totals = new Totals();
    totals.open("fast").addAll(List.of(run(1, StopReason.PROVED), run(3, StopReason.PROVED)));
    totals.open("slow").addAll(List.of(run(4, StopReason.PROVED), run(999, StopReason.TIME_LIMIT)));
    List<String> lines = new ArrayList<>();
    totals.write(TableStyle.TSV, lines::add);
    assertThat(lines)
        .contains(
            "proved\t2\t1",
            "seconds, sum\t4.000\t304.000",
            "time ratio to fast\t1.00\t20.00",
            "at or below the reference\t0\t0",
            "excess %, worst\t20.00\t20.00",
            "root gap %, mean\t10.00\t10.00");
  }

  @Test
  void aVariantKeepsItsOwnSeed() {
    List<Long> seeds = new ArrayList<>();
    Runner runner =
        runner(
            request -> {
              seeds.add(request.options().seed());
              return optimal(AT_100);
            });
    List<Variant> variants = List.of(DEFAULT, Variant.parse("seed=5", DEFAULT.options()));
    new Benchmark(suite(Reference.NONE), variants, List.of(), List.of())
        .run(runner, TableStyle.TSV, row -> {});
    assertThat(seeds).containsExactly(0L, 5L);
  }

  @Test
  void aBaselineKeepsTheLimitsButNoMethodOfTheDefault() {
    SolveOptions base = Variant.parse("time-limit=7 without=pricing", DEFAULT.options()).options();
    assertThat(Variant.Baseline.FLOW.beside(base).options().toTexts())
        .isEqualTo(
            Map.of(
                "timeLimit",
                "7.0",
                "formulation",
                "flow",
                "separators",
                "none",
                "heuristics",
                "none"));
    assertThatThrownBy(() -> Variant.parse("x: pricing", base)).hasMessageContaining("key=value");
  }

  @Test
  void warmingUpIsNeitherReportedNorSeededLikeTheMeasuredRun() {
    List<Long> seeds = new ArrayList<>();
    Runner.Subject solver =
        request -> {
          seeds.add(request.options().seed());
          return optimal(AT_100);
        };
    List<String> rows = new ArrayList<>();
    new Benchmark(suite(Reference.NONE), List.of(DEFAULT), List.of(0L), List.of())
        .run(new Runner(solver, 0.2, StopSignal.NEVER, notes::add), TableStyle.TSV, rows::add);
    assertThat(rows).hasSize(2);
    assertThat(seeds).hasSizeGreaterThan(1).endsWith(0L).containsOnlyOnce(0L);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void measuresMemoryOnLinux() {
    Run run =
        runner(request -> optimal(AT_100)).run(suite(Reference.NONE).samples().get(0), DEFAULT);
    assertThat(run.peakMegabytes().orElseThrow()).isBetween(20.0, 100_000.0);
  }

  @Test
  void renumberingChangesTheOrderButNotTheOptimum() {
    long moved = 0;
    for (Problem problem : RandomProblems.mixed(100).toList()) {
      Instance shuffled = Suite.shuffle(problem.instance(), 5);
      Problem same = new Problem(shuffled, problem.survivability(), problem.topology());
      assertThat(ExhaustiveSearch.optimum(same).map(Network::cost))
          .isEqualTo(ExhaustiveSearch.optimum(problem).map(Network::cost));
      moved += shuffled.sites().equals(problem.instance().sites()) ? 0 : 1;
    }
    assertThat(moved).isGreaterThan(90);
  }

  @Test
  void aNameStaysTextInBothTables() {
    List<String> lines = new ArrayList<>();
    for (TableStyle style : TableStyle.values()) {
      style
          .open(List.of(Heading.number("a", 1), Heading.number("b", 1)), lines::add)
          .accept(List.of("=1|<b>\t", "-0.5"));
    }
    assertThat(lines).contains("| =1\\|\\<b>  | -0.5 |", "'=1|<b> \t-0.5");
  }

  @Test
  void aBadReferenceNamesItsLine(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("reference.tsv"), "file\toptimum\r\na\t-\r\nb\t1,5\r\n");
    assertThatThrownBy(() -> Reference.ofFolder(folder)).hasMessageContaining("line 3: optimum");
  }

  @ParameterizedTest
  @CsvSource({
    "thesis/11eil51.clu, '', 171, 171",
    "planning/15hubs60.clu, '', 1545, 1545",
    "topologies/polska.gml, '', 2203.76, 2203.76",
    "topologies/polska.gml, 4, 0, Infinity",
    "gtsplib/4gr17.gtsp, '', 0, 1309",
    "large/99d493.clu, '', 19951, 20116",
    "tsplib/eil51.tsp, '', 426, 426",
    "tsplib/eil51.tsp, 11, 0, Infinity"
  })
  void readsEachLayoutOfThePublishedTables(String file, String clusters, double bound, double cost)
      throws IOException {
    ReadOptions options = ReadOptions.parse(Map.of("clusters", clusters));
    Suite suite =
        Suite.read(List.of(BenchmarkData.path(file)), options, InputLimits.DEFAULTS, notes::add);
    Bracket bracket = suite.samples().get(0).reference().bracket(SolveOptions.defaults());
    assertThat(List.of(bracket.bound(), bracket.network())).containsExactly(bound, cost);
  }

  private Runner runner(Runner.Subject solver) {
    return new Runner(solver, 0, StopSignal.NEVER, notes::add);
  }

  private static Suite suite(Reference reference) {
    return new Suite(List.of(new Sample("triangle", INSTANCE, reference)));
  }

  private static Run run(double seconds, StopReason reason) {
    return new Run(
        suite(new Reference(Map.of("optimum", "100"))).samples().get(0),
        SolveOptions.defaults().with(SolveOption.TIME_LIMIT, 300),
        Optional.of(result(Status.FEASIBLE, reason, AT_120, 90)),
        seconds,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        null,
        List.of());
  }

  private static SolveResult optimal(Network network) {
    return result(Status.OPTIMAL, StopReason.PROVED, network, network.cost());
  }

  private static SolveResult result(
      Status status, StopReason reason, Network network, double bound) {
    Statistics none = new Statistics(Map.of(), Map.of(), Map.of());
    return new SolveResult(status, reason, network, bound, bound, 1, 0, null, none);
  }
}
