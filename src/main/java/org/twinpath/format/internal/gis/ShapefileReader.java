package org.twinpath.format.internal.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * Reads the Shapefiles in an archive, by Esri's technical description (1998). The well-kept library
 * for them, GeoTools, is far larger than Twinpath itself.
 */
public final class ShapefileReader {
  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;

  /** Two numbers make the head of a shape's record, and an item of the index. */
  private static final int PAIR_BYTES = 8;

  /** Types with heights or measures add 10 or 20 to these, and have those after the points. */
  private static final int NULL = 0;

  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  private final String file;
  private final byte[] shapes;

  /** Where each shape lies. An editor appends one that has grown, and leaves its old record. */
  private final @Nullable ByteBuffer index;

  private final DbfTable table;
  private final @Nullable Crs crs;
  private final NumberReader numbers;

  private ShapefileReader(Archive archive, String file, ReadContext context) {
    this.file = file;
    String stem = file.substring(0, file.length() - ".shp".length());
    shapes = archive.file(file).orElseThrow();
    index = archive.file(stem + ".shx").map(ByteBuffer::wrap).orElse(null);
    table =
        new DbfTable(
            archive
                .file(stem + ".dbf")
                .orElseThrow(
                    () ->
                        fault(
                            quote(file),
                            "its .dbf file, which holds its fields, is missing. Zip all its files together.")),
            archive.file(stem + ".cpg").map(ShapefileReader::text).orElse(""),
            quote(stem + ".dbf"),
            context);
    crs =
        archive
            .file(stem + ".prj")
            .map(ShapefileReader::text)
            .filter(prj -> !prj.isEmpty())
            .map(prj -> Crs.stated(prj, context))
            .orElse(null);
    numbers = new NumberReader(context, true);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8).replace("\uFEFF", "").strip();
  }

  public static void read(
      Archive archive, List<String> files, ReadContext context, EntrySink sink) {
    Map<String, Features.Layer> layers = new LinkedHashMap<>();
    for (String file : files) {
      String name = layers.containsKey(Archive.stem(file)) ? file : Archive.stem(file);
      layers.put(name, receiver -> new ShapefileReader(archive, file, context).forEach(receiver));
    }
    Features.read(layers, context, sink);
  }

  private void forEach(Consumer<Entry> receiver) {
    ByteBuffer all = ByteBuffer.wrap(shapes);
    int used = HEADER_BYTES;
    for (int record = 0; record < table.size(); record++) {
      Entry entry = new Entry(quote(file) + ", feature " + (record + 1), numbers);
      try {
        int at = index == null ? used : bytesAt(index, HEADER_BYTES + record * PAIR_BYTES);
        int length = bytesAt(all, at + Integer.BYTES);
        ByteBuffer content = ByteBuffer.wrap(shapes, at + PAIR_BYTES, length);
        used = Objects.checkIndex(used + PAIR_BYTES + length, shapes.length + 1);
        FeatureGeometry.of(geometry(content.order(ByteOrder.LITTLE_ENDIAN), entry), entry.place())
            .ifPresent(entry::shape);
      } catch (IndexOutOfBoundsException | BufferUnderflowException | ArithmeticException cause) {
        throw new InvalidInputException(
            entry.place() + ": the Shapefile is damaged or cut short.", cause);
      }
      entry.crs(crs);
      if (table.fill(record, entry)) {
        receiver.accept(entry);
      }
    }
    int left =
        index == null
            ? shapes.length - used
            : index.limit() - HEADER_BYTES - table.size() * PAIR_BYTES;
    if (left >= PAIR_BYTES) {
      throw fault(
          quote(file),
          "it holds more shapes than its .dbf file has rows. Zip all its files together, with the"
              + " .shx, or export the layer again.");
    }
  }

  /** The format counts in words of two bytes. */
  private static int bytesAt(ByteBuffer file, int at) {
    return Math.multiplyExact(2, file.getInt(at));
  }

  private static Geometry geometry(ByteBuffer content, Entry entry) {
    FeatureGeometry.checkPoints(content.remaining() / (2 * Double.BYTES), entry::place);
    int type = content.getInt();
    if (type == NULL) {
      return FeatureGeometry.FACTORY.createPoint();
    }
    if (type % 10 == POINT && type != MULTIPATCH) {
      return FeatureGeometry.FACTORY.createPoint(points(content, 1).get(0));
    }
    content.get(new byte[BOX_BYTES]);
    if (type % 10 == MULTIPOINT) {
      return FeatureGeometry.FACTORY.createMultiPointFromCoords(
          points(content, content.getInt()).toArray(Coordinate[]::new));
    }
    if (type % 10 != POLYLINE && type % 10 != POLYGON) {
      throw fault(
          entry.place(),
          "shapes of type " + type + " are not read. Save points, lines or polygons.");
    }
    int partCount = content.getInt();
    int pointCount = content.getInt();
    List<Integer> starts = new ArrayList<>();
    while (starts.size() < partCount) {
      starts.add(content.getInt());
    }
    List<Coordinate> points = points(content, pointCount);
    List<Geometry> parts = new ArrayList<>();
    for (int part = 0; part < partCount; part++) {
      int end = part + 1 < partCount ? starts.get(part + 1) : pointCount;
      Objects.checkFromToIndex(starts.get(part), end, points.size());
      List<Coordinate> own = points.subList(starts.get(part), end);
      if (type % 10 == POLYLINE) {
        parts.add(FeatureGeometry.lineThrough(own));
      } else if (part == 0 || !isHole(own)) {
        parts.add(FeatureGeometry.areaInside(own));
      }
    }
    return FeatureGeometry.FACTORY.buildGeometry(parts);
  }

  private static boolean isHole(List<Coordinate> ring) {
    return Orientation.isCCWArea(ring.toArray(Coordinate[]::new));
  }

  /** Nothing is allocated by the count, which the file merely claims. */
  private static List<Coordinate> points(ByteBuffer content, int count) {
    List<Coordinate> points = new ArrayList<>();
    while (points.size() < count) {
      points.add(new Coordinate(content.getDouble(), content.getDouble()));
    }
    return points;
  }
}
