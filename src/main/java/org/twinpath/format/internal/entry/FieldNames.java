package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.format.internal.input.ReadContext;

/** Finds which of a file's columns or attributes holds a {@link Field}. */
public final class FieldNames {
  /** The options that name a field's column. */
  public static final Map<Field, ReadOption> OPTIONS =
      Map.ofEntries(
          Map.entry(Field.ID, ReadOption.ID_FIELD),
          Map.entry(Field.LABEL, ReadOption.LABEL_FIELD),
          Map.entry(Field.CLUSTER, ReadOption.CLUSTER_FIELD),
          Map.entry(Field.NEED, ReadOption.NEED_FIELD),
          Map.entry(Field.LATITUDE, ReadOption.LAT_FIELD),
          Map.entry(Field.LONGITUDE, ReadOption.LON_FIELD),
          Map.entry(Field.X, ReadOption.X_FIELD),
          Map.entry(Field.Y, ReadOption.Y_FIELD),
          Map.entry(Field.OPENING_COST, ReadOption.OPENING_COST_FIELD),
          Map.entry(Field.FROM, ReadOption.FROM_FIELD),
          Map.entry(Field.TO, ReadOption.TO_FIELD),
          Map.entry(Field.COST, ReadOption.COST_FIELD),
          Map.entry(Field.LENGTH, ReadOption.LENGTH_FIELD));

  /** Real files repeat a few names; past this many, all are worked out afresh. */
  private static final int MOST_REMEMBERED = 20_000;

  private static final int UNRELATED = -1;

  /** The ranks below this are those of the name that the user chose. */
  private static final int FIRST_USUAL = 2;

  /**
   * By field, those that it yields to: a column such as "group" that the user names as the need is
   * not also read as the cluster.
   */
  private static final Map<Field, List<Field>> YIELDS_TO =
      Map.of(
          Field.CLUSTER, List.of(Field.NEED, Field.ID, Field.LABEL),
          Field.LABEL, List.of(Field.NEED),
          Field.OPENING_COST, List.of(Field.NEED),
          Field.NEED, List.of(Field.CLUSTER),
          Field.FROM, List.of(Field.TO),
          Field.TO, List.of(Field.FROM),
          Field.LATITUDE, List.of(Field.LONGITUDE),
          Field.LONGITUDE, List.of(Field.LATITUDE),
          Field.X, List.of(Field.Y, Field.LATITUDE, Field.LONGITUDE),
          Field.Y, List.of(Field.X, Field.LATITUDE, Field.LONGITUDE));

  /** Formats put these under their usual names, which therefore count beside a chosen one. */
  private static final Set<Field> STRUCTURAL = Set.of(Field.ID, Field.LABEL, Field.FROM, Field.TO);

  private final Map<Field, List<String>> known = new EnumMap<>(Field.class);
  private final Map<Field, String> chosen = new EnumMap<>(Field.class);
  private final Set<String> unused = new HashSet<>();
  private final Set<String> allNames = new HashSet<>();
  private final Map<String, Map<Field, Integer>> ranks = new HashMap<>();

  public FieldNames(ReadContext context) {
    Stream.of(Field.values()).forEach(field -> known.put(field, field.names()));
    OPTIONS.forEach((field, option) -> context.option(option).ifPresent(n -> chosen.put(field, n)));
    OptionLists.items(ReadOption.UNUSED_FIELDS, context)
        .forEach(name -> unused.add(Names.fold(Json.text(name))));
    known.values().forEach(allNames::addAll);
    chosen.values().forEach(name -> allNames.add(Field.plain(name)));
  }

  /** The name among {@code names} that most surely means {@code field}. */
  public Optional<String> find(Collection<String> names, Field field) {
    String best = null;
    for (String name : names) {
      if (means(name, field) && (best == null || rank(name, field) < rank(best, field))) {
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** As {@link #find}, but empty too if the entry leaves that value blank. */
  public Optional<String> filled(Entry entry, Field field) {
    return find(entry.names(), field).filter(name -> !isBlank(entry, name, field));
  }

  /** NA is also Namibia and North America, so it is a name wherever it cannot be a blank. */
  private static boolean isBlank(Entry entry, String name, Field field) {
    boolean mayBeName =
        switch (field) {
          case ID, ROW_NAME, FROM, TO -> true;
          case LABEL, CLUSTER -> !entry.isCell(name) && !entry.text(name).equals("NaN");
          default -> false;
        };
    return mayBeName ? entry.text(name).isBlank() : Blanks.isBlank(entry.text(name));
  }

  public Optional<String> text(Entry entry, Field field) {
    return filled(entry, field).map(entry::text);
  }

  public boolean has(Collection<String> names, Field... fields) {
    return Stream.of(fields).allMatch(field -> find(names, field).isPresent());
  }

  /** Whether a name means any field. */
  public boolean isKnown(String name) {
    return Stream.of(Field.values()).anyMatch(field -> means(name, field));
  }

  /** For each field, the name among {@code names} that {@link #find} would take. */
  public List<String> surest(Collection<String> names) {
    return Stream.of(Field.values()).flatMap(field -> find(names, field).stream()).toList();
  }

  public boolean means(String name, Field field) {
    return rank(name, field) != UNRELATED;
  }

  /** Whether an option names this as the field's column. */
  public boolean isChosen(String name, Field field) {
    return means(name, field) && rank(name, field) < FIRST_USUAL;
  }

  /** Whether it is a usual name of the field, whatever column the options choose for that. */
  public boolean isUsual(String name, Field field) {
    return known.getOrDefault(field, List.of()).contains(Field.plain(name)) && !isUnused(name);
  }

  /** By the whole name, since "Cost (2019)" may stand beside "Cost (2024)". */
  private boolean isUnused(String name) {
    return !unused.isEmpty() && unused.contains(Names.fold(name));
  }

  /** Gives an entry the shape that its field of geometry holds, if it has one. */
  public void readShape(Entry entry) {
    find(entry.names(), Field.GEOMETRY).ifPresent(entry::readShape);
  }

  /** Whether a link names both its ends. */
  public boolean hasEnds(Entry link) {
    return !endOrBlank(link, Field.FROM).isBlank() && !endOrBlank(link, Field.TO).isBlank();
  }

  /** The id of one end of a link, {@link Field#FROM} or {@link Field#TO}. */
  public String end(Entry link, Field end) {
    String id = endOrBlank(link, end);
    if (id.isBlank()) {
      throw fault(link.place(), "the link has no \"" + Choices.id(end) + "\" site.");
    }
    return id;
  }

  /** An end may be the whole site, as an object. */
  public Optional<Nested> endAsObject(Entry link, Field end) {
    return find(link.names(), end).flatMap(link::nested).filter(site -> !site.id().isEmpty());
  }

  private String endOrBlank(Entry link, Field end) {
    return endAsObject(link, end).map(Nested::id).or(() -> text(link, end)).orElse("");
  }

  private int rank(String name, Field field) {
    Map<Field, Integer> byField = ranks.get(name);
    if (byField == null) {
      String plain = Field.plain(name);
      byField = new EnumMap<>(Field.class);
      for (Field each : allNames.contains(plain) ? Field.values() : new Field[0]) {
        byField.put(each, rank(name, plain, each));
      }
      if (ranks.size() == MOST_REMEMBERED) {
        ranks.clear();
      }
      ranks.put(name, byField);
    }
    return byField.getOrDefault(field, UNRELATED);
  }

  private int rank(String name, String plain, Field field) {
    int asChosen = rankAsChosen(name, plain, field);
    if (asChosen != UNRELATED || (chosen.containsKey(field) && !STRUCTURAL.contains(field))) {
      return asChosen;
    }
    int usual = known.getOrDefault(field, List.of()).indexOf(plain);
    boolean taken =
        YIELDS_TO.getOrDefault(field, List.of()).stream()
            .anyMatch(rival -> rankAsChosen(name, plain, rival) != UNRELATED);
    // Degrees come before x and y, unless the user has named those.
    boolean outranked =
        (field == Field.LATITUDE || field == Field.LONGITUDE)
            && (chosen.containsKey(Field.X) || chosen.containsKey(Field.Y));
    return usual < 0 || taken || outranked || isUnused(name) ? UNRELATED : FIRST_USUAL + usual;
  }

  private int rankAsChosen(String name, String plain, Field field) {
    String wanted = chosen.get(field);
    if (wanted == null) {
      return UNRELATED;
    }
    return wanted.equalsIgnoreCase(name) ? 0 : Field.plain(wanted).equals(plain) ? 1 : UNRELATED;
  }
}
