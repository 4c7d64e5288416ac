package org.twinpath.cli;

import org.twinpath.model.Problem;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The arguments of the commands that examine a problem without solving it. */
final class ProblemKind {
  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  private boolean json;

  private final OptionTable flags =
      OptionTable.solving(SolveOption.SURVIVABILITY, SolveOption.TOPOLOGY);

  @Spec
  void addOptions(CommandSpec spec) {
    flags.addTo(spec);
  }

  boolean json() {
    return json;
  }

  Problem of(InstanceFile.Content content) {
    SolveOptions options = content.options(flags);
    return new Problem(content.instance(), options.survivability(), options.topology());
  }
}
