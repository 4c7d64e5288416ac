package org.twinpath.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.twinpath.certificate.CertificateCheck;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.solver.Certificate;
import org.twinpath.solver.ExactnessTest;
import org.twinpath.solver.SolveListener;
import org.twinpath.solver.SolveOption;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveRequest;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.Solver;

/** A solve with {@code certificate=true}, and the text of its certificate. */
public record Certified(
    Problem problem, SolveResult result, Certificate.Summary summary, String text) {
  /** With options written as "key=value key=value". */
  public static Certified solve(Problem problem, String options) {
    return solve(problem, options, () -> false);
  }

  public static Certified solve(Problem problem, String options, StopSignal stop) {
    List<Certificate> heard = new ArrayList<>();
    SolveOptions all =
        ExactnessTest.parse("certificate=true " + options)
            .with(SolveOption.SURVIVABILITY, problem.survivability())
            .with(SolveOption.TOPOLOGY, problem.topology());
    SolveResult result =
        new Solver()
            .solve(new SolveRequest(problem.instance(), all, null, collectingIn(heard), stop));
    assertThat(heard).hasSize(1);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      heard.get(0).writeTo(text);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new Certified(problem, result, heard.get(0).summary(), text.toString(UTF_8));
  }

  public static SolveListener collectingIn(List<Certificate> heard) {
    return new SolveListener() {
      @Override
      public void certificate(Certificate certificate) {
        heard.add(certificate);
      }
    };
  }

  public CertificateCheck checkAgainst(Problem other) {
    return CertificateCheck.of(other, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** Asserts that the certificate holds, and proves all that the result says. */
  public Certified accepted() {
    CertificateCheck check = checkAgainst(problem);
    String name = problem.instance().name();
    assertThat(check.holds()).as("%s: %s", name, check.message()).isTrue();
    assertThat(check.claim()).as(name).isEqualTo(summary.claim());
    assertThat(check.cost()).as(name).isEqualTo(result.network() == null ? null : result.cost());
    if (result.status() == SolveResult.Status.INFEASIBLE) {
      assertThat(check.claim()).as(name).isEqualTo("infeasible");
    } else if (result.status() == SolveResult.Status.OPTIMAL && result.tolerance() == 0) {
      assertThat(check.claim()).as(name).isEqualTo("optimal");
    } else if (result.lowerBound() != null && check.lowerBound() != null) {
      double promised =
          result.tolerance() == null
              ? result.lowerBound()
              : result.cost() * (1 - result.tolerance());
      assertThat(check.lowerBound().doubleValue())
          .as(name)
          .isEqualTo(summary.lowerBound())
          .isGreaterThanOrEqualTo(promised * (1 - 1e-11));
    }
    return this;
  }
}
