package org.twinpath.job;

import tools.jackson.databind.json.JsonMapper;

/** The JSON in the store's columns. A mapper of its own keeps it apart from the web's settings. */
final class StoredJson {
  private static final JsonMapper JSON = JsonMapper.builder().build();

  private StoredJson() {}

  static String write(Object value) {
    return JSON.writeValueAsString(value);
  }

  static <T> T read(String json, Class<T> type) {
    return JSON.readValue(json, type);
  }
}
