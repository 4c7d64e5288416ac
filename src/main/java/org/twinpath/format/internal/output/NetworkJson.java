package org.twinpath.format.internal.output;

import java.util.Map;
import java.util.Optional;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.Site;
import org.twinpath.model.WeakPoints;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A network, a site or a link as a JSON tree. */
public final class NetworkJson {
  private static final String ATTRIBUTES = "attributes";

  private NetworkJson() {}

  public static ObjectNode tree(Instance instance, Network network, WeakPoints weakPoints) {
    ObjectNode solution = JsonText.object();
    Extras.totals(instance, network)
        .forEach((name, value) -> solution.set(name, JsonText.value(value)));
    Optional.ofNullable(instance.details().crs()).ifPresent(crs -> solution.put("crs", crs));
    ArrayNode sites = solution.putArray("sites");
    ArrayNode links = solution.putArray("links");
    LineText lines = new LineText(instance);
    network.links().forEach(link -> links.add(withDetails(instance, link, lines)));
    for (int index : network.sites()) {
      Site site = instance.site(index);
      sites.add(site.id());
      if (site.label() != null) {
        solution.withObjectProperty("labels").put(site.id(), site.label());
      }
      if (!instance.details().ofSite(index).isEmpty()) {
        solution
            .withObjectProperty(ATTRIBUTES)
            .set(site.id(), attributes(instance, instance.details().ofSite(index)));
      }
      if (site.openingCost() != 0) {
        solution
            .withObjectProperty("openingCosts")
            .set(site.id(), JsonText.number(site.openingCost()));
      }
    }
    ObjectNode weak = solution.putObject("weakPoints");
    ArrayNode weakSites = weak.putArray("sites");
    weakPoints.sites().forEach(site -> weakSites.add(instance.site(site).id()));
    ArrayNode weakLinks = weak.putArray("links");
    weakPoints.links().forEach(link -> weakLinks.add(ends(instance, link)));
    return solution;
  }

  private static ObjectNode withDetails(Instance instance, Link link, LineText lines) {
    ObjectNode object = link(instance, link);
    LinkDetails details = instance.detailsOf(link);
    Optional.ofNullable(Extras.kilometres(instance, link))
        .ifPresent(length -> object.set(Extras.KILOMETRES, JsonText.number(length)));
    if (details.existing()) {
      object.put(Extras.EXISTING, true);
    }
    if (!details.attributes().isEmpty()) {
      object.set(ATTRIBUTES, attributes(instance, details.attributes()));
    }
    return details.line() == null ? object : object.set(Extras.GEOMETRY, lines.geoJson(link));
  }

  private static ObjectNode attributes(Instance instance, Map<String, String> values) {
    ObjectNode object = JsonText.object();
    instance.details().columns().stream()
        .filter(values::containsKey)
        .forEach(name -> object.put(name, values.get(name)));
    return object;
  }

  static ObjectNode link(Instance instance, Link link) {
    return ends(instance, link).set("cost", JsonText.number(instance.cost(link.from(), link.to())));
  }

  private static ObjectNode ends(Instance instance, Link link) {
    return JsonText.object()
        .put("from", instance.site(link.from()).id())
        .put("to", instance.site(link.to()).id());
  }

  /** What every JSON format says of a site, apart from where it is. */
  static ObjectNode site(Site site) {
    ObjectNode object = JsonText.object().put("id", site.id());
    if (site.label() != null) {
      object.put("label", site.label());
    }
    object.put("cluster", site.cluster());
    return site.openingCost() == 0
        ? object
        : object.set("openingCost", JsonText.number(site.openingCost()));
  }
}
