package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.model.Instance;
import org.twinpath.model.Position;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A network as GeoJSON points and lines, in the coordinate system of its instance. What has no
 * position has a null geometry.
 */
public final class NetworkGeoJson {
  private NetworkGeoJson() {}

  public static void write(NetworkColumns columns, Consumer<String> out) {
    Instance instance = columns.instance;
    ObjectNode collection =
        JsonText.object().put("type", "FeatureCollection").put("name", instance.name());
    collection.setAll(JsonText.object(NetworkColumns.totals(instance, columns.network)));
    crs(instance)
        .ifPresent(
            name ->
                collection
                    .putObject("crs")
                    .put("type", "name")
                    .putObject("properties")
                    .put("name", name));
    Stream<ObjectNode> sites =
        columns.network.sites().stream()
            .map(
                site ->
                    feature(
                        columns.ofSite(site, NetworkColumns.COORDINATES),
                        point(instance.site(site).position())));
    LineText lines = new LineText(instance);
    Stream<ObjectNode> links =
        columns.network.links().stream()
            .map(link -> feature(columns.ofLink(link, List.of()), lines.geoJson(link)));
    JsonLayout layout = new JsonLayout(collection, out);
    layout.putList("features", Stream.concat(sites, links));
    layout.end();
  }

  /** A plane is named too, because a GIS takes the coordinates of an unnamed system for degrees. */
  private static Optional<String> crs(Instance instance) {
    boolean plane =
        instance.sites().stream()
            .anyMatch(site -> site.position() != null && !site.position().geographic());
    return Optional.ofNullable(instance.details().crs())
        .map(name -> name.replaceFirst("^(EPSG|ESRI):", "urn:ogc:def:crs:$1::"))
        .or(() -> Optional.of(Crs.PLANE_WKT).filter(name -> plane));
  }

  private static JsonNode point(@Nullable Position position) {
    return position == null
        ? JsonText.value(null)
        : JsonText.object().put("type", "Point").set("coordinates", LineText.geoJson(position));
  }

  private static ObjectNode feature(Map<String, Object> properties, JsonNode geometry) {
    return JsonText.object()
        .put("type", "Feature")
        .set("properties", JsonText.object(properties))
        .set("geometry", geometry);
  }
}
