package org.twinpath.heuristic.internal.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.twinpath.model.Adjacency;
import org.twinpath.model.Link;
import org.twinpath.model.Problem;
import org.twinpath.model.StopSignal;
import org.twinpath.model.Topology;

/**
 * Min-sum belief propagation for the relaxation in which each cluster has one site with two links,
 * and nothing need be connected. Each cluster tells each of its links how much more it would pay
 * with that link than without. Ever more of a link's belief is fed back into its cost until all
 * agree, which is the reinforcement of Bayati and others (2008).
 */
final class Messages {

  /** After t rounds, t times this share of a belief is added to its link's cost. */
  private static final double REINFORCEMENT = 0.001;

  /** The share of the old message that stays in the new one. */
  private static final double DAMPING = 0.4;

  private static final int MOST_ROUNDS = 600;

  private final Problem problem;
  private final Adjacency links;

  /** What a link that a site lacks would cost. */
  private final double missing;

  /** The least that a site's further link counts: nothing, except that a ring has no such links. */
  private final double floor;

  /** From the first end of link e at 2e, and from the second at 2e + 1. */
  private final double[] messages;

  private final double[] reinforced;
  private final int[] chosen;

  /** By site: the three least prices of its links, and the sum of those below the floor. */
  private final double[][] least;

  private final double[] gains;

  Messages(Problem problem, Adjacency links, double missing) {
    this.problem = problem;
    this.links = links;
    this.missing = missing;
    floor = problem.topology() == Topology.RING ? Double.NEGATIVE_INFINITY : 0;
    messages = new double[2 * links.linkCount()];
    reinforced = new double[links.linkCount()];
    chosen = new int[problem.clusterCount()];
    least = new double[problem.siteCount()][3];
    gains = new double[problem.siteCount()];
  }

  /** The links on which the clusters agree at these costs, if they come to agree. */
  Optional<List<Link>> settle(double[] costs, StopSignal stop) {
    Arrays.fill(messages, 0);
    System.arraycopy(costs, 0, reinforced, 0, costs.length);
    int[] degrees = new int[problem.siteCount()];
    for (int round = 0; round < MOST_ROUNDS && !stop.stopped(); round++) {
      for (int cluster = 0; cluster < chosen.length; cluster++) {
        update(cluster);
      }
      Arrays.fill(degrees, 0);
      List<Link> believed = new ArrayList<>();
      for (int link = 0; link < costs.length; link++) {
        double belief = reinforced[link] + messages[2 * link] + messages[2 * link + 1];
        reinforced[link] = costs[link] + REINFORCEMENT * round * belief;
        if (belief < 0) {
          believed.add(new Link(links.from(link), links.to(link)));
          degrees[links.from(link)]++;
          degrees[links.to(link)]++;
        }
      }
      if (agree(degrees, believed.size())) {
        return Optional.of(believed);
      }
    }
    return Optional.empty();
  }

  private boolean agree(int[] degrees, int linkCount) {
    int ends = 0;
    for (int site : chosen) {
      if (degrees[site] < 2) {
        return false;
      }
      ends += degrees[site];
    }
    return ends == 2 * linkCount && (floor == 0 || linkCount == chosen.length);
  }

  private void update(int cluster) {
    double best = Double.POSITIVE_INFINITY;
    double second = 2 * missing;
    for (int site : problem.sitesOf(cluster)) {
      double cost = price(site);
      if (cost < best) {
        second = Math.min(second, best);
        best = cost;
        chosen[cluster] = site;
      } else {
        second = Math.min(second, cost);
      }
    }
    for (int site : problem.sitesOf(cluster)) {
      send(site, site == chosen[cluster] ? second : best);
    }
  }

  /** What a site costs with its best links. */
  private double price(int site) {
    double first = missing;
    double second = missing;
    double third = missing;
    double gain = problem.openingCost(site);
    for (int link : links.linksAt(site)) {
      double price = priceOf(link, site);
      gain += price < floor ? price : 0;
      if (price < third) {
        third = price < second ? second : price;
        second = price < first ? first : price < second ? price : second;
        first = price < first ? price : first;
      }
    }
    least[site][0] = first;
    least[site][1] = second;
    least[site][2] = third;
    gains[site] = gain;
    return gain + Math.max(floor, first) + Math.max(floor, second);
  }

  private double priceOf(int link, int site) {
    return reinforced[link] + messages[2 * link + (links.from(link) == site ? 1 : 0)];
  }

  /** Sends from a site, whose cluster would pay {@code elsewhere} with its best other site. */
  private void send(int site, double elsewhere) {
    double[] three = least[site];
    for (int link : links.linksAt(site)) {
      double price = priceOf(link, site);
      double partner = price <= three[0] ? three[1] : three[0];
      double substitute = price <= three[1] ? three[2] : three[1];
      double with = gains[site] - (price < floor ? price : 0) + Math.max(floor, partner);
      double without = Math.min(elsewhere, with + Math.max(floor, substitute));
      int own = 2 * link + (links.from(link) == site ? 0 : 1);
      messages[own] = DAMPING * messages[own] + (1 - DAMPING) * (with - without);
    }
  }
}
