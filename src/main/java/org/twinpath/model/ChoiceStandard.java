package org.twinpath.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.choice.CandidateSites;
import org.twinpath.model.choice.ChoiceSearch;
import org.twinpath.model.choice.FullProtection;

/**
 * What the checker holds a network's choice of sites against, where a problem {@link
 * Problem#weighsExposure}. The best choice is NP-hard to find, so this is what a brief search
 * finds. The solver starts with the same steps, so its own networks always pass. Thread-safe.
 */
final class ChoiceStandard {
  private final Problem problem;
  private final boolean groupsBind;
  private final @Nullable ChoiceSearch search;

  ChoiceStandard(Problem problem) {
    this.problem = problem;
    groupsBind = FullProtection.of(problem, StopSignal.NEVER) == FullProtection.POSSIBLE;
    search = groupsBind || !ChoiceSearch.canBeBrief(problem) ? null : ChoiceSearch.of(problem);
    if (search != null) {
      search.runBriefly(StopSignal.NEVER);
    }
  }

  /** Whether some network is known to meet {@link Problem#protectedGroups}. */
  boolean groupsBind() {
    return groupsBind;
  }

  /**
   * The sites with which less is exposed than in a network that has no other fault. Empty if no
   * such sites are known.
   */
  synchronized List<Integer> betterSites(Network network) {
    if (search == null || !search.beats(network)) {
      return List.of();
    }
    CandidateSites best = search.best().orElseThrow();
    Set<Integer> chosen = new HashSet<>(network.sites());
    return IntStream.range(0, problem.siteCount())
        .filter(site -> best.has(site) && !chosen.contains(site))
        .filter(site -> problem.sitesOf(problem.clusterOf(site)).length > 1)
        .filter(
            site ->
                problem.need(problem.clusterOf(site)).isProtected()
                    || best.blocks().degree(site) > 1)
        .boxed()
        .toList();
  }
}
