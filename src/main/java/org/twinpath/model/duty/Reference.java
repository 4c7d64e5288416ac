package org.twinpath.model.duty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;

/**
 * What a failure leaves joined with every usable link built. Best effort excuses the rest. For one
 * thread.
 */
final class Reference {
  private static final int[] NONE = {};

  private final Hazards hazards;
  private final Problem problem;
  final BitSet open;
  private final boolean merged;
  private final IntUnaryOperator vertexOf;
  private final Adjacency graph;
  private final CutSpace space;
  private final Map<Long, Groups> known = new HashMap<>();

  /** What is joined before any failure. */
  final Groups whole;

  /**
   * Judges on the {@code open} links of the hazards.
   *
   * @param merged whether a cluster is one vertex with the links of all its sites
   */
  Reference(Hazards hazards, Problem problem, BitSet open, boolean merged) {
    this.hazards = hazards;
    this.problem = problem;
    this.open = open;
    this.merged = merged;
    vertexOf = merged ? problem::clusterOf : site -> site;
    Adjacency links = hazards.links;
    graph =
        new Adjacency(
            problem.siteCount(),
            IntStream.range(0, links.linkCount()).map(links::from).map(vertexOf).toArray(),
            IntStream.range(0, links.linkCount()).map(links::to).map(vertexOf).toArray());
    BitSet terminals = new BitSet();
    hazards.terminals.stream().filter(problem::isUsable).map(vertexOf).forEach(terminals::set);
    space = new CutSpace(graph, terminals::get);
    int[] sources = Arrays.stream(problem.sourceSites()).map(vertexOf).distinct().toArray();
    space.scan(open::get, sources, sources.length == 0 ? terminals.stream().toArray() : NONE);
    whole = search(NONE);
  }

  /** After the loss of some links of the hazards. */
  Groups after(int... edges) {
    return after(edges, NONE);
  }

  /**
   * After a named failure. Where clusters are merged, a site that fails by itself takes its whole
   * cluster.
   */
  Groups after(Hazard hazard) {
    boolean wholeClusters = hazard.kind() == Hazard.Kind.SITE;
    IntStream.Builder edges = IntStream.builder();
    IntStream.Builder lost = IntStream.builder();
    for (int site : hazard.failure().sites()) {
      boolean first = hazards.problem.instance().site(site).id().equals(hazard.name());
      boolean gone =
          !merged
              || (wholeClusters && first)
              || problem.sitesOf(problem.clusterOf(site)).length == 1;
      Arrays.stream(gone ? graph.linksAt(vertexOf.applyAsInt(site)) : hazards.links.linksAt(site))
          .forEach(edges);
      if (gone) {
        lost.add(vertexOf.applyAsInt(site));
      }
    }
    hazard.failure().links().stream()
        .mapToInt(link -> hazards.links.link(link.from(), link.to()))
        .filter(edge -> edge != Adjacency.NONE)
        .forEach(edges);
    return after(edges.build().toArray(), lost.build().toArray());
  }

  private Groups after(int[] edges, int[] lost) {
    long signature = space.signature(edges, lost);
    if (signature == 0 || signature == CutSpace.UNKNOWN) {
      return signature == 0 ? whole : search(edges);
    }
    return known.computeIfAbsent(signature, key -> search(edges));
  }

  /**
   * The links whose loss parts protected sites. Where clusters are merged, all between two of them
   * are lost together.
   */
  List<Integer> bridges() {
    Map<Link, List<Integer>> parallel = new LinkedHashMap<>();
    open.stream()
        .forEach(
            edge ->
                parallel
                    .computeIfAbsent(
                        new Link(graph.from(edge), graph.to(edge)), key -> new ArrayList<>(1))
                    .add(edge));
    return parallel.values().stream()
        .filter(edges -> !after(edges.stream().mapToInt(Integer::intValue).toArray()).equals(whole))
        .flatMap(List::stream)
        .toList();
  }

  private Groups search(int[] edges) {
    int[] parts = space.partsAfter(edges);
    boolean toSources = !problem.sources().isEmpty();
    Map<Integer, BitSet> sets = new HashMap<>();
    hazards.terminals.stream()
        .filter(site -> problem.isUsable(site) && space.reaches(vertexOf.applyAsInt(site)))
        .forEach(
            site ->
                sets.computeIfAbsent(parts[vertexOf.applyAsInt(site)], key -> new BitSet())
                    .set(site));
    if (toSources) {
      sets.keySet().retainAll(Set.of(0));
      sets.values().forEach(set -> set.set(problem.siteCount()));
    }
    return new Groups(sets.values());
  }
}
