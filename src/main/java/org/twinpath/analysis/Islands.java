package org.twinpath.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Link;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;

/** Finds clusters in need that lie in different components of the {@link ClusterGraph}. */
final class Islands {
  /** The message names about a page of islands. The obstacle's lists hold more. */
  private static final int MOST_NAMED = 50;

  private Islands() {}

  /** An obstacle if the clusters that must be joined lie in several components. */
  static Optional<Obstacle> find(Problem problem, ClusterGraph graph, List<Integer> joined) {
    List<List<Integer>> islands = without(graph, edge -> false, new HashSet<>(joined)::contains);
    if (islands.isEmpty()) {
      return Optional.empty();
    }
    Wording words = new Wording(problem.instance());
    List<Integer> clusters = islands.stream().flatMap(List::stream).sorted().toList();
    List<Integer> sites =
        clusters.stream().flatMap(c -> Arrays.stream(problem.sitesOf(c)).boxed()).toList();
    String others =
        joined.size() == problem.clusterCount()
            ? "the other clusters"
            : "the other clusters that must be joined";
    String message =
        islands.size() == 1
            ? "No usable link leads from %s to %s.".formatted(words.island(clusters), others)
            : "No usable link leads from any of %s islands to %s: %s."
                .formatted(islands.size(), others, named(islands, words));
    return Optional.of(words.obstacle(message, clusters, sites));
  }

  /**
   * The clusters that count in each component that is left without some edges, but for the
   * component that has most of them and those that have none.
   */
  static List<List<Integer>> without(
      ClusterGraph graph, Predicate<Link> removed, IntPredicate counts) {
    return graph.forestWithout(removed).parts().stream()
        .map(part -> part.stream().filter(counts::test).sorted().toList())
        .filter(part -> !part.isEmpty())
        .sorted(Comparator.comparingInt(part -> -part.size()))
        .skip(1)
        .toList();
  }

  private static String named(List<List<Integer>> islands, Wording words) {
    return islands.stream().limit(MOST_NAMED).map(words::island).collect(Collectors.joining("; "))
        + (islands.size() > MOST_NAMED ? "; and " + (islands.size() - MOST_NAMED) + " more" : "");
  }
}
