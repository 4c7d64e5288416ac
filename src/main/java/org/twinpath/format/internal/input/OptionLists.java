package org.twinpath.format.internal.input;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Splits the value of an option that is a list. */
public final class OptionLists {
  private OptionLists() {}

  /** The items of an option, and none if it is unset. */
  public static JsonNode items(ReadOption option, ReadContext context) {
    return items(context.option(option).orElse(""), context);
  }

  /** The items of a JSON list, or of a text with commas between them. */
  public static JsonNode items(String text, ReadContext context) {
    if (text.startsWith("[")) {
      return Json.tree(text, context.limits());
    }
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    Stream.of(text.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .forEach(items::add);
    return items;
  }

  /** The items of an option as texts. */
  public static List<String> texts(ReadOption option, ReadContext context) {
    return context.isSet(option)
        ? items(option, context).valueStream().map(Json::text).toList()
        : List.of();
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
