package org.twinpath.format.internal.streets;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.entry.Nested;
import org.twinpath.format.internal.input.NumberReader;

/**
 * The fields of a line, read as OpenStreetMap's tags. It undoes what exports make of those: GDAL's
 * {@code other_tags}, OSMnx's lists, Geofabrik's {@code fclass} and Overture's {@code class}.
 */
final class Tags {
  static final String HIGHWAY = "highway";
  static final String TUNNEL = "tunnel";

  /** The values of {@code highway} for roads and paths that exist, and along which one may dig. */
  private static final Set<String> STREETS =
      words(
          "trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link"
              + " unclassified residential living_street service road busway pedestrian track"
              + " footway cycleway bridleway path steps");

  private static final Set<String> MOTORWAYS = words("motorway motorway_link");
  private static final Set<String> NOT_BUILT =
      words("proposed planned construction abandoned disused razed dismantled demolished no");
  private static final Set<String> NO_ROADS =
      words(
          "corridor elevator platform bus_stop raceway bus_guideway escape rest_area services"
              + " via_ferrata");

  /** The keys that make a line something else, if it is no highway. */
  private static final List<String> OTHER_FEATURES =
      List.of(
          ("waterway railway power boundary barrier building aerialway aeroway natural landuse"
                  + " leisure amenity man_made route fclass")
              .split(" "));

  private static final Map<String, String> LABELS =
      Map.of(
          "waterway",
          "waterways",
          "railway",
          "railways",
          "power",
          "power lines",
          "boundary",
          "boundaries",
          "building",
          "outlines of buildings");

  /** Fields under which exports keep the tags that have no column. */
  private static final Set<String> TAG_FIELDS = words("other_tags all_tags tags");

  private static final Set<String> ID_FIELDS =
      words("osm_id osm_way_id osmid @id full_id connectors");
  private static final Pattern OSM_ID = Pattern.compile("(node|way|relation)/\\d+");
  private static final Pattern TAG_VALUE = Pattern.compile("(?!false$)[a-z_;]+");
  private static final Pattern HSTORE_PAIR =
      Pattern.compile("\\G,? ?\"((?:[^\"\\\\]++|\\\\.)*+)\"=>\"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern BETWEEN_VALUES = Pattern.compile("['\"]?[;,] ?['\"]?");
  private static final Pattern AROUND_LIST = Pattern.compile("^\\[['\"]?|['\"]?]$");

  /** A Shapefile cuts a text at 254 bytes, or a little earlier so as not to split a letter. */
  private static final int LONGEST_SHAPEFILE_TEXT = 254;

  private static final int HIGHEST_LAYER = 5;

  /**
   * Why a line is left out unless {@code streetPrices} names its value of {@code key}.
   *
   * @param ofRoad whether the line is a road all the same, as a motorway or a tunnel is
   */
  record Exclusion(String key, String label, boolean ofRoad) {}

  private final Map<String, String> tags;
  private boolean mapped;
  private boolean cutShort;

  /** The tags of a way in one of OpenStreetMap's own formats. */
  Tags(Map<String, String> ofWay) {
    tags = ofWay;
    mapped = true;
  }

  Tags(Entry line) {
    tags = new HashMap<>();
    for (String name : line.names()) {
      String key = name.toLowerCase(Locale.ROOT);
      String text = line.anyText(name).strip();
      if (TAG_FIELDS.contains(key)) {
        mapped |= key.equals("other_tags") || text.contains("=>");
        line.nested(name)
            .map(Nested::members)
            .ifPresentOrElse(tags::putAll, () -> readHstore(text));
      } else if (!Blanks.isBlank(text)) {
        mapped |= ID_FIELDS.contains(key) || (key.equals("id") && OSM_ID.matcher(text).matches());
        tags.put(key, text);
      }
    }
    translateClass();
    if (cutShort) {
      recoverLevel();
    }
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  private void readHstore(String text) {
    Matcher pair = HSTORE_PAIR.matcher(text);
    while (pair.find()) {
      tags.put(pair.group(1), pair.group(2).replace("\\\"", "\"").replace("\\\\", "\\"));
    }
    int missing = LONGEST_SHAPEFILE_TEXT - text.getBytes(StandardCharsets.UTF_8).length;
    cutShort =
        missing >= 0
            && missing < 4
            && !(text.endsWith("\"") && tags.containsValue(lastQuoted(text)));
  }

  private static String lastQuoted(String text) {
    return text.substring(text.lastIndexOf('"', text.length() - 2) + 1, text.length() - 1);
  }

  /**
   * GDAL's {@code z_order} is the road's rank below 10, plus ten for a bridge and for each layer.
   */
  private void recoverLevel() {
    double order = NumberReader.small(get("z_order")) - (has("railway") ? 5 : 0);
    if (order < 0) {
      tags.putIfAbsent(TUNNEL, "yes");
    } else if (order >= 10 && level() == 0) {
      tags.put("layer", "1");
    }
  }

  private void translateClass() {
    tags.computeIfPresent(HIGHWAY, (key, value) -> value.toLowerCase(Locale.ROOT));
    String named = get("subtype").equals("road") ? get("class") : get("fclass");
    String highway =
        named.startsWith("track_grade") ? "track" : named.equals("unknown") ? "road" : named;
    if (STREETS.contains(highway) || MOTORWAYS.contains(highway)) {
      tags.putIfAbsent(HIGHWAY, highway);
    }
    if (has("names")) {
      tags.putIfAbsent("name", get("names").split("; ", 2)[0]);
    }
    for (String key : List.of("bridge", TUNNEL)) {
      if (get("road_flags").equals("is_" + key)) {
        tags.put(key, "yes");
      }
      Flags.read(get(key)).ifPresent(yes -> tags.put(key, yes ? "yes" : "no"));
    }
  }

  Map<String, String> all() {
    return tags;
  }

  /** The empty text if the line lacks the tag. */
  String get(String key) {
    return tags.getOrDefault(key, "");
  }

  /** Whether the line has the tag, with another value than "no". */
  boolean has(String key) {
    String value = get(key);
    return !value.isEmpty() && !value.equals("no");
  }

  /** The values of a tag, of which there are several where ways were merged. */
  List<String> values(String key) {
    String text = get(key);
    return text.startsWith("[") || text.contains(";")
        ? List.of(BETWEEN_VALUES.split(AROUND_LIST.matcher(text).replaceAll(""), -1))
        : List.of(text);
  }

  /** Those values as one text for a reader. */
  String joined(String key) {
    List<String> values = values(key);
    return values.size() == 1 ? values.get(0) : String.join(" / ", values);
  }

  /** Whether the line bears an id of a map, so that it meets others only where that map says so. */
  boolean isMapped() {
    return mapped;
  }

  /** Whether a Shapefile has cut off some of the tags. */
  boolean isCutShort() {
    return cutShort;
  }

  /** Whether it has a tag {@code highway} that is OpenStreetMap's, and no column of that name. */
  boolean isHighway() {
    return !get(HIGHWAY).isEmpty()
        && (mapped || values(HIGHWAY).stream().allMatch(Tags::isHighway));
  }

  /** Whether OpenStreetMap uses this value of {@code highway}. */
  static boolean isHighway(String value) {
    return STREETS.contains(value)
        || MOTORWAYS.contains(value)
        || NOT_BUILT.contains(value)
        || NO_ROADS.contains(value);
  }

  /** The key by which a line that is no highway is something else, such as a railway. */
  Optional<String> otherFeature() {
    for (String key : OTHER_FEATURES) {
      if (has(key)
          && (mapped || (!key.equals("fclass") && TAG_VALUE.matcher(get(key)).matches()))) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  /** What a note calls a line that is no highway. */
  String labelOfFeature() {
    return otherFeature().map(LABELS::get).orElse(StreetKinds.OTHER_LINES);
  }

  /** Whether an area's outline is a road, as a roundabout's is and a square's is not. */
  boolean isRoadAround() {
    return isHighway()
        && !has("osm_way_id")
        && !has("fclass")
        && !get("type").equals("multipolygon");
  }

  /** 0 on the ground, more on a bridge and less in a tunnel. */
  int level() {
    double layer = has("layer") ? NumberReader.small(values("layer").get(0)) : 0;
    if (layer != 0 && Math.abs(layer) <= HIGHEST_LAYER) {
      return (int) layer;
    }
    return has("bridge") ? 1 : has(TUNNEL) ? -1 : 0;
  }

  /** What speaks against digging along the line. */
  List<Exclusion> exclusions() {
    List<Exclusion> found = new ArrayList<>(0);
    if (isHighway()) {
      values(HIGHWAY).stream()
          .filter(value -> !STREETS.contains(value))
          .limit(1)
          .forEach(
              value ->
                  found.add(new Exclusion(HIGHWAY, labelOf(value), MOTORWAYS.contains(value))));
      Stream.of("area", "indoor")
          .filter(key -> get(key).equals("yes"))
          .forEach(key -> found.add(new Exclusion(key, "squares and indoor ways", false)));
    } else {
      otherFeature().ifPresent(key -> found.add(new Exclusion(key, labelOfFeature(), false)));
    }
    if (has(TUNNEL)) {
      found.add(new Exclusion(TUNNEL, "tunnels", true));
    }
    return found;
  }

  private static String labelOf(String highway) {
    if (MOTORWAYS.contains(highway)) {
      return "motorways and their ramps";
    }
    return NOT_BUILT.contains(highway)
        ? "roads that are not built"
        : "highways that are no roads or paths";
  }
}
