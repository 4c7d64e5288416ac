package org.twinpath.job;

import org.twinpath.format.Note;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** The JSON in the store's columns. A mapper of its own keeps it apart from the web's settings. */
final class StoredJson {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .addModule(new SimpleModule().addDeserializer(Note.class, new NoteReader()))
          .build();

  /** Reads a note, or the plain text that an earlier release stored as a warning. */
  private static final class NoteReader extends ValueDeserializer<Note> {
    @Override
    public Note deserialize(JsonParser parser, DeserializationContext context) {
      JsonNode stored = context.readTree(parser);
      return stored.isString()
          ? new Note("earlier-warning", stored.asString())
          : new Note(stored.path("code").asString(), stored.path("message").asString());
    }
  }

  private StoredJson() {}

  static String write(Object value) {
    return JSON.writeValueAsString(value);
  }

  static <T> T read(String json, Class<T> type) {
    return JSON.readValue(json, type);
  }
}
