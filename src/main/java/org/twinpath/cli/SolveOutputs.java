package org.twinpath.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.NetworkFormat;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Problem;
import org.twinpath.model.WeakPoints;
import org.twinpath.report.GapCurveCsv;
import org.twinpath.report.HtmlReport;
import org.twinpath.report.Report;
import org.twinpath.solver.ProgressPoint;
import picocli.CommandLine.Option;

/** The arguments that name the files which a solve writes, and the writing of them. */
final class SolveOutputs {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write the network; the extension is json, geojson, csv, graphml, svg, kml or xlsx, or html for a report. Repeatable.")
  private List<Path> outputs = new ArrayList<>();

  @Option(names = "--curve", paramLabel = "CSV", description = "Write cost and bound over time.")
  private @Nullable Path curve;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write a proof of the result for twinpath check; gzipped if FILE ends in .gz.")
  private @Nullable Path certificate;

  private final Terminal terminal;
  private final UserFiles files;

  /** The two ways to write a certificate, whether it was made here or fetched. */
  record Proof(IOConsumer<OutputStream> plain, IOConsumer<OutputStream> gzipped) {
    static Proof of(byte[] gzipped) {
      return new Proof(
          out -> new GZIPInputStream(new ByteArrayInputStream(gzipped)).transferTo(out),
          out -> out.write(gzipped));
    }
  }

  SolveOutputs(Terminal terminal, UserFiles files) {
    this.terminal = terminal;
    this.files = files;
  }

  boolean holdsNetwork() {
    return !outputs.isEmpty();
  }

  boolean wantsCertificate() {
    return certificate != null;
  }

  /** Refuses, before the solve, what could not be written after it. */
  void check(Instance instance) {
    for (Path output : outputs) {
      if (!isReport(output)) {
        formatOf(output).check(instance);
      }
    }
    Set<Path> named = new LinkedHashSet<>(outputs);
    for (Path other : Arrays.asList(curve, certificate)) {
      if (other != null && !named.add(other)) {
        throw new InvalidInputException("Two outputs both name " + other + ".");
      }
    }
    named.forEach(files::checkWritable);
  }

  private static boolean isReport(Path output) {
    return output.toString().matches("(?is).*\\.html?");
  }

  private static NetworkFormat formatOf(Path output) {
    try {
      return NetworkFormat.ofFileName(output.toString());
    } catch (InvalidInputException unknown) {
      throw new InvalidInputException(unknown.getMessage() + " A report ends in html.", unknown);
    }
  }

  /**
   * Writes the network to each output. One that cannot be written must not cost the user the
   * others.
   *
   * @param design null if there is no network
   * @return why some were not written
   */
  List<String> writeNetwork(@Nullable Report design, @Nullable Proof proof) {
    if (design == null || outputs.isEmpty()) {
      outputs.forEach(
          output -> terminal.warn("There is no network, so " + output + " was not written."));
      return List.of();
    }
    Problem problem = design.problem();
    WeakPoints weak = WeakPoints.of(problem, design.network());

    List<String> complaints = new ArrayList<>();
    for (Path output : outputs) {
      try {
        if (isReport(output)) {
          files.write(
              output,
              HtmlReport.write(design, out -> Objects.requireNonNull(proof).gzipped().accept(out)));
        } else {
          files.write(
              output,
              out ->
                  formatOf(output)
                      .write(problem.instance(), design.network(), weak, design.schedule(), out));
        }
      } catch (InvalidInputException complaint) {
        complaints.add(complaint.getMessage());
      }
    }
    return complaints;
  }

  void writeCurve(List<ProgressPoint> points) {
    if (curve != null) {
      files.write(curve, GapCurveCsv.write(points));
    }
  }

  void writeCertificate(@Nullable Proof proof) {
    if (certificate == null) {
      return;
    }
    if (proof == null) {
      terminal.warn("There is no certificate, so " + certificate + " was not written.");
    } else {
      boolean gzipped = certificate.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
      files.write(certificate, gzipped ? proof.gzipped() : proof.plain());
    }
  }
}
