package org.twinpath.format.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.geo.Longitudes;
import org.twinpath.format.internal.input.Decimals;
import org.twinpath.model.Instance;
import org.twinpath.model.Line;
import org.twinpath.model.Link;
import org.twinpath.model.Position;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** The lines of an instance's links, as GeoJSON or as well-known text. */
final class LineText {
  private final Instance instance;
  private final boolean geographic;

  LineText(Instance instance) {
    this.instance = instance;
    geographic = instance.isGeographic();
  }

  /** A link's line, cut at 180°. Empty if it has none and an end has no position. */
  private Optional<Line> of(Link link) {
    return Lines.ofLink(instance, link).map(line -> geographic ? Longitudes.cut(line) : line);
  }

  JsonNode geoJson(Link link) {
    Line line = of(link).orElse(null);
    if (line == null) {
      return JsonNodeFactory.instance.nullNode();
    }
    ArrayNode parts = JsonNodeFactory.instance.arrayNode();
    for (int part = 0; part < line.partCount(); part++) {
      ArrayNode points = parts.addArray();
      Lines.points(line, part, geographic).forEach(point -> points.add(geoJson(point)));
    }
    boolean single = parts.size() == 1;
    return JsonText.object()
        .put("type", single ? "LineString" : "MultiLineString")
        .set("coordinates", single ? parts.get(0) : parts);
  }

  static ArrayNode geoJson(Position point) {
    return JsonNodeFactory.instance
        .arrayNode()
        .add(JsonText.number(point.geographic() ? Longitudes.signed(point.x()) : point.x()))
        .add(JsonText.number(point.y()));
  }

  @Nullable String wkt(Link link) {
    return wkt(link, Integer.MAX_VALUE);
  }

  /** A line that would take more characters than {@code most} is drawn through fewer points. */
  @Nullable String wkt(Link link, int most) {
    return Lines.ofLink(instance, link).map(line -> wkt(line, most)).orElse(null);
  }

  /** As above, for any line. */
  @Nullable String wkt(Line whole, int most) {
    Line line = geographic ? Longitudes.cut(whole) : whole;
    for (int step = 1; step < most; step *= 2) {
      String text = throughEvery(step, line);
      if (text.length() <= most) {
        return text;
      }
    }
    return null;
  }

  private String throughEvery(int step, Line line) {
    StringJoiner parts =
        line.partCount() == 1
            ? new StringJoiner("", "LINESTRING ", "")
            : new StringJoiner(", ", "MULTILINESTRING (", ")");
    for (int part = 0; part < line.partCount(); part++) {
      List<Position> points = Lines.points(line, part, geographic);
      parts.add(
          IntStream.range(0, points.size())
              .filter(at -> at % step == 0 || at == points.size() - 1)
              .mapToObj(
                  at -> Decimals.text(points.get(at).x()) + " " + Decimals.text(points.get(at).y()))
              .collect(Collectors.joining(", ", "(", ")")));
    }
    return parts.toString();
  }
}
