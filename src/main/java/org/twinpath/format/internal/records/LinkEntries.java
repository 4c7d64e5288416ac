package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.geo.Ground;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Line;
import org.twinpath.model.LinkCosts;
import org.twinpath.model.LinkDetails;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Turns entries into the links of an instance. */
final class LinkEntries {
  /** So many links are looked at before any is read, to settle what their ends and lengths mean. */
  private static final int SAMPLE = 100;

  private final InstanceBuilder builder;
  private final ReadContext context;
  private final FieldNames names;
  private final CoordinateFrame frame;
  private final SitePositions positions;
  private final UnusedFields unused;
  private final LinkEnds ends;
  private final LinkPrices prices;
  private final RiskEntries risks;
  private final boolean withStreets;
  private @Nullable List<Entry> sample = new ArrayList<>();
  private @Nullable PointLookup points;
  private final ReachedSites reached;
  private boolean any;

  /** A link with its ends found. Its line may be null. */
  private record Placed(Entry entry, int from, int to, @Nullable Line line) {}

  LinkEntries(
      InstanceBuilder builder,
      FieldNames names,
      CoordinateFrame frame,
      SiteEntries sites,
      boolean withStreets) {
    this.builder = builder;
    this.names = names;
    this.frame = frame;
    this.withStreets = withStreets;
    context = builder.context();
    positions = sites.positions();
    unused = new UnusedFields(names, LinkPrices.FIELDS);
    unused.alsoRead(Field.STREET_KIND);
    risks = new RiskEntries(context, names);
    reached = new ReachedSites(builder);
    ends = new LinkEnds(builder, names, frame, sites.otherNames());
    prices = new LinkPrices(context, names, builder.pricing(), unused, withStreets);
    prices.ofListedLinks();
  }

  void add(Entry entry) {
    builder.links();
    any = true;
    if (sample == null) {
      place(entry).ifPresent(this::add);
    } else {
      sample.add(entry);
      if (sample.size() == SAMPLE) {
        flush();
      }
    }
  }

  void mention(String id, String place) {
    ends.mention(id, place);
  }

  void close() {
    flush();
    unused.tell("links", Field.ID, context);
    UnreadFields.ofLinks(unused, names, context);
    prices.close();
    if (any && !withStreets) {
      unused.requireChosen(
          "link", context, Field.FROM, Field.TO, Field.LENGTH, Field.COST_PER_KM, Field.EXISTING);
    }
    if (any && !withStreets && !context.isSet(ReadOption.DEFAULT_COST)) {
      unused.requireChosen("link", context, Field.COST);
    }
    if (context.addsStraightLinks() && prices.hasMoney()) {
      builder.pricing().noteMoney("the costs of the listed links");
    }
    if (!withStreets && !context.addsStraightLinks()) {
      reached.close();
    }
    if (ends.makesSites()) {
      positions.close();
    }
  }

  boolean reaches(int site) {
    return reached.contains(site);
  }

  void flush() {
    List<Entry> first = sample;
    if (first == null || first.isEmpty()) {
      return;
    }
    sample = null;
    ends.settle(first);
    List<Placed> placed = first.stream().flatMap(entry -> place(entry).stream()).toList();
    placed.forEach(link -> prices.observe(link.entry, course(link)));
    placed.forEach(this::add);
  }

  /** Empty for a line that joins no two sites, where all pairs can be linked without it. */
  private Optional<Placed> place(Entry entry) {
    if (names.hasEnds(entry) || entry.shape().isEmpty()) {
      Line line = lineOfNamed(entry);
      return Optional.of(
          new Placed(
              entry, ends.site(entry, Field.FROM, line), ends.site(entry, Field.TO, line), line));
    }
    positions.requireSound();
    Line line =
        frame.line(entry).orElseThrow(() -> fault(entry.place(), "the link names no sites."));
    try {
      PointLookup.Ends found = points().endsOf(line, frame.crs().isGeographic(), entry.place());
      return Optional.of(new Placed(entry, found.from(), found.to(), line));
    } catch (InvalidInputException stray) {
      boolean saysMore =
          LinkPrices.FIELDS.stream()
              .anyMatch(
                  field ->
                      field != Field.GEOMETRY
                          && field != Field.LENGTH
                          && names.filled(entry, field).isPresent());
      if (saysMore || builder.sites().isEmpty()) {
        throw stray;
      }
      if (!context.addsStraightLinks()) {
        throw context.stopToAsk(
            QuestionCode.UNREAD_LINKS,
            String.valueOf(stray.getMessage()),
            OfferedAnswer.allPairs());
      }
      context.note(
          NoteCode.DROPPED_LINKS,
          "stray",
          entry.place()
              + ": the line joins no two sites, so it is no link, nor are any others like it.");
      return Optional.empty();
    }
  }

  /** The line of a link that states its cost is only for drawing, and may be left out. */
  private @Nullable Line lineOfNamed(Entry entry) {
    try {
      return positions.areSound() ? frame.line(entry).orElse(null) : null;
    } catch (InvalidInputException fault) {
      if (names.filled(entry, Field.COST).isEmpty()) {
        throw fault;
      }
      context.note(
          NoteCode.DRAWING, "lines", fault.getMessage() + " Such links are drawn straight.");
      return null;
    }
  }

  private PointLookup points() {
    if (points == null) {
      points = new PointLookup(builder.sites());
    }
    return points;
  }

  private void add(Placed link) {
    reached.note(link.entry, names.hasEnds(link.entry));
    Map<String, String> attributes = unused.note(link.entry);
    builder.details().columns(attributes.keySet());
    Course whole = course(link);
    LinkPrices.Priced priced = prices.price(link.entry, whole);
    if (priced == null) {
      return;
    }
    List<Boolean> marks = Flags.marks(link.entry, names);
    List<Placed> pieces = pieces(link);
    for (Placed piece : pieces) {
      double share = pieces.size() == 1 ? 1 : course(piece).drawn() / whole.drawn();
      LinkDetails details =
          new LinkDetails(
              share * priced.kilometres(),
              kept(piece),
              priced.existing(),
              names.text(link.entry, Field.STREET_KIND).orElse(""),
              false,
              risks.of(link.entry),
              attributes);
      builder
          .links()
          .addListed(
              piece.from, piece.to, share * priced.cost(), details, marks, piece.line != null);
      reached.add(piece.from);
      reached.add(piece.to);
    }
  }

  /** A line that names no ends is parted at each site that lies on it. */
  private List<Placed> pieces(Placed link) {
    if (link.line == null || names.hasEnds(link.entry)) {
      return List.of(link);
    }
    List<Position> way =
        points().withSitesOnIt(Lines.points(link.line, 0, frame.crs().isGeographic()));
    List<Placed> pieces = new ArrayList<>();
    int from = link.from;
    int start = 0;
    for (int at = 1; at < way.size() - 1; at++) {
      int site = points().onlySiteAt(way.get(at));
      if (site != SiteIndex.NONE && site != from && site != link.to) {
        pieces.add(new Placed(link.entry, from, site, Lines.through(way.subList(start, at + 1))));

        from = site;
        start = at;
      }
    }
    pieces.add(
        new Placed(link.entry, from, link.to, Lines.through(way.subList(start, way.size()))));
    return pieces;
  }

  /** The line from the link's first end, unless it only joins the two sites. */
  private @Nullable Line kept(Placed link) {
    Position from = builder.sites().get(link.from).position();
    Position to = builder.sites().get(link.to).position();
    if (link.line == null || from == null || to == null) {
      return link.line;
    }
    Line line = Lines.directed(link.line, from, to);
    return line.equals(Line.between(from, to)) ? null : line;
  }

  private Course course(Placed link) {
    double drawn = link.line == null ? Double.NaN : ground().length(link.line);
    return new Course(
        drawn,
        straight(link),
        link.line != null && link.line.part(0).length > 4,
        () -> unmeasurable(link));
  }

  private Ground ground() {
    Ground ground = frame.ground(builder::positions);
    if (ends.makesSites()) {
      builder.pricing().unitIs(ground.kilometresPerUnit());
    }
    return ground;
  }

  private double straight(Placed link) {
    Position from = builder.sites().get(link.from).position();
    Position to = builder.sites().get(link.to).position();
    if (link.from == link.to) {
      return 0;
    }
    if (builder.costs().isPresent()) {
      double cost = builder.costs().get().cost(link.from, link.to);
      return cost == LinkCosts.NO_LINK ? Double.NaN : cost;
    }
    return from == null || to == null || !positions.areSound()
        ? Double.NaN
        : ground().distance(from, to);
  }

  private InvalidInputException unmeasurable(Placed link) {
    positions.requireSound();
    if (builder.costs().isPresent()) {
      return fault(
          link.entry.place(),
          "the link has no cost, and the matrix says \"no link\". Give it a cost, or remove it.");
    }
    Site from = builder.sites().get(link.from);
    Site site = from.position() == null ? from : builder.sites().get(link.to);
    return fault(
        link.entry.place(),
        "the link has no cost, and its end %s has no coordinates. Give it a cost, name the field by costField, or set defaultCost.%s"
            .formatted(quote(site.id()), unused.hint()));
  }
}
