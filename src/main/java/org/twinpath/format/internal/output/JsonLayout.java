package org.twinpath.format.internal.output;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON object that is printed with one member to a line, and one item to a line in its lists. It
 * makes the items of its large members one at a time, and so can be printed or built only once.
 */
public final class JsonLayout {
  private final Map<String, Member> members = new LinkedHashMap<>();

  private record Member(Consumer<Consumer<String>> printer, Supplier<JsonNode> tree) {}

  /** An object that begins with these members. */
  JsonLayout(ObjectNode first) {
    first.forEachEntry(this::put);
  }

  void put(String name, JsonNode value) {
    if (value.isArray()) {
      putList(name, value.valueStream());
    } else {
      members.put(name, new Member(out -> out.accept(value.toString()), () -> value));
    }
  }

  void putList(String name, Stream<? extends JsonNode> items) {
    members.put(
        name,
        new Member(
            out -> {
              out.accept("[");
              out.accept(join(items.map(item -> "\n    " + item), out) ? "\n  ]" : "]");
            },
            () -> JsonText.object().arrayNode().addAll(items.toList())));
  }

  void putObject(String name, Stream<Map.Entry<String, JsonNode>> entries) {
    members.put(
        name,
        new Member(
            out -> {
              out.accept("{");
              join(
                  entries.map(entry -> JsonText.value(entry.getKey()) + ":" + entry.getValue()),
                  out);
              out.accept("}");
            },
            () -> {
              ObjectNode object = JsonText.object();
              entries.forEachOrdered(entry -> object.set(entry.getKey(), entry.getValue()));
              return object;
            }));
  }

  /** Prints texts with commas between them, and says whether there were any. */
  private static boolean join(Stream<String> texts, Consumer<String> out) {
    boolean[] any = {false};
    texts.forEachOrdered(
        text -> {
          out.accept(any[0] ? "," + text : text);
          any[0] = true;
        });
    return any[0];
  }

  public void print(Consumer<String> out) {
    String before = "{\n";
    for (Map.Entry<String, Member> member : members.entrySet()) {
      out.accept(before + "  \"" + member.getKey() + "\": ");
      member.getValue().printer().accept(out);
      before = ",\n";
    }
    out.accept("\n}\n");
  }

  public ObjectNode tree() {
    ObjectNode object = JsonText.object();
    members.forEach((name, member) -> object.set(name, member.tree().get()));
    return object;
  }
}
