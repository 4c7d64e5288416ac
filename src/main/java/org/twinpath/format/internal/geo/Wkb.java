package org.twinpath.format.internal.geo;

import static org.twinpath.format.internal.input.Messages.fault;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.twinpath.model.InvalidInputException;

/**
 * Reads well-known binary, as ISO and as PostGIS write it. JTS refuses the types of curves, in
 * which GIS programs also keep straight lines.
 */
final class Wkb {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int CURVED_POLYGON = 10;
  private static final int LAST_COLLECTION = 12;

  /** PostGIS sets the highest bits of a type for a height, a measure and a system's code. */
  private static final int HAS_SRID = 1 << 29;

  private static final int HEADER_BYTES = 5;
  private static final int MOST_DEPTH = 20;

  private final ByteBuffer bytes;
  private final String place;
  private final List<Part> parts = new ArrayList<>();

  /** A point, a line, or the outer ring of an area: 0, 1 or 2 by its dimension. */
  record Part(int dimension, List<Coordinate> points) {}

  private Wkb(byte[] bytes, String place) {
    this.bytes = ByteBuffer.wrap(bytes);
    this.place = place;
  }

  /** The holes of a polygon are left out. */
  static List<Part> read(byte[] bytes, String place) {
    Wkb reader = new Wkb(bytes, place);
    try {
      reader.readGeometry(0);
    } catch (BufferUnderflowException cause) {
      throw new InvalidInputException(place + ": the geometry is cut short.", cause);
    }
    return reader.parts;
  }

  static Optional<String> srid(byte[] bytes) {
    Wkb reader = new Wkb(bytes, "");
    return (reader.readType() & HAS_SRID) == 0
        ? Optional.empty()
        : Optional.of(String.valueOf(reader.bytes.getInt(HEADER_BYTES)));
  }

  private int readType() {
    return bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
  }

  private void readGeometry(int depth) {
    int code = readType();
    if ((code & HAS_SRID) != 0) {
      bytes.getInt();
    }
    // ISO adds 1000 for a height, 2000 for a measure, and 3000 for both.
    int iso = code & 0xFFFF;
    int type = iso % 1000;
    int furtherValues = Integer.bitCount(code >>> 30) + Integer.bitCount(iso / 1000);
    if (type == ARCS) {
      throw fault(
          place, "the geometry has curves. Convert it with ogr2ogr -nlt CONVERT_TO_LINEAR.");
    }
    if (type < POINT || type > LAST_COLLECTION || depth > MOST_DEPTH) {
      throw fault(place, "the geometry is damaged, or is no point, line or polygon.");
    }
    int count = type == POINT ? 1 : bytes.getInt();
    if (type == POINT || type == LINE) {
      add(type, points(count, furtherValues));
      return;
    }
    for (int member = 0; member < count; member++) {
      int before = parts.size();
      if (type == POLYGON) {
        add(LINE, points(bytes.getInt(), furtherValues));
      } else {
        readGeometry(depth + 1);
      }
      if (type == POLYGON || type == CURVED_POLYGON) {
        closeRing(parts.subList(before, parts.size()), member == 0);
      }
    }
  }

  /** A point without numbers is an empty one. */
  private void add(int type, List<Coordinate> points) {
    if (!points.isEmpty() && !(type == POINT && Double.isNaN(points.get(0).x))) {
      parts.add(new Part(type == POINT ? 0 : 1, points));
    }
  }

  /** Replaces the lines of an outer ring by its area, and those of a hole by nothing. */
  private static void closeRing(List<Part> lines, boolean outer) {
    List<Coordinate> ring = lines.stream().flatMap(line -> line.points.stream()).toList();
    lines.clear();
    if (outer && !ring.isEmpty()) {
      lines.add(new Part(2, ring));
    }
  }

  private List<Coordinate> points(int count, int furtherValues) {
    List<Coordinate> points = new ArrayList<>();
    while (points.size() < count) {
      points.add(new Coordinate(bytes.getDouble(), bytes.getDouble()));
      bytes.get(new byte[furtherValues * Double.BYTES]);
    }
    return points;
  }
}
