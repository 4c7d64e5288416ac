package org.twinpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.twinpath.bench.Benchmark;
import org.twinpath.bench.Runner;
import org.twinpath.bench.TableStyle;
import org.twinpath.bench.Totals;
import org.twinpath.bench.Variant;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    header = "Time many solves, and check them against reference values.",
    description =
        "Prints a row as each solve ends, then totals. Times are those of a warm JVM, without"
            + " reading the file; a timeout counts at its limit. A result that contradicts the"
            + " reference, the checker or another run makes the exit code 3.",
    footer = {
      "%nExamples:",
      "  twinpath bench instances --max-sites 200 --seeds 1,2,3",
      "  twinpath bench instances --smallest 3 --time-limit 10 --baseline thesis,flow",
      "  twinpath bench instances --smallest 3 --variant 'no pricing: without=pricing'"
    })
final class BenchCommand implements Callable<ExitCode> {
  @Mixin private final SolverSetup setup = new SolverSetup();
  @Mixin private final SuiteFiles files = new SuiteFiles();

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "SEED",
      description = "Solve each instance once with each of these seeds.")
  private List<Long> seeds = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "TEXT",
      description = "Also run with changed options: 'name: key=value key=value'. Repeatable.")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--baseline",
      split = ",",
      paramLabel = "NAME",
      description = "Also run thesis (preset=thesis) or flow (the FLOW model in plain SCIP).")
  private List<Variant.Baseline> baselines = new ArrayList<>();

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "COLUMN",
      description = "Columns of reference.tsv to show beside the results.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--table",
      paramLabel = "STYLE",
      description = "markdown (the default), or tsv with the totals on standard error.")
  private TableStyle style = TableStyle.MARKDOWN;

  private final Terminal terminal;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() {
    SolveOptions options = SolveOptions.parse(setup.flags().given());
    List<Variant> all = new ArrayList<>(List.of(new Variant("default", options)));
    variants.forEach(text -> all.add(Variant.parse(text, options)));
    baselines.forEach(baseline -> all.add(baseline.beside(options)));
    Catalog catalog = setup.catalog();
    all.forEach(variant -> variant.checkNames(catalog));
    Benchmark benchmark = new Benchmark(files.read(terminal), all, seeds, shown);
    try (Interruption stop = Interruption.watch()) {
      Runner runner = files.runner(new Solver(catalog), stop, terminal);
      Totals totals = benchmark.run(runner, style, terminal::print);
      if (style == TableStyle.TSV) {
        totals.write(TableStyle.MARKDOWN, terminal::note);
      } else {
        terminal.print("");
        totals.write(style, terminal::print);
      }
      return SuiteFiles.exitCode(runner, stop);
    }
  }
}
