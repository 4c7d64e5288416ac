package org.twinpath.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/**
 * Seeded problems under best effort in which the choice of sites matters: a small mesh of streets,
 * and clusters whose candidates hang from it by one link or two. Lengths take few values, so that
 * many choices tie.
 */
public final class RandomCandidates {
  private final Random random;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Link, Double> costs = new TreeMap<>();
  private final Map<Link, LinkDetails> details = new TreeMap<>();
  private final boolean withOpeningCosts;
  private final boolean withLengths;
  private final int leastLength;

  private RandomCandidates(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    withOpeningCosts = random.nextInt(3) == 0;
    withLengths = random.nextBoolean();
    leastLength = random.nextInt(5) == 0 ? 0 : 1;
  }

  /** Small enough for {@link ExhaustiveNeeds}. */
  public static Problem of(int seed) {
    RandomCandidates plan = new RandomCandidates(seed);
    int junctions = plan.random.nextInt(3, 7);
    plan.addStreets(junctions, plan.random.nextInt(1, junctions + 1));
    plan.addClusters(plan.random.nextInt(2, 5), junctions);
    return plan.problem("candidates seed " + seed, plan.requirements());
  }

  /** Too large for that, and with no requirements. */
  public static Problem town(int seed, int junctions, int clusters) {
    RandomCandidates plan = new RandomCandidates(seed);
    plan.addStreets(junctions, junctions / 2);
    plan.addClusters(clusters, junctions);
    return plan.problem("town seed " + seed, Requirements.NONE);
  }

  private void addStreets(int junctions, int furtherLinks) {
    for (int junction = 0; junction < junctions; junction++) {
      Need need = random.nextInt(6) == 0 ? Need.values()[random.nextInt(1, 3)] : Need.OPTIONAL;
      add("j" + junction, need);
      if (junction > 0) {
        link(junction, random.nextInt(junction), 9);
      }
    }
    for (int i = 0; i < furtherLinks; i++) {
      link(random.nextInt(junctions), random.nextInt(junctions), 9);
    }
  }

  private void addClusters(int clusters, int junctions) {
    boolean onlyDrops = random.nextBoolean();
    int longestDrop = random.nextInt(1, 4);
    for (int cluster = 0; cluster < clusters; cluster++) {
      Need need = cluster < 2 ? Need.PROTECTED : Need.values()[random.nextInt(3)];
      int earlier = onlyDrops ? junctions : sites.size();
      for (int candidates = random.nextInt(1, 4); candidates > 0; candidates--) {
        int site = add("c" + cluster, need);
        for (int links = onlyDrops ? 1 : random.nextInt(1, 3); links > 0; links--) {
          link(site, random.nextInt(earlier), longestDrop);
        }
      }
    }
  }

  private int add(String cluster, Need need) {
    double openingCost = withOpeningCosts ? random.nextInt(3) * 2 : 0;
    sites.add(new Site("s" + sites.size(), cluster, null, null, openingCost, need));
    return sites.size() - 1;
  }

  private void link(int u, int v, int longest) {
    if (u != v) {
      int length = random.nextInt(leastLength, longest + 1);
      costs.put(new Link(u, v), withLengths ? random.nextInt(10) : (double) length);
      if (withLengths) {
        details.put(new Link(u, v), new LinkDetails(length / 10.0, null, false, Map.of()));
      }
    }
  }

  private Requirements requirements() {
    List<Integer> all = IntStream.range(0, sites.size()).boxed().toList();
    List<Link> links = List.copyOf(costs.keySet());
    return new Requirements(
        RandomNeeds.seldom(all, random),
        RandomNeeds.seldom(all, random),
        RandomNeeds.seldom(links, random),
        RandomNeeds.seldom(links, random));
  }

  private Problem problem(String name, Requirements requirements) {
    ListedCosts.Builder listed = new ListedCosts.Builder();
    costs.forEach((link, cost) -> listed.add(link.from(), link.to(), cost));
    Details lengths = new Details(null, null, Double.NaN, List.of(), Map.of(), details);
    return new Problem(
        new Instance(name, sites, listed.build(sites.size()), requirements, lengths),
        random.nextInt(3) == 0 ? Survivability.LINK : Survivability.SITE,
        Topology.ANY,
        Protection.BEST_EFFORT);
  }
}
