package org.twinpath.format.internal.gis;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.input.Archive;
import org.twinpath.format.internal.input.KmlText;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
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

  /** Each file's text by its name in the archive, or by an empty name. */
  private final Map<String, String> files;

  /**
   * A placemark, or else a NetworkLink.
   *
   * @param folders the names of those around it, the outermost first
   * @param hidden whether it or one of those is unticked
   */
  private record Item(
      List<String> folders, boolean hidden, String place, @Nullable Entry placemark) {
    String folder() {
      return folders.isEmpty() ? "" : folders.get(folders.size() - 1);
    }
  }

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
      texts.put(file, TextDecoder.decode(archive.file(file).orElseThrow(), context));
    }
    new KmlReader(texts, context).read(sink);
  }

  private void read(EntrySink sink) {
    Predicate<Item> chosen = inChosenFolders();
    Predicate<Item> wanted = skipsHidden(chosen) ? chosen.and(item -> !item.hidden) : chosen;
    Features.readFolders(
        receiver ->
            forEach(
                wanted,
                item -> {
                  if (item.placemark != null) {
                    receiver.accept(item.folder(), item.placemark);
                  } else {
                    context.doubt(
                        QuestionCode.UNREAD_PART,
                        item.place
                            + ": a NetworkLink points to more data, which is not fetched. Save"
                            + " that data in the file if it holds sites or links.",
                        "go on without that data");
                  }
                }),
        context,
        sink);
  }

  /** A folder that {@code sheet} names counts with all the folders inside it. */
  private Predicate<Item> inChosenFolders() {
    Set<String> folders = new LinkedHashSet<>();
    if (context.isSet(ReadOption.SHEET)) {
      forEach(item -> true, item -> folders.addAll(item.folders));
    }
    Optional<List<String>> chosen = SheetChoice.among(folders, context);
    return item -> chosen.isEmpty() || !Collections.disjoint(chosen.get(), item.folders);
  }

  /** Where everything is unticked, that sets nothing apart. */
  private boolean skipsHidden(Predicate<Item> chosen) {
    Optional<String> option = context.option(ReadOption.HIDDEN);
    if (option.isPresent() || files.values().stream().noneMatch(t -> t.contains("visibility"))) {
      return option.equals(Optional.of("skip"));
    }
    Map<Boolean, Item> firstByHidden = new HashMap<>();
    forEach(chosen, item -> firstByHidden.putIfAbsent(item.hidden, item));
    Item hidden = firstByHidden.get(true);
    if (hidden != null && firstByHidden.containsKey(false)) {
      context.ask(
          QuestionCode.HIDDEN,
          "%s: this item of the folder %s is unticked, and so hidden on the map."
              .formatted(hidden.place, quote(hidden.folder())),
          OfferedAnswer.of("leave out all that is hidden", ReadOption.HIDDEN, "skip"),
          OfferedAnswer.of("read it all the same", ReadOption.HIDDEN, "read"));
    }
    return false;
  }

  private void forEach(Predicate<Item> wanted, Consumer<Item> receiver) {
    files.forEach(
        (file, text) -> {
          XmlCursor xml = new XmlCursor(text, context.limits());
          readContainer(
              xml,
              file,
              new Item(List.of(), false, "", null),
              item -> {
                if (wanted.test(item)) {
                  receiver.accept(item);
                }
              });
          xml.finish();
        });
  }

  private void readContainer(XmlCursor xml, String file, Item outer, Consumer<Item> receiver) {
    Item own = outer;
    for (int level = xml.depth(); xml.nextChild(level); ) {
      String place = (file.isEmpty() ? "" : quote(file) + ", ") + xml.place();
      switch (xml.element()) {
        case "name" -> {
          List<String> folders = new ArrayList<>(outer.folders);
          folders.add(xml.content());
          own = new Item(folders, own.hidden, place, null);
        }
        case "visibility" -> own = new Item(own.folders, isOff(xml) || own.hidden, place, null);
        case "document", "folder" -> readContainer(xml, file, own, receiver);
        case "placemark" -> receiver.accept(readPlacemark(xml, place, own));
        case "networklink" -> readNetworkLink(xml, place, own).ifPresent(receiver);
        default -> {}
      }
    }
  }

  private static boolean isOff(XmlCursor visibility) {
    return visibility.content().matches("0|false");
  }

  /** Empty for a link to another file of the archive, which is read anyway. */
  private Optional<Item> readNetworkLink(XmlCursor xml, String place, Item folder) {
    boolean hidden = folder.hidden;
    String target = "";
    for (int level = xml.depth(); xml.nextDescendant(level); ) {
      switch (xml.element()) {
        case "href" -> target = xml.content();
        case "visibility" -> hidden |= isOff(xml);
        default -> {}
      }
    }
    String name = "/" + target.replace("%20", " ").replaceFirst("^(\\.\\.?/)++", "");
    return !target.isEmpty()
            && files.keySet().stream().anyMatch(file -> ("/" + file).endsWith(name))
        ? Optional.empty()
        : Optional.of(new Item(folder.folders, hidden, place, null));
  }

  private Item readPlacemark(XmlCursor xml, String place, Item folder) {
    Entry entry = new Entry(place, numbers);
    entry.key(xml.attribute("id"));
    entry.crs(Crs.WGS84);
    if (names.isKnown(FOLDER)) {
      entry.put(FOLDER, folder.folder());
    }
    List<Geometry> parts = new ArrayList<>();
    String description = "";
    String kind = "";
    long pointCount = 0;
    boolean hidden = folder.hidden;
    for (int level = xml.depth(); xml.nextDescendant(level); ) {
      String element = xml.element();
      switch (element) {
        case "description" -> description = xml.content();
        case "name", "address" ->
            put(xml.depth() == level + 1 ? element : "", xml.content(), entry);
        case "visibility" -> hidden |= isOff(xml);
        case "simpledata" -> put(xml.attribute("name"), xml.content(), entry);
        case "data" -> readData(xml, entry);
        case "point", "linestring", "outerboundaryis", "innerboundaryis" -> kind = element;
        case "track" ->
            throw fault(place, "a gx:Track is not read. Save it as a path, a LineString.");
        case "coordinates" -> {
          String text = xml.content();
          pointCount += BETWEEN_POINTS.matcher(text).results().count() + 1;
          FeatureGeometry.checkPoints(pointCount, () -> place);
          add(kind, points(text, place), parts);
        }
        default -> {}
      }
    }
    FeatureGeometry.of(FeatureGeometry.FACTORY.buildGeometry(parts), place).ifPresent(entry::shape);
    Description.putFields(description, entry);
    return new Item(folder.folders, hidden, place, entry);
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
      case "point" ->
          points.forEach(point -> parts.add(FeatureGeometry.FACTORY.createPoint(point)));
      case "linestring" -> parts.add(FeatureGeometry.lineThrough(points));
      case "innerboundaryis" -> {}
      default -> parts.add(FeatureGeometry.areaInside(points));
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
