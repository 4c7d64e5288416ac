package org.twinpath.thesis.heuristic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.thesis.graph.CompleteGraph;
import org.twinpath.thesis.graph.WeightedEdge;

/**
 * One site of each cluster, its <em>head</em>, with all the links between them (section 2.4 of the
 * thesis), seen as a graph whose vertices are the clusters. A required link is free in that graph,
 * since every network pays for it.
 */
final class Frame {
  private final Problem problem;
  private final int[] heads;
  private final boolean[] hasRequiredLink;

  /** Takes the head of each cluster. */
  Frame(Problem problem, int[] heads) {
    this.problem = problem;
    this.heads = heads.clone();
    hasRequiredLink = new boolean[heads.length];
    for (Link link : problem.requiredLinks()) {
      hasRequiredLink[problem.clusterOf(link.from())] = true;
      hasRequiredLink[problem.clusterOf(link.to())] = true;
    }
  }

  /** The frame that holds a valid network. */
  static Frame of(Problem problem, Network network) {
    int[] heads = new int[problem.clusterCount()];
    network.sites().forEach(site -> heads[problem.clusterOf(site)] = site);
    return new Frame(problem, heads);
  }

  int head(int cluster) {
    return heads[cluster];
  }

  CompleteGraph graph() {
    return new CompleteGraph(heads.length, this::cost);
  }

  boolean isRequired(int u, int v) {
    return hasRequiredLink[u]
        && hasRequiredLink[v]
        && problem.requiredLinks().contains(new Link(heads[u], heads[v]));
  }

  /** The links of a network on these heads, as edges between clusters. */
  List<WeightedEdge> edgesOf(Network network) {
    CompleteGraph graph = graph();
    return network.links().stream()
        .map(link -> graph.edge(problem.clusterOf(link.from()), problem.clusterOf(link.to())))
        .toList();
  }

  /** The network of these edges and the required links, unless one of them cannot be used. */
  Optional<Network> network(Collection<WeightedEdge> edges) {
    List<Link> links = new ArrayList<>(problem.requiredLinks());
    edges.forEach(edge -> links.add(new Link(heads[edge.u()], heads[edge.v()])));
    return links.stream().allMatch(link -> Double.isFinite(problem.cost(link.from(), link.to())))
        ? Optional.of(Network.of(problem.instance(), links))
        : Optional.empty();
  }

  /** Likewise for the edges of a base and those added to it. */
  Optional<Network> network(List<WeightedEdge> base, List<WeightedEdge> added) {
    return network(Stream.concat(base.stream(), added.stream()).toList());
  }

  private double cost(int u, int v) {
    return isRequired(u, v) ? 0 : problem.cost(heads[u], heads[v]);
  }
}
