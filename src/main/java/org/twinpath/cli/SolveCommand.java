package org.twinpath.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.analysis.ProtectionCost;
import org.twinpath.bench.Figures;
import org.twinpath.format.NetworkFormat;
import org.twinpath.format.Note;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.Phases;
import org.twinpath.model.schedule.Schedule;
import org.twinpath.report.Report;
import org.twinpath.solver.Catalog;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.CheapestTree;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@Command(
    name = "solve",
    header = "Find the cheapest network and prove that it is.",
    description = {
      "Chooses one site of each cluster, and links that keep them joined when any one site"
          + " fails. Sites may instead need only a connection, or be optional junctions. The gap is how much a cheaper network could still save; at 0 the network is"
          + " optimal. Ctrl-C stops the search and prints the best network so far."
    },
    footer = {
      "%nExamples:",
      "  twinpath solve instances/europe.json --output network.svg",
      "  twinpath solve instances/random500.gtsp --gap 0.01 --time-limit 60",
      "  twinpath solve instances/hubs.json --survivability link --json",
      "  twinpath solve instances/town.json --protection best-effort",
      "  twinpath solve instances/europe.json --server http://localhost:8080 -o report.html",
      "  twinpath generate random --sites 100 | twinpath solve -"
    })
final class SolveCommand implements Callable<ExitCode> {
  /** An option of the API that only a queue has a use for. */
  static final String PRIORITY = "priority";

  @Mixin private final SolverSetup setup = new SolverSetup(SolveOption.CERTIFICATE);
  @Mixin private final InstanceFile input = new InstanceFile();

  @Mixin private final SolveOutputs outputs;
  @Mixin private final ScheduleText scheduling = new ScheduleText();
  @Mixin private final PhasesText phasing = new PhasesText();

  @Option(
      names = "--json",
      description =
          "Print {\"result\", \"solution\", \"notes\"}, with any \"schedule\" and \"phases\", and nothing else.")
  private boolean json;

  @Option(
      names = "--start",
      paramLabel = "FILE",
      description = "A network to begin from, as --output or --json wrote it.")
  private @Nullable Path start;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "Solve on that service, with the key in " + ServiceClient.KEY_VARIABLE + ".")
  private @Nullable String server;

  @Option(
      names = "--progress",
      paramLabel = "STYLE",
      description = "auto (a live line on a terminal), lines (one a second) or none.")
  private ProgressDisplay.Style progress = ProgressDisplay.Style.AUTO;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show the solver's log on standard error.")
  private boolean verbose;

  @Option(
      names = "--" + PRIORITY,
      paramLabel = "N",
      description = "With --server: of your waiting jobs, the higher starts first.")
  private int priority;

  private final Terminal terminal;
  private final UserFiles files;
  private final List<Note> notes = new ArrayList<>();

  record Printed(
      ResultView result,
      @Nullable JsonNode solution,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Schedule schedule,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Phases.Phase> phases,
      List<Note> notes) {}

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
    files = new UserFiles(terminal);
    outputs = new SolveOutputs(terminal, files);
  }

  /** How a solve ended, here or on a service. */
  private record Solved(
      SolveOutcome outcome, SolveOutputs.@Nullable Proof proof, @Nullable String job) {}

  @Override
  public ExitCode call() throws InterruptedException {
    if (server != null && setup.hasPlugIns()) {
      throw new InvalidInputException(
          "A service has its own plug-ins. Leave out --plugin-dir or --server.");
    }
    Map<String, byte[]> upload = new LinkedHashMap<>();
    InstanceFile.Content content =
        server == null ? input.read(files) : input.read(files, upload::put);
    SolveOptions options = options(content);
    Instance instance = content.instance();
    Problem problem = options.problemOf(instance);
    // Before the start is read, because a network may well be improved in place.
    outputs.check(instance);
    Catalog catalog = setup.catalog();
    content.parsed().notes().forEach(this::note);
    Network first =
        valid(problem, start == null ? content.network() : files.network(start, instance));
    if (!json) {
      terminal.print(content.summary());
    }

    ProgressDisplay display = new ProgressDisplay(terminal, progress, verbose);
    try (Interruption stop = Interruption.watch()) {
      SolveRequest request = new SolveRequest(instance, options, first, display, stop);
      Solved solved =
          server == null
              ? solveHere(catalog, request, display)
              : solveThere(new ServiceClient(server, terminal, stop), upload, request, display);
      SolveOutcome outcome = solved.outcome();
      Throwable failure = outcome.failure();
      if (failure == null || outcome.network() != null) {
        Report design = design(problem, content, options, solved);
        print(outcome, design);
        try {
          write(design, solved, display);
        } finally {
          outputs.writeCertificate(solved.proof());
        }
      }
      if (failure != null && !stop.stopped()) {
        return Cli.report(terminal, failure);
      }
      return stop.stopped() ? ExitCode.INTERRUPTED : exitCode(outcome);
    }
  }

  private Solved solveHere(Catalog catalog, SolveRequest request, ProgressDisplay display)
      throws InterruptedException {
    SolveOutcome outcome =
        SolveOutcome.await(() -> new Solver(catalog).solve(request), display, request.cancel());
    Certificate proof = display.certificate();
    if (proof != null && proof.isCutShort()) {
      terminal.warn(
          "The certificate reached the limit of its size, and proves only the bound %s."
              .formatted(Figures.cost(proof.summary().lowerBound())));
    }
    return new Solved(
        outcome,
        proof == null ? null : new SolveOutputs.Proof(proof::writeTo, proof::writeGzippedTo),
        null);
  }

  private Solved solveThere(
      ServiceClient client,
      Map<String, byte[]> upload,
      SolveRequest request,
      ProgressDisplay display) {
    Instance instance = request.instance();
    Map<String, String> fields = new LinkedHashMap<>(input.flags());
    fields.putAll(request.options().toTexts());
    fields.put("name", instance.name());
    if (priority != 0) {
      fields.put(PRIORITY, String.valueOf(priority));
    }
    fields.forEach((name, text) -> upload.put(name, text.getBytes(UTF_8)));
    Network first = request.start();
    if (first != null) {
      upload.put("start", NetworkFormat.JSON.write(instance, first, WeakPoints.NONE));
    }
    RemoteJob job = RemoteJob.submit(client, upload);
    terminal.note("Job " + client.page(job.id()));
    SolveOutcome outcome = job.await(instance, display, request.cancel());
    try {
      if (verbose) {
        job.log().lines().forEach(terminal::note);
      }
      boolean certified = outcome.result().certificate() != null;
      return new Solved(
          outcome, certified ? SolveOutputs.Proof.of(job.certificate()) : null, job.id());
    } catch (SolveException | InvalidInputException failure) {
      // The network is here already, and is still printed and written.
      return new Solved(
          new SolveOutcome(outcome.result().certifiedBy(null), outcome.network(), failure),
          null,
          job.id());
    }
  }

  private SolveOptions options(InstanceFile.Content content) {
    SolveOptions options = content.options(setup.flags());
    if (!outputs.wantsCertificate() && options.certificate()) {
      terminal.warn("The request asks for a certificate. Name its file with --certificate.");
    }
    return options.with(SolveOption.CERTIFICATE, outputs.wantsCertificate());
  }

  private @Nullable Network valid(Problem problem, @Nullable Network network) {
    List<String> faults =
        network == null ? List.of() : NetworkChecker.check(problem, network).faults();
    if (faults.isEmpty()) {
      return network;
    }
    note(
        new Note(
            "start-set-aside",
            "The starting network is not valid, and is set aside. " + faults.get(0)));
    return null;
  }

  private void note(Note note) {
    notes.add(note);
    terminal.note(note);
  }

  private void print(SolveOutcome outcome, @Nullable Report design) {
    Phases phases = design == null ? null : phasing.of(design.problem(), design.network());
    if (json) {
      terminal.printJson(
          new Printed(
              outcome.result(),
              design == null ? null : solution(design.problem(), design.network()),
              design == null ? null : design.schedule(),
              phases == null ? null : phases.phases(),
              notes));
      return;
    }
    NetworkText.printResult(terminal, outcome.result());
    if (design != null) {
      Problem problem = design.problem();
      Network network = design.network();
      NetworkText.printBreakdown(terminal, problem.instance(), network);
      NetworkText.printProtection(terminal, design.protection().get());
      terminal.print(
          "Network", network.sites().size() + " sites, " + network.links().size() + " links");
      NetworkText.printWeakPoints(terminal, problem, network);
      scheduling.print(terminal, design.schedule());
      phasing.print(terminal, problem.instance(), phases);
      if (!outputs.holdsNetwork()) {
        NetworkText.printLayout(terminal, problem, network);
      }
    }
  }

  private static JsonNode solution(Problem problem, Network network) {
    return JsonMapper.shared()
        .reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .readTree(
            NetworkFormat.JSON.write(problem.instance(), network, WeakPoints.of(problem, network)));
  }

  private @Nullable Report design(
      Problem problem, InstanceFile.Content content, SolveOptions options, Solved solved) {
    Network network = solved.outcome().network();
    if (network == null) {
      return null;
    }
    Supplier<ProtectionCost> tree = () -> CheapestTree.compare(problem, network);
    // The summary and the report share one tree, which is sought while the schedule is made.
    Supplier<ProtectionCost> protection = json ? tree : inBackground(tree);
    Map<String, Object> all = new HashMap<>(options.on(problem.instance()).effective());
    all.putAll(content.reading());
    return new Report(
        problem,
        network,
        scheduling.of(problem, network, terminal),
        protection,
        solved.outcome().result(),
        all,
        content.parsed().warnings(),
        Instant.now(),
        solved.job());
  }

  private static <T> Supplier<T> inBackground(Supplier<T> work) {
    return ForkJoinPool.commonPool().submit(work::get)::join;
  }

  /** A file that cannot be written must not cost the user the network. */
  private void write(@Nullable Report design, Solved solved, ProgressDisplay display) {
    List<String> complaints = outputs.writeNetwork(design, solved.proof());
    if (!complaints.isEmpty() && design != null && !json) {
      NetworkText.printLinks(terminal, design.problem().instance(), design.network());
    }
    outputs.writeCurve(display.curve(solved.outcome().result()));
    if (!complaints.isEmpty()) {
      throw new InvalidInputException(String.join(" ", complaints));
    }
  }

  private static ExitCode exitCode(SolveOutcome outcome) {
    if (outcome.network() != null) {
      return ExitCode.OK;
    }
    return outcome.result().status().equals("infeasible") ? ExitCode.NEGATIVE : ExitCode.UNDECIDED;
  }
}
