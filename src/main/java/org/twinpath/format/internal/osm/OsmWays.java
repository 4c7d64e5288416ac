package org.twinpath.format.internal.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;

/**
 * Draws the wanted ways of an {@link OsmFile}. It reads the ways first, so that it keeps only their
 * nodes, which in a region's extract are few beside those of its buildings.
 */
public final class OsmWays {
  /** Stands in a way for a point that the file leaves out. */
  static final long NO_NODE = Long.MAX_VALUE;

  /** OpenStreetMap stores degrees with seven decimals. */
  private static final double UNITS_PER_DEGREE = 1e7;

  /**
   * Different nodes at one place lie this far apart, a few micrometres, so their ways do not meet.
   */
  private static final double APART = 1e-10;

  private static final int HEAP_PER_WAY = 250;
  private static final int HEAP_PER_NODE = 64;

  private record Wanted<T>(T meaning, long[] nodes) {}

  /** The ids of the nodes in rising order, and their degrees, which are NaN until they are read. */
  private final long[] ids;

  private final double[] longitudes;
  private final double[] latitudes;

  private OsmWays(long[] ids) {
    this.ids = ids;
    longitudes = new double[ids.length];
    latitudes = new double[ids.length];
    Arrays.fill(longitudes, Double.NaN);
  }

  /**
   * Gives the receiver each way for which {@code meaning} makes something of its id and tags. A way
   * that an extract has clipped comes as the pieces between its missing nodes.
   */
  public static <T> void read(
      OsmFile file,
      Limits limits,
      BiFunction<Long, Map<String, String>, Optional<T>> meaning,
      BiConsumer<T, Line> receiver) {
    List<Wanted<T>> wanted = new ArrayList<>();
    file.ways(
        (id, tags, nodes) ->
            meaning
                .apply(id, tags)
                .ifPresent(
                    own -> {
                      Wanted<T> way = new Wanted<>(own, nodes.get());
                      limits
                          .memory()
                          .objects(HEAP_PER_WAY + HEAP_PER_NODE * (long) way.nodes.length);
                      wanted.add(way);
                      limits.checkLinks(wanted.size());
                    }));
    OsmWays ways =
        new OsmWays(
            distinct(wanted.stream().flatMapToLong(way -> Arrays.stream(way.nodes)).toArray()));
    file.nodes(ways::place);
    ways.partNodesAtOnePlace();
    int drawn = 0;
    for (Wanted<T> way : wanted) {
      for (Line piece : ways.pieces(way.nodes)) {
        receiver.accept(way.meaning, piece);
        drawn++;
      }
    }
    if (drawn == 0 && !wanted.isEmpty()) {
      throw new InvalidInputException(
          "Its ways lack the positions of their nodes. In Overpass, end the query with \"out geom;\".");
    }
  }

  /** An id for a point that has none, which is the same for the same place. */
  static long idAt(double longitude, double latitude) {
    return Long.MIN_VALUE
        + (Math.round((latitude + 90) * UNITS_PER_DEGREE) << Integer.SIZE)
        + Math.round((longitude + 180) * UNITS_PER_DEGREE);
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  private void place(long id, double longitude, double latitude) {
    int at = Arrays.binarySearch(ids, id);
    if (at >= 0) {
      if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
        throw new InvalidInputException("Node " + id + " does not lie on the globe.");
      }
      longitudes[at] = longitude;
      latitudes[at] = latitude;
    }
  }

  private void partNodesAtOnePlace() {
    long[] places = new long[ids.length];
    Arrays.setAll(places, at -> idAt(longitudes[at], latitudes[at]));
    long[] sorted = places.clone();
    Arrays.sort(sorted);
    Map<Long, Integer> seen = new HashMap<>();
    for (int at = 1; at < sorted.length; at++) {
      if (sorted[at] == sorted[at - 1]) {
        seen.put(sorted[at], -1);
      }
    }
    for (int at = 0; at < places.length && !seen.isEmpty(); at++) {
      Integer earlier = seen.computeIfPresent(places[at], (place, count) -> count + 1);
      longitudes[at] -= earlier == null ? 0 : Math.copySign(earlier * APART, longitudes[at]);
    }
  }

  private List<Line> pieces(long[] nodes) {
    List<Line> pieces = new ArrayList<>(1);
    double[] xy = new double[2 * nodes.length];
    int filled = 0;
    for (int at = 0; at <= nodes.length; at++) {
      int node = at < nodes.length ? Arrays.binarySearch(ids, nodes[at]) : -1;
      if (node >= 0 && !Double.isNaN(longitudes[node])) {
        xy[filled++] = longitudes[node];
        xy[filled++] = latitudes[node];
      } else {
        if (filled >= 4) {
          pieces.add(new Line(Arrays.copyOf(xy, filled)));
        }
        filled = 0;
      }
    }
    return pieces;
  }
}
