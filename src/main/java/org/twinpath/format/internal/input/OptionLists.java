package org.twinpath.format.internal.input;

import java.util.Collection;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Splits the value of an option that is a list. */
public final class OptionLists {
  private OptionLists() {}

  /** The items of a JSON list, or of a text with commas between them. */
  public static JsonNode items(String text, Limits limits) {
    if (text.startsWith("[")) {
      return Json.tree(text, limits);
    }
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    Stream.of(text.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .forEach(items::add);
    return items;
  }

  /** The value of an option with these items: a JSON list only where commas would not do. */
  public static String joined(Collection<String> items) {
    if (items.stream().noneMatch(item -> item.contains(",") || item.startsWith("["))) {
      return String.join(",", items);
    }
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    items.forEach(list::add);
    return list.toString();
  }
}
