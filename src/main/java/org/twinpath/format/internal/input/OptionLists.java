package org.twinpath.format.internal.input;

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
}
