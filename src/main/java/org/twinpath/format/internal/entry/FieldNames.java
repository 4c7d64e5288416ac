package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Json;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.NamedUnit;
import org.twinpath.format.internal.input.Names;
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
          Map.entry(Field.LENGTH, ReadOption.LENGTH_FIELD),
          Map.entry(Field.COST_PER_KM, ReadOption.COST_PER_KM_FIELD),
          Map.entry(Field.RISKS, ReadOption.RISKS_FIELD),
          Map.entry(Field.IMPORTANCE, ReadOption.IMPORTANCE_FIELD),
          Map.entry(Field.EXISTING, ReadOption.EXISTING_FIELD));

  /** Real files repeat a few names; past this many, all are worked out afresh. */
  private static final int MOST_REMEMBERED = 20_000;

  private static final int UNRELATED = -1;

  /** A column under the user's own name may say in brackets that it holds clusters. */
  private static final Pattern SAYS_CLUSTER = Pattern.compile("(?is).*\\(cluster\\)\\s*");

  /** The ranks below this are those of the name that the user chose. */
  private static final int FIRST_USUAL = 2;

  /**
   * By field, those that it yields to: a column such as "cluster" that the user names as the need
   * is not also read as the cluster.
   */
  private static final Map<Field, List<Field>> YIELDS_TO =
      Map.ofEntries(
          Map.entry(Field.CLUSTER, List.of(Field.NEED, Field.ID, Field.LABEL)),
          Map.entry(Field.LABEL, List.of(Field.NEED)),
          Map.entry(Field.OPENING_COST, List.of(Field.NEED)),
          Map.entry(Field.NEED, List.of(Field.CLUSTER)),
          Map.entry(Field.COST, List.of(Field.COST_PER_KM)),
          Map.entry(Field.FROM, List.of(Field.TO)),
          Map.entry(Field.TO, List.of(Field.FROM)),
          Map.entry(Field.LATITUDE, List.of(Field.LONGITUDE)),
          Map.entry(Field.LONGITUDE, List.of(Field.LATITUDE)),
          Map.entry(Field.X, List.of(Field.Y, Field.LATITUDE, Field.LONGITUDE)),
          Map.entry(Field.Y, List.of(Field.X, Field.LATITUDE, Field.LONGITUDE)));

  /** Formats put these under their usual names, which therefore count beside a chosen one. */
  private static final Set<Field> STRUCTURAL = Set.of(Field.ID, Field.LABEL, Field.FROM, Field.TO);

  private final Map<Field, List<String>> known = new EnumMap<>(Field.class);
  private final Map<Field, String> chosen = new EnumMap<>(Field.class);
  private final Set<String> unused = new HashSet<>();
  private final Set<String> allNames = new HashSet<>();
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final ReadContext context;
  private final Map<Field, Optional<String>> lastFound = new EnumMap<>(Field.class);
  private String[] lastNames = {};

  /**
   * What one name says.
   *
   * @param endOf for a name with the word A or Z, as carriers call a link's ends, its words with
   *     that one as A
   */
  private record Meaning(Map<Field, Integer> ranks, String endOf, boolean isEndZ) {}

  public FieldNames(ReadContext context) {
    this.context = context;
    Stream.of(Field.values()).forEach(field -> known.put(field, field.names()));
    OPTIONS.forEach((field, option) -> context.option(option).ifPresent(n -> chosen.put(field, n)));
    context
        .items(ReadOption.UNUSED_FIELDS)
        .forEach(name -> unused.add(Names.fold(Json.text(name))));
    known.values().forEach(allNames::addAll);
    chosen.values().forEach(name -> allNames.add(Field.plain(name)));
  }

  /** The name among {@code names} that most surely means {@code field}. */
  public Optional<String> find(Collection<String> names, Field field) {
    if (!isLikeLast(names)) {
      lastNames = names.toArray(String[]::new);
      lastFound.clear();
    }
    return lastFound.computeIfAbsent(field, any -> search(names, field));
  }

  /** Nearly every entry has the names of the one before, so what was found among those is kept. */
  private boolean isLikeLast(Collection<String> names) {
    if (names.size() != lastNames.length) {
      return false;
    }
    int at = 0;
    for (String name : names) {
      if (!name.equals(lastNames[at++])) {
        return false;
      }
    }
    return true;
  }

  private Optional<String> search(Collection<String> names, Field field) {
    String best = null;
    for (String name : names) {
      if (means(name, field) && (best == null || rank(name, field) < rank(best, field))) {
        best = name;
      }
    }
    boolean isEnd = field == Field.FROM || field == Field.TO;
    return best == null && isEnd
        ? carriersEnd(names, field == Field.TO)
        : Optional.ofNullable(best);
  }

  /** One of the only two names that differ by A and Z alone, such as "Side A" and "Side Z". */
  private Optional<String> carriersEnd(Collection<String> names, boolean endZ) {
    Set<String> partners =
        names.stream()
            .map(this::meaning)
            .filter(other -> other.isEndZ != endZ && !other.endOf.isEmpty())
            .map(Meaning::endOf)
            .collect(Collectors.toSet());
    List<String> ends =
        names.stream()
            .filter(name -> meaning(name).isEndZ == endZ && partners.contains(meaning(name).endOf))
            .toList();
    return ends.size() == 1 ? Optional.of(ends.get(0)) : Optional.empty();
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
    if (field == Field.POSITION && entry.nested(name).isPresent()) {
      // A JSON list of coordinates says nothing of their order.
      return true;
    }
    String text = entry.text(name);
    return mayBeName ? text.isBlank() : Blanks.isBlank(text) || Blanks.isDash(text);
  }

  public Optional<String> text(Entry entry, Field field) {
    return filled(entry, field).map(entry::text);
  }

  public boolean has(Collection<String> names, Field... fields) {
    for (Field field : fields) {
      if (find(names, field).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Whether these names give a position. */
  public boolean isPlaced(Collection<String> names) {
    return has(names, Field.LATITUDE, Field.LONGITUDE)
        || has(names, Field.X, Field.Y)
        || has(names, Field.POSITION);
  }

  /** Whether a name means any field. */
  public boolean isKnown(String name) {
    return !meaning(name).ranks.isEmpty();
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
    return usualRank(name, field) >= 0 && !isUnused(name);
  }

  /** By the whole name, since "Cost (2019)" may stand beside "Cost (2024)". */
  public boolean isUnused(String name) {
    return !unused.isEmpty() && unused.contains(Names.fold(name));
  }

  /** Gives an entry the shape that its field of geometry holds, if it has one. */
  public void readShape(Entry entry) {
    find(entry.names(), Field.GEOMETRY).ifPresent(name -> entry.readShape(name, context));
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
    return meaning(name).ranks.getOrDefault(field, UNRELATED);
  }

  private Meaning meaning(String name) {
    Meaning meaning = meanings.get(name);
    if (meaning == null) {
      if (meanings.size() == MOST_REMEMBERED) {
        meanings.clear();
      }
      meaning =
          name.length() > Limits.LONGEST_NAME || name.startsWith("{")
              ? new Meaning(Map.of(), "", false)
              : meaningOf(name);
      meanings.put(name, meaning);
    }
    return meaning;
  }

  private Meaning meaningOf(String name) {
    String plain = Field.plain(name);
    Map<Field, Integer> ranks = new EnumMap<>(Field.class);
    boolean mayBeKnown =
        allNames.contains(plain)
            || allNames.contains(Field.plain(NamedUnit.of(name).stem()))
            || SAYS_CLUSTER.matcher(name).matches();
    for (Field field : mayBeKnown ? Field.values() : new Field[0]) {
      ranks.put(field, rank(name, plain, field));
    }
    ranks.values().removeIf(rank -> rank == UNRELATED);
    List<String> words = new ArrayList<>(isUnused(name) ? List.of() : Names.words(name));
    boolean endZ = Collections.replaceAll(words, "z", "a");
    return new Meaning(
        ranks, words.size() > 1 && words.contains("a") ? String.join(" ", words) : "", endZ);
  }

  /** A name's place among the usual ones of a field, or −1. A unit may follow that of a measure. */
  private int usualRank(String name, Field field) {
    List<String> usual = known.getOrDefault(field, List.of());
    NamedUnit unit = NamedUnit.of(name);
    String stem = Field.plain(unit.stem());
    boolean ofLength = known.getOrDefault(Field.LENGTH, List.of()).contains(stem);
    boolean price =
        unit.perLength().isPresent()
            && !ofLength
            && known.getOrDefault(Field.COST, List.of()).contains(stem);
    int whole = usual.indexOf(Field.plain(name));
    return switch (field) {
      case COST_PER_KM -> whole < 0 && price ? usual.size() : whole;
      case COST, OPENING_COST ->
          price
              ? -1
              : whole < 0 && !ofLength && usual.contains(stem) && unit.money().isPresent()
                  ? usual.indexOf(stem)
                  : whole;
      case X, Y, LENGTH, SEPARATION, MAX_ROUTE_KM ->
          whole < 0 && unit.length().isPresent() ? usual.indexOf(stem) : whole;
      case CLUSTER -> SAYS_CLUSTER.matcher(name).matches() ? 0 : whole;
      default -> whole;
    };
  }

  private int rank(String name, String plain, Field field) {
    int asChosen = rankAsChosen(name, plain, field);
    if (asChosen != UNRELATED || (chosen.containsKey(field) && !STRUCTURAL.contains(field))) {
      return asChosen;
    }
    int usual = usualRank(name, field);
    boolean taken =
        YIELDS_TO.getOrDefault(field, List.of()).stream()
            .anyMatch(other -> rankAsChosen(name, plain, other) != UNRELATED);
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
