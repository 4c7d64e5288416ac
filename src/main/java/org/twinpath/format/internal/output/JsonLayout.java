package org.twinpath.format.internal.output;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Prints a JSON object with one member to a line, and one item to a line in its lists. Large
 * members come as streams, so that only one of their items is in memory at a time.
 */
final class JsonLayout {
  private final Consumer<String> out;
  private String beforeMember = "{\n";

  /** Begins the object with these members, of which there is at least one. */
  JsonLayout(ObjectNode first, Consumer<String> out) {
    this.out = out;
    first.forEachEntry(this::put);
  }

  void put(String name, JsonNode value) {
    if (value.isArray()) {
      putList(name, value.valueStream());
    } else {
      begin(name, value.toString());
    }
  }

  void putList(String name, Stream<? extends JsonNode> items) {
    begin(name, "[");
    out.accept(join(items.map(item -> "\n    " + item)) ? "\n  ]" : "]");
  }

  void putObject(String name, Stream<Map.Entry<String, JsonNode>> entries) {
    begin(name, "{");
    join(entries.map(entry -> JsonText.value(entry.getKey()) + ":" + entry.getValue()));
    out.accept("}");
  }

  void end() {
    out.accept("\n}\n");
  }

  private void begin(String name, String value) {
    out.accept(beforeMember + "  \"" + name + "\": " + value);
    beforeMember = ",\n";
  }

  /** Prints texts with commas between them, and says whether there were any. */
  private boolean join(Stream<String> texts) {
    boolean[] any = {false};
    texts.forEachOrdered(
        text -> {
          out.accept(any[0] ? "," + text : text);
          any[0] = true;
        });
    return any[0];
  }
}
