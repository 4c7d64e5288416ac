package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.NeedsBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.builder.RequirementsBuilder;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.EntrySink;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.geo.Crs;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Money;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.Metric;
import tools.jackson.databind.JsonNode;

/** Fills an instance from the entries of any format that has named fields. */
public final class InstanceEntries implements EntrySink {
  /** Members of a JSON instance that are there for people, or that NetworkX always writes. */
  private static final Set<String> REMARKS =
      Set.of("description", "comment", "schema", "multigraph");

  private final InstanceBuilder builder;
  private final ReadContext context;
  private final FieldNames names;
  private final CoordinateFrame frame;
  private final SiteEntries sites;
  private final UnreadLinks unread;
  private final UnreadMembers members;
  private final boolean withStreets;
  private @Nullable LinkEntries links;

  /** Streets need every site's position, and are links themselves. */
  public InstanceEntries(InstanceBuilder builder, boolean withStreets) {
    this.withStreets = withStreets;
    this.builder = builder;
    context = builder.context();
    names = new FieldNames(context);
    frame = new CoordinateFrame(context, names);
    sites = new SiteEntries(builder, names, frame);
    unread = new UnreadLinks(builder);
    members = new UnreadMembers(builder, names, unread);
  }

  @Override
  public void site(Entry entry) {
    if (links != null) {
      throw fault(
          entry.place(),
          "this is a site, but the second file may hold only links. Name the columns of their ends"
              + " from and to, or set fromField and toField.");
    }
    sites.add(entry);
  }

  @Override
  public void link(Entry entry) {
    links().add(entry);
  }

  @Override
  public void listsLinks() {
    builder.links();
  }

  @Override
  public void mention(String id, String place) {
    links().mention(id, place);
  }

  @Override
  public void unreadLinks(String place, String cause) {
    unread.note(place, cause);
  }

  @Override
  public void property(String name, JsonNode value, String place) {
    String plain = Field.plain(name);
    Optional<ReadOption> list =
        Stream.concat(RequirementsBuilder.OPTIONS.stream(), NeedsBuilder.OPTIONS.stream())
            .filter(o -> o.key().equalsIgnoreCase(plain))
            .findAny();
    if (value.isNull() || REMARKS.contains(plain) || names.isUnused(name)) {
      return;
    }
    if (list.filter(NeedsBuilder.OPTIONS::contains).isPresent()) {
      builder.needs().list(list.get(), value, place + ", " + list.get().key());
    } else if (list.isPresent()) {
      builder.requirements().add(list.get(), value, place + ", " + list.get().key());
    } else if (plain.equals("name")) {
      builder.name(Json.text(value));
    } else if (plain.equals("currency") && value.isString() && Money.isLabel(value.asString())) {
      context.money().label(value.asString(), place);
    } else if (plain.equals("terms") && value.isObject()) {
      builder.terms().state(value, place);
    } else if (plain.equals("metric")) {
      Metric metric = Choices.named(Metric.class, "metric", Json.text(value));
      sites.positions().metric(metric);
      if (metric.dimensions() > 2) {
        sites.unused().alsoRead(Field.Z);
      }
    } else if (plain.equals("costperunit") && value.isNumber()) {
      sites.positions().factor(Ranges.cost(value.asDouble(), place));
    } else {
      members.add(name, value, place);
    }
  }

  /** Ends a file, so that a fault in it is told now. Whatever follows must be a link. */
  public void endFile() {
    links().flush();
  }

  /** Ends the last file that has links. */
  public void endLinks() {
    links().close();
  }

  /** Checks the whole, after {@link #endLinks}. */
  public void close() {
    members.close();
    sites.doubtBareRows(links()::reaches);
    String hint = sites.unused().hint();
    boolean allPairs = !builder.listsLinks() || context.addsStraightLinks();
    if (withStreets) {
      sites.positions().requireAll("which it needs to be joined to the streets.", hint);
    } else if (allPairs) {
      unread.ask();
      sites
          .positions()
          .requireAll(
              "and no links are listed. Give it lat and lon, or x and y, or list the links.", hint);
    } else {
      sites.positions().noteFault();
    }
    if (withStreets || allPairs || builder.pricing().measures()) {
      sites.positions().check();
    }
  }

  /** The system of the sites' positions. */
  public Crs crs() {
    return frame.crs();
  }

  private LinkEntries links() {
    if (links == null) {
      sites.close();
      links = new LinkEntries(builder, names, frame, sites, withStreets);
    }
    return links;
  }
}
