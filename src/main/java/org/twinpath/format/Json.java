package org.twinpath.format;

import static org.twinpath.format.Messages.fault;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** JSON as all readers parse it: streamed, within the limits, with errors that give the line. */
final class Json {
  /** Only options and lists of requirements become trees; this bounds their memory. */
  private static final long MOST_TREE_TOKENS = 2_000_000;

  /** Jackson's asides on its own settings, which mean nothing to a user. */
  private static final Pattern ASIDE =
      Pattern.compile("(?s)(: enable `| \\(for \\w+ starting at| \\(start marker at|, from `).*");

  private static final JsonMapper MAPPER =
      JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();

  private Json() {}

  /** Hands a parser, at its first token, to {@code reader}. */
  static <T> T parse(String text, InputLimits limits, Function<JsonParser, T> reader) {
    return parse(text, limits, -1, reader);
  }

  private static <T> T parse(
      String text, InputLimits limits, long mostTokens, Function<JsonParser, T> reader) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(limits.jsonDepth())
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxTokenCount(mostTokens)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    JsonParser parser = factory.createParser(ObjectReadContext.empty(), text);
    try (parser) {
      parser.nextToken();
      T result = reader.apply(parser);
      if (parser.nextToken() != null) {
        throw fault(
            place(parser), "more text follows the end of the JSON. Keep one value in the file.");
      }
      return result;
    } catch (JacksonException cause) {
      limits.checkDepth(parser.streamReadContext().getNestingDepth());
      TokenStreamLocation at =
          Objects.requireNonNullElse(cause.getLocation(), parser.currentLocation());
      throw new InvalidInputException(
          Messages.line(at.getLineNr())
              + ", column "
              + at.getColumnNr()
              + ": this is not valid JSON. "
              + Messages.printable(ASIDE.matcher(cause.getOriginalMessage()).replaceFirst(""))
              + ".",
          cause);
    }
  }

  static void stream(String text, InputLimits limits, Consumer<JsonParser> reader) {
    parse(
        text,
        limits,
        parser -> {
          reader.accept(parser);
          return parser;
        });
  }

  static JsonNode tree(String text, InputLimits limits) {
    return parse(text, limits, MOST_TREE_TOKENS, MAPPER::readTree);
  }

  /** Skips the current value and returns its text. */
  static String slice(JsonParser parser, String text) {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    parser.skipChildren().finishToken();
    return text.substring(start, (int) parser.currentLocation().getCharOffset());
  }

  /** As {@link #slice}, after as many line feeds as keep the numbers of its lines. */
  static String sliceInPlace(JsonParser parser, String text) {
    return "\n".repeat(parser.currentTokenLocation().getLineNr() - 1) + slice(parser, text);
  }

  /**
   * Calls {@code reader} with each name of an object, at the name's value, which it must consume.
   */
  static void members(JsonParser parser, Consumer<String> reader) {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw fault(place(parser), "expected an object in { }.");
    }
    for (int count = 1; parser.nextToken() == JsonToken.PROPERTY_NAME; count++) {
      Entry.checkSize(count, () -> place(parser));
      String name = parser.currentName();
      parser.nextToken();
      reader.accept(name);
    }
  }

  /** Calls {@code reader} at each item of a list, with a place that names the item. */
  static void items(JsonParser parser, String name, Consumer<String> reader) {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw fault(place(parser), name + " must be a list in [ ].");
    }
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      reader.accept(place(parser) + ", " + name + "[" + index + "]");
    }
  }

  /** Puts the current value into an entry. Of a list or an object only the brackets are kept. */
  static void put(JsonParser parser, String name, Entry entry) {
    JsonToken token = parser.currentToken();
    if (token.isNumeric()) {
      entry.putLiteral(name, parser.getString());
    } else if (token.isStructStart()) {
      entry.putNested(name);
      parser.skipChildren();
    } else {
      entry.put(name, scalar(parser));
    }
  }

  /** The current value as text, and empty for null or anything nested. */
  static String scalar(JsonParser parser) {
    JsonToken token = parser.currentToken();
    parser.skipChildren();
    return !token.isScalarValue() || token == JsonToken.VALUE_NULL ? "" : parser.getString();
  }

  static String text(JsonNode node) {
    return node.isString() ? node.asString() : node.toString();
  }

  static String place(JsonParser parser) {
    return Messages.line(parser.currentTokenLocation().getLineNr());
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** A number that prints as {@link Decimals} does, or null for one that is not finite. */
  static JsonNode number(double value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (!Double.isFinite(value)) {
      return nodes.nullNode();
    }
    return value == (long) value
        ? nodes.numberNode((long) value)
        : nodes.numberNode(new BigDecimal(Decimals.text(value)));
  }

  /** An object with one member to a line, and one item to a line in its lists. */
  static String lines(ObjectNode object) {
    StringJoiner members = new StringJoiner(",\n", "{\n", "\n}\n");
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      JsonNode value = member.getValue();
      String text =
          value.isArray() && !value.isEmpty()
              ? value
                  .valueStream()
                  .map(JsonNode::toString)
                  .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
              : value.toString();
      members.add("  \"" + member.getKey() + "\": " + text);
    }
    return members.toString();
  }
}
