package org.twinpath.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/**
 * Tries every choice of sites and every set of links between them. It reads the instance and its
 * requirements as given, and tests survival by removing each site or link in turn, so it shares no
 * reasoning with the code that it checks. Graphs are one bitmask of neighbours per cluster.
 */
public final class ExhaustiveSearch {
  private record Candidate(int a, int b, double cost) {}

  private final Instance instance;
  private final Requirements requirements;
  private final boolean ring;
  private final boolean siteLoss;
  private final boolean cheapestOnly;
  private final Consumer<Network> visitor;
  private final int[] chosen;

  /** The links taken so far, and those together with the undecided ones. */
  private final int[] taken;

  private final int[] possible;
  private final List<Candidate> candidates = new ArrayList<>();
  private double best = Double.POSITIVE_INFINITY;

  private ExhaustiveSearch(Problem problem, boolean cheapestOnly, Consumer<Network> visitor) {
    instance = problem.instance();
    requirements = instance.requirements();
    ring = problem.topology() == Topology.RING;
    siteLoss = problem.survivability() == Survivability.SITE;
    this.cheapestOnly = cheapestOnly;
    this.visitor = visitor;
    if (instance.clusterCount() >= Integer.SIZE) {
      throw new IllegalArgumentException("Too many clusters for a bitmask");
    }
    chosen = new int[instance.clusterCount()];
    taken = new int[chosen.length];
    possible = new int[chosen.length];
  }

  /** A cheapest valid network, or nothing if the problem is infeasible. */
  public static Optional<Network> optimum(Problem problem) {
    Network[] cheapest = {null};
    new ExhaustiveSearch(problem, true, network -> cheapest[0] = network).chooseSites(0);
    return Optional.ofNullable(cheapest[0]);
  }

  /** Visits every valid network once, minimal or not. For up to about five clusters. */
  public static void forEachNetwork(Problem problem, Consumer<Network> visitor) {
    new ExhaustiveSearch(problem, false, visitor).chooseSites(0);
  }

  private void chooseSites(int cluster) {
    if (cluster == chosen.length) {
      searchLinks();
      return;
    }
    for (int site : instance.sitesOf(cluster)) {
      if (!requirements.forbiddenSites().contains(site)) {
        chosen[cluster] = site;
        chooseSites(cluster + 1);
      }
    }
  }

  private void searchLinks() {
    if (!requirements.requiredSites().stream().allMatch(s -> chosen[instance.clusterOf(s)] == s)) {
      return;
    }
    Arrays.fill(taken, 0);
    Arrays.fill(possible, 0);
    candidates.clear();
    double cost = Arrays.stream(chosen).mapToDouble(s -> instance.site(s).openingCost()).sum();
    int required = 0;
    for (int a = 0; a < chosen.length; a++) {
      for (int b = 0; b < a; b++) {
        Link link = new Link(chosen[a], chosen[b]);
        double price = instance.cost(link.from(), link.to());
        if (price == LinkCosts.NO_LINK || requirements.forbiddenLinks().contains(link)) {
          continue;
        }
        flip(possible, a, b);
        if (requirements.requiredLinks().contains(link)) {
          flip(taken, a, b);
          cost += price;
          required++;
        } else {
          candidates.add(new Candidate(a, b, price));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::cost));
    if (required == requirements.requiredLinks().size() && survives(possible)) {
      decide(0, cost);
    }
  }

  /** Takes or leaves each candidate from {@code next} on. The possible links always survive. */
  private void decide(int next, double cost) {
    if (ring && Arrays.stream(taken).anyMatch(neighbours -> Integer.bitCount(neighbours) > 2)) {
      return;
    }
    if (cheapestOnly && cost + costOfMissingDegrees(next) >= best) {
      return;
    }
    if (next == candidates.size() || (cheapestOnly && survives(taken))) {
      best = cost;
      visitor.accept(network());
      return;
    }
    Candidate link = candidates.get(next);
    flip(taken, link.a, link.b);
    decide(next + 1, cost + link.cost);
    flip(taken, link.a, link.b);
    flip(possible, link.a, link.b);
    if (survives(possible)) {
      decide(next + 1, cost);
    }
    flip(possible, link.a, link.b);
  }

  /** Each site needs two links, and pays half of each. */
  private double costOfMissingDegrees(int next) {
    int[] degree = new int[taken.length];
    Arrays.setAll(degree, a -> Integer.bitCount(taken[a]));
    double sum = 0;
    for (int i = next; i < candidates.size(); i++) {
      Candidate link = candidates.get(i);
      sum += (degree[link.a]++ < 2 ? link.cost : 0) + (degree[link.b]++ < 2 ? link.cost : 0);
    }
    return sum / 2;
  }

  private boolean survives(int[] graph) {
    int all = (1 << graph.length) - 1;
    for (int neighbours : graph) {
      if (Integer.bitCount(neighbours) < 2) {
        return false;
      }
    }
    for (int a = 0; a < graph.length; a++) {
      if (siteLoss ? !connects(graph, all & ~(1 << a)) : !survivesLinksOf(graph, a, all)) {
        return false;
      }
    }
    return true;
  }

  private static boolean survivesLinksOf(int[] graph, int a, int all) {
    boolean survives = true;
    for (int b = 0; b < a && survives; b++) {
      if ((graph[a] >> b & 1) == 1) {
        flip(graph, a, b);
        survives = connects(graph, all);
        flip(graph, a, b);
      }
    }
    return survives;
  }

  private static boolean connects(int[] graph, int among) {
    int reached = Integer.lowestOneBit(among);
    for (int done = 0; done != reached; ) {
      int a = Integer.numberOfTrailingZeros(reached & ~done);
      done |= 1 << a;
      reached |= graph[a] & among;
    }
    return reached == among;
  }

  private static void flip(int[] graph, int a, int b) {
    graph[a] ^= 1 << b;
    graph[b] ^= 1 << a;
  }

  private Network network() {
    List<Link> links = new ArrayList<>();
    for (int a = 0; a < chosen.length; a++) {
      for (int b = 0; b < a; b++) {
        if ((taken[a] >> b & 1) == 1) {
          links.add(new Link(chosen[a], chosen[b]));
        }
      }
    }
    return Network.of(instance, links);
  }
}
