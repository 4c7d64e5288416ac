package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Position;
import org.twinpath.model.Site;

/** Turns entries into the sites of an instance. */
final class SiteEntries {
  private static final List<Field> FIELDS =
      List.of(
          Field.ID,
          Field.LABEL,
          Field.CLUSTER,
          Field.LATITUDE,
          Field.LONGITUDE,
          Field.X,
          Field.Y,
          Field.GEOMETRY,
          Field.OPENING_COST,
          Field.NEED,
          Field.REQUIRED,
          Field.FORBIDDEN);

  private final InstanceBuilder builder;
  private final ReadContext context;
  private final FieldNames names;
  private final UnusedFields unused;
  private final Spellings clusterSpellings;
  private final NeedEntries needs;
  private final SitePositions positions;
  private final OtherNames otherNames = new OtherNames();
  private boolean any;

  SiteEntries(InstanceBuilder builder, FieldNames names, CoordinateFrame frame) {
    this.builder = builder;
    this.names = names;
    context = builder.context();
    unused = new UnusedFields(names, FIELDS);
    unused.keepQuietOf(Field.ADDRESS);
    needs = new NeedEntries(builder, names);
    clusterSpellings = new Spellings("clusters", context);
    positions = new SitePositions(builder, names, frame);
  }

  SitePositions positions() {
    return positions;
  }

  OtherNames otherNames() {
    return otherNames;
  }

  UnusedFields unused() {
    return unused;
  }

  void add(Entry entry) {
    any = true;
    String id = id(entry);
    String label =
        names
            .text(entry, Field.LABEL)
            .or(() -> names.find(entry.names(), Field.ADDRESS).map(entry::anyText))
            .map(Messages::printable)
            .filter(text -> !text.equals(id) && !text.isBlank())
            .orElse(null);
    Map<String, String> attributes = unused.note(entry);
    Position position = positions.read(entry, id);
    int site =
        builder.add(
            new Site(id, cluster(entry), label, position, openingCost(entry)), entry.place());
    builder.details().site(site, attributes);
    entry.key().ifPresent(key -> otherNames.addKey(key, site));
    for (String name : entry.names()) {
      if (names.means(name, Field.ROW_NAME) || names.means(name, Field.ID)) {
        otherNames.add(name, entry.anyText(name), id, site);
      }
    }
    needs.add(entry, site);
    Flags.each(entry, names, required -> builder.requirements().sites(required).add(site));
  }

  void close() {
    unused.warn("sites", context);
    needs.close(unused.hint());
    if (any) {
      unused.requireChosen(
          "site",
          context,
          Field.ID,
          Field.LABEL,
          Field.LATITUDE,
          Field.LONGITUDE,
          Field.X,
          Field.Y,
          Field.OPENING_COST);
    }
    if (context.option(ReadOption.CLUSTER_FIELD).isPresent() && clusterSpellings.isEmpty() && any) {
      throw new InvalidInputException(
          "No site has a value for clusterField "
              + quote(context.option(ReadOption.CLUSTER_FIELD).get())
              + "."
              + unused.hint());
    }
    if (any) {
      positions.close();
    }
  }

  private String id(Entry entry) {
    Optional<String> field =
        names.find(entry.names(), Field.ID).or(() -> names.find(entry.names(), Field.LABEL));
    if (field.isPresent() && !entry.text(field.get()).isBlank()) {
      return entry.text(field.get());
    }
    if (field.isPresent()) {
      throw fault(
          entry.place(),
          "the site has no id: %s is blank. Fill it in, or name another field in idField."
              .formatted(quote(field.get())));
    }
    Optional<String> rowName = names.text(entry, Field.ROW_NAME);
    if (rowName.isPresent()) {
      unused.alsoRead(Field.ROW_NAME);
    }
    return rowName.or(entry::key).orElseGet(() -> number(entry));
  }

  private String number(Entry entry) {
    otherNames.noteNumbered();
    context.warnOnce(
        "no id",
        entry.place()
            + ": the site has no id or name, so it is known by its number, counted from 1.");
    return String.valueOf(builder.sites().size() + 1);
  }

  private String cluster(Entry entry) {
    String given = Messages.printable(names.text(entry, Field.CLUSTER).orElse("")).strip();
    return given.isEmpty()
        ? InstanceBuilder.NO_CLUSTER
        : clusterSpellings.first(given, entry.place());
  }

  private double openingCost(Entry entry) {
    Optional<String> name = names.filled(entry, Field.OPENING_COST);
    if (name.isPresent()
        && names.means(name.get(), Field.COST)
        && !names.isChosen(name.get(), Field.OPENING_COST)) {
      context.warnOnce(
          "opening",
          "The sites' " + quote(name.get()) + " was read as the cost of opening a site.");
    }
    return name.map(found -> Ranges.cost(entry.number(found), entry.place())).orElse(0.0);
  }
}
