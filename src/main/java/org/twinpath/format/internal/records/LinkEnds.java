package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.SiteIndex;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Nested;
import org.twinpath.format.internal.geo.Lines;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Line;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/**
 * Finds the sites that links name. One reading holds for the whole file, so that no link joins the
 * wrong sites. If the instance has no sites, the links' ends become its sites.
 */
final class LinkEnds {
  private final InstanceBuilder builder;
  private final ReadContext context;
  private final FieldNames names;
  private final CoordinateFrame frame;
  private final OtherNames otherNames;
  private final SiteIndex index;
  private final boolean makesSites;
  private final Spellings spellings;
  private final Map<String, Integer> madeSites = new HashMap<>();

  /** Set if the links go by another column than the sites' ids. */
  private @Nullable String column;

  private boolean byPlaceInList;

  LinkEnds(
      InstanceBuilder builder, FieldNames names, CoordinateFrame frame, OtherNames otherNames) {
    this.builder = builder;
    this.names = names;
    this.frame = frame;
    this.otherNames = otherNames;
    context = builder.context();
    index = new SiteIndex(builder.sites());
    makesSites = builder.sites().isEmpty();
    spellings = new Spellings("sites", context);
  }

  boolean makesSites() {
    return makesSites;
  }

  /** Settles the reading by the first links. */
  void settle(List<Entry> first) {
    List<Entry> named = first.stream().filter(l -> names.hasEnds(l) && !l.endsAreKeys()).toList();
    if (makesSites || named.isEmpty()) {
      return;
    }
    List<String> ends =
        named.stream()
            .flatMap(link -> Stream.of(names.end(link, Field.FROM), names.end(link, Field.TO)))
            .toList();
    if (otherNames.areNumbered()) {
      refuseUnreadIds(ends);
    }
    if (ends.stream().allMatch(end -> index.exactly(end) != SiteIndex.NONE)) {
      return;
    }
    Set<String> ids =
        builder.sites().stream().map(site -> Names.fold(site.id())).collect(Collectors.toSet());
    if (!ends.stream().map(Names::fold).allMatch(ids::contains)) {
      column = otherNames.columnOf(ends).orElse(null);
      byPlaceInList =
          column == null && named.stream().allMatch(this::isAsInD3) && isIndex(ends, ids);
    }
    if (column == null
        && !byPlaceInList
        && !otherNames.areNumbered()
        && !ends.stream().allMatch(index::knows)) {
      refuseUnreadIds(ends);
    }
  }

  private boolean isAsInD3(Entry link) {
    return link.isLiteral("source") && link.isLiteral("target");
  }

  private boolean isIndex(List<String> ends, Set<String> ids) {
    return otherNames.areNumbered()
        ? ends.contains("0")
        : ids.stream().noneMatch(id -> Names.wholeNumber(id).isPresent());
  }

  /** Asks if the links go by a column of the sites that was not read. */
  private void refuseUnreadIds(List<String> ends) {
    OtherNames columns = new OtherNames();
    builder
        .details()
        .sites()
        .forEach(
            (site, values) ->
                new TreeMap<>(values)
                    .forEach(
                        (name, value) ->
                            columns.add(name, value, builder.sites().get(site).id(), site)));
    Optional<String> likely = columns.columnOf(ends);
    if (likely.isPresent()) {
      throw context.stopToAsk(
          QuestionCode.IDS,
          "The links' ends are all in the sites' field "
              + quote(likely.get())
              + ", which was not read.",
          OfferedAnswer.of("read it as the id", ReadOption.ID_FIELD, likely.get()));
    }
  }

  int site(Entry link, Field end, @Nullable Line line) {
    String name = names.end(link, end);
    if (makesSites) {
      if (Blanks.isBlank(name) && !name.equals("NA")) {
        throw fault(link.place(), "the link has no \"" + Choices.id(end) + "\" site.");
      }
      return make(name, link.place(), id -> madeSite(id, link, end, line));
    }
    OptionalInt byKey = link.endsAreKeys() ? otherNames.withKey(name) : OptionalInt.empty();
    return byKey.orElseGet(() -> find(name, link.place()));
  }

  /** A site that a matrix names. */
  void mention(String name, String place) {
    if (makesSites) {
      make(name, place, id -> new Site(id, InstanceBuilder.NO_CLUSTER));
    }
  }

  private int find(String name, String place) {
    if (column == null && !byPlaceInList) {
      return index.find(name, place);
    }
    int site =
        column != null
            ? otherNames.find(column, name)
            : name.matches("\\d{1,9}") ? Integer.parseInt(name) : SiteIndex.NONE;
    if (site == SiteIndex.NONE || site >= builder.sites().size()) {
      String what = column == null ? "place in the list, counted from 0," : quote(column);
      throw fault(place, "no site has the " + what + " " + quote(name) + ".");
    }
    return site;
  }

  private int make(String name, String place, Function<String, Site> site) {

    return madeSites.computeIfAbsent(
        spellings.first(name, place), id -> builder.add(site.apply(id), place));
  }

  /** It lies where the link says, or else at that end of the link's line. */
  private Site madeSite(String id, Entry link, Field end, @Nullable Line line) {
    Optional<Nested> stated = names.endAsObject(link, end);
    Function<Line, Position> tip =
        drawn ->
            end == Field.FROM
                ? Lines.first(drawn, frame.crs().isGeographic())
                : Lines.last(drawn, frame.crs().isGeographic());
    return new Site(
        id,
        InstanceBuilder.NO_CLUSTER,
        stated.map(Nested::name).map(Messages::printable).filter(n -> !n.isBlank()).orElse(null),
        stated
            .flatMap(Nested::shape)
            .map(shape -> frame.centre(link, shape))
            .or(() -> Optional.ofNullable(line).map(tip))
            .filter(position -> !CoordinateFrame.isOffGlobe(position))
            .orElse(null),
        0);
  }
}
