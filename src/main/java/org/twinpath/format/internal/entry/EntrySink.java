package org.twinpath.format.internal.entry;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.twinpath.format.internal.osm.OsmFile;
import org.twinpath.model.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** Receives what a file states: first all its sites, then its links. */
public interface EntrySink {
  void site(Entry entry);

  void link(Entry entry);

  /** A sink that wants nothing but the entries. */
  static EntrySink of(Consumer<Entry> sites, Consumer<Entry> links) {
    return new EntrySink() {
      @Override
      public void site(Entry entry) {
        sites.accept(entry);
      }

      @Override
      public void link(Entry entry) {
        links.accept(entry);
      }
    };
  }

  /**
   * Offers a feature of a GIS file before any is sorted into sites and links. Returns whether the
   * sink has dealt with it, as a reader of streets does with each feature of a map's export.
   */
  default boolean takesAtOnce(Entry feature) {
    return false;
  }

  /** The file is in one of OpenStreetMap's own formats, and has no entries. */
  default void map(OsmFile file) {
    throw new InvalidInputException(
        "The file is a map in a format of OpenStreetMap. Give it as the file of streets, beside a file that lists the sites.");
  }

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
