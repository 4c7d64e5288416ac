package org.twinpath.cli;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.solver.SolveException;
import org.twinpath.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The command line: parses the arguments, runs one command, and turns its end into an exit code.
 */
@Command(
    name = "twinpath",
    header = "Designs the cheapest network that survives any one failure, and proves it.",
    customSynopsis = {
      "twinpath COMMAND [OPTIONS]    run a command; no service is needed",
      "       twinpath [--SETTING=VALUE]    start the service and its console"
    },
    description = {
      "Here twinpath stands for bin/twinpath, or for: java -jar target/twinpath.jar",
      "",
      "An instance has sites, grouped into clusters, and the links that may join them. A network"
          + " takes one site of each cluster, and links that leave two separate routes between"
          + " any two of them."
    },
    footer = {
      "%nFirst steps:",
      "  twinpath solve instances/europe.json --output network.svg",
      "  twinpath solve --help",
      "%nThe service:",
      "  twinpath                           serves http://localhost:8080",
      "    --server.port=8080               another port",
      "    --twinpath.data-dir=DIR          where jobs are stored",
      "    --twinpath.workers=N             solves at one time",
      "    --twinpath.api-keys=KEY,...      keys that clients must send"
    })
public final class Cli {
  private static final Set<String> OWN_FLAGS = Set.of("--help", "-h", "--version");

  private final Terminal terminal;

  Cli(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Whether these arguments are for a command, and not settings for the service. */
  public static boolean handles(String[] args) {
    return args.length > 0
        && (!args[0].startsWith("--")
            || Stream.of(args)
                .anyMatch(word -> OWN_FLAGS.contains(word) || commands().containsKey(word)));
  }

  /**
   * Runs a command on the process's streams and returns its exit code. From here on {@code
   * System.out} leads to standard error, so that a plug-in's prints cannot spoil the answer.
   */
  public static int run(String[] args) {
    System.setOut(System.err);
    return run(Terminal.ofProcess(), args);
  }

  static int run(Terminal terminal, String... args) {
    ExitCode code;
    try {
      code = new Cli(terminal).execute(args);
    } catch (Exception | LinkageError | OutOfMemoryError failure) {
      code = report(terminal, failure);
    }
    if (terminal.lostOutput()) {
      terminal.note("Error: Standard output could not be written.");
      code = code == ExitCode.OK ? ExitCode.BAD_INPUT : code;
    }
    return code.number();
  }

  /** Tells the user what went wrong. Only a fault of the program gets a stack trace. */
  static ExitCode report(Terminal terminal, Throwable failure) {
    if (failure instanceof ParameterException misuse) {
      terminal.note("Error: " + misuse.getMessage());
      if (misuse instanceof UnmatchedArgumentException unknown
          && !unknown.getSuggestions().isEmpty()) {
        terminal.note("Did you mean " + nearest(unknown) + "?");
      }
      terminal.note("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InvalidInputException || failure instanceof SolveException) {
      terminal.note("Error: " + failure.getMessage());
      return failure instanceof SolveException ? ExitCode.FAILURE : ExitCode.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.note("Error: Out of memory. Give Java more, as in java -Xmx8g -jar twinpath.jar.");
      return ExitCode.FAILURE;
    }
    ("Error: " + ExceptionUtils.getStackTrace(failure)).lines().forEach(terminal::note);
    return ExitCode.FAILURE;
  }

  /** Picocli suggests only one of several names that it finds equally near. */
  private static String nearest(UnmatchedArgumentException unknown) {
    String typed = unknown.getUnmatched().get(0);
    return Stream.concat(
            unknown.getSuggestions().stream(),
            unknown.getCommandLine().getSubcommands().keySet().stream())
        .min(
            Comparator.comparing(
                name -> LevenshteinDistance.getDefaultInstance().apply(typed, name)))
        .orElseThrow();
  }

  private ExitCode execute(String[] args) throws Exception {
    String first = args.length == 0 || args[0].equals("help") ? "" : args[0];
    ParseResult parsed = commandsFor(first).parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.OK;
    }
    List<CommandLine> path = parsed.asCommandLineList();
    CommandLine last = path.get(path.size() - 1);
    Object command = last.getCommand();
    if (!(command instanceof Callable<?> callable)) {
      String names = String.join(", ", last.getSubcommands().keySet());
      throw new ParameterException(last, "Name one of " + names + ".");
    }
    try {
      return (ExitCode) callable.call();
    } catch (InvalidInputException refused) {
      Questions open = Questions.behind(refused).orElseThrow(() -> refused);
      open.print(terminal);
      if (last.getParseResult().hasMatchedOption("--json")) {
        terminal.printJson(open);
      }
      return ExitCode.BAD_INPUT;
    }
  }

  /** A reference to a constructor would load its class, which a lambda leaves until it is run. */
  private static Map<String, Function<Terminal, Object>> commands() {
    Map<String, Function<Terminal, Object>> all = new LinkedHashMap<>();
    all.put("solve", terminal -> new SolveCommand(terminal));
    all.put("curve", terminal -> new CurveCommand(terminal));
    all.put("verify", terminal -> new VerifyCommand(terminal));
    all.put("check", terminal -> new CheckCommand(terminal));
    all.put("validate", terminal -> new ValidateCommand(terminal));
    all.put("generate", terminal -> new GenerateCommand(terminal));
    all.put("bench", terminal -> new BenchCommand(terminal));
    all.put("experiments", terminal -> new ExperimentsCommand(terminal));
    return all;
  }

  /** Sets up the command that is named, or else all commands, since each takes time to set up. */
  CommandLine commandsFor(String first) {
    Map<String, Function<Terminal, Object>> all = commands();
    all.put("help", any -> new CommandLine.HelpCommand());
    if (all.containsKey(first)) {
      all.keySet().retainAll(Set.of(first));
    }
    CommandLine root = new CommandLine(this);
    all.values().forEach(command -> root.addSubcommand(command.apply(terminal)));
    layOutHelp(root);
    CommandSpec spec = root.getCommandSpec();
    spec.versionProvider(Cli::version);
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the versions of Twinpath, SCIP and Java.")
            .build());
    spec.usageMessage().exitCodeListHeading("%nExit codes:%n").exitCodeList(ExitCode.meanings());
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(terminal.rawOut());
  }

  private static void layOutHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (!spec.helpCommand()) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(26)
        .synopsisHeading("%nUsage: ")
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%nOptions:%n")
        .commandListHeading("%nCommands:%n");
    command.getSubcommands().values().stream().distinct().forEach(Cli::layOutHelp);
  }

  private static String[] version() {
    String version = Cli.class.getPackage().getImplementationVersion();
    String engine;
    try {
      engine = Solver.engine();
    } catch (RuntimeException | LinkageError missing) {
      engine = "SCIP does not load: " + missing.getMessage();
    }
    return new String[] {
      "Twinpath " + Objects.requireNonNullElse(version, "(not packaged)"),
      engine.replace("%", "%%"),
      "Java " + Runtime.version()
    };
  }
}
