package org.twinpath.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What failures cut off from one network. The checker, the weak points, the report and the service
 * all ask here.
 *
 * <p>A failure leaves the network in parts. The <em>main part</em> keeps most protected sites; of
 * parts that tie, most connected sites; and of those that still tie, the site that comes first in
 * the instance. Every working site outside the main part is cut off. With sources, every part that
 * keeps one is a main part.
 *
 * <p>Any failure takes linear time by that definition. For one site or one link the parts are read
 * off the network's {@link BlockTree} instead, in constant time each. Not thread-safe.
 */
public final class Losses {
  private final Problem problem;
  private final Network network;
  private final BlockTree blocks;

  /** Both are made when first asked for, since the checker runs on every candidate of a search. */
  private BlockTree.@Nullable Span critical;

  private @Nullable NetworkParts parts;

  public Losses(Problem problem, Network network) {
    this.problem = problem;
    this.network = network;
    blocks = BlockTree.of(problem.siteCount(), network.links());
  }

  /** What a failure cuts off. Its sites and links need not be in the network. */
  public Loss of(Failure failure) {
    if (parts == null) {
      parts = new NetworkParts(problem, network.sites(), blocks);
    }
    return failure.isSingle() && parts.isOnePiece() ? parts.after(failure) : byDefinition(failure);
  }

  Loss byDefinition(Failure failure) {
    Set<Integer> working = new HashSet<>(network.sites());
    failure.sites().forEach(working::remove);
    Set<Link> lost = new HashSet<>(failure.links());
    List<Link> left =
        network.links().stream()
            .filter(
                l -> working.contains(l.from()) && working.contains(l.to()) && !lost.contains(l))
            .toList();
    return new NetworkParts(problem, working, BlockTree.of(problem.siteCount(), left)).asTheyAre();
  }

  /** Failures that cut off the same sites in need, and the loss that the first of them causes. */
  public record Alike(Loss loss, List<Failure> failures) {}

  /** Gathers the single failures that cut off the same sites in need, in the order given. */
  public Collection<Alike> gather(List<Failure> failures) {
    Map<Object, Alike> byLoss = new LinkedHashMap<>();
    for (Failure failure : failures) {
      Loss loss = of(failure);
      byLoss
          .computeIfAbsent(loss.keyOfSitesInNeed(), key -> new Alike(loss, new ArrayList<>()))
          .failures()
          .add(failure);
    }
    return byLoss.values();
  }

  /** Of the problem's {@link Failures}, those that part two of these sites, excused or not. */
  public List<Failure> parting(List<Integer> sites) {
    return problem
        .failures()
        .within(sites.equals(network.sites()) ? critical() : blocks.between(sites));
  }

  /** The sites and the links whose loss splits the network, whether or not they can fail. */
  BlockTree.Span critical() {
    if (critical == null) {
      critical = blocks.between(network.sites());
    }
    return critical;
  }

  Network network() {
    return network;
  }

  BlockTree blocks() {
    return blocks;
  }
}
