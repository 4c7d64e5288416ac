package org.twinpath.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.twinpath.model.BlockTree;
import org.twinpath.model.ClusterGraph;
import org.twinpath.model.Link;
import org.twinpath.model.Obstacle;
import org.twinpath.model.Problem;

/**
 * Finds where one failure parts protected clusters in a {@link ClusterGraph} that joins them. A
 * network has at most one site per cluster and so one link per pair of clusters: it inherits each
 * of these weaknesses.
 */
final class Bottlenecks {
  private final Problem problem;
  private final ClusterGraph graph;
  private final Wording words;

  Bottlenecks(Problem problem, ClusterGraph graph) {
    this.problem = problem;
    this.graph = graph;
    words = new Wording(problem.instance());
  }

  Optional<Obstacle> find() {
    BlockTree.Span weak = graph.blocks().between(problem.protectedClusters());
    return problem.failures().within(weak).stream()
        .findFirst()
        .map(
            lost ->
                lost.sites().isEmpty()
                    ? bridge(lost.links().get(0))
                    : cutCluster(lost.sites().get(0)));
  }

  private Obstacle bridge(Link pair) {
    String side = words.clusters(cutOffWithout(pair::equals, cluster -> true));
    List<Link> links = graph.linksBetween(pair.from(), pair.to(), Wording.MOST_LISTED);
    if (links.size() == 1) {
      Link link = links.get(0);
      return words.atSites(
          "Every route from %s to the rest uses the link %s, so no network survives its loss."
              .formatted(side, words.link(link)),
          List.of(link.from(), link.to()));
    }
    List<Integer> ends = List.of(pair.from(), pair.to());
    return words.obstacle(
        ("Every route from %s to the rest uses a link between %s. A network can have only one"
                + " such link, and does not survive its loss.")
            .formatted(side, words.clusters(ends)),
        ends,
        links.stream().flatMap(link -> Stream.of(link.from(), link.to())).sorted().toList());
  }

  private Obstacle cutCluster(int cluster) {
    List<Integer> side =
        cutOffWithout(
            edge -> edge.from() == cluster || edge.to() == cluster, other -> other != cluster);
    return words.obstacle(
        ("Every route from %s to the rest passes through cluster %s, so no network survives the"
                + " loss of its site.")
            .formatted(words.clusters(side), words.cluster(cluster)),
        List.of(cluster),
        Arrays.stream(problem.sitesOf(cluster)).boxed().toList());
  }

  /** Of the protected clusters that survive, those outside the part that keeps most of them. */
  private List<Integer> cutOffWithout(Predicate<Link> removed, IntPredicate survives) {
    IntPredicate counts = survives.and(cluster -> problem.need(cluster).isProtected());
    return Islands.without(graph, removed, counts).stream().flatMap(List::stream).sorted().toList();
  }
}
