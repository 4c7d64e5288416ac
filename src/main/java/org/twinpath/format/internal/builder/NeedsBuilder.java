package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.NeedWords;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;
import tools.jackson.databind.JsonNode;

/**
 * Settles the need of each cluster: the one that an option lists it under, else the highest that
 * its sites state, else the default.
 */
public final class NeedsBuilder {
  /** The options that list sites by their need. */
  public static final List<ReadOption> OPTIONS = ListedNeeds.OPTIONS;

  private final ReadContext context;
  private final Map<Need, BitSet> stated = new EnumMap<>(Need.class);

  /** These wait until all sites are known. */
  private final List<Consumer<SiteIndex>> lists = new ArrayList<>();

  private Need byDefault;
  private boolean expectsJunctions;

  public NeedsBuilder(ReadContext context) {
    this.context = context;
    byDefault = defaultOption().orElse(Need.PROTECTED);
  }

  /** The value of {@link ReadOption#DEFAULT_NEED}. */
  public Optional<Need> defaultOption() {
    return context.option(ReadOption.DEFAULT_NEED).flatMap(NeedWords::read);
  }

  /** Sets the need of sites that state none, for a format in which the option means another. */
  public void byDefault(Need need) {
    byDefault = need;
  }

  public void state(int site, Need need) {
    stated.computeIfAbsent(need, key -> new BitSet()).set(site);
  }

  /** Takes what a JSON instance lists under the name of one of the {@link #OPTIONS}. */
  public void list(ReadOption kind, JsonNode items, String place) {
    if (!items.isArray()) {
      throw fault(place, "this must be a list.");
    }
    lists.add(
        index ->
            items.forEach(
                item -> state(index.find(Json.text(item), place), ListedNeeds.needOf(kind))));
  }

  public boolean isStated(int site) {
    return statedFor(site).findAny().isPresent();
  }

  /** Says that junctions will be added, so that not all clusters are protected. */
  public void expectJunctions() {
    expectsJunctions = true;
  }

  /** Whether the cluster of a site may stay out of the network, as far as the site itself says. */
  public boolean isOptional(int site) {
    return statedFor(site).reduce(Need::max).orElse(byDefault).isOptional();
  }

  /** Whether a site is protected or a source, or a list that is not yet resolved may make it so. */
  public boolean mayBeProtected(int site) {
    return statedFor(site)
            .reduce(Need::max)
            .map(need -> need.isProtected() || need.isSource())
            .orElse(byDefault.isProtected())
        || !lists.isEmpty()
        || context.isSet(ReadOption.PROTECTED_SITES)
        || context.isSet(ReadOption.SOURCE_SITES);
  }

  /** Whether the file or an option says anything of needs. If not, all are protected. */
  boolean isInUse() {
    return expectsJunctions
        || !stated.isEmpty()
        || !lists.isEmpty()
        || !byDefault.isProtected()
        || OPTIONS.stream().anyMatch(option -> context.option(option).isPresent());
  }

  /** The instance in which every site has the need of its cluster. */
  public Instance applyTo(Instance instance) {
    if (!isInUse()) {
      return instance;
    }
    lists.forEach(list -> list.accept(new SiteIndex(instance.sites())));
    Map<Integer, Need> listed = ListedNeeds.byCluster(instance, context);
    Need[] needs = new Need[instance.clusterCount()];
    String unstated = null;
    boolean singledOut = false;
    for (int cluster = 0; cluster < needs.length; cluster++) {
      Need ofFile = ofFile(instance, cluster, listed.containsKey(cluster));
      Need given = listed.getOrDefault(cluster, ofFile);
      needs[cluster] = Objects.requireNonNullElse(given, byDefault);
      unstated = given == null && unstated == null ? instance.clusterId(cluster) : unstated;
      singledOut |=
          given == Need.PROTECTED
              && (ofFile == null
                  || (ofFile == Need.PROTECTED && !stated.containsKey(Need.CONNECTED)));
    }
    if (singledOut && unstated != null && byDefault.isProtected() && defaultOption().isEmpty()) {
      askForDefault(unstated);
    }
    List<Site> sites =
        IntStream.range(0, instance.siteCount())
            .mapToObj(site -> instance.site(site).withNeed(needs[instance.clusterOf(site)]))
            .toList();
    return instance.withSites(sites);
  }

  /**
   * Whoever marks some sites as protected, and none as connected, hardly means that all are
   * protected.
   */
  private void askForDefault(String cluster) {
    context.ask(
        QuestionCode.NEEDS,
        "Some sites are marked as protected, while "
            + quote(cluster)
            + " and any others like it have no need.",
        Stream.of(Need.CONNECTED, Need.OPTIONAL, Need.PROTECTED)
            .map(Choices::id)
            .map(need -> OfferedAnswer.of("make those " + need, ReadOption.DEFAULT_NEED, need))
            .toArray(OfferedAnswer[]::new));
  }

  private @Nullable Need ofFile(Instance instance, int cluster, boolean overridden) {
    List<Need> needs =
        Arrays.stream(instance.sitesOf(cluster))
            .boxed()
            .flatMap(this::statedFor)
            .distinct()
            .toList();
    if (needs.size() > 1 && !overridden) {
      context.doubt(
          QuestionCode.MIXED_NEEDS,
          "The sites of cluster "
              + quote(instance.clusterId(cluster))
              + " state different needs, but a cluster has one, since only one of its sites is built.",
          "give each cluster the highest need among its sites");
    }
    return needs.stream().reduce(Need::max).orElse(null);
  }

  /** A site has several if its own field and a list of the file disagree. */
  private Stream<Need> statedFor(int site) {
    return stated.entrySet().stream()
        .filter(sites -> sites.getValue().get(site))
        .map(Map.Entry::getKey);
  }

  /** For the instance with all its needs and requirements. */
  public void doubtIfNothingToDo(Instance instance) {
    if (!isInUse()) {
      return;
    }
    boolean hasSources = instance.sites().stream().anyMatch(site -> site.need().isSource());
    BitSet inNeed = new BitSet();
    BitSet protectedOnes = new BitSet();
    for (int cluster = 0; cluster < instance.clusterCount(); cluster++) {
      inNeed.set(
          cluster, !instance.need(cluster).isOptional() && !instance.need(cluster).isSource());
      protectedOnes.set(cluster, instance.need(cluster).isProtected());
    }
    Requirements requirements = instance.requirements();
    requirements.requiredSites().forEach(site -> inNeed.set(instance.clusterOf(site)));
    if (inNeed.cardinality() < (hasSources ? 1 : 2) && requirements.requiredLinks().isEmpty()) {
      context.doubt(
          QuestionCode.NOTHING_TO_JOIN,
          inNeed.isEmpty()
              ? "No site is protected or connected, so the cheapest network has no link."
              : "Only "
                  + quote(instance.clusterId(inNeed.nextSetBit(0)))
                  + " is protected or connected, so the cheapest network is one site with no link.",
          "solve that all the same",
          OfferedAnswer.of(
              "list the sites to join", ReadOption.CONNECTED_SITES, OfferedAnswer.TO_FILL_IN));
    } else if (protectedOnes.cardinality() == 1 && !hasSources) {
      context.doubt(
          QuestionCode.ONE_PROTECTED,
          "Only "
              + quote(instance.clusterId(protectedOnes.nextSetBit(0)))
              + " is protected, and no site is a source, so it has nothing to be protected towards.",
          "give it one route",
          OfferedAnswer.of(
              "name the exchange that it must reach",
              ReadOption.SOURCE_SITES,
              OfferedAnswer.TO_FILL_IN),
          OfferedAnswer.of(
              "list it with another protected site",
              ReadOption.PROTECTED_SITES,
              OfferedAnswer.TO_FILL_IN));
    }
  }
}
