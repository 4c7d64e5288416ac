package org.twinpath.solver.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.twinpath.model.BlockTree;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.NetworkChecker;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Terms;
import org.twinpath.model.choice.CandidateSites;
import org.twinpath.solver.internal.choice.Gates.Drop;

/**
 * The networks on some candidates that keep their {@link Gates} together, as a problem with given
 * groups. Sites and clusters keep their indices.
 *
 * <p>A candidate on a drop needs two routes from its junction on, but only if it is chosen. So it
 * becomes a twin of the junction, and pays for the drop when it opens. Each of the block's links at
 * the junction ends at a new site, a <em>port</em>, which free links join to the junction and to
 * the twin. Every network has an image here at the same cost. The reverse fails only where two
 * routes cross at a junction of four links or more, one of them through the twin.
 */
final class Subproblem {
  private final Problem whole;
  private final CandidateSites candidates;
  private final List<Site> sites = new ArrayList<>();
  private final ListedCosts.Builder costs = new ListedCosts.Builder();

  /** The drop of each twin. */
  private final Map<Integer, Drop> drops = new TreeMap<>();

  /** The port for each junction and neighbour. */
  private final Map<Integer, Map<Integer, Integer>> ports = new TreeMap<>();

  /** For each port, in order, its junction. */
  private final List<Integer> junctions = new ArrayList<>();

  private final Problem problem;

  Subproblem(Problem whole, Gates gates) {
    this.whole = whole;
    candidates = gates.candidates();
    gates.drops().forEach(drop -> drops.put(drop.site(), drop));
    Set<Integer> grouped =
        gates.groups().stream().flatMap(List::stream).collect(Collectors.toSet());
    Set<Integer> forbidden = new HashSet<>();
    for (int site = 0; site < whole.siteCount(); site++) {
      int cluster = whole.clusterOf(site);
      boolean inNeed = grouped.contains(cluster) || !whole.need(cluster).isOptional();
      add("c" + cluster, openingCost(site), inNeed ? Need.CONNECTED : Need.OPTIONAL);
      if (!candidates.has(site)) {
        forbidden.add(site);
      }
    }
    drops.values().forEach(this::addPorts);
    drops.values().stream()
        .flatMap(this::freeLinks)
        .forEach(link -> costs.add(link.from(), link.to(), 0));
    for (int site = 0; site < whole.siteCount(); site++) {
      addLinks(site);
    }
    Set<Link> required =
        whole.requiredLinks().stream().map(this::image).collect(Collectors.toSet());
    Instance instance =
        new Instance(
            whole.instance().name(),
            sites,
            costs.build(sites.size()),
            new Requirements(Set.of(), forbidden, required, Set.of()),
            Details.NONE);
    problem =
        new Problem(instance, whole.survivability(), whole.topology())
            .withProtectedGroups(gates.groups());
  }

  private int add(String cluster, double openingCost, Need need) {
    sites.add(
        new Site(
            "s" + sites.size(),
            cluster,
            null,
            null,
            openingCost,
            need,
            List.of(),
            Terms.NONE,
            null));
    return sites.size() - 1;
  }

  private double openingCost(int site) {
    Drop drop = drops.get(site);
    return drop == null
        ? whole.openingCost(site)
        : Network.sum(DoubleStream.of(whole.openingCost(site), whole.cost(site, drop.junction())));
  }

  private void addPorts(Drop drop) {
    for (int neighbour : candidates.blocks().neighbours(drop.junction())) {
      if (drop.block().contains(neighbour) && !portsAt(drop.junction()).containsKey(neighbour)) {
        portsAt(drop.junction()).put(neighbour, add("p" + sites.size(), 0, Need.OPTIONAL));
        junctions.add(drop.junction());
      }
    }
  }

  private Map<Integer, Integer> portsAt(int junction) {
    return ports.computeIfAbsent(junction, key -> new TreeMap<>());
  }

  /** The links from the ports in a drop's block to its junction and to its twin. */
  private Stream<Link> freeLinks(Drop drop) {
    return portsAt(drop.junction()).entrySet().stream()
        .filter(port -> drop.block().contains(port.getKey()))
        .map(Map.Entry::getValue)
        .flatMap(port -> Stream.of(new Link(port, drop.junction()), new Link(port, drop.site())));
  }

  private void addLinks(int site) {
    if (!candidates.has(site) || drops.containsKey(site)) {
      return;
    }
    for (int other : candidates.blocks().neighbours(site)) {
      if (other > site && !drops.containsKey(other)) {
        Link link = image(new Link(site, other));
        costs.add(link.from(), link.to(), whole.cost(site, other));
      }
    }
  }

  private Link image(Link link) {
    return new Link(end(link.from(), link.to()), end(link.to(), link.from()));
  }

  private int end(int site, int neighbour) {
    return ports.getOrDefault(site, Map.of()).getOrDefault(neighbour, site);
  }

  /** The site of the whole at which a site lies. */
  private int origin(int site) {
    Drop drop = drops.get(site);
    if (drop != null) {
      return drop.junction();
    }
    return site < whole.siteCount() ? site : junctions.get(site - whole.siteCount());
  }

  Problem problem() {
    return problem;
  }

  /** The network of the whole that a network of this problem stands for. */
  Network expand(Network network) {
    Stream<Link> paid =
        network.links().stream()
            .map(link -> new Link(origin(link.from()), origin(link.to())))
            .filter(link -> link.from() != link.to());
    Stream<Link> dropped = dropsIn(network).map(drop -> new Link(drop.site(), drop.junction()));
    return Network.of(whole.instance(), Stream.concat(paid, dropped).toList());
  }

  /** The image of a network of the whole, if that is valid here. */
  Optional<Network> project(Network network) {
    Stream<Link> paid =
        network.links().stream()
            .filter(link -> !drops.containsKey(link.from()) && !drops.containsKey(link.to()))
            .map(this::image);
    Stream<Link> free =
        drops.values().stream()
            .filter(drop -> network.sites().contains(drop.junction()))
            .flatMap(this::freeLinks)
            .filter(
                link -> !drops.containsKey(link.from()) || network.sites().contains(link.from()));
    return Optional.of(Network.of(problem.instance(), Stream.concat(paid, free).toList()))
        .filter(image -> NetworkChecker.check(problem, image).valid());
  }

  /** For a network of the whole that is too exposed, a candidate at whose junction routes cross. */
  int crossingIn(Network network) {
    BlockTree blocks = BlockTree.of(whole.siteCount(), network.links());
    return dropsIn(network)
        .max(Comparator.comparingInt(drop -> blocks.degree(drop.junction())))
        .orElseThrow()
        .site();
  }

  private Stream<Drop> dropsIn(Network network) {
    return network.sites().stream().filter(drops::containsKey).map(drops::get);
  }
}
