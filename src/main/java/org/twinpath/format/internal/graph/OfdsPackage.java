package org.twinpath.format.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.SheetChoice;
import org.twinpath.model.InvalidInputException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A package of the Open Fibre Data Standard: {@code {"networks": [...]}}. */
final class OfdsPackage {
  private OfdsPackage() {}

  /** The one network of a package, with its lines' numbers. */
  static String network(String text, ReadContext context) {
    Map<String, Integer> places = new LinkedHashMap<>();
    forEachNetwork(
        text, context, parser -> places.put(nameOf(parser, places.keySet()), places.size()));
    if (places.isEmpty()) {
      throw new InvalidInputException("The package's list of \"networks\" is empty.");
    }
    List<String> chosen =
        SheetChoice.among(places.keySet(), context).orElse(List.copyOf(places.keySet()));
    if (chosen.size() > 1) {
      throw SheetChoice.askForNetwork(chosen, context);
    }
    int wanted = places.getOrDefault(chosen.get(0), 0);
    List<String> slices = new ArrayList<>();
    forEachNetwork(
        text,
        context,
        parser -> slices.add(slices.size() == wanted ? Json.sliceInPlace(parser, text) : ""));
    return slices.get(wanted);
  }

  private static void forEachNetwork(
      String text, ReadContext context, Consumer<JsonParser> reader) {
    Json.eachMember(
        text,
        context.limits(),
        (name, parser) -> {
          if (name.equals("networks") && parser.currentToken() == JsonToken.START_ARRAY) {
            Json.items(
                parser,
                name,
                place -> {
                  reader.accept(parser);
                  parser.skipChildren();
                });
          }
        });
  }

  /** Its name, or its number if that is missing or taken. */
  private static String nameOf(JsonParser parser, Set<String> taken) {
    Limits.checkFields(taken.size(), () -> Json.place(parser));
    Map<String, String> members = new HashMap<>();
    Json.members(parser, member -> members.put(member, Json.scalar(parser)));
    String name = members.getOrDefault("name", "");
    return name.isEmpty() || taken.contains(name) ? "network " + (taken.size() + 1) : name;
  }
}
