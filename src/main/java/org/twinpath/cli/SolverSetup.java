package org.twinpath.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.SolveOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that choose the solver's options and plug-ins, shared by the commands. */
final class SolverSetup {
  @Option(
      names = "--plugin-dir",
      paramLabel = "DIR",
      description = "A folder of jars with more separators and heuristics.")
  private @Nullable Path plugIns;

  @Mixin private final OptionTable flags;

  /** With a flag for each option but these. */
  SolverSetup(SolveOption... leftOut) {
    flags =
        OptionTable.solving(
            Stream.of(SolveOption.values())
                .filter(option -> !List.of(leftOut).contains(option))
                .toArray(SolveOption[]::new));
  }

  OptionTable flags() {
    return flags;
  }

  boolean hasPlugIns() {
    return plugIns != null;
  }

  Catalog catalog() {
    return plugIns == null ? Catalog.builtIn() : Catalog.builtIn().withPlugIns(plugIns);
  }
}
