package org.twinpath.bench;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.solver.ResultView;
import org.twinpath.solver.SolveOptions;
import org.twinpath.solver.SolveResult;
import org.twinpath.solver.SolveResult.StopReason;

/**
 * One measured solve.
 *
 * @param result absent if the solver refused the options or failed
 * @param seconds by the wall clock, around the whole call
 * @param refusal why these options do not apply to this instance, which is no fault
 * @param faults why the result is wrong
 */
record Run(
    Sample sample,
    SolveOptions options,
    Optional<SolveResult> result,
    double seconds,
    Optional<Double> firstNetworkSeconds,
    Optional<Double> peakMegabytes,
    Optional<CheckedCertificate> certificate,
    @Nullable String refusal,
    List<String> faults) {

  Bracket reference() {
    return sample.reference().bracket(options);
  }

  Optional<Double> cost() {
    return result.map(SolveResult::cost);
  }

  boolean stoppedBy(StopReason reason) {
    return result.map(SolveResult::stopReason).equals(Optional.of(reason));
  }

  /** The time for means and ratios: a run that gave out is counted at its limit. */
  Optional<Double> countedSeconds() {
    boolean gaveOut = stoppedBy(StopReason.TIME_LIMIT) || stoppedBy(StopReason.MEMORY_LIMIT);
    return result.map(any -> gaveOut ? options.timeLimit() : seconds);
  }

  /** The root bound's distance below the cheapest network known, as a share of that network. */
  Optional<Double> rootGap() {
    double best = Math.min(cost().orElse(Double.POSITIVE_INFINITY), reference().network());
    return result
        .map(SolveResult::rootBound)
        .filter(bound -> Double.isFinite(best))
        .map(bound -> bound >= best ? 0 : (best - bound) / best);
  }

  /** The cost's distance above the reference network, as a share of that network. */
  Optional<Double> excess() {
    Bracket known = reference();
    return cost()
        .filter(cost -> known.hasNetwork() && known.network() > 0)
        .map(
            cost ->
                known.isReachedBy(cost) && cost >= known.network() - known.tolerance()
                    ? 0
                    : cost / known.network() - 1);
  }

  /** The bound's distance below the reference network, as a share of that network. */
  Optional<Double> shortfall() {
    Bracket known = reference();
    return result
        .map(SolveResult::lowerBound)
        .filter(bound -> known.hasNetwork() && known.network() > 0)
        .map(
            bound ->
                bound >= known.network() - known.tolerance() ? 0 : 1 - bound / known.network());
  }

  /** The status if it was proved, else why the solver stopped. */
  String outcome() {
    return result
        .map(r -> ResultView.name(stoppedBy(StopReason.PROVED) ? r.status() : r.stopReason()))
        .orElse(refusal == null ? "failed" : "refused");
  }

  String check() {
    if (!faults.isEmpty()) {
      return "FAILED";
    }
    return result.isEmpty() || reference().equals(Bracket.UNKNOWN) ? Figures.UNKNOWN : "ok";
  }
}
