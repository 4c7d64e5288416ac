package org.twinpath.certificate;

import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;

/**
 * Whether a certificate holds, and is about a given problem.
 *
 * @param message what was proved, or else the first thing that fails
 * @param claim {@code optimal}, {@code bound} or {@code infeasible}; null unless it holds
 * @param lowerBound no network of the problem is cheaper; null if there is none, or no proof
 * @param cost of the certificate's network at the problem's own prices, if it has one and holds
 */
public record CertificateCheck(
    boolean holds,
    String message,
    @Nullable String claim,
    @Nullable BigDecimal lowerBound,
    @Nullable Double cost) {

  /** Runs the {@link Checker} on a certificate, gzipped or not. The stream is left open. */
  public static CertificateCheck of(Problem problem, InputStream certificate) {
    Comparison comparison = new Comparison(problem);
    try {
      Checker checker = new Checker(certificate, comparison::nextSite);
      Optional<Network> network = comparison.confirm(checker);
      String proved = checker.prove();
      BigDecimal bound = checker.unit.multiply(BigDecimal.valueOf(checker.bound));
      return new CertificateCheck(
          true,
          proved,
          checker.claim,
          checker.claim.equals("infeasible")
              ? null
              : new BigDecimal(bound.stripTrailingZeros().toPlainString()),
          network.map(Network::cost).orElse(null));
    } catch (Checker.Refusal refusal) {
      return new CertificateCheck(false, String.valueOf(refusal.getMessage()), null, null, null);
    }
  }
}
