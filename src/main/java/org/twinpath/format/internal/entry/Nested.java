package org.twinpath.format.internal.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Json;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * What is kept of a JSON list or object among an entry's values: its id, its name, its geometry and
 * its first few items. So its memory is bounded, but for coordinates.
 */
public final class Nested {
  private static final int MOST_ITEMS = 20;

  /** A list of single values, such as the names of risks, keeps so many. */
  private static final int MOST_LISTED = 10_000;

  private static final int MOST_MEMBERS = 200;

  private final List<String> items = new ArrayList<>();
  private final Map<String, String> members = new HashMap<>();
  private final GeoJsonGeometry geometry = new GeoJsonGeometry();
  private boolean flat = true;
  private String id = "";
  private String name = "";
  private @Nullable FeatureGeometry location;
  private final String place;

  private Nested(String place) {
    this.place = place;
  }

  /** Consumes the list or the object at the parser. */
  static Nested read(JsonParser parser) {
    Nested nested = new Nested(Json.place(parser));
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      nested.flat = false;
      Json.members(
          parser,
          member -> {
            if (parser.currentToken().isScalarValue() && nested.members.size() < MOST_MEMBERS) {
              nested.members.put(member, Json.scalar(parser));
            }
            nested.readMember(Field.plain(member), parser);
          });
    } else {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        nested.flat &= parser.currentToken().isScalarValue();
        nested.readItem(parser);
      }
    }
    return nested;
  }

  private void readMember(String member, JsonParser parser) {
    boolean nested = parser.currentToken().isStructStart();
    if (member.equals("id")) {
      id = Json.scalar(parser);
    } else if (member.equals("name")) {
      name = Json.scalar(parser);
    } else if (member.equals("location") && nested) {
      location = read(parser).shape().orElse(null);
    } else if (geometry.wants(member, parser)) {
      geometry.readMember(member, parser);
    } else {
      readItem(parser);
    }
  }

  private void readItem(JsonParser parser) {
    String item =
        parser.currentToken().isStructStart() ? read(parser).summary() : Json.scalar(parser);
    if (items.size() < (flat ? MOST_LISTED + 1 : MOST_ITEMS) && !item.isEmpty()) {
      items.add(item);
    }
  }

  boolean isGeometry() {
    return geometry.isComplete();
  }

  /** The geometry that it is, or else its location. */
  public Optional<FeatureGeometry> shape() {
    return isGeometry() ? geometry.shape(place) : Optional.ofNullable(location);
  }

  /** Its items, if it is a list of two or three values. */
  Optional<List<String>> pair() {
    return flat && items.size() / 2 == 1 ? Optional.of(items) : Optional.empty();
  }

  /** All its items, if it is a list of single values that is not very long. */
  public Optional<List<String>> list() {
    return flat && items.size() <= MOST_LISTED ? Optional.of(items) : Optional.empty();
  }

  /** The first members of an object that are single values. */
  public Map<String, String> members() {
    return members;
  }

  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  String summary() {
    return !name.isEmpty()
        ? name
        : !id.isEmpty()
            ? id
            : String.join("; ", items.subList(0, Math.min(items.size(), MOST_ITEMS)));
  }
}
