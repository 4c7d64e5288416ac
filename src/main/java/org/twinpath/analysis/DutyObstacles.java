package org.twinpath.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Obstacle;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.Problem;
import org.twinpath.model.duty.DutyCheck;
import org.twinpath.model.duty.DutyCheck.Breach;
import org.twinpath.model.duty.DutyCheck.Split;
import org.twinpath.model.duty.Hazard;

/** Finds the failure that a protected cluster cannot survive even with every usable link built. */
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
    DutyCheck check = problem.duties().withAllLinks();
    Map<Integer, Breach> fatal = new LinkedHashMap<>();
    Set<List<Split>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Breach breach : check.breaches()) {
      if (seen.add(breach.splits())) {
        breach
            .splits()
            .forEach(split -> ruledOut(split).forEach(site -> fatal.putIfAbsent(site, breach)));
      }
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
    Hazard hazard = check.index().duty(Objects.requireNonNull(fatal.get(sites[0])).duty()).hazard();
    String message =
        "Even with every usable link built, %s cuts off %s from %s."
                .formatted(
                    hazard.words(problem.instance(), new PlaceNames(problem.instance())),
                    words.site(sites[0]),
                    problem.sources().isEmpty() ? "another protected site" : "the sources")
            + (sites.length > 1
                ? " Some failure does the same to each other site of its cluster."
                : "")
            + (lost.size() > 1
                ? " Some failure also cuts off "
                    + words.clusters(lost.subList(1, lost.size()))
                    + "."
                : "");
    return Optional.of(words.obstacle(message, lost, sitesOf(lost)));
  }

  /**
   * The sites that the failure parts from the sources, or from all candidates of another cluster.
   */
  private List<Integer> ruledOut(Split split) {
    if (!problem.sources().isEmpty()) {
      return split.cutOff();
    }
    List<List<Integer>> pieces = split.pieces();
    List<List<Integer>> whole = pieces.stream().filter(this::holdsWholeCluster).limit(2).toList();
    return IntStream.range(0, pieces.size())
        .mapToObj(at -> pieces.get(pieces.size() - 1 - at))
        .filter(piece -> !whole.isEmpty() && !piece.equals(whole.get(0)))
        .flatMap(List::stream)
        .toList();
  }

  private boolean holdsWholeCluster(List<Integer> piece) {
    Set<Integer> sites = new HashSet<>(piece);
    return piece.stream()
        .anyMatch(
            site ->
                Arrays.stream(problem.sitesOf(problem.clusterOf(site))).allMatch(sites::contains));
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
