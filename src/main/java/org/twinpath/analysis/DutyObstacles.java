package org.twinpath.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.SideConstraint.Violation;

/** Finds the side constraint that a cluster cannot meet even with every usable link built. */
final class DutyObstacles {
  private final Problem problem;
  private final Wording words;

  DutyObstacles(Problem problem) {
    this.problem = problem;
    words = new Wording(problem.instance());
  }

  /** The clusters in need that no links join to a source. */
  Optional<Obstacle> withoutSource(ClusterGraph graph) {
    List<Integer> clusters = graph.unjoined();
    return clusters.isEmpty()
        ? Optional.empty()
        : Optional.of(
            words.obstacle(
                "No usable link leads from " + words.island(clusters) + " to a source.",
                clusters,
                sitesOf(clusters)));
  }

  Optional<Obstacle> unavoidableFailure() {
    Map<Integer, Violation> fatal = new LinkedHashMap<>();
    for (Violation violation : problem.duties().withAllLinks().violations()) {
      violation.ruledOut().get().forEach(site -> fatal.putIfAbsent(site, violation));
    }
    List<Integer> lost =
        fatal.keySet().stream()
            .map(problem::clusterOf)
            .distinct()
            .filter(cluster -> Arrays.stream(problem.sitesOf(cluster)).allMatch(fatal::containsKey))
            .toList();
    if (lost.isEmpty()) {
      return problem.duties().hopelessBuilding().stream().mapToObj(this::withoutPair).findFirst();
    }
    int[] sites = problem.sitesOf(lost.get(0));
    String message =
        "Even with every usable link built, "
            + Objects.requireNonNull(fatal.get(sites[0])).clause().get()
            + "."
            + (sites.length > 1
                ? " No other site of the cluster "
                    + words.cluster(lost.get(0))
                    + " can get what is asked either."
                : "")
            + (lost.size() > 1
                ? " Nor can " + words.clusters(lost.subList(1, lost.size())) + " get what is asked."
                : "");
    return Optional.of(words.obstacle(message, lost, sitesOf(lost)));
  }

  private Obstacle withoutPair(int building) {
    return words.atSites(
        "The building %s may take two drops, and with any two of those offered some failure cuts off a protected site. List its entrances, or lower the separation."
            .formatted(words.site(building)),
        List.of(building));
  }

  private List<Integer> sitesOf(List<Integer> clusters) {
    return clusters.stream()
        .flatMap(cluster -> Arrays.stream(problem.sitesOf(cluster)).boxed())
        .toList();
  }
}
