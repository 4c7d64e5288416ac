package org.twinpath.model.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.twinpath.model.Adjacency;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Links;
import org.twinpath.model.Problem;

/** The usable sites and links of a problem, from which {@link CandidateSites} are cut. */
final class SiteGraph {
  final Problem problem;
  final Adjacency links;
  final ExposureMeasure measure;
  final List<Integer> protectedClusters;

  /** The clusters with several usable sites. */
  final List<Integer> choices;

  private final List<Integer> inNeed;
  private long steps;

  SiteGraph(Problem problem, BiFunction<Problem, Adjacency, ExposureMeasure> measureOf) {
    this.problem = problem;
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    Links.forEach(
        problem.siteCount(),
        problem::forEachLink,
        (link, cost) -> {
          from.add(link.from());
          to.add(link.to());
        });
    links = new Adjacency(problem.siteCount(), from.build().toArray(), to.build().toArray());
    measure = measureOf.apply(problem, links);
    protectedClusters = problem.protectedClusters();
    inNeed = problem.clustersInNeed();
    choices =
        IntStream.range(0, problem.clusterCount())
            .filter(cluster -> problem.sitesOf(cluster).length > 1)
            .boxed()
            .toList();
  }

  /** The sites and links that {@link #among} has looked at so far. */
  long steps() {
    return steps;
  }

  List<CandidateSites> whole() {
    BitSet usable = new BitSet();
    IntStream.range(0, problem.siteCount()).filter(problem::isUsable).forEach(usable::set);
    return among(usable);
  }

  /** The components of the graph on these sites that have a site of every cluster in need. */
  List<CandidateSites> among(BitSet sites) {
    steps += links.siteCount() + links.linkCount();
    BlockTree blocks = BlockTree.of(links.among(sites::get));
    Map<Integer, Integer> clustersIn = new TreeMap<>();
    for (int cluster : inNeed) {
      Arrays.stream(problem.sitesOf(cluster))
          .filter(sites::get)
          .map(blocks::componentOf)
          .distinct()
          .forEach(component -> clustersIn.merge(component, 1, Integer::sum));
    }
    List<CandidateSites> parts = new ArrayList<>();
    clustersIn.forEach(
        (component, clusters) -> {
          if (clusters == inNeed.size()) {
            BitSet part = new BitSet();
            sites.stream().filter(site -> blocks.componentOf(site) == component).forEach(part::set);
            parts.add(new CandidateSites(this, part, blocks));
          }
        });
    return parts;
  }
}
