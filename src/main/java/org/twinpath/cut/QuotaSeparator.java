package org.twinpath.cut;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.twinpath.model.FractionalPoint;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.duty.Budget;
import org.twinpath.model.duty.Coverage;

/**
 * Cuts off a whole-numbered point that protects less importance than its quota: some site that it
 * leaves out must be protected. The quota's own row holds only within the LP's tolerance, which can
 * be more than one step.
 */
final class QuotaSeparator extends CutFamily {
  private static final double WHOLE = 0.05;

  QuotaSeparator() {
    super("quota", Trait.EVERY_ROUND, Trait.SURVIVABILITY_LINK, Trait.NEEDS);
  }

  @Override
  public boolean supports(Problem problem) {
    return problem.budget().isPresent();
  }

  @Override
  public List<Cut> separate(FractionalPoint point, StopSignal stop) {
    Problem problem = point.problem();
    Budget budget = problem.budget().orElseThrow();
    if (IntStream.range(0, point.linkCount())
        .mapToDouble(point::linkValue)
        .anyMatch(x -> x > WHOLE && x < 1 - WHOLE)) {
      return List.of();
    }
    BitSet covered = Coverage.of(problem.duties().owed(), point.rounded()).sites(any -> true);
    if (budget.stepsOf(covered) >= budget.quota().orElse(0)) {
      return List.of();
    }
    int[] others =
        IntStream.range(0, problem.siteCount())
            .filter(
                site -> !covered.get(site) && problem.isUsable(site) && budget.stepsOf(site) > 0)
            .map(problem::protectionOf)
            .toArray();
    return List.of(Cut.builder().sites(others, 1).atLeast(1));
  }
}
