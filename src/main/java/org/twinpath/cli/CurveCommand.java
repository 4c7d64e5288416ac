package org.twinpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinpath.bench.Figures;
import org.twinpath.format.Curve;
import org.twinpath.format.NetworkFormat;
import org.twinpath.format.ReadOptions;
import org.twinpath.format.Scenario;
import org.twinpath.model.Instance;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.LongestRoute;
import org.twinpath.solver.CurvePoint;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curve",
    header = "Solve one plan under several limits on routes, or several budgets.",
    description =
        "The values are solved in rising order, each from the design before and with the whole time limit. Ctrl-C stops and prints the points so far.",
    footer = {
      "%nExamples:",
      "  twinpath curve instances/backbone.csv --vary max-route-km --values 1100,1300,none",
      "  twinpath curve instances/backbone.csv --vary budget --values 0,10000000,20000000"
    })
final class CurveCommand implements Callable<ExitCode> {
  @Mixin private final SolverSetup setup = new SolverSetup(SolveOption.CERTIFICATE);
  @Mixin private final InstanceFile input = new InstanceFile();

  @Option(
      names = "--" + Curve.VARY,
      required = true,
      paramLabel = "OPTION",
      description = "max-route-km, max-hops or budget.")
  private String vary = "";

  @Option(
      names = "--" + Curve.VALUES,
      required = true,
      paramLabel = "LIST",
      description = "Its values, such as 60,72.5,none.")
  private String values = "";

  @Option(names = "--json", description = "Print {\"vary\", \"points\"} and nothing else.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "Write each point's network there, as in budget-200.json.")
  private @Nullable Path folder;

  private final Terminal terminal;

  record Printed(String vary, List<CurvePoint> points) {}

  CurveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() throws InterruptedException {
    Curve curve = Curve.parse(vary, values, input.flags().keySet());
    UserFiles files = new UserFiles(terminal);
    InstanceFile.Content content = input.read(files, (part, bytes) -> {}, curve.optionAt(0));
    content.parsed().notes().forEach(terminal::note);
    SolveOptions options = content.options(setup.flags());
    Solver solver = new Solver(setup.catalog());
    Scenario first = new Scenario(content.instance(), new HashMap<>(content.reading()), List.of());
    Optional.ofNullable(folder).ifPresent(files::createFolder);
    List<CurvePoint> points = new ArrayList<>();
    Network start = content.network();
    Throwable failure = null;
    try (Interruption stop = Interruption.watch()) {
      for (int point = 0;
          point < curve.values().size() && !stop.stopped() && failure == null;
          point++) {
        Instance instance =
            first.changedBy(ReadOptions.parse(curve.optionAt(point)), UserFiles.LIMITS).instance();
        ProgressDisplay display = new ProgressDisplay(terminal, ProgressDisplay.Style.AUTO, false);
        SolveRequest request = new SolveRequest(instance, options, start, display, stop);
        Problem problem = options.problemOf(instance);
        SolveOutcome outcome = SolveOutcome.await(() -> solver.solve(request), display, stop);
        Network network = outcome.network();
        if (network != null && folder != null) {
          files.write(
              folder.resolve(curve.vary().key() + "-" + curve.values().get(point) + ".json"),
              NetworkFormat.JSON.write(instance, network, WeakPoints.of(problem, network)));
        }
        start = network == null ? start : network;
        failure = outcome.failure();
        points.add(CurvePoint.of(curve.values().get(point), null, null, outcome.result()));
      }
      if (failure == null || start != null) {
        print(curve, points);
      }
      if (stop.stopped()) {
        return ExitCode.INTERRUPTED;
      }
    }
    if (failure != null) {
      return Cli.report(terminal, failure);
    }
    return points.stream().anyMatch(point -> point.cost() != null)
        ? ExitCode.OK
        : points.stream().allMatch(point -> point.explanation() != null)
            ? ExitCode.NEGATIVE
            : ExitCode.UNDECIDED;
  }

  private void print(Curve curve, List<CurvePoint> points) {
    if (json) {
      terminal.printJson(new Printed(curve.vary().key(), points));
      return;
    }
    int columns = points.stream().anyMatch(point -> point.protectedImportance() != null) ? 7 : 6;
    TextTable.print(
        terminal,
        List.of(
                curve.vary().key(),
                "Status",
                "Cost",
                "Gap, %",
                "Longest km",
                "Longest hops",
                "Importance")
            .subList(0, columns),
        points.stream().map(point -> cells(point).subList(0, columns)).toList());
    points.stream()
        .filter(point -> point.explanation() != null)
        .forEach(
            point ->
                terminal.print("At " + cells(point).get(0), String.valueOf(point.explanation())));
  }

  private static List<String> cells(CurvePoint point) {
    LongestRoute longest = point.longestRoute();
    Double full = point.protectedImportance();
    return List.of(
        point.value() == null ? "none" : Figures.cost(point.value()),
        point.status(),
        Figures.brief(point.cost()),
        Figures.percent(point.gap()),
        Figures.brief(longest == null ? null : longest.km()),
        longest == null ? "-" : String.valueOf(longest.hops()),
        full == null
            ? "-"
            : NetworkText.importance(
                full, Objects.requireNonNullElse(point.excusedImportance(), 0.0)));
  }
}
