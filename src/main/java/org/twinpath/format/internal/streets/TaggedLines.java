package org.twinpath.format.internal.streets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.format.internal.records.UnreadFields;

/**
 * Parts the fields of a line with OpenStreetMap's tags into those that a planner has added, which
 * are read as on any link, and the tags, which only come back in the downloads. So {@code
 * maxweight}, {@code length} or {@code distance} never become a cost.
 */
final class TaggedLines {
  /** These tags are kept even where they have no column. */
  private static final List<String> KEPT =
      List.of("name", "ref", Tags.HIGHWAY, "surface", "bridge", Tags.TUNNEL, "layer");

  private static final int MOST_COLUMNS = 60;
  private static final int MOST_SHARED_TEXTS = 100_000;

  private final FieldNames names;
  private final List<String> kept;
  private final Map<String, Boolean> plannersOwn = new HashMap<>();
  private final Set<String> columns = new HashSet<>();
  private final Map<String, String> texts = new HashMap<>();

  TaggedLines(FieldNames names, StreetPrices prices) {
    this.names = names;
    kept = Stream.concat(KEPT.stream(), prices.fields().stream()).distinct().toList();
  }

  /** The line with only a planner's fields, and with the length that OSMnx gives each edge. */
  Entry withoutTags(Entry line, boolean edge) {
    boolean ofOsmnx = edge && line.names().contains("osmid");
    return line.only(name -> isOwn(name) || (ofOsmnx && name.equals("length")));
  }

  private boolean isOwn(String name) {
    return plannersOwn.computeIfAbsent(
        name,
        any ->
            LinkPrices.FIELDS.stream()
                    .filter(field -> field != Field.FROM && field != Field.TO)
                    .anyMatch(field -> names.isChosen(name, field))
                || Stream.of(
                        Field.COST_PER_KM,
                        Field.EXISTING,
                        Field.RISKS,
                        Field.REQUIRED,
                        Field.FORBIDDEN)
                    .anyMatch(field -> names.means(name, field))
                || (!name.matches("(?s).*:.*|fee") && UnreadFields.isNamedAsMoney(name)));
  }

  /**
   * The id and the tags of a way that come back in the downloads. They take little memory until
   * asked for.
   */
  Supplier<Map<String, String>> attributes(long id, Tags tags) {
    String[] values = keptValues(tags);
    return () -> {
      Map<String, String> attributes = named(values);
      attributes.put("osm_id", Long.toString(id));
      return attributes;
    };
  }

  private String[] keptValues(Tags tags) {
    String[] values = new String[kept.size()];
    Arrays.setAll(values, at -> shared(tags.joined(kept.get(at))));
    return values;
  }

  private Map<String, String> named(String[] values) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int at = 0; at < values.length; at++) {
      if (!values[at].isEmpty()) {
        attributes.put(kept.get(at), values[at]);
      }
    }
    return attributes;
  }

  /** The same tags of a line, and its other columns but for its ends and its geometry. */
  Map<String, String> attributes(Tags tags, Entry line) {
    Map<String, String> attributes = named(keptValues(tags));
    List<String> structural =
        Stream.of(Field.FROM, Field.TO, Field.GEOMETRY)
            .flatMap(field -> names.find(line.names(), field).stream())
            .toList();
    for (String name : line.names()) {
      String key = name.toLowerCase(Locale.ROOT);
      boolean wanted =
          !tags.get(key).isEmpty()
              && !attributes.containsKey(key)
              && !structural.contains(name)
              && !isOwn(name)
              && name.length() <= Limits.LONGEST_NAME;
      if (wanted
          && (columns.contains(name) || (columns.size() < MOST_COLUMNS && columns.add(name)))) {
        attributes.put(name, shared(line.anyText(name)));
      }
    }
    return attributes;
  }

  private String shared(String text) {
    return texts.size() < MOST_SHARED_TEXTS
        ? texts.computeIfAbsent(text, same -> same)
        : texts.getOrDefault(text, text);
  }
}
