package org.twinpath.solver.internal.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.choice.CandidateSites;

/**
 * The groups that a network must keep together to leave no more exposed than the graph of some
 * {@link CandidateSites} does. Each block with a cycle has one, of the sites through which
 * protected clusters reach the block.
 *
 * <p>Which site that is may depend on a cluster's choice. The cluster then joins the group itself,
 * provided that each of its candidates lies in the block or hangs from it by a single link, a
 * <em>drop</em>. Any other case leaves a {@link #siteToDecide}.
 */
final class Gates {
  /** The only link of a candidate, which ends at a junction of a block. */
  record Drop(int site, int junction, Set<Integer> block) {}

  private final Problem problem;
  private final CandidateSites candidates;
  private final BlockTree blocks;

  /** The clusters of each block's group. */
  private final SortedMap<Integer, Set<Integer>> groups = new TreeMap<>();

  private final Map<Integer, Set<Integer>> sitesOfBlocks = new TreeMap<>();
  private final List<Drop> drops = new ArrayList<>();
  private OptionalInt siteToDecide;

  Gates(Problem problem, CandidateSites candidates) {
    this.problem = problem;
    this.candidates = candidates;
    blocks = candidates.blocks();
    siteToDecide = candidates.inexactAt();
    List<Integer> promised = new ArrayList<>();
    for (int cluster : problem.clustersWith(Need.PROTECTED)) {
      List<Integer> sites = Arrays.stream(candidates.of(cluster)).boxed().toList();
      promised.addAll(sites);
      addChoice(cluster, sites);
    }
    cyclesBetween(promised).forEach(this::addCertainGates);
  }

  private SortedMap<Integer, List<Integer>> cyclesBetween(List<Integer> sites) {
    SortedMap<Integer, List<Integer>> gates = new TreeMap<>(blocks.between(sites).gates());
    gates.keySet().removeIf(blocks::isBridge);
    return gates;
  }

  private void addChoice(int cluster, List<Integer> sites) {
    SortedMap<Integer, List<Integer>> cycles = cyclesBetween(sites);
    if (cycles.isEmpty()) {
      return;
    }
    int block = cycles.firstKey();
    Set<Integer> inside =
        sitesOfBlocks.computeIfAbsent(
            block,
            key -> Arrays.stream(blocks.verticesOf(key)).boxed().collect(Collectors.toSet()));
    group(block).add(cluster);
    for (int site : sites) {
      if (!inside.contains(site)) {
        int[] neighbours = blocks.neighbours(site);
        if (neighbours.length == 1 && inside.contains(neighbours[0]) && isFree(neighbours[0])) {
          drops.add(new Drop(site, neighbours[0], inside));
        } else {
          siteToDecide = OptionalInt.of(site);
        }
      }
    }
  }

  /** Whether a network can pass a site without a choice or an opening cost. */
  private boolean isFree(int site) {
    return isAlone(site)
        && (problem.openingCost(site) == 0 || !problem.need(problem.clusterOf(site)).isOptional());
  }

  private boolean isAlone(int site) {
    return candidates.of(problem.clusterOf(site)).length == 1;
  }

  private void addCertainGates(int block, List<Integer> gates) {
    for (int gate : gates) {
      if (candidates.isCertainGate(block, gate)) {
        group(block).add(problem.clusterOf(gate));
        siteToDecide = isAlone(gate) ? siteToDecide : OptionalInt.of(gate);
      }
    }
  }

  private Set<Integer> group(int block) {
    return groups.computeIfAbsent(block, key -> new TreeSet<>());
  }

  /** A site that must be chosen or ruled out before the groups and the drops hold. */
  OptionalInt siteToDecide() {
    return siteToDecide;
  }

  CandidateSites candidates() {
    return candidates;
  }

  List<List<Integer>> groups() {
    return groups.values().stream().filter(group -> group.size() > 1).map(List::copyOf).toList();
  }

  /** The drops of the clusters that are in a group themselves. */
  List<Drop> drops() {
    return drops;
  }
}
