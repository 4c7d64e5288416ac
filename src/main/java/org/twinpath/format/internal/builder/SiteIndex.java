package org.twinpath.format.internal.builder;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Names;
import org.twinpath.model.Link;
import org.twinpath.model.Site;
import tools.jackson.databind.JsonNode;

/**
 * Finds the site that a user means. An exact id comes first; failing that, the one site whose id,
 * or else whose label, is the same but for letter case, outer blanks, the encoding of accents or
 * the form of a number.
 */
public final class SiteIndex {
  public static final int NONE = -1;

  /** Ids may hold colons themselves, as IPv6 addresses do, so several splits are tried. */
  private static final int MOST_COLONS = 32;

  private final List<Site> sites;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public SiteIndex(List<Site> sites) {
    this.sites = sites;
    for (int site = 0; site < sites.size(); site++) {
      exact.put(sites.get(site).id(), site);
    }
  }

  /** The site with exactly this id, or {@link #NONE}. */
  public int exactly(String id) {
    return exact.getOrDefault(id, NONE);
  }

  public boolean knows(String name) {
    return lookUp(name) != NONE;
  }

  private int lookUp(String name) {
    int site = exactly(name);
    if (site == NONE && loose.isEmpty()) {
      loose.putAll(folded(Site::label));
      loose.putAll(folded(Site::id));
    }
    return site != NONE ? site : loose.getOrDefault(Names.fold(name), NONE);
  }

  public int find(String name, String place) {
    int site = lookUp(name);
    if (site == NONE && loose.containsKey(Names.fold(name))) {
      throw fault(
          place,
          "several sites are called "
              + quote(name)
              + ". Give each its own id, or name another field in idField.");
    }
    if (site == NONE) {
      throw fault(
          place,
          "no site has the id "
              + quote(name)
              + "."
              + (sites.isEmpty() ? "" : " Ids here look like " + quote(sites.get(0).id()) + "."));
    }

    return site;
  }

  /** The link that an item of a list names: as from:to, as a pair, or as an object. */
  public Link findLink(JsonNode item, String place) {
    List<String> ends = ends(item);
    if (ends.isEmpty()) {
      throw fault(
          place,
          quote(Json.text(item))
              + " is not one link. Write from:to, or in JSON [\"from\", \"to\"].");
    }
    return new Link(find(ends.get(0), place), find(ends.get(1), place));
  }

  /** The two ids of a link, or none if the item does not name exactly one link. */
  private List<String> ends(JsonNode item) {
    if (item.isArray() && item.size() == 2) {
      return List.of(Json.text(item.get(0)), Json.text(item.get(1)));
    }
    if (item.has("from") && item.has("to")) {
      return List.of(Json.text(item.get("from")), Json.text(item.get("to")));
    }
    String text = item.isString() ? item.asString() : "";
    int[] colons =
        IntStream.range(0, text.length())
            .filter(at -> text.charAt(at) == ':')
            .limit(MOST_COLONS)
            .toArray();
    List<List<String>> readings =
        IntStream.of(colons)
            .mapToObj(at -> List.of(text.substring(0, at).strip(), text.substring(at + 1).strip()))
            .filter(ids -> colons.length == 1 || ids.stream().allMatch(id -> exactly(id) != NONE))
            .toList();
    return readings.size() == 1 ? readings.get(0) : List.of();
  }

  private Map<String, Integer> folded(Function<Site, @Nullable String> nameOf) {
    Map<String, Integer> names = new HashMap<>();
    for (int site = 0; site < sites.size(); site++) {
      String name = nameOf.apply(sites.get(site));
      if (name != null) {
        names.merge(Names.fold(name), site, (first, second) -> NONE);
      }
    }
    return names;
  }
}
