package org.twinpath.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/**
 * A JSON body that wraps an instance: {@code {"instance": ..., "options": ..., "start": ...}}.
 *
 * @param instance a file for {@link InstanceReader}: an object, or the text of any other format
 * @param options of every kind, unchecked, as the texts that a query would carry
 * @param network a file for {@link NetworkReader}, from {@code start}, {@code network} or {@code
 *     solution}. A {@code start} that is text names something else, and is left among the options.
 */
public record Envelope(
    byte @Nullable [] instance, Map<String, String> options, byte @Nullable [] network) {
  private static final Set<String> NETWORK_KEYS = Set.of("start", "network", "solution");

  public Envelope {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /**
   * Opens a body if it is an envelope. Lines keep their numbers, so errors in a part point into the
   * body.
   *
   * @param encoding the value of the option of that name
   * @throws InvalidInputException if it is an envelope and is malformed, or is past a limit
   */
  public static Optional<Envelope> open(
      byte[] content, @Nullable String encoding, InputLimits limits) {
    ReadContext context =
        ReadOptions.parse(
                Map.of(ReadOption.ENCODING.key(), Objects.requireNonNullElse(encoding, "")))
            .newContext(limits);
    String text;
    Set<String> members;
    try {
      byte[] bytes = TextDecoder.unpack(content, context.limits());
      if (Archive.isOne(bytes)) {
        return Optional.empty();
      }
      text = TextDecoder.decode(bytes, context);
      members = FormatDetector.jsonMembers(text, context.limits());
    } catch (LimitExceededException tooLarge) {
      throw tooLarge;
    } catch (InvalidInputException forTheReaderToTell) {
      return Optional.empty();
    }

    boolean wraps =
        members.contains("instance")
            || (!members.isEmpty()
                && members.stream().allMatch(m -> m.equals("options") || NETWORK_KEYS.contains(m)));
    if (!wraps) {
      return Optional.empty();
    }
    if (TextDecoder.guessed(context).isPresent()) {
      throw new InvalidInputException(
          "A JSON body with options must be UTF-8, and this one is not.");
    }
    Parts parts = new Parts(text, context.limits());
    Json.stream(
        text, context.limits(), parser -> Json.members(parser, name -> parts.read(name, parser)));
    byte[] instance = parts.instance;
    if (instance != null
        && (encoding != null || parts.options.containsKey(ReadOption.ENCODING.key()))) {
      // It is UTF-8 by now, and the mark keeps the option from being applied to it again.
      instance = ("\uFEFF" + new String(instance, UTF_8)).getBytes(UTF_8);
    }
    return Optional.of(new Envelope(instance, parts.options, parts.network));
  }

  private static final class Parts {
    private final String text;
    private final Limits limits;
    final Map<String, String> options = new LinkedHashMap<>();
    byte @Nullable [] instance;
    byte @Nullable [] network;

    Parts(String text, Limits limits) {
      this.text = text;
      this.limits = limits;
    }

    void read(String name, JsonParser parser) {
      String key = Field.plain(name);
      if (parser.currentToken() == JsonToken.VALUE_NULL) {
        return;
      }
      if (key.equals("instance")) {
        instance = file(parser, instance);
      } else if (key.equals("options")) {
        Json.members(parser, option -> readOption(option, parser));
      } else if (key.equals("start")) {
        readOption(key, parser);
      } else if (NETWORK_KEYS.contains(key)) {
        network = file(parser, network);
      } else {
        throw fault(
            Json.place(parser),
            quote(name) + " is unknown beside \"instance\". Options go inside \"options\".");
      }
    }

    private byte[] file(JsonParser parser, byte @Nullable [] earlier) {
      if (earlier != null) {
        throw fault(Json.place(parser), "the body holds a second instance or network. Keep one.");
      }
      return (parser.currentToken().isStructStart()
              ? Json.sliceInPlace(parser, text)
              : parser.getString())
          .getBytes(UTF_8);
    }

    private void readOption(String name, JsonParser parser) {
      JsonToken token = parser.currentToken();
      if (token == JsonToken.START_OBJECT && name.equals("start")) {
        network = file(parser, network);
      } else if (token == JsonToken.START_OBJECT) {
        throw fault(
            Json.place(parser), "the option " + quote(name) + " must be a value or a list.");
      } else if (token == JsonToken.START_ARRAY) {
        JsonNode items = Json.tree(Json.slice(parser, text), limits);
        String joined =
            items.isEmpty()
                ? "none"
                : items.valueStream().map(Json::text).collect(Collectors.joining(","));
        options.put(name, ReadOptions.isKey(name) ? items.toString() : joined);
      } else if (token.isNumeric()) {
        options.put(name, ReadOptions.withDecimalPoint(name, parser.getString()));
      } else if (token != JsonToken.VALUE_NULL) {
        options.put(name, parser.getString());
      }
    }
  }
}
