package org.twinpath.format.internal.entry;

import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** Receives what a file states: first all its sites, then its links. */
public interface EntrySink {
  void site(Entry entry);

  void link(Entry entry);

  /** The file has a table, told before any entry. Its first rows begin with the likely header. */
  default void table(String name, Supplier<List<List<String>>> firstRows) {}

  /** The file has a list of links, though it may be empty. */
  default void listsLinks() {}

  /** A matrix has a row for this site, which may have no link. */
  default void mention(String id, String place) {}

  /** The file holds something that looks like links and is not read; {@code cause} says what. */
  default void unreadLinks(String place, String cause) {}

  /** Receives a value that belongs to the whole file. */
  default void property(String name, JsonNode value, String place) {}
}
