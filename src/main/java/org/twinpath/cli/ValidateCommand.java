package org.twinpath.cli;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.NeedCounts;
import org.twinpath.analysis.Obstacles;
import org.twinpath.format.Note;
import org.twinpath.format.ParsedInstance;
import org.twinpath.model.Instance;
import org.twinpath.model.Obstacle;
import org.twinpath.model.StopSignal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "validate",
    header = "Read an instance without solving it: its size, its needs and the notes.",
    description =
        "Also runs the quick tests for an instance that has no network. Passing them does not"
            + " prove that it has one.",
    footer = {"%nExample:", "  twinpath validate instances/iberia.csv"})
final class ValidateCommand implements Callable<ExitCode> {
  @Mixin private final ProblemKind kind = new ProblemKind();
  @Mixin private final InstanceFile input = new InstanceFile();

  private final Terminal terminal;

  record Summary(String name, String format, int sites, int clusters, long links) {}

  record Printed(
      Summary instance,
      String clustering,
      Map<String, Integer> needs,
      List<Note> notes,
      List<String> warnings,
      @Nullable String explanation) {}

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() {
    InstanceFile.Content content = input.read(new UserFiles(terminal));
    ParsedInstance parsed = content.parsed();
    Optional<String> why =
        Obstacles.find(kind.of(content), StopSignal.NEVER).map(Obstacle::message);
    Map<String, Integer> needs = NeedCounts.of(content.instance());
    if (kind.json()) {
      Instance instance = content.instance();
      Summary summary =
          new Summary(
              instance.name(),
              parsed.format().id(),
              instance.siteCount(),
              instance.clusterCount(),
              instance.linkCount());
      terminal.printJson(
          new Printed(
              summary,
              parsed.clustering().id(),
              needs,
              parsed.notes(),
              parsed.warnings(),
              why.orElse(null)));
    } else {
      terminal.print(content.summary());
      terminal.print("Format", parsed.format().id());
      terminal.print("Clusters", parsed.clustering().id());
      terminal.print(
          "Needs",
          needs.entrySet().stream()
              .map(need -> need.getValue() + " " + need.getKey())
              .collect(Collectors.joining(", ")));
      parsed.notes().forEach(note -> terminal.print("Note", note.message()));
      why.ifPresent(message -> terminal.print("Infeasible", message));
    }
    return why.isPresent() ? ExitCode.NEGATIVE : ExitCode.OK;
  }
}
