package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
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

/** JSON as all readers parse it: streamed, within the limits, with errors that give the line. */
public final class Json {
  /** Only options and lists of requirements become trees; this bounds their memory. */
  private static final long MOST_TREE_TOKENS = 2_000_000;

  /** Jackson's asides on its own settings, which mean nothing to a user. */
  private static final Pattern ASIDE =
      Pattern.compile("(?s)(: enable `| \\(for \\w+ starting at| \\(start marker at|, from `).*");

  /** Loaded when a tree is first asked for, since that takes longer than reading a small file. */
  private static final class Trees {
    static final JsonMapper MAPPER =
        JsonMapper.builder().disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).build();

    static JsonNode read(JsonParser parser) {
      return MAPPER.readTree(parser);
    }
  }

  private Json() {}

  /** Hands a parser, at its first token, to {@code reader}. */
  public static <T> T parse(String text, Limits limits, Function<JsonParser, T> reader) {
    return parse(text, limits, -1, reader);
  }

  private static <T> T parse(
      String text, Limits limits, long mostTokens, Function<JsonParser, T> reader) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(limits.most().jsonDepth())
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxTokenCount(mostTokens)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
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
          "%s, column %s: this is not valid JSON. %s."
              .formatted(
                  Messages.line(at.getLineNr()),
                  at.getColumnNr(),
                  Messages.printable(ASIDE.matcher(cause.getOriginalMessage()).replaceFirst(""))),
          cause);
    }
  }

  public static void stream(String text, Limits limits, Consumer<JsonParser> reader) {
    parse(
        text,
        limits,
        parser -> {
          reader.accept(parser);
          return parser;
        });
  }

  /**
   * Goes through a text's outermost object, if it is one. Whatever {@code reader} leaves unread of
   * a member's value is skipped.
   */
  public static void eachMember(String text, Limits limits, BiConsumer<String, JsonParser> reader) {
    stream(
        text,
        limits,
        parser -> {
          if (parser.currentToken() == JsonToken.START_OBJECT) {
            members(
                parser,
                name -> {
                  reader.accept(name, parser);
                  parser.skipChildren();
                });
          }
          parser.skipChildren();
        });
  }

  /** The names of the members, if the text is a JSON object. */
  public static List<String> memberNames(String text, Limits limits) {
    List<String> names = new ArrayList<>();
    eachMember(text, limits, (name, parser) -> names.add(name));
    return names;
  }

  public static JsonNode tree(String text, Limits limits) {
    return parse(text, limits, MOST_TREE_TOKENS, Trees::read);
  }

  /** Skips the current value and returns its text. */
  public static String slice(JsonParser parser, String text) {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    parser.skipChildren().finishToken();
    return text.substring(start, (int) parser.currentLocation().getCharOffset());
  }

  /** As {@link #slice}, after as many line feeds as keep the numbers of its lines. */
  public static String sliceInPlace(JsonParser parser, String text) {
    return "\n".repeat(parser.currentTokenLocation().getLineNr() - 1) + slice(parser, text);
  }

  /**
   * Calls {@code reader} with each name of an object, at the name's value, which it must consume.
   */
  public static void members(JsonParser parser, Consumer<String> reader) {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw fault(place(parser), "expected an object in { }.");
    }
    for (int count = 1; parser.nextToken() == JsonToken.PROPERTY_NAME; count++) {
      Limits.checkFields(count, () -> place(parser));
      String name = parser.currentName();
      parser.nextToken();
      reader.accept(name);
    }
  }

  /** Calls {@code reader} at each item of a list, with a place that names the item. */
  public static void items(JsonParser parser, String name, Consumer<String> reader) {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw fault(place(parser), name + " must be a list in [ ].");
    }
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      reader.accept(place(parser) + ", " + name + "[" + index + "]");
    }
  }

  /** The current value as text, and empty for null or anything nested. */
  public static String scalar(JsonParser parser) {
    JsonToken token = parser.currentToken();
    parser.skipChildren();
    return !token.isScalarValue() || token == JsonToken.VALUE_NULL ? "" : parser.getString();
  }

  public static String text(JsonNode node) {
    return node.isString() ? node.asString() : node.toString();
  }

  public static String place(JsonParser parser) {
    return Messages.line(parser.currentTokenLocation().getLineNr());
  }
}
