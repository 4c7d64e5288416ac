package org.twinpath.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.duty.Budget;
import org.twinpath.model.duty.Duties;

/**
 * An instance together with the kind of network wanted, as algorithms see it: whatever the
 * requirements rule out is hidden. A site is <em>usable</em> unless it is forbidden or another site
 * of its cluster is required, and links exist between usable sites only. What remains for an
 * algorithm to honour is {@link #requiredLinks()} and, if it has opted in to the problem's {@link
 * #features()}, each cluster's {@link #need} and the {@link #protectedGroups()}.
 */
public final class Problem {
  private final Instance instance;
  private final Survivability survivability;
  private final Topology topology;
  private final Protection protection;
  private final Failures failures = new Failures(this);
  private final Need[] needs;
  private final boolean[] usable;
  private final boolean[] touchesForbiddenLink;
  private final int[][] usableSites;
  private final Drops drops;
  private final Set<Link> bannedLinks;
  private final List<Integer> sources;
  private final EnumSet<Feature> features;

  /** Made when first asked for, under this object's lock, since a town's take a moment. */
  private @Nullable Duties duties;

  /** Found when first asked for. Two threads that both find them get equal lists. */
  private volatile @Nullable List<List<Integer>> groups;

  private boolean groupsGiven;

  private @Nullable Budget budget;

  /** Found when first asked for. Two threads that both find them get equal sets. */
  private volatile @Nullable Set<Link> required;

  /** Made when first asked for. Two threads that both make one get the same answers. */
  private volatile @Nullable ChoiceStandard standard;

  public Problem(Instance instance) {
    this(instance, Survivability.SITE, Topology.ANY);
  }

  public Problem(Instance instance, Survivability survivability, Topology topology) {
    this(instance, survivability, topology, Protection.STRICT);
  }

  /**
   * Creates a problem.
   *
   * @throws InvalidInputException for a ring with connected clusters or with best effort
   */
  public Problem(
      Instance instance, Survivability survivability, Topology topology, Protection protection) {
    this.protection = protection;
    needs = new Need[instance.clusterCount()];
    Arrays.setAll(needs, instance::need);
    this.instance = instance;
    this.survivability = survivability;
    this.topology = topology;
    Requirements requirements = instance.requirements();
    usable = new boolean[instance.siteCount()];
    Arrays.fill(usable, true);
    requirements.forbiddenSites().forEach(site -> usable[site] = false);
    Set<Integer> wanted = new HashSet<>(requirements.requiredSites());
    for (Link link : requirements.requiredLinks()) {
      wanted.add(link.from());
      wanted.add(link.to());
    }
    Map<Integer, List<Integer>> requiredByCluster =
        wanted.stream().collect(Collectors.groupingBy(instance::clusterOf));
    for (Map.Entry<Integer, List<Integer>> entry : requiredByCluster.entrySet()) {
      int cluster = entry.getKey();
      List<Integer> sites = entry.getValue();
      needs[cluster] =
          needs[cluster].max(topology == Topology.RING ? Need.PROTECTED : Need.CONNECTED);
      for (int other : instance.sitesOf(cluster)) {
        usable[other] &= sites.size() == 1 && other == sites.get(0);
      }
    }

    bannedLinks = new HashSet<>(requirements.forbiddenLinks());
    drops =
        new Drops(
            instance,
            link ->
                usable[link.from()]
                    && usable[link.to()]
                    && !requirements.forbiddenLinks().contains(link));
    bannedLinks.addAll(drops.withdrawn());
    touchesForbiddenLink = new boolean[usable.length];
    for (Link link : bannedLinks) {
      touchesForbiddenLink[link.from()] = true;
      touchesForbiddenLink[link.to()] = true;
    }
    usableSites = new int[instance.clusterCount()][];
    Arrays.setAll(
        usableSites,
        cluster -> Arrays.stream(instance.sitesOf(cluster)).filter(site -> usable[site]).toArray());
    sources = clustersWhose(Need::isSource);
    features = Features.of(this);
    budget = features.contains(Feature.BUDGET) ? Budget.of(this) : null;
    if (topology == Topology.RING) {
      checkRing();
    }
  }

  private void checkRing() {
    Feature.unknownIn(this, Feature.NEEDS)
        .ifPresent(
            words -> {
              throw new InvalidInputException(
                  "topology=ring cannot go with " + words + ". Use topology=any.");
            });
    if (failures.excuseUnavoidable()) {
      throw new InvalidInputException(
          "topology=ring cannot go with protection=best-effort, since a ring has no weak point."
              + " Leave out one of the two.");
    }
    for (int cluster = 0; cluster < needs.length; cluster++) {
      if (instance.need(cluster).isOnlyConnected()) {
        throw new InvalidInputException(
            ("topology=ring protects every site on the ring, but cluster \"%s\" has the need"
                    + " connected. Make it protected or optional, or use topology=any.")
                .formatted(instance.clusterId(cluster)));
      }
    }
  }

  /**
   * This problem under best effort, with its {@link #protectedGroups} given and not derived from
   * its links. That is how a piece cut from a larger problem keeps its meaning.
   */
  public Problem withProtectedGroups(List<List<Integer>> given) {
    Problem problem = new Problem(instance, survivability, topology, Protection.BEST_EFFORT);
    problem.groups = given.stream().map(List::copyOf).toList();
    problem.groupsGiven = true;
    return problem;
  }

  /**
   * Whether the choice of sites may keep every network from meeting the {@link #protectedGroups},
   * so that best effort then asks for the least exposed one. The solver gives separators and
   * heuristics only problems for which this is false.
   */
  public boolean weighsExposure() {
    return failures.excuseUnavoidable()
        && !groupsGiven
        && budget == null
        && Arrays.stream(usableSites).anyMatch(sites -> sites.length > 1)
        && hasProtection();
  }

  /**
   * Whether some protected cluster has a source, or another protected one, to be protected towards.
   */
  public boolean hasProtection() {
    return protectedClusters().size() > (sources.isEmpty() ? 1 : 0);
  }

  ChoiceStandard standard() {
    ChoiceStandard known = standard;
    if (known == null) {
      known = new ChoiceStandard(this);
      standard = known;
    }
    return known;
  }

  public Protection protection() {
    return protection;
  }

  /** Empty for the plain problem, in which every cluster is protected against every failure. */
  public Set<Feature> features() {
    return EnumSet.copyOf(features);
  }

  /**
   * Whether the problem has sources, risks, digs, entries, limits on routes or a budget. Its {@link
   * #duties} then say what a network must survive.
   */
  public boolean hasDuties() {
    return !Feature.NEEDS.containsAll(features);
  }

  /** Each failure that a network must survive, with the sites that must stay joined through it. */
  public synchronized Duties duties() {
    if (duties == null) {
      duties = Duties.of(this);
    }
    return duties;
  }

  /** This problem with its {@link #duties} as they are, whether or not some network meets them. */
  public Problem withBindingDuties() {
    return withDuties(instance, whole -> duties());
  }

  /**
   * This problem on some of its sites. Best effort then excuses a site from what would cut it off
   * with all links between those sites built.
   */
  public Problem onSites(BitSet sites) {
    Requirements given = instance.requirements();
    Set<Integer> others =
        IntStream.range(0, siteCount())
            .filter(site -> !sites.get(site))
            .boxed()
            .collect(Collectors.toSet());
    return withDuties(
        instance.withRequirements(
            new Requirements(given.requiredSites(), others, given.requiredLinks(), bannedLinks)),
        duties()::onSitesOf);
  }

  public Optional<Budget> budget() {
    return Optional.ofNullable(budget);
  }

  /** This problem, which has a budget, with another one. */
  public Problem withBudget(Budget other) {
    Problem problem = withBindingDuties();
    problem.budget = other;
    return problem;
  }

  /**
   * The number of the variable that says whether a protected site is chosen and gets its
   * protection. It is the site's own y, except under a budget. There it is a further one, z, whose
   * number comes after all sites'.
   */
  public int protectionOf(int site) {
    return budget == null ? site : siteCount() + site;
  }

  private Problem withDuties(Instance changed, Function<Problem, Duties> source) {
    Problem problem = new Problem(changed, survivability, topology, protection);
    problem.features.addAll(features);
    problem.groups = List.of();
    problem.groupsGiven = true;
    problem.duties = source.apply(problem);
    return problem;
  }

  public Drops drops() {
    return drops;
  }

  /** The clusters that are sources, in rising order. */
  public List<Integer> sources() {
    return sources;
  }

  /** The usable sites of all sources, as a new array. */
  public int[] sourceSites() {
    return sources.stream().flatMapToInt(cluster -> Arrays.stream(usableSites[cluster])).toArray();
  }

  /** The network of these links, with the cheapest site of each source that they do not reach. */
  public Network networkOf(Collection<Link> links) {
    BitSet reached = new BitSet();
    for (Link link : links) {
      reached.set(clusterOf(link.from()));
      reached.set(clusterOf(link.to()));
    }
    List<Integer> alone =
        sources.stream()
            .filter(cluster -> !reached.get(cluster))
            .flatMap(
                cluster ->
                    Arrays.stream(usableSites[cluster])
                        .boxed()
                        .min(Comparator.comparingDouble(this::openingCost))
                        .stream())
            .toList();
    return Network.of(instance, alone, links);
  }

  /**
   * A cluster's need. An optional cluster with a required site or link counts as connected, and in
   * a ring as protected.
   */
  public Need need(int cluster) {
    return needs[cluster];
  }

  /**
   * Groups of two or more clusters, each in rising order, that say all there is to say about
   * failures: a network must have a site of each, and the loss of one link, or where {@link
   * #survivesSiteLoss} of one other site, must not part two of the same group.
   *
   * <p>Under strict protection the protected clusters are the one group. Under best effort there is
   * a group for each block of the graph of clusters that has a cycle and lies between protected
   * clusters. It holds the clusters, of any need, through which those reach the block. Where the
   * problem {@link #weighsExposure}, these groups bind only if some network meets them.
   *
   * <p>Where the problem {@link #hasDuties}, those say more. With sources or single entries there
   * are no groups.
   */
  public List<List<Integer>> protectedGroups() {
    List<List<Integer>> known = groups;
    if (known == null) {
      known =
          features.contains(Feature.SOURCES) || features.contains(Feature.SINGLE_ENTRIES)
              ? List.of()
              : failures.groups();
      groups = known;
    }
    return known;
  }

  /** The clusters that are promised all that this need promises, in rising order. */
  public List<Integer> clustersWith(Need least) {
    return switch (least) {
      case OPTIONAL -> clustersWhose(need -> true);
      case CONNECTED -> clustersInNeed();
      case PROTECTED -> protectedClusters();
      case SOURCE -> sources;
    };
  }

  /** The clusters of which every network has a site, in rising order. */
  public List<Integer> clustersInNeed() {
    return clustersWhose(need -> !need.isOptional());
  }

  /** The clusters that must keep a route after a failure, in rising order. */
  public List<Integer> protectedClusters() {
    return clustersWhose(Need::isProtected);
  }

  private List<Integer> clustersWhose(Predicate<Need> need) {
    return IntStream.range(0, needs.length).filter(c -> need.test(needs[c])).boxed().toList();
  }

  /** The failures that a network must survive, and those from which it is excused. */
  public Failures failures() {
    return failures;
  }

  public Instance instance() {
    return instance;
  }

  public Survivability survivability() {
    return survivability;
  }

  public Topology topology() {
    return topology;
  }

  /** Whether the loss of a site must be survived, as it is by every ring. */
  public boolean survivesSiteLoss() {
    return failures.includeSites();
  }

  public int siteCount() {
    return usable.length;
  }

  public int clusterCount() {
    return usableSites.length;
  }

  public int clusterOf(int site) {
    return instance.clusterOf(site);
  }

  public boolean isUsable(int site) {
    return usable[site];
  }

  /**
   * The usable sites of a cluster in rising order, as a new array. Empty if requirements collide.
   */
  public int[] sitesOf(int cluster) {
    return usableSites[cluster].clone();
  }

  /** The usable sites of these clusters. */
  public int[] sitesOf(BitSet clusters) {
    return clusters.stream().flatMap(cluster -> Arrays.stream(usableSites[cluster])).toArray();
  }

  public double openingCost(int site) {
    return instance.site(site).openingCost();
  }

  /** Under duties these include the free existing links between sites that every network has. */
  public Set<Link> requiredLinks() {
    Set<Link> known = required;
    if (known == null) {
      known =
          hasDuties() ? ExistingLinks.withRequired(this) : instance.requirements().requiredLinks();
      required = known;
    }
    return known;
  }

  /** The cost of a link that a network may use, else {@link LinkCosts#NO_LINK}. */
  public double cost(int u, int v) {
    return allows(u, v) ? instance.cost(u, v) : LinkCosts.NO_LINK;
  }

  /** Visits the links of {@code site} that a network may use. */
  public void forEachLink(int site, LinkCosts.Visitor visitor) {
    instance.forEachLink(
        site,
        (other, cost) -> {
          if (allows(site, other)) {
            visitor.visit(other, cost);
          }
        });
  }

  private boolean allows(int u, int v) {
    return usable[u]
        && usable[v]
        && !(touchesForbiddenLink[u]
            && touchesForbiddenLink[v]
            && bannedLinks.contains(new Link(u, v)));
  }
}
