package org.twinpath.format.internal.output;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The outlines of the world's countries, which the console also draws. Loaded on first use. */
final class Outlines {
  private static final String RESOURCE = "/static/map/world.json";

  /** Each ring lists the longitude and the latitude of its points in turn. */
  static final List<double[]> RINGS = read();

  private Outlines() {}

  private static List<double[]> read() {
    URL file = Objects.requireNonNull(Outlines.class.getResource(RESOURCE), RESOURCE);
    JsonNode world = JsonMapper.shared().readTree(Uncheck.get(() -> IOUtils.toByteArray(file)));
    List<double[]> rings = new ArrayList<>();
    world.findValues("coordinates").forEach(shape -> addRings(shape, rings));
    return List.copyOf(rings);
  }

  private static void addRings(JsonNode shape, List<double[]> rings) {
    if (shape.path(0).path(0).isNumber()) {
      rings.add(
          shape
              .valueStream()
              .flatMapToDouble(
                  point -> DoubleStream.of(point.get(0).asDouble(), point.get(1).asDouble()))
              .toArray());
    } else {
      shape.forEach(part -> addRings(part, rings));
    }
  }
}
