package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.TermsBuilder;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.model.DistanceCosts;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Links;
import org.twinpath.model.Metric;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.model.Terms;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes an instance as our own JSON. */
public final class InstanceJson {
  private static final List<String> AXES = List.of("x", "y", "z");

  private InstanceJson() {}

  public static String write(Instance instance) {
    ObjectNode root = JsonText.object().put("name", instance.name());
    DistanceCosts points = instance.costs() instanceof DistanceCosts distances ? distances : null;
    if (points != null && points.metric().isWhole()) {
      root.put("metric", points.metric().name());
    }
    // Beside opening costs, even a factor of 1 says that distances are meant as costs.
    if (points != null
        && (points.factor() != 1
            || (!points.metric().isWhole()
                && instance.sites().stream().anyMatch(site -> site.openingCost() > 0)))) {
      root.set("costPerUnit", JsonText.number(points.factor()));
    }
    instance
        .terms()
        .stated()
        .forEach(
            (term, value) ->
                root.withObjectProperty("terms").set(term.key(), JsonText.number(value)));
    boolean onGround =
        !instance.terms().equals(Terms.NONE)
            || instance.sites().stream().anyMatch(site -> !site.terms().equals(Terms.NONE));
    boolean withNeeds = !instance.isAllProtected();
    ArrayNode sites = root.putArray("sites");
    for (int index = 0; index < instance.siteCount(); index++) {
      ObjectNode site = site(instance, index, withNeeds);
      Position position = instance.site(index).position();
      if (points != null) {
        place(site, points.metric() == Metric.GREAT_CIRCLE, points.point(index));
      } else if (position != null) {
        place(site, position.geographic(), position.x(), position.y());
      }
      sites.add(site);
    }
    if (points == null) {
      ArrayNode links = root.putArray("links");
      LineText lines = new LineText(instance);
      Links.forEach(
          instance.siteCount(),
          instance::forEachLink,
          (link, cost) -> links.add(link(instance, link, onGround ? lines : null)));
    }
    addPairs(instance, instance.requirements().requiredLinks(), ReadOption.REQUIRED_LINKS, root);
    addPairs(instance, instance.requirements().forbiddenLinks(), ReadOption.FORBIDDEN_LINKS, root);
    StringBuilder text = new StringBuilder();
    new JsonLayout(root, text::append).end();
    return text.toString();
  }

  /** A link with its risks and, where the plan has terms, with what those are judged by. */
  private static ObjectNode link(Instance instance, Link link, @Nullable LineText lines) {
    ObjectNode object = NetworkJson.link(instance, link);
    LinkDetails details = instance.detailsOf(link);
    details.risks().forEach(risk -> object.withArrayProperty(NetworkColumns.RISKS).add(risk));
    if (lines != null && Double.isFinite(details.kilometres())) {
      object.set(NetworkColumns.KILOMETRES, JsonText.number(details.kilometres()));
    }
    if (lines != null && !details.kind().isEmpty()) {
      object.put(NetworkColumns.STREET_KIND, details.kind());
    }
    return lines == null || details.line() == null
        ? object
        : object.set(NetworkColumns.GEOMETRY, lines.geoJson(link));
  }

  /** A site with its requirements, but without coordinates. */
  public static ObjectNode site(Instance instance, int index, boolean withNeed) {
    Site given = instance.site(index);
    ObjectNode site = JsonText.object().put("id", given.id());
    Optional.ofNullable(given.label()).ifPresent(label -> site.put("label", label));
    site.put("cluster", given.cluster());
    if (given.openingCost() != 0) {
      site.set("openingCost", JsonText.number(given.openingCost()));
    }
    if (withNeed) {
      site.put(NetworkColumns.NEED, Choices.id(instance.need(instance.clusterOf(index))));
    }
    given.risks().forEach(risk -> site.withArrayProperty(NetworkColumns.RISKS).add(risk));
    given
        .terms()
        .stated()
        .forEach(
            (term, value) ->
                site.set(
                    term.key(),
                    switch (term) {
                      case HOMING -> JsonText.value(value == 1 ? "single" : "dual");
                      case MAX_ROUTE_KM, MAX_HOPS ->
                          value == 0
                              ? JsonText.value(TermsBuilder.UNLIMITED)
                              : JsonText.number(value);
                      default -> JsonText.number(value);
                    }));
    Optional.ofNullable(given.entryOf()).ifPresent(building -> site.put("entryOf", building));
    if (instance.requirements().requiredSites().contains(index)) {
      site.put("required", true);
    }
    if (instance.requirements().forbiddenSites().contains(index)) {
      site.put("forbidden", true);
    }
    return site;
  }

  private static void place(ObjectNode site, boolean geographic, double... point) {
    if (geographic) {
      site.set("lat", JsonText.number(point[1])).set("lon", JsonText.number(point[0]));
    } else {
      IntStream.range(0, point.length)
          .forEach(axis -> site.set(AXES.get(axis), JsonText.number(point[axis])));
    }
  }

  private static void addPairs(
      Instance instance, Set<Link> links, ReadOption list, ObjectNode root) {
    for (Link link : links) {
      root.withArrayProperty(list.key())
          .addArray()
          .add(instance.site(link.from()).id())
          .add(instance.site(link.to()).id());
    }
  }
}
