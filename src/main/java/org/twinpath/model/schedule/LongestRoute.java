package org.twinpath.model.schedule;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.Coverage;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.ShortestRoutes;
import org.twinpath.model.duty.Yardstick;

/**
 * The longest route to a source that any failure leaves a protected site, or that a connected site
 * has.
 *
 * @param km null where lengths are not known
 */
public record LongestRoute(@Nullable Double km, int hops) {
  /**
   * Empty without sources, and for a network whose rings are too long to be measured in a moment.
   */
  public static Optional<LongestRoute> of(Problem problem, Network network) {
    if (problem.sources().isEmpty()) {
      return Optional.empty();
    }
    DutyCheck check = DutyCheck.of(problem.duties().asked(), network);
    if (network.sites().stream().mapToLong(check.space()::depth).sum()
        > 10L * Schedule.MOST_LISTED) {
      return Optional.empty();
    }
    double km = longest(problem, network, check, Yardstick.KILOMETRES);
    return Optional.of(
        new LongestRoute(
            Double.isNaN(km) ? null : CostBreakdown.toMillimetres(km),
            (int) longest(problem, network, check, Yardstick.HOPS)));
  }

  private static double longest(
      Problem problem, Network network, DutyCheck check, Yardstick yardstick) {
    ShortestRoutes.Measure measure = yardstick.on(problem, check.index().graph());
    if (Arrays.stream(measure.ofLinks()).anyMatch(Double::isNaN)) {
      return Double.NaN;
    }
    double[] worst =
        ScheduleBuilder.worst(
            check, measure, Coverage.rootsOf(problem, network), problem.siteCount());
    return network.sites().stream()
        .filter(site -> !problem.instance().need(problem.clusterOf(site)).isOptional())
        .mapToDouble(site -> worst[site])
        .max()
        .orElse(0);
  }
}
