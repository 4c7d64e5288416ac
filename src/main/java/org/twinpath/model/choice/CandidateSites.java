package org.twinpath.model.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.twinpath.model.BlockTree;

/**
 * The sites that are still allowed in one branch of a {@link ChoiceSearch}. Links join them all,
 * and every cluster in need has one. Their graph may use several sites of a cluster at once, so no
 * network on them leaves less exposed than that graph does.
 *
 * <p>Taking sites away may split the graph. Such a method returns each part that can still hold a
 * network, which is most often one or none.
 */
public final class CandidateSites {
  private final SiteGraph graph;
  private final BitSet sites;
  private final BlockTree blocks;
  private final ExposureBound bound;

  CandidateSites(SiteGraph graph, BitSet sites, BlockTree blocks) {
    this.graph = graph;
    this.sites = sites;
    this.blocks = blocks;
    bound =
        new ExposureBound(
            blocks, graph.measure, graph.protectedClusters.stream().map(this::of).toList());
  }

  public boolean has(int site) {
    return sites.get(site);
  }

  public boolean hasAll(CandidateSites others) {
    return others.sites.stream().allMatch(sites::get);
  }

  /** The candidates of a cluster. */
  public int[] of(int cluster) {
    return Arrays.stream(graph.problem.sitesOf(cluster)).filter(sites::get).toArray();
  }

  /** The blocks of the graph of all links between the candidates. */
  public BlockTree blocks() {
    return blocks;
  }

  /** No network on these sites leaves less exposed. With one site per cluster, one leaves this. */
  public Exposure bound() {
    return bound.value();
  }

  /** A site that must be decided before the bound is the same for all choices that attain it. */
  public OptionalInt inexactAt() {
    return bound.inexactAt();
  }

  /** Whether some protected cluster reaches a block through this site from all its candidates. */
  public boolean isCertainGate(int block, int site) {
    return bound.isCertainGate(block, site);
  }

  /** What is left once no site raises the bound to a value that is not {@code wanted}. */
  public List<CandidateSites> narrowedTo(Predicate<Exposure> wanted) {
    if (!wanted.test(bound())) {
      return List.of();
    }
    BitSet fewer = (BitSet) sites.clone();
    graph.protectedClusters.stream()
        .flatMapToInt(cluster -> Arrays.stream(of(cluster)))
        .filter(site -> !wanted.test(bound().plus(bound.extra(site), 1)))
        .forEach(fewer::clear);
    return fewer.equals(sites)
        ? List.of(this)
        : graph.among(fewer).stream().flatMap(part -> part.narrowedTo(wanted).stream()).toList();
  }

  /** The branches without a site and with it, those of the least bound first. */
  public List<CandidateSites> branchOn(int site) {
    BitSet fewer = (BitSet) sites.clone();
    fewer.clear(site);
    List<CandidateSites> branches = new ArrayList<>(graph.among(fewer));
    branches.addAll(with(List.of(site)));
    branches.sort(Comparator.comparing(CandidateSites::bound));
    return branches;
  }

  /** What is left if these sites are chosen. */
  List<CandidateSites> with(List<Integer> chosen) {
    BitSet fewer = (BitSet) sites.clone();
    for (int site : chosen) {
      Arrays.stream(of(graph.problem.clusterOf(site))).forEach(fewer::clear);
      fewer.set(site);
    }
    return graph.among(fewer);
  }

  /**
   * A site for each cluster that still has several: the best by the bound, then a preferred one,
   * then the one with the most links.
   */
  List<Integer> guess(IntPredicate preferred) {
    Comparator<Integer> order =
        Comparator.comparing(bound::extra)
            .thenComparing(site -> !preferred.test(site))
            .thenComparingInt(site -> -blocks.degree(site));
    return graph.choices.stream()
        .map(this::of)
        .filter(several -> several.length > 1)
        .map(several -> Arrays.stream(several).boxed().min(order).orElseThrow())
        .toList();
  }

  /**
   * The site at which the bound first rises if a guess is fixed one site after another, found by
   * bisection. Branching on it leaves alone the clusters whose choice changes no exposure.
   */
  int culprit(List<Integer> guess) {
    int harmless = 0;
    int harmful = guess.size();
    while (harmful - harmless > 1) {
      int middle = (harmless + harmful) / 2;
      if (with(guess.subList(0, middle)).stream().allMatch(part -> part.bound().exceeds(bound()))) {
        harmful = middle;
      } else {
        harmless = middle;
      }
    }
    return guess.get(harmless);
  }
}
