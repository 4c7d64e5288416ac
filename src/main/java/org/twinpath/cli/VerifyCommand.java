package org.twinpath.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.DisjointRoutes;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.analysis.Verification;
import org.twinpath.bench.Figures;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.schedule.Phases;
import org.twinpath.solver.CheapestTree;
import org.twinpath.solver.ResultView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

@Command(
    name = "verify",
    header = "Check anyone's network: its cost and its single points of failure.",
    description =
        "The cost is added up from the instance, whatever the network's file claims. For a valid"
            + " network it also says what the protection costs over a tree, and under best"
            + " effort which weak points remain.",
    footer = {"%nExample:", "  twinpath verify instances/europe.json network.json"})
final class VerifyCommand implements Callable<ExitCode> {
  @Mixin private final ProblemKind kind = new ProblemKind();
  @Mixin private final InstanceFile input = new InstanceFile();
  @Mixin private final ScheduleText scheduling = new ScheduleText();
  @Mixin private final PhasesText phasing = new PhasesText();

  @Parameters(
      index = "1",
      paramLabel = "NETWORK",
      description = "The network as JSON, GeoJSON, CSV or GraphML; - is standard input.")
  private Path networkFile = Path.of("");

  @Option(
      names = "--routes",
      arity = "2",
      paramLabel = "SITE",
      description = "Also show the two routes between these sites of a valid network.")
  private List<String> ends = new ArrayList<>();

  private final Terminal terminal;

  record Printed(
      @JsonUnwrapped Verification verdict,
      @Nullable ProtectionCost protection,
      @Nullable DisjointRoutes routes,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Phases.Phase> phases) {}

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() {
    if (ends.size() > 2) {
      throw new InvalidInputException("Give --routes only once.");
    }
    UserFiles files = new UserFiles(terminal);
    InstanceFile.Content content = input.readWithNotes(files);
    Problem problem = kind.of(content);
    Network network = files.network(networkFile, content.instance());
    Verification verdict =
        Verification.of(problem, network, scheduling.of(problem, network, terminal));
    ProtectionCost protection = verdict.valid() ? CheapestTree.compare(problem, network) : null;
    DisjointRoutes routes =
        verdict.valid() && !ends.isEmpty()
            ? DisjointRoutes.between(problem, network, ends.get(0), ends.get(1))
            : null;
    Phases phases = verdict.valid() ? phasing.of(problem, network) : null;
    if (kind.json()) {
      terminal.print(
          plainNumbers()
              .writeValueAsString(
                  new Printed(
                      verdict, protection, routes, phases == null ? null : phases.phases())));
    } else {
      print(verdict);
      if (protection != null) {
        printNotes(problem, network, verdict);
        NetworkText.printProtection(terminal, protection);
      }
      scheduling.print(terminal, verdict.schedule());
      phasing.print(terminal, problem.instance(), phases);
      if (routes != null) {
        print(routes);
      }
    }
    return verdict.valid() ? ExitCode.OK : ExitCode.NEGATIVE;
  }

  private static JsonMapper plainNumbers() {
    ResultView.PlainNumber plain = new ResultView.PlainNumber();
    SimpleModule numbers =
        new SimpleModule().addSerializer(Double.class, plain).addSerializer(double.class, plain);
    return JsonMapper.builder().addModule(numbers).build();
  }

  private void print(Verification verdict) {
    terminal.print("Status", verdict.valid() ? "valid" : "not valid");
    terminal.print("Cost", Figures.cost(verdict.cost()));
    verdict.faults().forEach(fault -> terminal.print("Fault", fault));
  }

  /** What a valid network does not survive. With needs, that may be most of a town's junctions. */
  private void printNotes(Problem problem, Network network, Verification verdict) {
    if (problem.features().isEmpty()) {
      verdict
          .criticalSites()
          .forEach(id -> terminal.print("Note", "Losing the site \"" + id + "\" splits it."));
      return;
    }
    NetworkText.printWeakPoints(terminal, problem, network);
    if (!verdict.criticalSites().isEmpty() || !verdict.criticalLinks().isEmpty()) {
      terminal.print(
          "Note",
          "The loss of any one of %s and %s splits it, as the needs and options allow."
              .formatted(
                  NetworkText.count(verdict.criticalSites().size(), "site"),
                  NetworkText.count(verdict.criticalLinks().size(), "link")));
    }
  }

  private void print(DisjointRoutes routes) {
    for (DisjointRoutes.Route route : routes.routes().subList(0, routes.single() ? 1 : 2)) {
      terminal.print(
          "Route", String.join(" – ", route.sites()) + " (" + Figures.brief(route.cost()) + ")");
    }
    if (routes.single()) {
      terminal.print("Note", "This is the only route: any failure along it parts the two sites.");
      return;
    }
    routes.shared().sites().forEach(site -> terminal.print("Shared site", site));
    routes.shared().links().forEach(l -> terminal.print("Shared link", l.from() + " – " + l.to()));
  }
}
