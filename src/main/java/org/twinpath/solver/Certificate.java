package org.twinpath.solver;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.function.DoublePredicate;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.certificate.CostUnit;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.solver.internal.proof.CertificateText;
import org.twinpath.solver.internal.proof.Proof;
import org.twinpath.solver.internal.state.CostGrid;
import org.twinpath.solver.internal.state.SolveState;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * The proof of a solve, which {@link org.twinpath.certificate.Checker} confirms without trusting
 * the solver. A {@link SolveListener#certificate listener} gets it.
 */
public final class Certificate {
  /**
   * Costs without a step are rounded down to a unit. A bound is computed with a margin of this
   * share, which must cover the loss of a unit on some links for each cluster.
   */
  private static final double MARGIN = 1e-10;

  private static final int LOSSES_PER_CLUSTER = 16;

  /** More would make the unit too fine for 64 bits. */
  private static final int MOST_LOSSES = 100_000;

  private final Problem problem;
  private final @Nullable Network network;
  private final Proof proof;
  private final CertificateText.Claim claim;

  /**
   * What a certificate proves, as the API shows it.
   *
   * @param claim {@code optimal}, {@code infeasible} or {@code bound}. A network whose costs have
   *     no step gets a bound, within the result's tolerance of its cost.
   * @param lowerBound no network is cheaper; null if there is none
   */
  public record Summary(
      String claim,
      @JsonSerialize(using = ResultView.PlainNumber.class) @Nullable Double lowerBound) {}

  /** Of a solve that has ended. */
  Certificate(SolveState state) {
    problem = state.problem();
    network = state.incumbent().network().orElse(null);
    proof = state.proof();
    CostGrid grid = state.grid();
    double cost = state.incumbent().cost();
    double bound = Math.min(grid.proved(cost), grid.roundUp(proof.bound()));
    DoublePredicate isMetBy = computed -> grid.roundUp(computed) >= bound;
    if (Double.isInfinite(bound)) {
      claim = new CertificateText.Claim("infeasible", unitFor(grid, 0), 0, isMetBy);
    } else {
      CostUnit unit = unitFor(grid, bound);
      String word = bound == cost ? "optimal" : "bound";
      claim = new CertificateText.Claim(word, unit, unit.roundDown(bound), isMetBy);
    }
  }

  private CostUnit unitFor(CostGrid grid, double bound) {
    if (grid.isExact(bound)) {
      return new CostUnit(
          BigDecimal.valueOf(grid.units(), (int) Math.round(Math.log10(grid.scale()))));
    }
    double losses = Math.min(MOST_LOSSES, LOSSES_PER_CLUSTER * problem.clusterCount());
    double exponent = bound == 0 ? -6 : Math.log10(bound) + Math.log10(MARGIN / losses);
    return new CostUnit(BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(exponent)));
  }

  public Summary summary() {
    BigDecimal bound = claim.unit().amount().multiply(BigDecimal.valueOf(claim.units()));
    return new Summary(
        claim.word(), claim.word().equals("infeasible") ? null : bound.doubleValue());
  }

  /** Whether it reached the limit of its size, and so proves only the bound of that moment. */
  public boolean isCutShort() {
    return !proof.isGrowing();
  }

  /** Writes it as text, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    CertificateText.write(problem, network, claim, proof, out);
  }

  /** Writes it gzipped, at the quickest level, and closes the stream. */
  public void writeGzippedTo(OutputStream out) throws IOException {
    try (OutputStream gzip = new QuickGzip(out)) {
      writeTo(gzip);
    }
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
