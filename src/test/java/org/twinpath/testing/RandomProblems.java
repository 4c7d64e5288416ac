package org.twinpath.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;
import org.twinpath.model.Problem;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import org.twinpath.model.Survivability;
import org.twinpath.model.Topology;

/**
 * Seeded problems of 3 to 7 clusters and at most 14 sites, small enough for {@link
 * ExhaustiveSearch}. An instance's name holds its kind, seed and variants, so a failure that prints
 * the name can be repeated.
 */
public final class RandomProblems {
  /** How sites and costs are drawn. */
  public enum Kind {
    /** Rounded distances, from coordinates. */
    EUCLIDEAN,
    SPARSE,
    /** Costs that break the triangle inequality. */
    NON_METRIC,
    /** Links to two clusters are cheap, so the optimum is seldom a ring. */
    HUBS,
    DECIMAL,
    /** Distances that are not rounded, from coordinates. */
    IRRATIONAL,
    ZERO_COSTS,
    SINGLETONS,
    THREE_CLUSTERS,
    /** So sparse that many have no network, or no ring. */
    VERY_SPARSE
  }

  /** What is asked beyond the plain problem. */
  public enum Variant {
    OPENING_COSTS,
    REQUIRED_SITES,
    FORBIDDEN_SITES,
    REQUIRED_LINKS,
    FORBIDDEN_LINKS,
    /** Requirements of all four sorts, drawn blindly, so that they often contradict each other. */
    COLLIDING,
    LINK_SURVIVABILITY,
    RING
  }

  private static final int MAX_CLUSTERS = 7;
  private static final int MAX_SITES = 14;
  private static final int TINY_CLUSTERS = 5;
  private static final int TINY_SITES = 8;

  private final Kind kind;
  private final Set<Variant> variants;
  private final Random random;
  private final List<Site> sites = new ArrayList<>();

  private RandomProblems(Kind kind, long seed, Set<Variant> variants) {
    this.kind = kind;
    this.variants = variants;
    random = scrambled(seed * Kind.values().length + kind.ordinal());
  }

  public static Problem of(Kind kind, long seed, Variant... variants) {
    return of(kind, seed, Set.of(variants));
  }

  public static Problem of(Kind kind, long seed, Set<Variant> variants) {
    return new RandomProblems(kind, seed, variants).draw(seed, MAX_CLUSTERS, MAX_SITES);
  }

  /** At most 5 clusters and 8 sites: few enough to visit every network. */
  public static Problem tiny(Kind kind, long seed, Variant... variants) {
    return tiny(kind, seed, Set.of(variants));
  }

  public static Problem tiny(Kind kind, long seed, Set<Variant> variants) {
    return new RandomProblems(kind, seed, variants).draw(seed, TINY_CLUSTERS, TINY_SITES);
  }

  /** Problems of each kind in turn, all with these variants. */
  public static Stream<Problem> stream(int count, Variant... variants) {
    return IntStream.range(0, count).mapToObj(seed -> of(kind(seed), seed, variants));
  }

  /** Problems of each kind in turn, each with {@link #someVariants}. */
  public static Stream<Problem> mixed(int count) {
    return IntStream.range(0, count).mapToObj(seed -> of(kind(seed), seed, someVariants(seed)));
  }

  /** As {@link #mixed}, but {@link #tiny}. */
  public static Stream<Problem> tinyMixed(int count) {
    return IntStream.range(0, count).mapToObj(seed -> tiny(kind(seed), seed, someVariants(seed)));
  }

  /** Each kind in turn. */
  public static Kind kind(long seed) {
    return Kind.values()[Math.floorMod(seed, Kind.values().length)];
  }

  /** A seeded combination of variants, which may be empty. */
  public static Set<Variant> someVariants(long seed) {
    Random random = scrambled(~seed);
    Set<Variant> chosen = EnumSet.noneOf(Variant.class);
    for (Variant variant : Variant.values()) {
      if (random.nextInt(variant == Variant.COLLIDING ? 10 : 3) == 0) {
        chosen.add(variant);
      }
    }
    return chosen;
  }

  /** The first draws of Random are alike for neighbouring seeds. */
  private static Random scrambled(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  private Problem draw(long seed, int maxClusters, int maxSites) {
    int least = kind == Kind.HUBS ? 5 : 3;
    int clusters =
        kind == Kind.THREE_CLUSTERS
            ? 3
            : Math.max(
                random.nextInt(least, maxClusters + 1), random.nextInt(least, maxClusters + 1));
    drawSites(
        clusters, kind == Kind.SINGLETONS ? clusters : random.nextInt(clusters + 1, maxSites + 1));
    String name = kind + " seed " + seed + " " + variants.stream().sorted().toList();
    Instance instance = new Instance(name, sites, costs());
    return new Problem(
        instance.withRequirements(requirements(instance)),
        variants.contains(Variant.LINK_SURVIVABILITY) ? Survivability.LINK : Survivability.SITE,
        variants.contains(Variant.RING) ? Topology.RING : Topology.ANY);
  }

  private void drawSites(int clusters, int count) {
    List<Integer> clusterOf = new ArrayList<>();
    for (int site = 0; site < count; site++) {
      clusterOf.add(site < clusters ? site : random.nextInt(clusters));
    }
    Collections.shuffle(clusterOf, random);
    for (int site = 0; site < count; site++) {
      Position position = new Position(random.nextInt(100), random.nextInt(100), false);
      double opening = random.nextInt(400) / (kind == Kind.DECIMAL ? 100.0 : 10.0);
      opening = kind == Kind.DECIMAL || kind == Kind.IRRATIONAL ? opening : Math.floor(opening);
      opening = variants.contains(Variant.OPENING_COSTS) ? opening : 0;
      sites.add(new Site("s" + site, "c" + clusterOf.get(site), null, position, opening));
    }
  }

  private LinkCosts costs() {
    return switch (kind) {
      case EUCLIDEAN -> distances(Metric.EUC_2D);
      case IRRATIONAL -> distances(Metric.PLANE);
      case SPARSE -> listed(0.6);
      case VERY_SPARSE -> listed(0.25 + 0.25 * random.nextDouble());
      case HUBS -> table((u, v) -> random.nextInt(1, 12) + (isHub(u) || isHub(v) ? 0 : 60));
      case DECIMAL -> table((u, v) -> random.nextInt(1, 1000) / 100.0);
      case ZERO_COSTS -> table((u, v) -> random.nextInt(5) < 2 ? 0 : random.nextInt(1, 6));
      case NON_METRIC, SINGLETONS, THREE_CLUSTERS -> table((u, v) -> random.nextInt(1, 100));
    };
  }

  private boolean isHub(int site) {
    return Set.of("c0", "c1").contains(sites.get(site).cluster());
  }

  private LinkCosts distances(Metric metric) {
    return new DistanceCosts(
        metric,
        sites.stream()
            .map(site -> new double[] {site.position().x(), site.position().y()})
            .toArray(double[][]::new));
  }

  private LinkCosts table(MatrixCosts.PairCost costs) {
    return MatrixCosts.of(sites.size(), costs);
  }

  private LinkCosts listed(double density) {
    ListedCosts.Builder links = new ListedCosts.Builder();
    for (int u = 0; u < sites.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density
            && !sites.get(u).cluster().equals(sites.get(v).cluster())) {
          links.add(u, v, random.nextInt(1, 100));
        }
      }
    }
    return links.build(sites.size());
  }

  /** Drawn around one favoured site per cluster, so that only COLLIDING ones contradict. */
  private Requirements requirements(Instance instance) {
    List<Integer> favoured = new ArrayList<>();
    for (int cluster = 0; cluster < instance.clusterCount(); cluster++) {
      int[] members = instance.sitesOf(cluster);
      favoured.add(members[random.nextInt(members.length)]);
    }
    List<Integer> all = IntStream.range(0, sites.size()).boxed().toList();
    List<Integer> others = all.stream().filter(site -> !favoured.contains(site)).toList();
    List<Link> links = links(instance, all);
    Set<Integer> requiredSites = some(Variant.REQUIRED_SITES, favoured, 2);
    Set<Integer> forbiddenSites = some(Variant.FORBIDDEN_SITES, others, 3);
    Set<Link> requiredLinks = some(Variant.REQUIRED_LINKS, links(instance, favoured), 4);
    Set<Link> forbiddenLinks = some(Variant.FORBIDDEN_LINKS, links, 1 + links.size() / 3);
    forbiddenLinks.removeAll(requiredLinks);
    requiredSites.addAll(some(Variant.COLLIDING, all, 2));
    forbiddenSites.addAll(some(Variant.COLLIDING, all, 1));
    requiredLinks.addAll(some(Variant.COLLIDING, links, 1));
    forbiddenLinks.addAll(some(Variant.COLLIDING, links, 3));
    return new Requirements(requiredSites, forbiddenSites, requiredLinks, forbiddenLinks);
  }

  private static List<Link> links(Instance instance, List<Integer> among) {
    return among.stream()
        .flatMap(u -> among.stream().filter(v -> u < v).map(v -> new Link(u, v)))
        .filter(link -> instance.cost(link.from(), link.to()) != LinkCosts.NO_LINK)
        .toList();
  }

  private <T> Set<T> some(Variant variant, List<T> items, int most) {
    Set<T> chosen = new HashSet<>();
    if (variants.contains(variant) && !items.isEmpty()) {
      random.ints(random.nextInt(most) + 1, 0, items.size()).forEach(i -> chosen.add(items.get(i)));
    }
    return chosen;
  }
}
