package org.twinpath.format.internal.streets;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.LengthPrices;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.format.internal.records.CoordinateFrame;
import org.twinpath.format.internal.records.Course;
import org.twinpath.format.internal.records.LinkPrices;
import org.twinpath.format.internal.records.UnreadFields;
import org.twinpath.format.internal.records.UnusedFields;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.Position;

/** Gathers the streets of a file in any format, with their prices. */
final class StreetEntries implements EntrySink {
  /** So many streets show the unit of their lengths. */
  private static final int SAMPLE = 100;

  private final ReadContext context;
  private final FieldNames names;
  private final CoordinateFrame frame;
  private final LengthPrices pricing;
  private final UnusedFields unused;
  private final LinkPrices prices;

  /** The graph's own sites, by key or folded id, and their ids by position. */
  private final Map<String, Position> junctions = new HashMap<>();

  private final Map<Position, String> junctionIds = new LinkedHashMap<>();
  private final List<Position> firstPoints = new ArrayList<>();
  private final List<Unpriced> waiting = new ArrayList<>();
  private final List<Street> streets = new ArrayList<>();
  private boolean sampled;

  private record Unpriced(Entry entry, Line line, boolean drawn, boolean straight) {}

  StreetEntries(ReadContext context) {
    this.context = context;
    names = new FieldNames(context);
    frame = new CoordinateFrame(context, names);
    pricing = new LengthPrices(context);
    unused = new UnusedFields(names, LinkPrices.FIELDS);
    prices = new LinkPrices(context, names, pricing, unused, true);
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
    context.limits().checkLinks(streets.size() + 1L);
    Line line = frame.line(entry).orElse(null);
    Position from = end(entry, Field.FROM);
    Position to = end(entry, Field.TO);
    if (from != null && to != null) {
      waiting.add(
          new Unpriced(
              entry,
              line == null ? Line.between(from, to) : joined(from, line, to),
              false,
              line == null));
    } else if (line != null) {
      waiting.add(new Unpriced(entry, line, true, false));
    } else {
      throw fault(
          entry.place(), "the street has no line, and its ends are no sites with coordinates.");
    }
    if (sampled || waiting.size() == SAMPLE) {
      flush();
    }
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
  private static Line joined(Position from, Line line, Position to) {
    List<Position> points = new ArrayList<>(List.of(from));
    Line directed = Lines.directed(line, from, to);
    for (int part = 0; part < directed.partCount(); part++) {
      points.addAll(Lines.points(directed, part, from.geographic()));
    }
    points.add(to);
    return Lines.through(points);
  }

  private void flush() {
    if (!sampled) {
      sampled = true;
      waiting.forEach(
          street -> firstPoints.add(Lines.first(street.line, frame.crs().isGeographic())));
      pricing.unitIs(ground().kilometresPerUnit());
      waiting.forEach(street -> prices.observe(street.entry, course(street)));
    }
    waiting.forEach(this::add);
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
  private void add(Unpriced street) {
    Map<String, String> attributes = unused.note(street.entry);
    Course course = course(street);
    LinkPrices.Priced whole = prices.price(street.entry, course);
    if (whole == null) {
      return;
    }
    List<Boolean> marks = Flags.marks(street.entry, names);
    for (int part = 0; part < street.line.partCount(); part++) {
      List<Position> points = Lines.points(street.line, part, frame.crs().isGeographic());
      double length =
          street.line.partCount() == 1 ? course.straight() : ground().length(Lines.through(points));
      double share = course.straight() > 0 ? length / course.straight() : 1;
      LinkPrices.Priced priced =
          new LinkPrices.Priced(share * whole.cost(), share * whole.kilometres(), whole.existing());
      streets.add(new Street(points, street.drawn, length, priced, attributes, marks));
    }
  }

  /** All streets, once the file has ended. */
  List<Street> close() {
    flush();
    if (streets.isEmpty()) {
      throw new InvalidInputException("It holds no lines and no edges.");
    }
    prices.close();
    UnreadFields.ofLinks(unused, names, context);
    return streets;
  }

  Ground ground() {
    return frame.ground(() -> firstPoints);
  }

  Map<Position, String> junctionIds() {
    return junctionIds;
  }

  boolean hasStatedCosts() {
    return prices.hasStatedCosts();
  }
}
