package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.input.Limits;
import org.twinpath.format.internal.input.Messages;
import org.twinpath.format.internal.input.NoteCode;
import org.twinpath.format.internal.input.ReadContext;
import org.twinpath.model.InvalidInputException;

/**
 * The columns and attributes that mean nothing to the problem. They go back to the user in the
 * downloads, and {@link UnreadFields} looks at a sample of each.
 */
public final class UnusedFields {
  /** More names than a note could usefully hint at, or a download show. */
  private static final int MOST_NAMES = 100;

  /** A column of few values, such as an owner, then takes little memory. */
  private static final int MOST_SHARED_VALUES = 10_000;

  /** So many different values of a field show what it holds. */
  private static final int SAMPLE = 20;

  /** The first different values of a field that are not blank, and where the first stands. */
  record Sample(String name, String place, Set<String> values) {}

  private final Map<String, Sample> samples = new LinkedHashMap<>();
  private final Set<Field> found = EnumSet.noneOf(Field.class);
  private boolean allOfds = true;
  private final FieldNames names;
  private final Set<Field> read;
  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<Field> foundAsChosen = EnumSet.noneOf(Field.class);
  private final Map<String, String> sharedValues = new HashMap<>();

  /** Most entries have the names of the one before. */
  private Set<String> lastNames = Set.of();

  private List<String> lastUnused = List.of();
  private List<String> lastLeft = List.of();

  public UnusedFields(FieldNames names, List<Field> read) {
    this.names = names;
    this.read = EnumSet.copyOf(read);
  }

  /** Counts one more field as read, in the entries that follow. */
  void alsoRead(Field field) {
    if (read.add(field)) {
      lastNames = Set.of();
    }
  }

  /** Notes an entry's unused fields, and returns those that hold anything, in order. */
  public Map<String, String> note(Entry entry) {
    if (!entry.names().equals(lastNames)) {
      lastNames = entry.names();
      Set<String> left = new LinkedHashSet<>(lastNames);
      for (Field field : read) {
        Optional<String> name = names.find(lastNames, field);
        name.ifPresent(left::remove);
        name.ifPresent(any -> found.add(field));
        name.filter(n -> names.isChosen(n, field)).ifPresent(n -> foundAsChosen.add(field));
      }
      left.stream().limit(MOST_NAMES - unused.size()).forEach(unused::add);
      lastUnused = left.stream().filter(unused::contains).toList();
      lastLeft = List.copyOf(left);
    }
    allOfds = allOfds && LinkStatus.isOfds(entry);
    lastLeft.forEach(name -> sample(entry, name));
    Map<String, String> values = lastUnused.isEmpty() ? Map.of() : new LinkedHashMap<>();
    for (String name : lastUnused) {
      String text = entry.anyText(name);
      if (!text.isBlank()) {
        values.put(name, shared(text));
      }
    }
    return values;
  }

  private void sample(Entry entry, String name) {
    String text = entry.anyText(name);
    Sample sample = samples.get(name);
    if ((sample == null ? samples.size() < MOST_SHARED_VALUES : sample.values.size() < SAMPLE)
        && !Blanks.isBlank(text)) {
      samples
          .computeIfAbsent(name, any -> new Sample(name, entry.place(), new LinkedHashSet<>()))
          .values
          .add(shared(text));
    }
  }

  /** Of the fields that hold anything, and that the user has not declared unused. */
  List<Sample> samples() {
    return samples.values().stream()
        .filter(
            sample -> !names.isUnused(sample.name) && sample.name.length() <= Limits.LONGEST_NAME)
        .toList();
  }

  /** Whether any entry has this field. */
  boolean has(Field field) {
    return found.contains(field);
  }

  boolean areOfds() {
    return allOfds;
  }

  private String shared(String text) {
    return sharedValues.size() < MOST_SHARED_VALUES
        ? sharedValues.computeIfAbsent(text, same -> same)
        : sharedValues.getOrDefault(text, text);
  }

  Set<String> names() {
    return unused;
  }

  /** Refuses an option that names a field which none of the entries has. */
  public void requireChosen(String owner, ReadContext context, Field... fields) {
    for (Field field : fields) {
      ReadOption option = Objects.requireNonNull(FieldNames.OPTIONS.get(field));
      Optional<String> asked = context.option(option);
      if (asked.isPresent() && !foundAsChosen.contains(field)) {
        throw new InvalidInputException(
            "No %s has the %s %s.%s".formatted(owner, option.key(), quote(asked.get()), hint()));
      }
    }
  }

  /**
   * Names the fields in a note, but for those that mean {@code quiet} or are a status that was
   * read.
   */
  void tell(String owners, Field quiet, ReadContext context) {
    List<String> named =
        unused.stream()
            .filter(
                name ->
                    !names.means(name, quiet)
                        && !(owners.equals("sites") && names.means(name, Field.IMPORTANCE))
                        && !(allOfds && names.means(name, Field.STATUS)))
            .toList();
    if (!named.isEmpty()) {
      context.note(
          NoteCode.UNREAD_FIELDS,
          owners,
          "These fields of the %s were not used: %s. They come back in the downloads."
              .formatted(owners, Messages.some(named)));
    }
  }

  /** A sentence to end an error with, or nothing. */
  String hint() {
    return unused.isEmpty() ? "" : " Fields that were not used: " + Messages.some(unused) + ".";
  }
}
