package org.twinpath.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/**
 * Exhaustive search for problems with needs. It tries every choice of sites and every set of links
 * between them, and tests the definition failure by failure and pair by pair. It reads the instance
 * as given, and knows nothing of blocks or groups. Graphs are one bitmask of neighbours per
 * cluster.
 */
public final class ExhaustiveNeeds {
  private static final int NONE = -1;

  private final Problem problem;
  private final Instance instance;
  private final Requirements requirements;
  private final boolean cheapestOnly;
  private final Consumer<Network> visitor;

  /** The graph of all usable links. */
  private final int[] usable;

  private final int[] chosen;
  private final int[] taken;
  private final int[] possible;
  private final List<Link> candidates = new ArrayList<>();
  private int present;
  private int protectedClusters;
  private double best = Double.POSITIVE_INFINITY;

  /**
   * If set, it takes the place of the failures that must be survived, and falls as it is beaten.
   */
  private long[] leastExposure;

  private ExhaustiveNeeds(Problem problem, boolean cheapestOnly, Consumer<Network> visitor) {
    this.problem = problem;
    this.cheapestOnly = cheapestOnly;
    this.visitor = visitor;
    instance = problem.instance();
    requirements = instance.requirements();
    chosen = new int[instance.clusterCount()];
    usable = new int[chosen.length];
    taken = new int[chosen.length];
    possible = new int[chosen.length];
    for (int u = 0; u < instance.siteCount(); u++) {
      protectedClusters |=
          instance.site(u).need() == Need.PROTECTED ? 1 << instance.clusterOf(u) : 0;
      for (int v = 0; v < instance.siteCount(); v++) {
        if (isUsable(u) && isUsable(v) && isAllowed(new Link(u, v))) {
          usable[instance.clusterOf(u)] |= 1 << instance.clusterOf(v);
        }
      }
    }
  }

  /** A cheapest network that survives every failure which the graph of clusters survives. */
  public static Optional<Network> optimum(Problem problem) {
    Network[] cheapest = {null};
    new ExhaustiveNeeds(problem, true, network -> cheapest[0] = network).chooseSites(0);
    return Optional.ofNullable(cheapest[0]);
  }

  /**
   * The {@link #optimum} or, where best effort has none, a cheapest one of the least exposed
   * networks. Nothing if the problem is infeasible.
   */
  public static Optional<Network> answer(Problem problem) {
    Optional<Network> optimum = optimum(problem);
    if (optimum.isPresent() || problem.protection() == Protection.STRICT) {
      return optimum;
    }
    Network[] last = {null};
    ExhaustiveNeeds search = new ExhaustiveNeeds(problem, true, network -> last[0] = network);
    search.leastExposure = new long[] {Long.MAX_VALUE};
    search.chooseSites(0);
    return Optional.ofNullable(last[0]);
  }

  /** Visits every valid network once, minimal or not. For up to about a dozen links. */
  public static void forEachNetwork(Problem problem, Consumer<Network> visitor) {
    new ExhaustiveNeeds(problem, false, visitor).chooseSites(0);
  }

  private boolean isRequired(int site) {
    return requirements.requiredSites().contains(site)
        || requirements.requiredLinks().stream().anyMatch(l -> l.from() == site || l.to() == site);
  }

  private boolean isUsable(int site) {
    return !requirements.forbiddenSites().contains(site)
        && Arrays.stream(instance.sitesOf(instance.clusterOf(site)))
            .noneMatch(rival -> rival != site && isRequired(rival));
  }

  private boolean isAllowed(Link link) {
    return cost(link) != LinkCosts.NO_LINK && !requirements.forbiddenLinks().contains(link);
  }

  private double cost(Link link) {
    return instance.cost(link.from(), link.to());
  }

  private void chooseSites(int cluster) {
    if (cluster == chosen.length) {
      searchLinks();
      return;
    }
    int[] sites = instance.sitesOf(cluster);
    if (Arrays.stream(sites)
        .allMatch(s -> instance.site(s).need() == Need.OPTIONAL && !isRequired(s))) {
      chosen[cluster] = NONE;
      chooseSites(cluster + 1);
    }
    for (int site : sites) {
      if (isUsable(site)) {
        chosen[cluster] = site;
        chooseSites(cluster + 1);
      }
    }
  }

  private void searchLinks() {
    Arrays.fill(taken, 0);
    Arrays.fill(possible, 0);
    candidates.clear();
    present = 0;
    double cost = 0;
    int required = 0;
    for (int a = 0; a < chosen.length; a++) {
      present |= chosen[a] == NONE ? 0 : 1 << a;
      cost += chosen[a] == NONE ? 0 : instance.site(chosen[a]).openingCost();
      for (int b = 0; b < a; b++) {
        Link link = new Link(chosen[a], chosen[b]);
        if (link.from() != NONE && isAllowed(link)) {
          flip(possible, link);
          if (requirements.requiredLinks().contains(link)) {
            flip(taken, link);
            cost += cost(link);
            required++;
          } else {
            candidates.add(link);
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(link -> -cost(link)));
    if (required == requirements.requiredLinks().size() && survives(possible)) {
      decide(0, cost);
    }
  }

  /** Leaves or takes each candidate from {@code next} on. The possible links always survive. */
  private void decide(int next, double cost) {
    boolean ring = problem.topology() == Topology.RING;
    if ((cheapestOnly && cost >= best)
        || (ring && Arrays.stream(taken).anyMatch(n -> Integer.bitCount(n) > 2))) {
      return;
    }
    if (next == candidates.size()) {
      if (!ring || clusters(present).allMatch(a -> Integer.bitCount(taken[a]) == 2)) {
        best = cost;
        visitor.accept(network(taken));
      }
      return;
    }
    Link link = candidates.get(next);
    flip(possible, link);
    if (survives(possible)) {
      decide(next + 1, cost);
    }
    flip(possible, link);
    flip(taken, link);
    decide(next + 1, cost + cost(link));
    flip(taken, link);
  }

  private boolean survives(int[] graph) {
    if (present != 0
        && reach(graph, Integer.numberOfTrailingZeros(present), NONE, NONE) != present) {
      return false;
    }
    if (leastExposure != null) {
      long[] exposure = PairwiseExposure.of(problem, network(graph));
      if (Arrays.compare(exposure, leastExposure) < 0) {
        leastExposure = exposure;
        best = Double.POSITIVE_INFINITY;
      }
      return Arrays.equals(exposure, leastExposure);
    }
    for (int a = 0; a < graph.length; a++) {
      if (problem.survivability() == Survivability.SITE && !survives(graph, a, NONE)) {
        return false;
      }
      for (int b = 0; b < a; b++) {
        if ((graph[a] >> b & 1) == 1 && !survives(graph, a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The failure is that of the link between clusters a and b or, without b, of a's site. */
  private boolean survives(int[] graph, int a, int b) {
    int others = b == NONE ? protectedClusters & ~(1 << a) : protectedClusters;
    for (int rest = others; rest != 0; rest &= rest - 1) {
      int from = Integer.numberOfTrailingZeros(rest);
      int owed =
          problem.protection() == Protection.STRICT ? others : others & reach(usable, from, a, b);
      if ((owed & ~reach(graph, from, a, b)) != 0) {
        return false;
      }
    }
    return true;
  }

  private static int reach(int[] graph, int from, int a, int b) {
    int reached = 1 << from;
    for (int done = 0; done != reached; ) {
      int at = Integer.numberOfTrailingZeros(reached & ~done);
      done |= 1 << at;
      int lost = a == NONE ? 0 : b == NONE || at == b ? 1 << a : at == a ? 1 << b : 0;
      reached |= graph[at] & ~lost;
    }
    return reached;
  }

  private IntStream clusters(int mask) {
    return IntStream.range(0, chosen.length).filter(a -> (mask >> a & 1) == 1);
  }

  private void flip(int[] graph, Link link) {
    int a = instance.clusterOf(link.from());
    int b = instance.clusterOf(link.to());
    graph[a] ^= 1 << b;
    graph[b] ^= 1 << a;
  }

  private Network network(int[] graph) {
    List<Link> links = new ArrayList<>();
    for (int a = 0; a < chosen.length; a++) {
      for (int b : clusters(graph[a]).toArray()) {
        links.add(new Link(chosen[a], chosen[b]));
      }
    }
    return Network.of(instance, clusters(present).mapToObj(a -> chosen[a]).toList(), links);
  }
}
