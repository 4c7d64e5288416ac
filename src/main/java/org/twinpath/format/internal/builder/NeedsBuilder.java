package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.NeedWords;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Instance;
import org.twinpath.model.Need;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/**
 * Settles the need of each cluster: the one that an option lists it under, else the highest that
 * its sites state, else the default.
 */
public final class NeedsBuilder {
  /** The options that list sites by their need. */
  public static final List<ReadOption> OPTIONS = ListedNeeds.OPTIONS;

  private static final String NOTHING_CHANGED =
      "Sites are protected by default, so protectedSites changed nothing. Set defaultNeed to"
          + " connected or optional for the other sites.";
  private static final String GIVE_NEEDS =
      " Give sites a need, or list them in protectedSites or connectedSites.";

  private final ReadContext context;
  private final Map<Need, BitSet> stated = new EnumMap<>(Need.class);
  private Need byDefault;
  private boolean expectsJunctions;

  public NeedsBuilder(ReadContext context) {
    this.context = context;
    byDefault = defaultOption().orElse(Need.PROTECTED);
  }

  /** Whether a warning is about the needs as they were settled, and not about the file. */
  public static boolean isAboutOutcome(String warning) {
    return warning.equals(NOTHING_CHANGED) || warning.endsWith(GIVE_NEEDS);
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

  public boolean isStated(int site) {
    return statedBy(site) != null;
  }

  /** Says that junctions will be added, so that not all clusters are protected. */
  public void expectJunctions() {
    expectsJunctions = true;
  }

  /** Takes back all that was stated, when a field turns out to hold something else. */
  public void forgetStated() {
    stated.clear();
  }

  /** Whether the file or an option says anything of needs. If not, all are protected. */
  boolean isInUse() {
    return expectsJunctions
        || !stated.isEmpty()
        || byDefault != Need.PROTECTED
        || OPTIONS.stream().anyMatch(option -> context.option(option).isPresent());
  }

  /** The instance in which every site has the need of its cluster. */
  public Instance applyTo(Instance instance) {
    if (!isInUse()) {
      return instance;
    }
    Map<Integer, Need> listed = ListedNeeds.byCluster(instance, context);
    Need[] needs = new Need[instance.clusterCount()];
    Arrays.setAll(needs, c -> listed.containsKey(c) ? listed.get(c) : ofFile(instance, c));
    List<Site> sites =
        IntStream.range(0, instance.siteCount())
            .mapToObj(site -> instance.site(site).withNeed(needs[instance.clusterOf(site)]))
            .toList();
    Instance settled = instance.withSites(sites);
    warnIfNothingToJoin(settled);
    if (stated.isEmpty()
        && defaultOption().isEmpty()
        && !listed.isEmpty()
        && settled.isAllProtected()) {
      context.warn(NOTHING_CHANGED);
    }
    return settled;
  }

  private Need ofFile(Instance instance, int cluster) {
    Need highest = null;
    boolean differ = false;
    for (int site : instance.sitesOf(cluster)) {
      Need need = statedBy(site);
      if (need != null) {
        differ |= highest != null && highest != need;
        highest = highest == null ? need : highest.max(need);
      }
    }
    if (highest == null) {
      return byDefault;
    }
    if (differ) {
      context.warnOnce(
          "different needs",
          ("The sites of cluster %s state different needs, so it has the highest, %s. The same"
                  + " goes for any other such cluster.")
              .formatted(quote(instance.clusterId(cluster)), Choices.id(highest)));
    }
    return highest;
  }

  private @Nullable Need statedBy(int site) {
    for (Map.Entry<Need, BitSet> sites : stated.entrySet()) {
      if (sites.getValue().get(site)) {
        return sites.getKey();
      }
    }
    return null;
  }

  private void warnIfNothingToJoin(Instance instance) {
    BitSet inNeed = new BitSet();
    IntStream.range(0, instance.clusterCount())
        .filter(cluster -> instance.need(cluster) != Need.OPTIONAL)
        .forEach(inNeed::set);
    Requirements requirements = instance.requirements();
    requirements.requiredSites().forEach(site -> inNeed.set(instance.clusterOf(site)));
    if (inNeed.cardinality() > 1 || !requirements.requiredLinks().isEmpty()) {
      return;
    }
    context.warn(
        (inNeed.isEmpty()
                ? "No site is protected or connected, so the cheapest network is empty."
                : "Only "
                    + quote(instance.clusterId(inNeed.nextSetBit(0)))
                    + " is protected or connected, so the cheapest network is one site with no"
                    + " link.")
            + GIVE_NEEDS);
  }
}
