package org.twinpath.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.twinpath.bench.Figures;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Check a certificate, without trusting the solver.",
    description =
        "Confirms that the certificate is about this file and these options, and recomputes its"
            + " proof in exact arithmetic. The exit code is 0 if it holds, and 3 if not.",
    footer = {
      "%nExample:",
      "  twinpath solve instances/hubs.json --certificate proof.txt",
      "  twinpath check instances/hubs.json proof.txt"
    })
final class CheckCommand implements Callable<ExitCode> {
  @Mixin private final ProblemKind kind = new ProblemKind();
  @Mixin private final InstanceFile input = new InstanceFile();

  @Parameters(
      index = "1",
      paramLabel = "CERTIFICATE",
      description = "The certificate, gzipped or not; - is standard input.")
  private Path certificate = Path.of("");

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public ExitCode call() {
    UserFiles files = new UserFiles(terminal);
    InstanceFile.Content content = input.readWithNotes(files);
    Problem problem = kind.of(content);
    CertificateCheck check = files.stream(certificate, in -> CertificateCheck.of(problem, in));
    if (kind.json()) {
      terminal.printJson(check);
    } else {
      terminal.print(content.summary());
      print(check);
    }
    return check.holds() ? ExitCode.OK : ExitCode.NEGATIVE;
  }

  private void print(CertificateCheck check) {
    terminal.print("Status", check.holds() ? "accepted" : "refused");
    terminal.print(check.holds() ? "Checker" : "Fault", check.message());
    BigDecimal bound = check.lowerBound();
    Double cost = check.cost();
    if (cost != null && bound != null) {
      double gap = cost == 0 ? 0 : Math.max(0, 1 - bound.doubleValue() / cost);
      terminal.print("Cost", Figures.cost(cost));
      terminal.print(
          "Gap",
          gap > 0 && gap < 1e-6
              ? String.format(Locale.ROOT, "%.1e of the cost", gap)
              : Figures.percent(gap) + " %");
    }
  }
}
