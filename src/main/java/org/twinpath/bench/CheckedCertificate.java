package org.twinpath.bench;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.SolveResult;

/** The certificate of a measured solve: its size as text and gzipped, and how its check went. */
record CheckedCertificate(
    double megabytes, double gzippedMegabytes, double seconds, List<String> faults) {
  private static final double MEGABYTE = 1 << 20;

  /** It must hold, and prove what the result says. */
  static CheckedCertificate of(Problem problem, SolveResult result, byte[] gzipped) {
    long start = System.nanoTime();
    CertificateCheck check = CertificateCheck.of(problem, new ByteArrayInputStream(gzipped));
    double seconds = (System.nanoTime() - start) / 1e9;
    // A gzip file ends with the length of its content.
    int length = ByteBuffer.wrap(gzipped).order(ByteOrder.LITTLE_ENDIAN).getInt(gzipped.length - 4);
    List<String> faults =
        check.holds() && provesAsMuch(check, result)
            ? List.of()
            : List.of("its certificate: " + check.message());
    return new CheckedCertificate(length / MEGABYTE, gzipped.length / MEGABYTE, seconds, faults);
  }

  private static boolean provesAsMuch(CertificateCheck check, SolveResult result) {
    BigDecimal proved = check.lowerBound();
    if (proved == null || result.status() == SolveResult.Status.INFEASIBLE) {
      return proved == null;
    }
    Double tolerance = result.tolerance();
    Network network = result.network();
    Double claimed =
        tolerance == null || network == null
            ? result.lowerBound()
            : Double.valueOf(network.cost() * (1 - tolerance));
    // Costs without a step are rounded down, by less than this share.
    return claimed == null || proved.doubleValue() >= claimed * (1 - 1e-11);
  }
}
