package org.twinpath.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinpath.bench.Runner;
import org.twinpath.bench.Suite;
import org.twinpath.format.ReadOptions;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose the instances to measure, shared by the measuring commands. */
final class SuiteFiles {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Instance files, or folders of them. A reference.tsv beside them is checked.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--smallest", paramLabel = "N", description = "Only the N with the fewest sites.")
  private int smallest = Integer.MAX_VALUE;

  @Option(names = "--min-sites", paramLabel = "N", description = "Only those of N sites or more.")
  private int minSites;

  @Option(names = "--max-sites", paramLabel = "N", description = "Only those of up to N sites.")
  private int maxSites = Integer.MAX_VALUE;

  @Option(names = "--referenced", description = "Only those that have reference values.")
  private boolean referenced;

  @Option(names = "--renumber", paramLabel = "SEED", description = "Shuffle each one's sites.")
  private @Nullable Long renumber;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Unmeasured solving before the measured (default: ${DEFAULT-VALUE}).")
  private double warmUp = 10;

  @Mixin private final OptionTable reading = OptionTable.reading();

  Suite read(Terminal terminal) {
    if (!Double.isFinite(warmUp) || warmUp < 0) {
      throw new InvalidInputException("--warm-up is " + warmUp + " but must be 0 or more seconds.");
    }
    Suite all;
    try {
      all = Suite.read(paths, ReadOptions.parse(reading.given()), UserFiles.LIMITS, terminal::warn);
    } catch (IOException cause) {
      Object file = cause instanceof FileSystemException named ? named.getFile() : paths;
      throw new InvalidInputException(
          "Cannot read " + file + ": " + UserFiles.reason(cause), cause);
    }
    Suite chosen =
        (referenced ? all.referenced() : all)
            .withSites(minSites, maxSites)
            .smallest(Math.max(0, smallest));
    if (chosen.size() == 0) {
      throw new InvalidInputException(
          all.size() == 0
              ? "There is no instance in " + paths + ". Folders inside a folder are not searched."
              : "None of the " + all.size() + " instances passes the filters.");
    }
    return renumber == null ? chosen : chosen.renumbered(renumber);
  }

  Runner runner(Solver solver, StopSignal stop, Terminal terminal) {
    return new Runner(solver::solve, warmUp, stop, terminal::note);
  }

  static ExitCode exitCode(Runner runner, StopSignal stop) {
    if (stop.stopped()) {
      return ExitCode.INTERRUPTED;
    }
    return runner.failures() > 0 ? ExitCode.NEGATIVE : ExitCode.OK;
  }
}
