package org.twinpath.format.internal.output;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.input.Decimals;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** JSON as all writers build and print it. */
public final class JsonText {
  private JsonText() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** An object whose members are texts, numbers or truth values. */
  static ObjectNode object(Map<String, Object> members) {
    ObjectNode object = object();
    members.forEach((name, member) -> object.set(name, value(member)));
    return object;
  }

  /** A number that prints as {@link Decimals} does, or null for one that is not finite. */
  public static JsonNode number(double value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (!Double.isFinite(value)) {
      return nodes.nullNode();
    }
    return value == (long) value
        ? nodes.numberNode((long) value)
        : nodes.numberNode(new BigDecimal(Decimals.text(value)));
  }

  /** A text, a number, a truth value or null. */
  static JsonNode value(@Nullable Object value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value instanceof Number number) {
      return number(number.doubleValue());
    }
    if (value instanceof Boolean truth) {
      return nodes.booleanNode(truth);
    }
    return value == null ? nodes.nullNode() : nodes.stringNode(value.toString());
  }
}
