package org.twinpath.format.internal.streets;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.geo.FeatureGeometry;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.osm.OsmFile;
import org.twinpath.format.internal.osm.OsmWays;
import org.twinpath.format.internal.records.CoordinateFrame;
import org.twinpath.format.internal.records.Course;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.format.internal.records.RiskEntries;
import org.twinpath.format.internal.records.UnreadFields;
import org.twinpath.format.internal.records.UnusedFields;
import org.twinpath.format.internal.streets.Street.Origin;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/**
 * Gathers the streets of a file in any format, and prices them. The plain lines of a map's export
 * wait unpriced, since only those around the sites will be needed.
 */
final class StreetEntries implements EntrySink {
  /** So many streets show the unit of their lengths. */
  private static final int SAMPLE = 100;

  /**
   * A street as its file states it.
   *
   * @param entry the fields that are read as on any link
   * @param tags come back in the downloads beside the entry's unused fields
   * @param straight whether it is an edge without a line of its own
   */
  record Unpriced(
      Entry entry,
      Supplier<Map<String, String>> tags,
      StreetKinds.Kind kind,
      Origin origin,
      Line line,
      boolean straight) {}

  private final ReadContext context;
  private final FieldNames names;
  private final CoordinateFrame frame;
  private final LengthPrices pricing;
  private final UnusedFields unused;
  private final LinkPrices prices;
  private final RiskEntries risks;
  private final StreetKinds kinds;
  private final TaggedLines taggedLines;

  /** The graph's own sites, by key or folded id, and their ids by position. */
  private final Map<String, Position> junctions = new HashMap<>();

  private final Map<Position, String> junctionIds = new LinkedHashMap<>();
  private final List<Position> firstPoints = new ArrayList<>();
  private final List<Unpriced> waiting = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private final List<Unpriced> mapped = new ArrayList<>();

  /**
   * Lines of an export without tags. They are streets if the export has dropped every highway tag.
   */
  private final List<Unpriced> untagged = new ArrayList<>();

  private boolean sampled;

  StreetEntries(ReadContext context) {
    this.context = context;
    names = new FieldNames(context);
    frame = new CoordinateFrame(context, names);
    pricing = new LengthPrices(context);
    unused = new UnusedFields(names, LinkPrices.FIELDS);
    prices = new LinkPrices(context, names, pricing, unused, true);
    risks = new RiskEntries(context, names);
    kinds = new StreetKinds(context, names);
    taggedLines = new TaggedLines(names, kinds.prices());
  }

  @Override
  public void map(OsmFile file) {
    frame.use(Crs.WGS84);
    NumberReader numbers = new NumberReader(context, true);
    Map<StreetKinds.Kind, Entry> entries = new HashMap<>();
    record Way(Supplier<Map<String, String>> tags, StreetKinds.Kind kind) {}
    OsmWays.read(
        file,
        context.limits(),
        (id, all) -> {
          Tags tags = new Tags(all);
          return kinds.ofWay(tags).map(kind -> new Way(taggedLines.attributes(id, tags), kind));
        },
        (way, line) -> {
          Entry entry =
              entries.computeIfAbsent(
                  way.kind,
                  kind -> new Entry("A street of the kind " + quote(kind.kind()), numbers));
          mapped.add(new Unpriced(entry, way.tags, way.kind, Origin.MAPPED, line, false));
        });
  }

  @Override
  public boolean takesAtOnce(Entry feature) {
    FeatureGeometry shape = feature.shape().orElse(null);
    // OSMnx's layers are a graph, whose edges must wait for its nodes.
    if (shape == null
        || feature.names().contains("street_count")
        || feature.names().contains("u")) {
      return false;
    }
    Tags tags = new Tags(feature);
    FeatureGeometry.Kind kind = shape.kind();
    if (kind == FeatureGeometry.Kind.AREA && tags.isRoadAround()) {
      feature.shape(shape.outline());
      add(feature, tags);
    } else if (!tags.isMapped()) {
      return false;
    } else if (kind == FeatureGeometry.Kind.LINE) {
      add(feature, tags);
    }
    return true;
  }

  @Override
  public void site(Entry entry) {
    Optional<String> id =
        names
            .text(entry, Field.ID)
            .or(() -> names.text(entry, Field.LABEL))
            .or(() -> names.text(entry, Field.ROW_NAME));
    Position position = frame.position(entry).orElse(null);
    if (position != null && CoordinateFrame.isOffGlobe(position)) {
      throw CoordinateFrame.offGlobe(position, entry);
    }
    if (position != null && id.isPresent()) {
      junctions.put(Names.fold(id.get()), position);
      entry.key().ifPresent(key -> junctions.put("\n" + key, position));
      junctionIds.putIfAbsent(position, id.get());
      context.limits().checkSites(junctionIds.size());
    }
  }

  @Override
  public void link(Entry entry) {
    add(entry, new Tags(entry));
  }

  private void add(Entry entry, Tags tags) {
    context.limits().checkLinks(streets.size() + mapped.size() + 1L);
    Position from = end(entry, Field.FROM);
    Position to = end(entry, Field.TO);
    boolean edge = from != null && to != null;
    boolean tagged = tags.isMapped() || tags.isHighway() || tags.otherFeature().isPresent();
    Entry own = tagged ? taggedLines.withoutTags(entry, edge) : entry;
    StreetKinds.Kind kind = kinds.of(tags, claimOf(own), entry.place()).orElse(null);
    if (kind == null) {
      return;
    }
    Line drawn = frame.line(entry).orElse(null);
    Line line = from != null && to != null ? joined(from, drawn, to) : drawn;
    if (line == null) {
      throw fault(
          entry.place(), "the street has no line, and its ends are no sites with coordinates.");
    }
    Map<String, String> attributes = tagged ? taggedLines.attributes(tags, entry) : Map.of();
    Unpriced street =
        new Unpriced(
            own,
            () -> attributes,
            kind,
            edge ? Origin.EDGE : tags.isMapped() ? Origin.MAPPED : Origin.DRAWN,
            line,
            drawn == null);
    if (street.origin == Origin.MAPPED && own.names().isEmpty()) {
      boolean known = tags.isHighway() || tags.otherFeature().isPresent() || tags.has("subtype");
      (known ? mapped : untagged).add(street);
    } else {
      waiting.add(street);
      if (sampled || waiting.size() == SAMPLE) {
        flush();
      }
    }
  }

  private StreetKinds.Claim claimOf(Entry line) {
    if (Stream.of(Field.EXISTING, Field.REQUIRED)
        .flatMap(field -> names.text(line, field).stream())
        .anyMatch(
            text ->
                Flags.read(text)
                    .orElse(context.texts(ReadOption.EXISTING_VALUES).contains(text)))) {
      return StreetKinds.Claim.WANTED;
    }
    boolean priced =
        Stream.of(Field.COST, Field.COST_PER_KM)
            .flatMap(field -> names.filled(line, field).stream())
            .anyMatch(
                name -> UnreadFields.isNamedAsMoney(name) || names.isChosen(name, Field.COST));
    return priced ? StreetKinds.Claim.PRICED : StreetKinds.Claim.NONE;
  }

  private @Nullable Position end(Entry street, Field end) {
    if (junctions.isEmpty() || !names.hasEnds(street)) {
      return null;
    }
    String name = names.end(street, end);
    Position byKey = street.endsAreKeys() ? junctions.get("\n" + name) : null;
    return byKey != null ? byKey : junctions.get(Names.fold(name));
  }

  /** An edge's line as one part, from its first junction to its second. */
  private static Line joined(Position from, @Nullable Line line, Position to) {
    List<Position> points = new ArrayList<>(List.of(from));
    Line directed = line == null ? null : Lines.directed(line, from, to);
    for (int part = 0; directed != null && part < directed.partCount(); part++) {
      points.addAll(Lines.points(directed, part, from.geographic()));
    }
    points.add(to);
    return Lines.through(points);
  }

  private void flush() {
    if (!sampled) {
      sampled = true;
      Stream.concat(waiting.stream(), mapped.stream())
          .limit(SAMPLE)
          .forEach(street -> firstPoints.add(Lines.first(street.line, frame.crs().isGeographic())));
      pricing.unitIs(ground().kilometresPerUnit());
      waiting.forEach(street -> prices.observe(street.entry, course(street)));
    }
    waiting.forEach(street -> streets.addAll(priced(street)));
    waiting.clear();
  }

  private Course course(Unpriced street) {
    double length = ground().length(street.line);
    return new Course(
        street.straight ? Double.NaN : length,
        length,
        street.line.part(0).length > 4,
        () -> fault(street.entry.place(), "the street has no length."));
  }

  /** Each part of a line in parts is a street, with its share of the cost. */
  List<Street> priced(Unpriced street) {
    Map<String, String> attributes = new LinkedHashMap<>(street.tags.get());
    attributes.putAll(unused.note(street.entry));
    Course course = course(street);
    LinkPrices.Priced whole = prices.price(street.entry, course, street.kind.price());
    List<Street> parts = new ArrayList<>();
    for (int part = 0; whole != null && part < street.line.partCount(); part++) {
      List<Position> points = Lines.points(street.line, part, frame.crs().isGeographic());
      double length =
          street.line.partCount() == 1 ? course.straight() : ground().length(Lines.through(points));
      double share = course.straight() > 0 ? length / course.straight() : 1;
      LinkPrices.Priced priced =
          new LinkPrices.Priced(share * whole.cost(), share * whole.kilometres(), whole.existing());
      parts.add(
          new Street(
              points,
              street.origin,
              street.kind,
              length,
              priced,
              attributes,
              risks.of(street.entry),
              Flags.marks(street.entry, names)));
    }
    return parts;
  }

  /** Takes note that the file has ended. */
  void endFile() {
    if (kinds.highways() == 0) {
      mapped.addAll(untagged);
    } else {
      kinds.leaveOut(StreetKinds.OTHER_LINES, untagged.size());
    }
    untagged.clear();
    flush();
    if (streets.isEmpty() && mapped.isEmpty()) {
      throw new InvalidInputException(
          kinds.leftOut().isEmpty()
              ? "It holds no lines and no edges."
              : "It holds no street. These were left out: %s. To dig along a kind of line, list it in streetPrices, as in railway=rail:allowed."
                  .formatted(kinds.leftOut()));
    }
    kinds.close();
    UnreadFields.ofLinks(unused, names, context);
  }

  /** Asks what the prices show, once all streets that are needed have theirs. */
  void endPricing() {
    prices.close();
  }

  /** The streets that are part of the instance wherever they lie. */
  List<Street> streets() {
    return streets;
  }

  /** The lines of a map's export that state nothing of their own. */
  List<Unpriced> mapped() {
    return mapped;
  }

  StreetKinds kinds() {
    return kinds;
  }

  Ground ground() {
    return frame.ground(() -> firstPoints);
  }

  Map<Position, String> junctionIds() {
    return junctionIds;
  }

  /** Whether any street states a cost or a price, or has one by its kind. */
  boolean hasMoney() {
    return prices.hasMoney();
  }

  /** The field in which streets state their costs, if they do. */
  Optional<String> costField() {
    return prices.costField();
  }
}
