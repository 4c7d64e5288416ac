package org.twinpath.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.twinpath.bench.Experiment;
import org.twinpath.bench.Experiments;
import org.twinpath.bench.Runner;
import org.twinpath.bench.Suite;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "experiments",
    header = "Repeat the comparisons of Coelho's thesis, as Markdown tables.",
    description =
        "Runs preset=thesis with each family of cuts, cut policy, heuristic, density, level of"
            + " agglomeration and formulation. The time limit is for each solve, and an instance"
            + " takes 23 of them. Progress goes to standard error.",
    footer = {
      "%nExample:",
      "  twinpath experiments instances/europe.json --time-limit 10 --only policies"
    })
final class ExperimentsCommand implements Callable<ExitCode> {
  @Mixin private final SuiteFiles files = new SuiteFiles();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description =
          "Some of separators, policies, heuristics, density, agglomeration, formulations.")
  private List<Experiment> only = new ArrayList<>();

  @Mixin
  private final OptionTable limits =
      OptionTable.solving(
          SolveOption.TIME_LIMIT, SolveOption.GAP, SolveOption.NODE_LIMIT, SolveOption.SEED);

  private final Terminal terminal;

  ExperimentsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() {
    SolveOptions options = SolveOptions.parse(limits.given());
    Suite suite = files.read(terminal);
    try (Interruption stop = Interruption.watch()) {
      Runner runner = files.runner(new Solver(), stop, terminal);
      new Experiments(suite, options, runner, terminal::note)
          .run(only.isEmpty() ? List.of(Experiment.values()) : only, terminal::print);
      return SuiteFiles.exitCode(runner, stop);
    }
  }
}
