package org.twinpath.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Need;
import org.twinpath.model.Network;
import org.twinpath.model.Problem;
import org.twinpath.model.Protection;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Topology;

/**
 * Seeded problems with needs, small enough for {@link ExhaustiveNeeds}. Half are those of {@link
 * RandomProblems}; the others are sparse, with dead ends, chains and several blocks. An instance's
 * name holds its seed.
 */
public final class RandomNeeds {
  /** The weights of optional, connected and protected clusters. */
  private static final int[][] MIXES = {
    {1, 1, 1}, {1, 0, 1}, {1, 1, 0}, {0, 1, 2}, {0, 0, 1}, {3, 1, 2}
  };

  private RandomNeeds() {}

  /** Up to 11 clusters. */
  public static Stream<Problem> mixed(int count) {
    return IntStream.range(0, count).mapToObj(seed -> of(seed, false));
  }

  /** Few enough links to visit every network. */
  public static Stream<Problem> tinyMixed(int count) {
    return IntStream.range(0, count).mapToObj(seed -> of(seed, true));
  }

  public static Problem of(int seed, boolean tiny) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Set<RandomProblems.Variant> variants = RandomProblems.someVariants(seed);
    RandomProblems.Kind kind = RandomProblems.kind(seed / 2);
    Problem base =
        tiny ? RandomProblems.tiny(kind, seed, variants) : RandomProblems.of(kind, seed, variants);
    Instance instance = seed % 2 == 0 ? base.instance() : sparse(random, tiny ? 7 : 11);
    boolean ring = base.topology() == Topology.RING && random.nextBoolean();
    int[] mix = MIXES[ring ? 1 : random.nextInt(MIXES.length)];
    Need[] needs = new Need[instance.clusterCount()];
    for (int cluster = 0; cluster < needs.length; cluster++) {
      int draw = random.nextInt(mix[0] + mix[1] + mix[2]);
      needs[cluster] = Need.values()[draw < mix[0] ? 0 : draw < mix[0] + mix[1] ? 1 : 2];
    }
    List<Site> sites =
        IntStream.range(0, instance.siteCount())
            .mapToObj(site -> instance.site(site).withNeed(needs[instance.clusterOf(site)]))
            .toList();
    return new Problem(
        new Instance("needs seed " + seed, sites, instance.costs(), instance.requirements()),
        base.survivability(),
        ring ? Topology.RING : Topology.ANY,
        !ring && random.nextInt(3) > 0 ? Protection.BEST_EFFORT : Protection.STRICT);
  }

  /** The problem of merely joining the network's sites in need. */
  public static Problem unprotected(Problem problem, Network network) {
    Instance instance = problem.instance();
    List<Site> sites = instance.sites().stream().map(site -> site.withNeed(Need.OPTIONAL)).toList();
    Requirements given = instance.requirements();
    List<Integer> terminals =
        network.sites().stream()
            .filter(site -> problem.need(problem.clusterOf(site)) != Need.OPTIONAL)
            .toList();
    return new Problem(
        new Instance(
            instance.name(),
            sites,
            instance.costs(),
            new Requirements(
                Set.copyOf(terminals), given.forbiddenSites(), Set.of(), given.forbiddenLinks())));
  }

  /** A random tree on the clusters, with a few more pairs linked. */
  private static Instance sparse(Random random, int mostClusters) {
    int clusters = random.nextInt(5, mostClusters + 1);
    boolean singletons = random.nextBoolean();
    boolean opening = random.nextInt(3) == 0;
    double unit = random.nextInt(4) == 0 ? 100 : 1;
    int leastCost = random.nextInt(4) == 0 ? -10 : 1;
    List<Site> sites = new ArrayList<>();
    int[] first = new int[clusters + 1];
    for (int cluster = 0; cluster < clusters; cluster++) {
      for (int i = singletons || random.nextInt(3) > 0 ? 1 : 2; i > 0; i--) {
        sites.add(
            new Site(
                "s" + sites.size(),
                "c" + cluster,
                null,
                null,
                opening ? random.nextInt(15) / unit : 0));
      }
      first[cluster + 1] = sites.size();
    }
    ListedCosts.Builder costs = new ListedCosts.Builder();
    List<Link> links = new ArrayList<>();
    for (int pair = clusters + random.nextInt(1, clusters); pair > 0; pair--) {
      int a = pair < clusters ? pair : random.nextInt(1, clusters);
      int b = random.nextInt(Math.max(0, a - (pair < clusters ? 3 : clusters)), a);
      for (int u = first[a]; u < first[a + 1]; u++) {
        for (int v = first[b]; v < first[b + 1]; v++) {
          if ((u == first[a] && v == first[b]) || random.nextInt(4) > 0) {
            costs.add(u, v, Math.max(0, random.nextInt(leastCost, 30)) / unit);
            links.add(new Link(u, v));
          }
        }
      }
    }
    List<Integer> all = IntStream.range(0, sites.size()).boxed().toList();
    Requirements requirements =
        new Requirements(
            seldom(all, random), seldom(all, random), seldom(links, random), seldom(links, random));
    return new Instance("sparse", sites, costs.build(sites.size()), requirements);
  }

  static <T> Set<T> seldom(List<T> items, Random random) {
    return random.nextInt(6) == 0 ? Set.of(items.get(random.nextInt(items.size()))) : Set.of();
  }
}
