package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.OptionNumbers;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Details;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Links;
import org.twinpath.model.ListedCosts;
import org.twinpath.model.MatrixCosts;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** The costs that options give to sites and links. Of two for the same, the later counts. */
public record CostChanges(Map<Integer, Double> sites, Map<Link, Double> links) {
  public static final List<ReadOption> OPTIONS =
      List.of(ReadOption.SITE_COSTS, ReadOption.LINK_COSTS);

  /** An item of a list, parted into what it names and the cost. */
  private record Priced(JsonNode subject, double cost) {}

  /** Refuses an unknown site, a link that no network could use, and a bad cost. */
  public static CostChanges of(Instance instance, ReadContext context) {
    CostChanges changes = new CostChanges(new TreeMap<>(), new TreeMap<>());
    if (OPTIONS.stream().allMatch(option -> context.option(option).isEmpty())) {
      return changes;
    }
    SiteIndex index = new SiteIndex(instance.sites());
    String place = "Option " + ReadOption.SITE_COSTS.key();
    for (JsonNode item : context.items(ReadOption.SITE_COSTS)) {
      Priced site = priced(item, ReadOption.SITE_COSTS, context);
      changes.sites.put(index.find(Json.text(site.subject), place), site.cost);
    }
    place = "Option " + ReadOption.LINK_COSTS.key();
    for (JsonNode item : context.items(ReadOption.LINK_COSTS)) {
      Priced priced = priced(item, ReadOption.LINK_COSTS, context);
      Link link = index.findLink(priced.subject, place);
      if (instance.clusterOf(link.from()) == instance.clusterOf(link.to())) {
        throw fault(
            place,
            Messages.pair(instance.sites(), link)
                + " lies inside a cluster, where there are no links.");
      }
      List<Link> pieces = LinkPieces.of(instance, link);
      double whole =
          pieces.stream().mapToDouble(piece -> instance.detailsOf(piece).kilometres()).sum();
      for (Link piece : pieces) {
        double share =
            pieces.size() > 1 && whole > 0
                ? instance.detailsOf(piece).kilometres() / whole
                : 1.0 / pieces.size();
        changes.links.put(piece, share * priced.cost);
      }
    }
    return changes;
  }

  private static Priced priced(JsonNode item, ReadOption option, ReadContext context) {
    int ids = option == ReadOption.SITE_COSTS ? 1 : 2;
    if (item.isArray() && item.size() == ids + 1) {
      JsonNode subject =
          ids == 1
              ? item.get(0)
              : JsonNodeFactory.instance.arrayNode().add(item.get(0)).add(item.get(1));
      return new Priced(subject, cost(item.get(ids), option, context));
    }
    String text = item.isString() ? item.asString() : "";
    int colon = text.lastIndexOf(':');
    if (colon < 0) {
      throw fault(
          "Option " + option.key(),
          "%s must be written as %s. In a list with commas, a cost has none."
              .formatted(
                  quote(item.isString() ? text : item.toString()),
                  ids == 1
                      ? "id:cost, or in JSON [\"id\", 5]"
                      : "from:to:cost, or in JSON [\"from\", \"to\", 5]"));
    }
    return new Priced(
        StringNode.valueOf(text.substring(0, colon).strip()),
        cost(StringNode.valueOf(text.substring(colon + 1).strip()), option, context));
  }

  private static double cost(JsonNode value, ReadOption option, ReadContext context) {
    String place = "Option " + option.key();
    double cost =
        value.isNumber() ? value.asDouble() : OptionNumbers.read(Json.text(value), option, context);
    if (!(cost >= 0)) {
      throw fault(
          place, quote(Json.text(value)) + " is no cost. Write a number from 0, such as 1200.50.");
    }
    return Ranges.cost(context.money().ofOption(cost, option), place);
  }

  /** The instance at these costs. Its links keep their lengths and their lines. */
  public Instance applyTo(Instance instance, ReadContext context) {
    if (sites.isEmpty() && links.isEmpty()) {
      return instance;
    }

    if (instance.costs() instanceof ListedCosts && !links.isEmpty()) {
      context.limits().checkLinks(instance.linkCount() + links.size());
    }
    List<Site> all = new ArrayList<>(instance.sites());
    sites.forEach((site, cost) -> all.set(site, all.get(site).withOpeningCost(cost)));
    return links.isEmpty()
        ? instance.withSites(all)
        : instance
            .withSites(all)
            .withCosts(changed(instance.costs(), links, context.limits()))
            .withDetails(details(instance, context));
  }

  boolean isCostly() {
    return Stream.concat(sites.values().stream(), links.values().stream())
        .anyMatch(cost -> cost > 0);
  }

  /** For an instance that has been read, and that can no longer be given a price. */
  public void doubtBesideLengths(Instance instance, ReadContext context) {
    if (isCostly() && !context.isSet(ReadOption.COST_PER_KM) && costsAreLengths(instance)) {
      context.doubt(
          QuestionCode.MONEY_AND_LENGTH,
          "Links cost their bare length, and the changed costs would be added to that. For money, send the files again with costPerKm, the price of a kilometre.",
          "count those costs as lengths");
    }
  }

  /** Whether the links cost their length in a unit that is known. */
  private static boolean costsAreLengths(Instance instance) {
    if (instance.costs() instanceof DistanceCosts distances) {
      double kilometres = instance.details().kilometresPerCost();
      return !distances.metric().isWhole()
          && !Double.isNaN(kilometres)
          && (distances.factor() == 1 || kilometres == 1);
    }
    return instance.details().kilometresPerCost() == 1
        || instance.details().links().entrySet().stream()
            .anyMatch(
                link -> {
                  double kilometres = link.getValue().kilometres();
                  return kilometres > 0
                      && kilometres == instance.cost(link.getKey().from(), link.getKey().to());
                });
  }

  /** The costs with those of some links changed or added. */
  static LinkCosts changed(LinkCosts before, Map<Link, Double> links, Limits limits) {
    int count = before.siteCount();
    if (before instanceof ListedCosts) {

      ListedCosts.Builder listed = new ListedCosts.Builder();
      links.forEach((link, cost) -> listed.add(link.from(), link.to(), cost));
      Links.forEach(
          count,
          before::forEachLink,
          (link, cost) -> listed.add(link.from(), link.to(), links.getOrDefault(link, cost)));
      return listed.build(count);
    }
    long pairs = count * (count - 1L) / 2;
    if (pairs > limits.most().links() && before instanceof DistanceCosts) {
      throw fault(
          "Option " + ReadOption.LINK_COSTS.key(),
          ("to change one link, all %s pairs of sites must be listed, and the limit \"links\" is %s."
                  + " Require or forbid the link instead.")
              .formatted(pairs, limits.most().links()));
    }
    limits.memory().objects(Double.BYTES * pairs);
    return MatrixCosts.of(count, (u, v) -> links.getOrDefault(new Link(u, v), before.cost(u, v)));
  }

  /** A changed cost no longer tells a link's length, so that is written down. */
  private Details details(Instance instance, ReadContext context) {
    Details before = instance.details();
    Map<Link, LinkDetails> stated = new TreeMap<>(before.links());

    for (Link link : links.keySet()) {
      boolean isNew = instance.cost(link.from(), link.to()) == LinkCosts.NO_LINK;
      LinkDetails details = isNew ? straight(instance, link, context) : instance.detailsOf(link);
      if (!Double.isNaN(details.kilometres()) || !Double.isNaN(before.kilometresPerCost())) {
        stated.put(link, details);
      }
    }
    return before.withLinks(stated);
  }

  private static LinkDetails straight(Instance instance, Link link, ReadContext context) {
    Position from = instance.site(link.from()).position();
    Position to = instance.site(link.to()).position();
    double kilometres = Double.NaN;
    if (from != null && to != null) {
      Ground ground = Ground.of(Crs.of(instance), List.of(from, to));
      double unit =
          Double.isNaN(ground.kilometresPerUnit())
              ? LengthUnit.option(context).map(LengthUnit::kilometres).orElse(Double.NaN)
              : ground.kilometresPerUnit();
      kilometres = ground.distance(from, to) * unit * context.number(ReadOption.DETOUR).orElse(1.0);
    }
    return new LinkDetails(kilometres, null, false, Map.of());
  }
}
