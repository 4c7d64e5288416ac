package org.twinpath.format.internal.gis;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.Shape;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.KmlText;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.input.SheetChoice;
import org.twinpath.format.internal.input.TextDecoder;
import org.twinpath.format.internal.input.XmlCursor;

/** Reads the placemarks of KML, or of all KML in a KMZ archive. Folders are its layers. */
public final class KmlReader {
  private static final Pattern BETWEEN_POINTS = Pattern.compile("(?<![,\\s])\\s++(?!,)");
  private static final String FOLDER = "folder";

  private final ReadContext context;
  private final NumberReader numbers;
  private final FieldNames names;

  /** Each file's text, by what comes before a line's number in a message. */
  private final Map<String, String> files;

  private KmlReader(Map<String, String> files, ReadContext context) {
    this.files = files;
    this.context = context;
    names = new FieldNames(context);
    numbers = new NumberReader(context, true);
  }

  public static void read(String text, ReadContext context, EntrySink sink) {
    new KmlReader(Map.of("", text), context).read(sink);
  }

  public static void read(
      Archive archive, List<String> files, ReadContext context, EntrySink sink) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String file : files) {
      texts.put(quote(file) + ", ", TextDecoder.decode(archive.file(file).orElseThrow(), context));
    }
    new KmlReader(texts, context).read(sink);
  }

  private void read(EntrySink sink) {
    Set<String> folders = new LinkedHashSet<>();
    if (context.option(ReadOption.SHEET).isPresent()) {
      forEach(sink, (folder, placemark) -> folders.add(folder));
    }
    Optional<List<String>> chosen = SheetChoice.among(folders, context);
    Features.read(
        receiver ->
            forEach(
                sink,
                (folder, placemark) -> {
                  if (chosen.map(wanted -> wanted.contains(folder)).orElse(true)) {
                    receiver.accept(placemark);
                  }
                }),
        context,
        sink);
  }

  private void forEach(EntrySink sink, BiConsumer<String, Entry> receiver) {
    files.forEach(
        (file, text) -> {
          XmlCursor xml = new XmlCursor(text, context.limits());
          readContainer(xml, file, "", sink, receiver);
          xml.finish();
        });
  }

  private void readContainer(
      XmlCursor xml,
      String file,
      String outer,
      EntrySink sink,
      BiConsumer<String, Entry> receiver) {
    String folder = outer;
    for (int level = xml.depth(); xml.nextChild(level); ) {
      switch (xml.element()) {
        case "name" -> folder = xml.content();
        case "document", "folder" -> readContainer(xml, file, folder, sink, receiver);
        case "placemark" -> receiver.accept(folder, readPlacemark(xml, file + xml.place(), folder));
        case "networklink" -> {
          if (files.size() == 1) {
            String cause = "a NetworkLink points to more data, which is not fetched";
            context.warnAt(file + xml.place(), cause + ".");
            sink.unreadLinks(file + xml.place(), cause + ". Save that data in the file");
          }
        }
        default -> {}
      }
    }
  }

  private Entry readPlacemark(XmlCursor xml, String place, String folder) {
    Entry entry = new Entry(place, numbers);
    entry.key(xml.attribute("id"));
    entry.crs(Crs.WGS84);
    if (names.isKnown(FOLDER)) {
      entry.put(FOLDER, folder);
    }
    List<Geometry> parts = new ArrayList<>();
    String kind = "";
    long pointCount = 0;
    for (int level = xml.depth(); xml.nextDescendant(level); ) {
      String element = xml.element();
      switch (element) {
        case "name", "description", "address" ->
            put(xml.depth() == level + 1 ? element : "", xml.content(), entry);
        case "simpledata" -> put(xml.attribute("name"), xml.content(), entry);
        case "data" -> readData(xml, entry);
        case "point", "linestring", "outerboundaryis", "innerboundaryis" -> kind = element;
        case "track" ->
            throw fault(place, "a gx:Track is not read. Save it as a path, a LineString.");
        case "coordinates" -> {
          String text = xml.content();
          pointCount += BETWEEN_POINTS.matcher(text).results().count() + 1;
          Shape.checkPoints(pointCount, () -> place);
          add(kind, points(text, place), parts);
        }
        default -> {}
      }
    }
    Shape.of(Shape.FACTORY.buildGeometry(parts), place).ifPresent(entry::shape);
    return entry;
  }

  private static void readData(XmlCursor xml, Entry entry) {
    String name = xml.attribute("name");
    for (int level = xml.depth(); xml.nextChild(level); ) {
      if (xml.element().equals("value")) {
        put(name, xml.content(), entry);
      }
    }
  }

  private static void put(String name, String value, Entry entry) {
    if (!name.isEmpty() && !value.isEmpty()) {
      entry.put(KmlText.unescaped(name), KmlText.unescaped(value));
    }
  }

  private static void add(String kind, List<Coordinate> points, List<Geometry> parts) {
    switch (kind) {
      case "point" -> points.forEach(point -> parts.add(Shape.FACTORY.createPoint(point)));
      case "linestring" -> parts.add(Shape.lineThrough(points));
      case "innerboundaryis" -> {}
      default -> parts.add(Shape.areaInside(points));
    }
  }

  /** Blanks part the points, and commas their longitude, latitude and height. */
  private static List<Coordinate> points(String text, String place) {
    return BETWEEN_POINTS
        .splitAsStream(text)
        .filter(point -> !point.isEmpty())
        .map(
            point -> {
              String[] values = point.split(",", -1);
              if (values.length < 2 || values.length > 3) {
                throw fault(
                    place, quote(point) + " is not longitude,latitude with decimal points.");
              }
              return new Coordinate(
                  NumberReader.small(values[0].strip()), NumberReader.small(values[1].strip()));
            })
        .toList();
  }
}
