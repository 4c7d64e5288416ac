package org.twinpath.format;

import static org.twinpath.format.Messages.fault;
import static org.twinpath.format.Messages.quote;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinpath.model.Metric;
import tools.jackson.databind.JsonNode;

/** Fills a draft from the entries of JSON, CSV, GeoJSON, GML or GraphML. */
final class InstanceEntries implements EntrySink {
  /** Members of a JSON instance that are there for people. */
  private static final Set<String> REMARKS = Set.of("description", "comment", "schema");

  private final Draft draft;
  private final FieldNames names;
  private final SiteEntries sites;
  private @Nullable LinkEntries links;

  InstanceEntries(Draft draft) {
    this.draft = draft;
    names = new FieldNames(draft.reading());
    sites = new SiteEntries(draft, names);
  }

  @Override
  public void site(Entry entry) {
    if (links != null) {
      throw fault(
          entry.place(),
          "this is a site, but the second file may hold only links, with the columns from and to.");
    }
    sites.add(entry);
  }

  @Override
  public void link(Entry entry) {
    links().add(entry);
  }

  @Override
  public void listsLinks() {
    draft.links();
  }

  @Override
  public void property(String name, JsonNode value, String place) {
    String plain = Field.plain(name);
    Optional<ReadOption> list =
        ReadOption.REQUIREMENTS.stream().filter(o -> o.key().equalsIgnoreCase(plain)).findAny();
    if (value.isNull() || REMARKS.contains(plain)) {
      return;
    }
    if (list.isPresent()) {
      draft.requirements().add(list.get(), value, place + ", " + list.get().key());
    } else if (plain.equals("name")) {
      draft.name(Json.text(value));
    } else if (plain.equals("metric")) {
      sites.metric(Choices.named(Metric.class, "metric", Json.text(value)));
    } else {
      draft.reading().warnAt(place, quote(name) + " is not part of an instance, and was ignored.");
    }
  }

  /** Ends the sites: whatever follows must be a link. */
  void endSites() {
    links();
  }

  void close() {
    links().close();
    if (!draft.listsLinks()) {
      sites.checkAllPlaced();
    }
  }

  private LinkEntries links() {
    if (links == null) {
      sites.close();
      links = new LinkEntries(draft, names);
    }
    return links;
  }
}
