package org.twinpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.analysis.Verification;
import org.twinpath.bench.Figures;
import org.twinpath.format.GapCurveCsv;
import org.twinpath.format.NetworkFormat;
import org.twinpath.format.SolutionJson;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
    name = "solve",
    header = "Find the cheapest network and prove that it is.",
    description = {
      "Chooses one site of each cluster, and links that keep them connected when any one site"
          + " fails. Sites may instead need only a connection, or be optional junctions. The gap is how much a cheaper network could still save; at 0 the network is"
          + " optimal. Ctrl-C stops the search and prints the best network so far."
    },
    footer = {
      "%nExamples:",
      "  twinpath solve instances/europe.json --output network.svg",
      "  twinpath solve instances/random500.gtsp --gap 0.01 --time-limit 60",
      "  twinpath solve instances/hubs.json --survivability link --json",
      "  twinpath solve instances/town.json --protection best-effort",
      "  twinpath generate random --sites 100 | twinpath solve -"
    })
final class SolveCommand implements Callable<ExitCode> {
  /** An option of the API that only a queue has a use for. */
  static final String PRIORITY = "priority";

  @Mixin private final SolverSetup setup = new SolverSetup(SolveOption.CERTIFICATE);
  @Mixin private final InstanceFile input = new InstanceFile();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the network; the extension is json, geojson, csv, graphml, svg, kml or xlsx. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--json", description = "Print {\"result\", \"solution\"} and nothing else.")
  private boolean json;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A network to begin from, as --output or --json wrote it.")
  private @Nullable Path start;

  @Option(names = "--curve", paramLabel = "CSV", description = "Write cost and bound over time.")
  private @Nullable Path curve;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a proof of the result for twinpath check; gzipped if FILE ends in .gz.")
  private @Nullable Path certificate;

  @Option(
      names = "--progress",
      paramLabel = "STYLE",
      description = "auto (a live line on a terminal), lines (one a second) or none.")
  private ProgressDisplay.Style progress = ProgressDisplay.Style.AUTO;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show the solver's log on standard error.")
  private boolean verbose;

  @SuppressWarnings("UnusedVariable") // Accepted so that the options of any job can be replayed.
  @Option(names = "--" + PRIORITY, hidden = true)
  private int priority;

  private final Terminal terminal;
  private final UserFiles files;

  record Printed(ResultView result, @Nullable JsonNode solution) {}

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
    files = new UserFiles(terminal);
  }

  @Override
  public ExitCode call() throws InterruptedException {
    InstanceFile.Content content = input.read(files);
    SolveOptions options = options(content);
    Instance instance = content.instance();
    Problem problem = options.problemOf(instance);
    checkOutputs(instance);
    Catalog catalog = setup.catalog();
    content.parsed().warnings().forEach(terminal::warn);
    Network first =
        valid(problem, start == null ? content.network() : files.network(start, instance));
    if (!json) {
      terminal.print(content.summary());
    }
    ProgressDisplay display = new ProgressDisplay(terminal, progress, verbose);
    try (Interruption stop = Interruption.watch()) {
      SolveRequest request = new SolveRequest(instance, options, first, display, stop);
      Answer answer = Answer.await(() -> new Solver(catalog).solve(request), display, stop);
      Throwable failure = answer.failure();
      if (failure == null || answer.network() != null) {
        print(problem, answer);
        try {
          write(problem, answer, display);
        } finally {
          writeCertificate(display.certificate());
        }
      }
      if (failure != null && !stop.stopped()) {
        return Cli.report(terminal, failure);
      }
      return stop.stopped() ? ExitCode.INTERRUPTED : exitCode(answer);
    }
  }

  private SolveOptions options(InstanceFile.Content content) {
    SolveOptions options = content.options(setup.flags());
    if (certificate == null && options.certificate()) {
      terminal.warn("The request asks for a certificate. Name its file with --certificate.");
    }
    return options.with(SolveOption.CERTIFICATE, certificate != null);
  }

  private void writeCertificate(@Nullable Certificate proof) {
    if (certificate == null) {
      return;
    }
    if (proof == null) {
      terminal.warn("The solver did not end in order, so " + certificate + " was not written.");
      return;
    }
    if (proof.isCutShort()) {
      terminal.warn(
          "The certificate reached the limit of its size, and proves only the bound %s."
              .formatted(Figures.cost(proof.summary().lowerBound())));
    }
    boolean gzipped = certificate.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    files.write(certificate, gzipped ? proof::writeGzippedTo : proof::writeTo);
  }

  /** Before the start is read, because a network may well be improved in place. */
  private void checkOutputs(Instance instance) {
    for (Path output : outputs) {
      NetworkFormat.ofFileName(output.toString()).check(instance);
      files.checkWritable(output);
    }
    if (curve != null) {
      files.checkWritable(curve);
      if (outputs.contains(curve)) {
        throw new InvalidInputException("--curve and --output both name " + curve + ".");
      }
    }
    if (certificate != null) {
      files.checkWritable(certificate);
      if (outputs.contains(certificate) || certificate.equals(curve)) {
        throw new InvalidInputException(
            "--certificate and another output both name " + certificate + ".");
      }
    }
  }

  private @Nullable Network valid(Problem problem, @Nullable Network network) {
    List<String> faults = network == null ? List.of() : Verification.of(problem, network).faults();
    if (faults.isEmpty()) {
      return network;
    }
    terminal.warn("The starting network is not valid, and is set aside. " + faults.get(0));
    return null;
  }

  private void print(Problem problem, Answer answer) {
    Network network = answer.network();
    if (json) {
      JsonNode solution =
          network == null
              ? null
              : SolutionJson.tree(problem.instance(), network, WeakPoints.of(problem, network));
      terminal.printJson(new Printed(answer.result(), solution));
      return;
    }
    NetworkText.printResult(terminal, answer.result());
    if (network != null) {
      NetworkText.printBreakdown(terminal, problem.instance(), network);
      NetworkText.printProtection(terminal, ProtectionCost.of(problem, network));
      terminal.print(
          "Network", network.sites().size() + " sites, " + network.links().size() + " links");
      NetworkText.printWeakPoints(terminal, problem, network);
      if (outputs.isEmpty()) {
        NetworkText.printLayout(terminal, problem, network);
      }
    }
  }

  /** A file that cannot be written must not cost the user the network, nor the other files. */
  private void write(Problem problem, Answer answer, ProgressDisplay display) {
    Instance instance = problem.instance();
    Network network = answer.network();
    List<String> complaints = new ArrayList<>();
    for (Path output : outputs) {
      if (network == null) {
        terminal.warn("There is no network, so " + output + " was not written.");
        continue;
      }
      try {
        NetworkFormat format = NetworkFormat.ofFileName(output.toString());
        files.write(output, format.write(instance, network, WeakPoints.of(problem, network)));
      } catch (InvalidInputException complaint) {
        complaints.add(complaint.getMessage());
      }
    }
    if (!complaints.isEmpty() && network != null && !json) {
      NetworkText.printLinks(terminal, instance, network);
    }
    if (curve != null) {
      files.write(curve, GapCurveCsv.write(display.curve(answer.result())));
    }
    if (!complaints.isEmpty()) {
      throw new InvalidInputException(String.join(" ", complaints));
    }
  }

  private static ExitCode exitCode(Answer answer) {
    if (answer.network() != null) {
      return ExitCode.OK;
    }
    return answer.result().status().equals("infeasible") ? ExitCode.NEGATIVE : ExitCode.UNDECIDED;
  }
}
