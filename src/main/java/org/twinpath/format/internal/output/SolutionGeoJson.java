package org.twinpath.format.internal.output;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.model.Instance;
import org.twinpath.model.Link;
import org.twinpath.model.Network;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A network as GeoJSON points and lines, in the coordinate system of its instance. What has no
 * position has a null geometry.
 */
public final class SolutionGeoJson {
  private SolutionGeoJson() {}

  public static void write(Instance instance, Network network, Marks marks, Consumer<String> out) {
    ObjectNode collection =
        JsonText.object().put("type", "FeatureCollection").put("name", instance.name());
    Extras.totals(instance, network)
        .forEach((name, value) -> collection.set(name, JsonText.value(value)));
    crs(instance)
        .ifPresent(
            name ->
                collection
                    .putObject("crs")
                    .put("type", "name")
                    .putObject("properties")
                    .put("name", name));
    Extras extras = new Extras(instance, network);
    Stream<ObjectNode> sites =
        network.sites().stream()
            .map(
                index -> {
                  Site site = instance.site(index);
                  ObjectNode properties = NetworkJson.site(site);
                  if (marks.hasNeeds()) {
                    properties.put(Marks.NEED, marks.needName(index));
                  }
                  if (marks.hasWeakPoints()) {
                    properties.put(Marks.WEAK_POINT, marks.isWeak(index));
                  }
                  extras.ofSites.forEach(
                      (name, value) -> putIfAny(properties, name, value.apply(index)));
                  return feature(properties, point(site.position()));
                });
    LineText lines = new LineText(instance);
    Map<String, Function<Link, @Nullable Object>> columns = extras.linkColumns();
    Stream<ObjectNode> links =
        network.links().stream()
            .map(
                link -> {
                  ObjectNode properties = NetworkJson.link(instance, link);
                  if (marks.hasWeakPoints()) {
                    properties.put(Marks.WEAK_POINT, marks.isWeak(link));
                  }
                  columns.forEach((name, value) -> putIfAny(properties, name, value.apply(link)));
                  return feature(properties, lines.geoJson(link));
                });
    JsonLayout layout = new JsonLayout(collection);
    layout.putList("features", Stream.concat(sites, links));
    layout.print(out);
  }

  /** Without a name, a GIS takes any coordinates for degrees. */
  private static Optional<String> crs(Instance instance) {
    boolean plane =
        instance.sites().stream()
            .anyMatch(site -> site.position() != null && !site.position().geographic());
    return Optional.ofNullable(instance.details().crs())
        .map(name -> name.replaceFirst("^(EPSG|ESRI):", "urn:ogc:def:crs:$1::"))
        .or(() -> Optional.of(Crs.PLANE_WKT).filter(name -> plane));
  }

  private static void putIfAny(ObjectNode properties, String name, @Nullable Object value) {
    if (value != null) {
      properties.set(name, JsonText.value(value));
    }
  }

  private static JsonNode point(@Nullable Position position) {
    return position == null
        ? JsonText.value(null)
        : JsonText.object().put("type", "Point").set("coordinates", LineText.geoJson(position));
  }

  private static ObjectNode feature(ObjectNode properties, JsonNode geometry) {
    return JsonText.object()
        .put("type", "Feature")
        .set("properties", properties)
        .set("geometry", geometry);
  }
}
