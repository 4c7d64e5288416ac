package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.builder.Ranges;
import org.twinpath.format.internal.entry.Amounts;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.input.LengthUnit;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;
import org.twinpath.model.Need;
import org.twinpath.model.Position;
import org.twinpath.model.Site;
import org.twinpath.model.Term;

/** Turns entries into the sites of an instance. */
final class SiteEntries {

  private final InstanceBuilder builder;
  private final ReadContext context;
  private final FieldNames names;
  private final UnusedFields unused;
  private final Spellings clusterSpellings;
  private final NeedEntries needs;
  private final RiskEntries risks;
  private final TermEntries terms;
  private final Amounts amounts;
  private final SitePositions positions;
  private final OtherNames otherNames = new OtherNames();

  /** How many sites have each name that serves as the id of more than one. */
  private final Map<String, Integer> namesakes = new HashMap<>();

  /** The places of the rows that hold nothing but a name, by site. */
  private final Map<Integer, String> bareRows = new TreeMap<>();

  /** An opening cost may be stated as the length of link that costs as much. */
  private final Map<String, Optional<LengthUnit>> costUnits = new HashMap<>();

  private boolean any;

  SiteEntries(InstanceBuilder builder, FieldNames names, CoordinateFrame frame) {
    this.builder = builder;
    this.names = names;
    context = builder.context();
    unused = new UnusedFields(names, Field.OF_SITES);

    amounts = new Amounts(context, names);
    needs = new NeedEntries(builder, names);
    risks = new RiskEntries(context, names);
    terms = new TermEntries(context, names);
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
    boolean bare = isBareRow(entry);
    if (bare && context.accepts(QuestionCode.SKIPPED_ROW)) {
      return;
    }
    any = true;
    String name = id(entry);
    Position position = positions.read(entry, name);
    String id = builder.hasId(name) && goesByName(entry) ? distinct(name, position) : name;
    String label =
        names
            .text(entry, Field.LABEL)
            .or(() -> names.find(entry.names(), Field.ADDRESS).map(entry::anyText))
            .map(Messages::printable)
            .filter(text -> !text.equals(id) && !text.isBlank())
            .orElse(null);
    Map<String, String> attributes = unused.note(entry);

    // Some tables have each building name itself there.
    String building =
        names
            .text(entry, Field.ENTRY_OF)
            .map(String::strip)
            .filter(other -> !other.equals(id))
            .orElse(null);
    int site =
        builder.add(
            new Site(
                id,
                cluster(entry),
                label,
                position,
                openingCost(entry),
                Need.PROTECTED,
                risks.of(entry),
                terms.of(entry),
                building),
            entry.place());
    builder.details().site(site, attributes);
    entry.key().ifPresent(key -> otherNames.addKey(key, site));
    for (String field : entry.names()) {
      if (names.means(field, Field.ROW_NAME) || names.means(field, Field.ID)) {
        otherNames.add(field, entry.anyText(field), id, site);
      }
    }
    if (bare) {
      bareRows.put(site, entry.place());
    }
    if (LinkStatus.isGone(entry, names)) {
      builder.needs().state(site, Need.OPTIONAL);
      builder.requirements().sites(false).add(site);
    } else {
      if (building == null) {
        needs.add(entry, site);
      } else {
        builder.needs().state(site, Need.OPTIONAL);
      }
      Flags.marks(entry, names)
          .forEach(required -> builder.requirements().sites(required).add(site));
    }
  }

  private static boolean isBareRow(Entry entry) {
    return entry.names().size() > 2
        && entry.shape().isEmpty()
        && entry.names().stream()
                .filter(name -> !entry.anyText(name).isEmpty() || !entry.isCell(name))
                .limit(2)
                .count()
            == 1;
  }

  /**
   * A row with a name alone, which no link reaches, is more likely a heading or a remark than a
   * site.
   */
  void doubtBareRows(IntPredicate isLinked) {
    bareRows.keySet().removeIf(isLinked::test);
    if (!bareRows.isEmpty()) {
      List<String> texts =
          bareRows.keySet().stream().map(site -> builder.sites().get(site).id()).toList();
      context.doubt(
          QuestionCode.SKIPPED_ROW,
          "%s: some rows hold only a name: %s. Each may be a heading or a remark; if it is a site, give it coordinates or links."
              .formatted(bareRows.values().iterator().next(), Messages.some(texts)),
          "skip those rows");
    }
  }

  /** Whether a site has no field of ids, or one such as "site" that may as well hold names. */
  private boolean goesByName(Entry entry) {
    return names
        .find(entry.names(), Field.ID)
        .map(field -> Field.plain(field).matches("site|node") && !names.isChosen(field, Field.ID))
        .orElse(true);
  }

  /** Sites in different places may share a name, and then have it with a number as their ids. */
  private String distinct(String name, @Nullable Position position) {
    if (Objects.equals(builder.site(name).position(), position)) {
      return name;
    }
    int count = namesakes.merge(name, 2, (before, any) -> before + 1);
    if (count == 2) {
      builder.rename(name, name + " (1)");
    }
    return name + " (" + count + ")";
  }

  void close() {
    unused.tell("sites", Field.ADDRESS, context);
    UnreadFields.ofSites(unused, names, builder);
    if (context.isSet(ReadOption.IMPORTANCE_FIELD)
        && builder.sites().stream().noneMatch(site -> site.terms().states(Term.IMPORTANCE))) {
      throw new InvalidInputException(
          "No site has a value for importanceField %s.%s"
              .formatted(
                  Messages.quote(context.option(ReadOption.IMPORTANCE_FIELD).orElseThrow()),
                  unused.hint()));
    }
    if (any || context.isSet(ReadOption.NEED_FIELD)) {
      unused.requireChosen(
          "site",
          context,
          Field.NEED,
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
    if (names.has(entry.names(), Field.ID) && field.isPresent()) {
      throw fault(
          entry.place(),
          "the site has no id: %s is blank. Fill it in, or name another field in idField."
              .formatted(quote(field.get())));
    }
    Optional<String> rowName = names.text(entry, Field.ROW_NAME);
    if (rowName.isPresent()) {
      unused.alsoRead(Field.ROW_NAME);
    }
    return rowName.or(entry::key).orElseGet(this::number);
  }

  private String number() {
    otherNames.noteNumbered();
    return String.valueOf(builder.sites().size() + 1);
  }

  private String cluster(Entry entry) {
    String given = Messages.printable(names.text(entry, Field.CLUSTER).orElse("")).strip();
    return given.isEmpty()
        ? InstanceBuilder.NO_CLUSTER
        : clusterSpellings.first(given, entry.place());
  }

  private double openingCost(Entry entry) {
    String name = names.filled(entry, Field.OPENING_COST).orElse(null);
    if (name == null) {
      return 0;
    }
    Optional<LengthUnit> unit = costUnits.computeIfAbsent(name, any -> NamedUnit.of(name).length());
    double cost =
        unit.isPresent()
            ? entry.number(name) * positions.costOf(unit.get())
            : amounts.read(entry, name);
    if (cost > 0 && unit.isEmpty()) {
      builder.pricing().noteMoney("the sites' " + quote(name));
    }
    return Ranges.cost(cost, entry.place());
  }
}
