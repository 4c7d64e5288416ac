package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.Clustering;
import org.twinpath.format.InstanceFormat;
import org.twinpath.format.ParsedInstance;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.generate.CentreClustering;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.ExistingLinks;
import org.twinpath.model.Instance;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.Metric;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** An instance while it is read. A site whose cluster is not stated has {@link #NO_CLUSTER}. */
public final class InstanceBuilder {
  public static final String NO_CLUSTER = "";

  private final ReadContext context;
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final RequirementsBuilder requirements = new RequirementsBuilder();
  private final NeedsBuilder needs;
  private final DetailsBuilder details;
  private final LengthPrices pricing;
  private final TermsBuilder terms;
  private @Nullable LinksBuilder links;
  private @Nullable LinkCosts costs;
  private String name;
  private boolean hasStreets;

  public InstanceBuilder(String name, ReadContext context) {
    this.name = name;
    this.context = context;
    needs = new NeedsBuilder(context);
    details = new DetailsBuilder(context);
    pricing = new LengthPrices(context);
    terms = new TermsBuilder(context, pricing).ofFile();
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
    if (ids.putIfAbsent(site.id(), sites.size()) != null) {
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
    return ids.containsKey(id);
  }

  /** The site that was added under this id. */
  public Site site(String id) {
    return sites.get(indexOf(id));
  }

  public int indexOf(String id) {
    return Objects.requireNonNull(ids.get(id));
  }

  /** Gives another id to the site that was added under this one, which becomes its label. */
  public void rename(String id, String newId) {
    int at = Objects.requireNonNull(ids.get(id));
    Site old = sites.get(at);
    ids.put(newId, at);
    sites.set(at, old.withId(newId, id));
  }

  /** Says that links follow streets, whose junctions will be added as optional sites. */
  public void expectStreets() {
    hasStreets = true;
    needs.expectJunctions();
  }

  public DetailsBuilder details() {
    return details;
  }

  public TermsBuilder terms() {
    return terms;
  }

  public LengthPrices pricing() {
    return pricing;
  }

  /** The list of links. From the first call on, only listed links exist. */
  public LinksBuilder links() {
    if (links == null) {
      links = new LinksBuilder(sites, details, requirements, context);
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
    if (links != null && links.settleParallels()) {
      needs.expectJunctions();
    }
    Entrances.resolve(sites, hasStreets || listsLinks());
    if (sites.isEmpty() || (sites.size() < Instance.MIN_CLUSTERS && !needs.isInUse())) {
      throw new InvalidInputException(
          "Read as %s, the file has %s. A network that survives a failure needs at least 3."
              .formatted(format.id(), Messages.count(sites.size(), "site")));
    }
    if (links == null && costs == null) {
      throw new InvalidInputException(
          "The file has neither links nor coordinates. List the links, or give every site lat and"
              + " lon, or x and y.");
    }
    doubtRoundedIds();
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
              new Instance(
                  name, sites, links == null || addsStraightLinks() ? pairs() : links.build()),
              context.option(ReadOption.CLUSTERS).map(Integer::parseInt).orElse(usual));
      Collections.copy(sites, clustered.sites());
    }
    sites.replaceAll(site -> site.entryOf() == null ? site : site.withCluster(site.id()));
    return clustering;
  }

  /**
   * The instance, after {@link #cluster}.
   *
   * @param entries adds the drops that the needs call for, before the options name any link
   */
  public ParsedInstance finish(
      InstanceFormat format, Clustering clustering, UnaryOperator<Instance> entries) {
    if (links != null) {
      FreshIds vias = new FreshIds(FreshIds.VIA, sites);
      links.addParallels(position -> addJunction(vias.next(), position));
    }
    LinkCosts all = linkCosts();
    context.limits().checkName(name, () -> "The instance's name");
    // Some formats give a site its label or its cluster after it has been added.
    sites.forEach(site -> checkNames(site, () -> "Site " + quote(site.id())));
    Instance instance =
        new Instance(
            Messages.printable(name), sites, all, requirements.takeMarks(), details.build(all));
    instance = entries.apply(terms.applyTo(needs.applyTo(instance)));
    CostChanges changes = CostChanges.of(instance, context);
    if (changes.isCostly()) {
      pricing.noteMoney("the changed costs");
    }
    pricing.close(format == InstanceFormat.JSON);
    instance = requirements.applyTo(changes.applyTo(instance, context), context);
    needs.doubtIfNothingToDo(instance);
    if (context.isSet(ReadOption.NEW_LINKS)
        && links != null
        && !links.isEmpty()
        && instance.details().links().values().stream().noneMatch(LinkDetails::existing)) {
      context.note(
          NoteCode.NOTHING_EXISTS,
          "No listed link is marked as existing, so each is a candidate at its cost. If they all exist, set existingValues=*.");
    }
    if (ExistingLinks.areAll(instance)) {
      context.note(
          NoteCode.AUDIT,
          "Every link exists already, so the result is an audit of the network as it is. The option newLinks offers links to build.");
    }
    return new ParsedInstance(instance, format, clustering, context.notes());
  }

  /**
   * Adds an optional site that is a cluster of its own, under an id that {@link FreshIds} has
   * given.
   */
  public int addJunction(String id, @Nullable Position position) {
    int site = add(new Site(id, id, null, position, 0, Need.OPTIONAL), "The links");
    needs.state(site, Need.OPTIONAL);
    return site;
  }

  private boolean addsStraightLinks() {
    return context.addsStraightLinks() && !hasStreets;
  }

  private LinkCosts pairs() {
    return costs()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The options allPairs and newLinks need coordinates for every site."));
  }

  /**
   * The listed links, straight ones between all pairs, or the first with the second where they are
   * missing.
   */
  private LinkCosts linkCosts() {
    LinkCosts listed = links == null ? null : links.build();
    if (links != null && listed != null) {
      links.noteDropped(listed);
      if (links.isEmpty() && !addsStraightLinks()) {
        context.doubt(
            QuestionCode.UNREAD_LINKS,
            "The list of links is empty, so no two sites can be linked.",
            "go without links",
            costs().stream().map(any -> OfferedAnswer.allPairs()).toArray(OfferedAnswer[]::new));
      }
      if (!addsStraightLinks()) {
        return listed;
      }
    }
    LinkCosts straight = pairs() instanceof DistanceCosts distances ? priced(distances) : pairs();
    LinkCosts given = listed == null || links == null || links.isEmpty() ? null : listed;
    if (!context.linksAllPairs() && context.isSet(ReadOption.NEW_LINKS)) {
      return StraightLinks.nearest(
          sites,
          given == null ? new ListedCosts.Builder().build(sites.size()) : given,
          straight,
          context);
    }
    return given == null ? straight : StraightLinks.all(given, straight, context);
  }

  private LinkCosts priced(DistanceCosts distances) {
    LinkCosts priced = pricing.allPairs(distances);
    details.kilometresPerCost(pricing.kilometresPerCost() / distances.factor());
    return priced;
  }

  private void doubtRoundedIds() {
    List<String> rounded = sites.stream().map(Site::id).filter(Names::looksRounded).toList();
    if (rounded.stream().anyMatch(id -> id.contains("+")) || 2 * rounded.size() > sites.size()) {
      context.doubt(
          QuestionCode.IDS,
          "Ids such as "
              + quote(rounded.get(0))
              + " look rounded by a spreadsheet, so different sites may have merged. Export them again as text.",
          "keep the ids as they stand");
    }
  }

  /** Refuses sites without a cluster, for a file that states clusters. */
  public void checkAllClustered() {
    List<String> without =
        sites.stream()
            .filter(site -> site.cluster().isEmpty() && site.entryOf() == null)
            .map(Site::id)
            .toList();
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
              context.doubt(
                  QuestionCode.UNUSED_OPTION,
                  "The file states its clusters, so clusters="
                      + value
                      + " cannot apply. To make others, list their field in unusedFields.",
                  "keep the file's clusters"));
      return Clustering.GIVEN;
    }
    if (asked.isPresent()) {
      return asked.get().equals(ReadContext.SINGLETONS) ? Clustering.SINGLETONS : Clustering.CENTRE;
    }
    return format == InstanceFormat.TSPLIB ? Clustering.CENTRE : Clustering.SINGLETONS;
  }
}
