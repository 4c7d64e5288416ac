package org.twinpath.format.internal.gis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.GeoJsonGeometry;
import org.twinpath.format.internal.entry.OptionMembers;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.TextDecoder;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Reads a GeoJSON feature collection (RFC 7946), and the {@code crs} member of older versions. */
public final class GeoJsonReader {
  /** Our own downloads state the totals siteCost and linkCost, which resemble two options. */
  private static final Set<String> NO_OPTIONS = Set.of("features", "sitecost", "linkcost");

  private static final Pattern SEQUENCE =
      Pattern.compile(
          "[\\s\\x1e]*+\\{(?=.*\"Feature\")(?!.*\"features\").*}\\h*+(\\n[\\s\\x1e]*+(\\{|\\z)|\\z)");
  private static final Pattern LINE_END = Pattern.compile("}(?=\\h*+\\n)");

  private final String text;
  private final ReadContext context;
  private final EntrySink sink;
  private final FieldNames names;
  private final NumberReader numbers;
  private @Nullable Crs crs;

  private GeoJsonReader(String text, ReadContext context, EntrySink sink) {
    this.text = text;
    this.context = context;
    this.sink = sink;
    names = new FieldNames(context);
    numbers = new NumberReader(context, true);
  }

  public static void read(String text, ReadContext context, EntrySink sink) {
    Features.read(layer(text, context, sink), context, sink);
  }

  /** The text, or a sequence of features, one to a line (RFC 8142), as one collection. */
  public static String collected(String text) {
    return SEQUENCE.matcher(text).lookingAt()
        ? "{\"features\":[" + LINE_END.matcher(text.replace('\u001e', ' ')).replaceAll("},") + "]}"
        : text;
  }

  /** Reads these files of an archive as layers. */
  public static void read(
      Archive archive, List<String> files, ReadContext context, EntrySink sink) {
    Map<String, Features.Layer> layers = new LinkedHashMap<>();
    for (String file : files) {
      String text = TextDecoder.decode(archive.file(file).orElseThrow(), context);
      layers.put(file.replaceFirst("\\.\\w+$", ""), layer(text, context, sink));
    }
    Features.read(layers, context, sink);
  }

  private static Features.Layer layer(String text, ReadContext context, EntrySink sink) {
    GeoJsonReader reader = new GeoJsonReader(text, context, sink);
    Json.eachMember(text, context.limits(), reader::readProperty);
    return reader::readFeatures;
  }

  private void readProperty(String member, JsonParser parser) {
    String name = Field.plain(member);
    if (name.equals("name")) {
      sink.property(
          name, JsonNodeFactory.instance.stringNode(Json.scalar(parser)), Json.place(parser));
    } else if (name.equals("crs") && parser.currentToken() != JsonToken.VALUE_NULL) {
      JsonNode stated = Json.tree(Json.slice(parser, text), context.limits());
      JsonNode code =
          Stream.of("name", "code", "href", "urn")
              .flatMap(key -> stated.findValues(key).stream())
              .findFirst()
              .orElse(stated);
      crs = Crs.stated(Json.text(code), context);
    } else if (!NO_OPTIONS.contains(name) && parser.currentToken() != JsonToken.VALUE_NULL) {
      readForeignMember(member, parser);
    }
  }

  /**
   * GeoJSON allows any further member, so only those that are named like options count. In the file
   * of sites they are read as in a JSON instance.
   */
  private void readForeignMember(String name, JsonParser parser) {
    String place = Json.place(parser);
    String value = Json.slice(parser, text);
    boolean option = OptionMembers.looksLikeOption(name, Json.memberNames(value, context.limits()));
    if (option && !context.isOfSites() && !names.isUnused(name)) {
      OptionMembers.ask(name, place, context);
    } else if (option || OptionMembers.COMMON_WORDS.contains(Field.plain(name))) {
      sink.property(name, Json.tree(value, context.limits()), place);
    }
  }

  private void readFeatures(Consumer<Entry> receiver) {
    Json.eachMember(
        text,
        context.limits(),
        (name, parser) -> {
          if (Field.plain(name).equals("features")) {
            Json.items(parser, "features", place -> receiver.accept(readFeature(parser, place)));
          }
        });
  }

  private Entry readFeature(JsonParser parser, String place) {
    Entry entry = new Entry(place, numbers);
    Json.members(
        parser,
        member -> {
          String name = Field.plain(member);
          if (name.equals("id")) {
            entry.key(Json.scalar(parser));
          } else if (name.equals("geometry")) {
            GeoJsonGeometry.read(parser).ifPresent(entry::shape);
          } else if (name.equals("properties") && parser.currentToken() != JsonToken.VALUE_NULL) {
            Json.members(parser, property -> readValue(parser, property, entry));
          }
          parser.skipChildren();
        });
    if (!names.has(entry.names(), Field.ID)) {
      entry.key().ifPresent(id -> entry.put("id", id));
    }
    crs = crs == null ? entry.shape().map(this::unstated).orElse(null) : crs;
    entry.crs(crs);
    return entry;
  }

  /** GeoJSON is in degrees by its standard, so a projection in the option needs other numbers. */
  private Crs unstated(FeatureGeometry first) {
    return context
        .option(ReadOption.CRS)
        .flatMap(Crs::parse)
        .filter(option -> option.isGeographic() || !option.isOnGlobe() || !first.fitsDegrees())
        .orElse(Crs.WGS84);
  }

  /** A layer of points and lines gives each the other's fields as null; those are left out. */
  private static void readValue(JsonParser parser, String name, Entry entry) {
    if (parser.currentToken() != JsonToken.VALUE_NULL) {
      entry.putJson(name, parser);
    }
  }
}
