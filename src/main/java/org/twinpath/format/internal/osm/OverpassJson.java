package org.twinpath.format.internal.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The JSON of the Overpass API and of OpenStreetMap's own, with nodes or with {@code out geom}. */
public record OverpassJson(String text, Limits limits) implements OsmFile {
  @Override
  public void ways(WayReceiver receiver) {
    eachElement(
        element -> {
          if (element.type.equals("way")) {
            receiver.way(element.id, element.tags, element::nodeIds);
          }
        });
  }

  @Override
  public void nodes(NodeReceiver receiver) {
    eachElement(
        element -> {
          if (element.type.equals("node")) {
            element.give(element.id, receiver);
          }
          long[] ids = element.nodeIds();
          for (int at = 0; at < Math.min(ids.length, element.geometry.size()); at++) {
            element.geometry.get(at).give(ids[at], receiver);
          }
        });
  }

  private void eachElement(Consumer<Element> reader) {
    Json.eachMember(
        text,
        limits,
        (name, parser) -> {
          if (name.equals("elements")) {
            Json.items(parser, name, place -> reader.accept(new Element(parser)));
          } else if (name.equals("remark")) {
            refuseIfCutShort(Json.scalar(parser));
          }
        });
  }

  /** Overpass sends what it has found so far when a query runs out of time or memory. */
  static void refuseIfCutShort(String remark) {
    if (remark.contains("error")) {
      throw new InvalidInputException(
          "Overpass did not finish this query, so streets are missing: %s. Ask for a smaller area, or allow more time."
              .formatted(Messages.quote(remark)));
    }
  }

  /** A node, a way, or a point of a way's geometry. */
  private static final class Element {
    final Map<String, String> tags = new HashMap<>();
    final List<Long> nodes = new ArrayList<>();
    final List<Element> geometry = new ArrayList<>();
    String type = "";
    long id;
    double longitude = Double.NaN;
    double latitude = Double.NaN;

    /** A point of a geometry is null where a query has clipped the way. */
    Element(JsonParser parser) {
      if (parser.currentToken() != JsonToken.VALUE_NULL) {
        Json.members(parser, name -> read(name, parser));
      }
    }

    private void read(String name, JsonParser parser) {
      switch (name) {
        case "type" -> type = Json.scalar(parser);
        case "id" -> id = parser.getLongValue();
        case "lon" -> longitude = parser.getDoubleValue();
        case "lat" -> latitude = parser.getDoubleValue();
        case "tags" -> Json.members(parser, key -> tags.put(key, Json.scalar(parser)));
        case "nodes" -> Json.items(parser, name, place -> nodes.add(parser.getLongValue()));
        case "geometry" -> Json.items(parser, name, place -> geometry.add(new Element(parser)));
        default -> parser.skipChildren();
      }
    }

    private boolean isPlaced() {
      return !Double.isNaN(longitude + latitude);
    }

    long[] nodeIds() {
      LongStream ids =
          nodes.isEmpty()
              ? geometry.stream()
                  .mapToLong(
                      at ->
                          at.isPlaced() ? OsmWays.idAt(at.longitude, at.latitude) : OsmWays.NO_NODE)
              : nodes.stream().mapToLong(Long::longValue);
      return ids.toArray();
    }

    void give(long nodeId, NodeReceiver receiver) {
      if (isPlaced()) {
        receiver.node(nodeId, longitude, latitude);
      }
    }
  }
}
