package org.twinpath.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Topology;

/** Writes some clusters of a problem as a {@link Piece}. */
final class PieceBuilder {
  private final Problem whole;
  private final DeadEnds deadEnds;
  private final int topCluster;
  private final int clusterCount;
  private final Set<Integer> terminals;
  private final List<List<Integer>> groups;
  private final Set<Integer> guarded = new HashSet<>();
  private int[] sites;

  /**
   * Takes all by their indices in the whole.
   *
   * @param clusters the first may lie in very many other pieces, so its links are not looked
   *     through
   */
  PieceBuilder(
      Problem whole,
      DeadEnds deadEnds,
      List<Integer> clusters,
      Set<Integer> terminals,
      List<List<Integer>> groups) {
    this.whole = whole;
    this.deadEnds = deadEnds;
    this.terminals = terminals;
    this.groups = groups;
    topCluster = clusters.get(0);
    clusterCount = clusters.size();
    groups.forEach(guarded::addAll);
    sites =
        clusters.stream()
            .flatMapToInt(cluster -> Arrays.stream(deadEnds.sitesOf(cluster)))
            .sorted()
            .toArray();
  }

  Piece build() {
    Map<Link, List<Link>> chains = new TreeMap<>();
    LinkCosts costs = costs(chains);
    Requirements requirements = whole.instance().requirements();
    Instance instance =
        new Instance(
            whole.instance().name(),
            Arrays.stream(sites).mapToObj(this::site).toList(),
            costs,
            new Requirements(
                Set.of(),
                Set.of(),
                inside(requirements.requiredLinks()),
                costs instanceof DistanceCosts ? inside(requirements.forbiddenLinks()) : Set.of()),
            Details.NONE);
    Problem problem = new Problem(instance, whole.survivability(), whole.topology());
    if (groups.size() > 1) {
      problem =
          problem.withProtectedGroups(
              groups.stream().map(group -> clustersIn(instance, group)).toList());
    }
    return new Piece(problem, sites, chains);
  }

  private List<Integer> clustersIn(Instance instance, List<Integer> clusters) {
    return clusters.stream()
        .map(cluster -> instance.clusterOf(indexOf(deadEnds.sitesOf(cluster)[0])))
        .sorted()
        .toList();
  }

  /** A terminal's only site is paid for outside the pieces, since several may share it. */
  private Site site(int index) {
    Site site = whole.instance().site(index);
    int cluster = whole.clusterOf(index);
    boolean terminal = terminals.contains(cluster);
    boolean isProtected =
        guarded.contains(cluster) || (terminal && whole.topology() == Topology.RING);
    return site.withOpeningCost(terminal && isAlone(index) ? 0 : deadEnds.cost(index))
        .withNeed(isProtected ? Need.PROTECTED : terminal ? Need.CONNECTED : Need.OPTIONAL);
  }

  private boolean isAlone(int site) {
    return deadEnds.sitesOf(whole.clusterOf(site)).length == 1;
  }

  private LinkCosts costs(Map<Link, List<Link>> chains) {
    if (whole.instance().costs() instanceof DistanceCosts distances) {
      return distances.among(Arrays.stream(sites));
    }
    if (whole.instance().costs() instanceof MatrixCosts) {
      return MatrixCosts.of(sites.length, (u, v) -> whole.cost(sites[u], sites[v]));
    }
    List<Link> links = new ArrayList<>();
    for (int u : sites) {
      if (whole.clusterOf(u) != topCluster) {
        whole.forEachLink(
            u,
            (v, cost) -> {
              if ((v > u || whole.clusterOf(v) == topCluster) && indexOf(v) >= 0) {
                links.add(new Link(u, v));
              }
            });
      }
    }
    Chains contracted =
        new Chains(
            links,
            site -> !terminals.contains(whole.clusterOf(site)) && isAlone(site),
            whole::clusterOf,
            clusterCount - Instance.MIN_CLUSTERS);
    sites = Arrays.stream(sites).filter(site -> !contracted.hasRemoved(site)).toArray();
    ListedCosts.Builder listed = new ListedCosts.Builder();
    contracted.forEach(
        (ends, chain) -> {
          Link link = new Link(indexOf(ends.from()), indexOf(ends.to()));
          listed.add(link.from(), link.to(), cost(ends, chain));
          if (chain.size() > 1) {
            chains.put(link, chain);
          }
        });
    return listed.build(sites.length);
  }

  /** The links of a chain, and the opening of its inner sites. */
  private double cost(Link ends, List<Link> chain) {
    if (chain.size() == 1) {
      return whole.cost(ends.from(), ends.to());
    }
    return Network.sum(
        DoubleStream.concat(
            chain.stream().mapToDouble(link -> whole.cost(link.from(), link.to())),
            chain.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .filter(site -> site != ends.from() && site != ends.to())
                .mapToDouble(whole::openingCost)));
  }

  private Set<Link> inside(Set<Link> links) {
    return links.stream()
        .filter(link -> indexOf(link.from()) >= 0 && indexOf(link.to()) >= 0)
        .map(link -> new Link(indexOf(link.from()), indexOf(link.to())))
        .collect(Collectors.toSet());
  }

  private int indexOf(int site) {
    return Arrays.binarySearch(sites, site);
  }
}
