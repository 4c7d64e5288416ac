package org.twinpath.format.internal.osm;

import java.util.Map;
import java.util.function.Supplier;

/** A file of OpenStreetMap's data. Each method goes through the whole file. */
public interface OsmFile {
  /** Receives a way. The ids of its nodes are decoded only if it asks for them. */
  @FunctionalInterface
  interface WayReceiver {
    void way(long id, Map<String, String> tags, Supplier<long[]> nodes);
  }

  /** Receives a node with its position in degrees. */
  @FunctionalInterface
  interface NodeReceiver {
    void node(long id, double longitude, double latitude);
  }

  void ways(WayReceiver receiver);

  /** Gives all nodes, also those whose positions stand inside a way. */
  void nodes(NodeReceiver receiver);
}
