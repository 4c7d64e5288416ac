package org.twinpath.model.choice;

import java.util.Arrays;
import java.util.List;
import org.twinpath.model.BlockTree;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;

/**
 * Whether some network suffers only the failures that part the {@link ClusterGraph} too, and so
 * meets {@link Problem#protectedGroups}. Every network suffers those, so it is enough to count.
 */
public enum FullProtection {
  POSSIBLE,
  IMPOSSIBLE,
  /** The question is NP-complete, and a brief search has not settled it. */
  UNKNOWN;

  /** Unless it is stopped, the answer for a problem is the same in every run. */
  public static FullProtection of(Problem problem, StopSignal stop) {
    List<Integer> inNeed = problem.clustersInNeed();
    BlockTree merged = new ClusterGraph(problem, problem::isUsable).blocks();
    if (!joins(merged, inNeed)) {
      return IMPOSSIBLE;
    }
    Exposure unavoidable = failures(problem, merged);
    // Where most pairs are linked any choice will do, and the links are too many to list.
    boolean[] isFirst = new boolean[problem.siteCount()];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      Arrays.stream(problem.sitesOf(cluster)).limit(1).forEach(site -> isFirst[site] = true);
    }
    BlockTree first = new ClusterGraph(problem, site -> isFirst[site]).blocks();
    if (joins(first, inNeed) && !failures(problem, first).exceeds(unavoidable)) {
      return POSSIBLE;
    }
    if (!ChoiceSearch.canBeBrief(problem)) {
      return UNKNOWN;
    }
    ChoiceSearch search =
        new ChoiceSearch(
            new SiteGraph(problem, (p, links) -> new ExposureMeasure.Count(p)), unavoidable);
    search.runBriefly(stop);
    if (search.best().isPresent()) {
      return POSSIBLE;
    }
    return search.isComplete() ? IMPOSSIBLE : UNKNOWN;
  }

  private static boolean joins(BlockTree blocks, List<Integer> clusters) {
    return clusters.stream().map(blocks::componentOf).distinct().count() == 1;
  }

  private static Exposure failures(Problem problem, BlockTree ofClusters) {
    List<int[]> promised =
        problem.protectedClusters().stream().map(cluster -> new int[] {cluster}).toList();
    return new ExposureBound(ofClusters, new ExposureMeasure.Count(problem), promised).value();
  }
}
