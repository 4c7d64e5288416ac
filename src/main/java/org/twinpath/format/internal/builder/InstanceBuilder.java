package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Clustering;
import org.twinpath.format.InstanceFormat;
import org.twinpath.format.ParsedInstance;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.generate.CentreClustering;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Requirements;
import org.twinpath.model.Site;

/** An instance while it is read. A site whose cluster is not stated has {@link #NO_CLUSTER}. */
public final class InstanceBuilder {
  public static final String NO_CLUSTER = "";

  private final ReadContext context;
  private final List<Site> sites = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final RequirementsBuilder requirements = new RequirementsBuilder();
  private final NeedsBuilder needs;
  private final DetailsBuilder details;
  private final Pricing pricing;
  private @Nullable LinksBuilder links;
  private @Nullable LinkCosts costs;
  private String name;

  public InstanceBuilder(String name, ReadContext context) {
    this.name = name;
    this.context = context;
    needs = new NeedsBuilder(context);
    details = new DetailsBuilder(context);
    pricing = new Pricing(context, this::positions);
  }

  public ReadContext context() {
    return context;
  }

  public void name(String newName) {
    if (!newName.isBlank()) {
      name = newName;
    }
  }

  /** Adds a site and returns its index. */
  public int add(Site site, String place) {
    context.limits().checkSites(sites.size() + 1L);
    checkNames(site, () -> place);
    if (!site.id().codePoints().allMatch(Messages::isPrintable)) {
      throw fault(
          place, "the id " + quote(site.id()) + " holds a line break or a control character.");
    }
    if (!ids.add(site.id())) {
      throw fault(
          place,
          "an earlier site has the id "
              + quote(site.id())
              + (Names.looksRounded(site.id())
                  ? " too. It looks rounded by a spreadsheet: export the ids again as text."
                  : " too. Give each site its own id, or name another field in idField."));
    }
    sites.add(site);
    return sites.size() - 1;
  }

  private void checkNames(Site site, Supplier<String> place) {
    Limits limits = context.limits();
    limits.checkName(site.id(), () -> place.get() + ": the id");
    limits.checkName(site.cluster(), () -> place.get() + ": the cluster");
    limits.checkName(site.label(), () -> place.get() + ": the label");
  }

  /** Adds sites that have nothing but the numbers from 1 as their ids. */
  public void addNumbered(long count, String place) {
    context.limits().checkSites(count);
    for (int id = 1; id <= count; id++) {
      add(new Site(String.valueOf(id), NO_CLUSTER), place);
    }
  }

  /** The sites so far. A reader may replace one by another with the same id. */
  public List<Site> sites() {
    return sites;
  }

  /** Those of the sites that have one. */
  public List<Position> positions() {
    return sites.stream().map(Site::position).filter(Objects::nonNull).toList();
  }

  public boolean hasId(String id) {
    return ids.contains(id);
  }

  public DetailsBuilder details() {
    return details;
  }

  public Pricing pricing() {
    return pricing;
  }

  /** The list of links. From the first call on, only listed links exist. */
  public LinksBuilder links() {
    if (links == null) {
      links = new LinksBuilder(sites, details, context);
    }
    return links;
  }

  public boolean listsLinks() {
    return links != null;
  }

  public RequirementsBuilder requirements() {
    return requirements;
  }

  public NeedsBuilder needs() {
    return needs;
  }

  /** Sets the costs of all pairs, which count unless links are listed. */
  public void costs(LinkCosts allPairs) {
    costs = allPairs;
    if (allPairs instanceof DistanceCosts distances && distances.metric().isSpherical()) {
      pricing.unitIs(
          (distances.metric() == Metric.GEOM ? LengthUnit.M : LengthUnit.KM).kilometres());
    }
  }

  public Optional<LinkCosts> costs() {
    return Optional.ofNullable(costs);
  }

  /** Settles the clusters of the sites so far. A site that is added later needs its own. */
  public Clustering cluster(InstanceFormat format) {
    if (sites.isEmpty() || (sites.size() < Instance.MIN_CLUSTERS && !needs.isInUse())) {
      throw new InvalidInputException(
          "Read as "
              + format.id()
              + ", the file has "
              + Messages.count(sites.size(), "site")
              + ". A network that survives a failure needs at least 3.");
    }
    if (links == null && costs == null) {
      throw new InvalidInputException(
          "The file has neither links nor coordinates. List the links, or give every site lat and"
              + " lon, or x and y.");
    }
    Oddities.warn(sites, context);
    Clustering clustering = clustering(format);
    if (clustering != Clustering.GIVEN) {
      sites.replaceAll(site -> site.withCluster(site.id()));
    }
    if (needs.isInUse()) {
      // Needs are settled once the clusters are, and only protected clusters must number three.
      sites.replaceAll(site -> site.withNeed(Need.OPTIONAL));
    }
    if (clustering == Clustering.CENTRE) {
      int usual = CentreClustering.usualCount(sites.size());
      Instance clustered =
          CentreClustering.cluster(
              new Instance(name, sites, links == null ? costs().orElseThrow() : links.build()),
              context.option(ReadOption.CLUSTERS).map(Integer::parseInt).orElse(usual));
      Collections.copy(sites, clustered.sites());
    }
    return clustering;
  }

  /** The instance, after {@link #cluster}. */
  public ParsedInstance finish(InstanceFormat format, Clustering clustering) {
    LinkCosts all = links == null ? costs().orElseThrow() : links.build();
    if (all instanceof DistanceCosts distances) {
      all = pricing.allPairs(distances);
      details.kilometresPerCost(pricing.kilometresPerCost() / distances.factor());
    }
    pricing.warn(sites);
    context.limits().checkName(name, () -> "The instance's name");
    // Some formats give a site its label or its cluster after it has been added.
    sites.forEach(site -> checkNames(site, () -> "Site " + quote(site.id())));
    Instance instance =
        new Instance(Messages.printable(name), sites, all, Requirements.NONE, details.build(all));
    if (links != null) {
      links.warnOfDropped(instance);
    }
    instance = CostChanges.of(instance, context).applyTo(instance, context);
    instance = needs.applyTo(requirements.applyTo(instance, context));
    return new ParsedInstance(instance, format, clustering, context.notes());
  }

  /** Refuses sites without a cluster, for a file that states clusters. */
  public void checkAllClustered() {
    List<String> without =
        sites.stream().filter(site -> site.cluster().isEmpty()).map(Site::id).toList();
    if (!without.isEmpty()) {
      throw new InvalidInputException(
          "No cluster is given for "
              + without.size()
              + " of the "
              + sites.size()
              + " sites: "
              + Messages.some(without)
              + ". Put every site in a cluster, or remove it. In a table, NA and null count as blank.");
    }
  }

  private Clustering clustering(InstanceFormat format) {
    Optional<String> asked = context.option(ReadOption.CLUSTERS);
    if (sites.stream().anyMatch(site -> !site.cluster().isEmpty())) {
      checkAllClustered();
      asked.ifPresent(
          value ->
              context.warn(
                  "The file states its clusters, so clusters=" + value + " was not used."));
      return Clustering.GIVEN;
    }
    if (asked.isPresent()) {
      return asked.get().equals(ReadContext.SINGLETONS) ? Clustering.SINGLETONS : Clustering.CENTRE;
    }
    if (format == InstanceFormat.TSPLIB) {
      context.warn(
          "The file has no clusters, so centre clustering made "
              + CentreClustering.usualCount(sites.size())
              + ". Set clusters to another number, or to singletons to connect every site.");
      return Clustering.CENTRE;
    }
    if (!needs.isInUse()) {
      context.warn("The file has no clusters, so each site is its own and all are connected.");
    }
    return Clustering.SINGLETONS;
  }
}
