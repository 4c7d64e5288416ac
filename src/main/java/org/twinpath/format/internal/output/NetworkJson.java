package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.twinpath.model.CostBreakdown;
import org.twinpath.model.Details;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Network;
import org.twinpath.model.PlaceNames;
import org.twinpath.model.WeakPoints;
import org.twinpath.model.schedule.SharedWeakPoint;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A network in the JSON of the API. */
public final class NetworkJson {
  private static final String ATTRIBUTES = "attributes";

  private NetworkJson() {}

  public static void write(
      Instance instance, Network network, WeakPoints weakPoints, Consumer<String> out) {
    ObjectNode totals = JsonText.object(NetworkColumns.totals(instance, network));
    Optional.ofNullable(instance.details().crs()).ifPresent(crs -> totals.put("crs", crs));
    JsonLayout solution = new JsonLayout(totals, out);
    solution.putList(
        "sites", network.sites().stream().map(site -> JsonText.value(instance.site(site).id())));
    LineText lines = new LineText(instance);
    PlaceNames names = new PlaceNames(instance);
    solution.putList(
        "links", network.links().stream().map(link -> withDetails(instance, link, lines, names)));
    List<CostBreakdown.OfKind> kinds = CostBreakdown.byKind(instance, network);
    if (!kinds.isEmpty()) {
      solution.putList(
          "quantities", kinds.stream().map(kind -> JsonText.object(NetworkColumns.cellsOf(kind))));
    }
    BiConsumer<String, IntFunction<JsonNode>> byId =
        (name, valueOf) -> {
          if (network.sites().stream().anyMatch(site -> !valueOf.apply(site).isNull())) {
            solution.putObject(
                name,
                network.sites().stream()
                    .map(site -> Map.entry(instance.site(site).id(), valueOf.apply(site)))
                    .filter(entry -> !entry.getValue().isNull()));
          }
        };
    JsonNode none = JsonText.value(null);
    Details details = instance.details();
    byId.accept("labels", site -> JsonText.value(instance.site(site).label()));
    byId.accept("placeNames", site -> JsonText.value(names.place(site).orElse(null)));
    byId.accept(
        ATTRIBUTES,
        site -> details.ofSite(site).isEmpty() ? none : attributes(instance, details.ofSite(site)));
    byId.accept(
        "openingCosts",
        site ->
            instance.site(site).openingCost() == 0
                ? none
                : JsonText.number(instance.site(site).openingCost()));
    ObjectNode weak = JsonText.object();
    ArrayNode weakSites = weak.putArray("sites");
    weakPoints.sites().forEach(site -> weakSites.add(instance.site(site).id()));
    ArrayNode weakLinks = weak.putArray("links");
    weakPoints.links().forEach(link -> weakLinks.add(ends(instance, link)));
    if (!weakPoints.shared().isEmpty()) {
      weak.set(
          "shared",
          JsonMapper.shared()
              .valueToTree(
                  weakPoints.shared().stream()
                      .map(each -> SharedWeakPoint.of(instance, each, names))
                      .toList()));
    }
    solution.put("weakPoints", weak);
    solution.end();
  }

  private static ObjectNode withDetails(
      Instance instance, Link link, LineText lines, PlaceNames names) {
    ObjectNode object = link(instance, link);
    LinkDetails details = instance.detailsOf(link);
    Optional.ofNullable(NetworkColumns.kilometres(instance, link))
        .ifPresent(length -> object.set(NetworkColumns.KILOMETRES, JsonText.number(length)));
    if (details.existing()) {
      object.put(NetworkColumns.EXISTING, true);
    }
    names.place(link).ifPresent(name -> object.put(NetworkColumns.PLACE_NAME, name));
    if (!details.kind().isEmpty()) {
      object.put(NetworkColumns.STREET_KIND, details.kind());
    }
    details.risks().forEach(risk -> object.withArrayProperty(NetworkColumns.RISKS).add(risk));
    if (!details.attributes().isEmpty()) {
      object.set(ATTRIBUTES, attributes(instance, details.attributes()));
    }
    return details.line() == null
        ? object
        : object.set(NetworkColumns.GEOMETRY, lines.geoJson(link));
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
}
