package org.twinpath.cli;

import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOption;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments of the commands that examine a problem without solving it. */
final class ProblemKind {
  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  @Mixin
  private final OptionTable flags =
      OptionTable.solving(SolveOption.SURVIVABILITY, SolveOption.TOPOLOGY, SolveOption.PROTECTION);

  boolean json() {
    return json;
  }

  Problem of(InstanceFile.Content content) {
    return content.options(flags).problemOf(content.instance());
  }
}
