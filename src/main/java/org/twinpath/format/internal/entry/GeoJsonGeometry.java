package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.NumberReader;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A GeoJSON geometry while its members are read, in any order. */
public final class GeoJsonGeometry {
  private static final Pattern TYPES =
      Pattern.compile("(multi)?(point|linestring|polygon)|geometrycollection");

  private String type = "";

  /** Each innermost list of positions, and those among them that are first in their own list. */
  private final List<List<Coordinate>> parts = new ArrayList<>();

  private final BitSet outerRings = new BitSet();
  private final List<Geometry> members = new ArrayList<>();
  private boolean hasContent;

  /** Those of its members too. A member without any counts as one. */
  private long points;

  /** Consumes the geometry at the parser. Empty for null, or for one without positions. */
  public static Optional<FeatureGeometry> read(JsonParser parser) {
    String place = Json.place(parser);
    return parser.currentToken() == JsonToken.VALUE_NULL
        ? Optional.empty()
        : at(parser).shape(place);
  }

  private static GeoJsonGeometry at(JsonParser parser) {
    GeoJsonGeometry geometry = new GeoJsonGeometry();
    Json.members(parser, name -> geometry.readMember(Field.plain(name), parser));
    return geometry;
  }

  /** Whether a member of any object is as a geometry would have it. */
  boolean wants(String member, JsonParser parser) {
    return member.equals("type")
        ? parser.currentToken() == JsonToken.VALUE_STRING
            && TYPES.matcher(Field.plain(parser.getString())).matches()
        : member.equals("coordinates") && parser.currentToken() == JsonToken.START_ARRAY;
  }

  void readMember(String member, JsonParser parser) {
    switch (member) {
      case "type" -> type = Field.plain(Json.scalar(parser));
      case "coordinates" -> {
        hasContent = true;
        readCoordinates(parser, true).ifPresent(point -> parts.add(List.of(point)));
      }
      case "geometries" -> Json.items(parser, member, place -> add(at(parser), place));
      default -> parser.skipChildren();
    }
  }

  private void add(GeoJsonGeometry member, String place) {
    points += Math.max(1, member.points);
    FeatureGeometry.checkPoints(points, () -> place);
    members.add(member.geometry());
  }

  /** Returns the position if the list is one, and otherwise keeps what it holds. */
  private Optional<Coordinate> readCoordinates(JsonParser parser, boolean first) {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw fault(Json.place(parser), "coordinates must be numbers in [ ], the longitude first.");
    }
    if (parser.nextToken().isScalarValue()) {
      FeatureGeometry.checkPoints(++points, () -> Json.place(parser));
      double x = coordinate(parser);
      parser.nextToken();
      Coordinate point = new Coordinate(x, coordinate(parser));
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        parser.skipChildren();
      }
      return Optional.of(point);
    }
    List<Coordinate> part = new ArrayList<>();
    for (int item = 0; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      readCoordinates(parser, item++ == 0).ifPresent(part::add);
    }
    if (!part.isEmpty()) {
      outerRings.set(parts.size(), first);
      parts.add(part);
    }
    return Optional.empty();
  }

  private static double coordinate(JsonParser parser) {
    double value = NumberReader.small(Json.scalar(parser));
    if (!Double.isFinite(value)) {
      throw fault(Json.place(parser), "a position needs two numbers, the longitude first.");
    }
    return value;
  }

  boolean isComplete() {
    return hasContent && !type.isEmpty();
  }

  Optional<FeatureGeometry> shape(String place) {
    return FeatureGeometry.of(geometry(), place);
  }

  /** The holes of a polygon are left out, since its centre is all that is wanted. */
  private Geometry geometry() {
    List<Geometry> all = new ArrayList<>(members);
    for (int at = 0; at < parts.size(); at++) {
      if (type.endsWith("linestring")) {
        all.add(FeatureGeometry.lineThrough(parts.get(at)));
      } else if (!type.endsWith("polygon")) {
        parts.get(at).forEach(point -> all.add(FeatureGeometry.FACTORY.createPoint(point)));
      } else if (outerRings.get(at)) {
        all.add(FeatureGeometry.areaInside(parts.get(at)));
      }
    }
    return FeatureGeometry.FACTORY.buildGeometry(all);
  }
}
