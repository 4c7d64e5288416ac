package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.entry.Entry;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.entry.FieldNames;
import org.twinpath.format.internal.entry.Flags;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.OptionLists;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/**
 * Which links exist already: by the field {@code existing}, or the Open Fibre Data Standard's
 * {@code status}.
 */
final class LinkStatus {
  /** What a link is to a plan. */
  enum Kind {
    NEW,
    EXISTING,
    GONE
  }

  /** The standard's codes. An inactive span is built, and not yet in use. */
  private static final Map<String, Kind> CODES =
      Map.of(
          "operational", Kind.EXISTING,
          "inactive", Kind.EXISTING,
          "underconstruction", Kind.NEW,
          "planned", Kind.NEW,
          "proposed", Kind.NEW,
          "decommissioned", Kind.GONE);

  private static final String ALL = "*";

  private final ReadContext context;
  private final FieldNames names;
  private final Set<String> chosenValues;
  private final Set<String> values = new LinkedHashSet<>();
  private boolean all;
  private String field = "";
  private @Nullable String firstUnknown;

  LinkStatus(ReadContext context, FieldNames names) {
    this.context = context;
    this.names = names;
    chosenValues =
        context.texts(ReadOption.EXISTING_VALUES).stream()
            .map(Names::fold)
            .collect(Collectors.toSet());
  }

  /**
   * Whether an entry is a node or a span of the standard, all of which name their network or their
   * start.
   */
  static boolean isOfds(Entry entry) {
    return entry.names().contains(Field.OFDS_NETWORK)
        || entry.nested("network").isPresent()
        || entry.nested("start").isPresent();
  }

  /** What one of the standard's codes means. */
  static Optional<Kind> ofCode(String text) {
    return Optional.ofNullable(CODES.get(Field.plain(text)));
  }

  /** Whether the standard says that a node is no more. */
  static boolean isGone(Entry node, FieldNames names) {
    return isOfds(node)
        && names.text(node, Field.STATUS).flatMap(LinkStatus::ofCode).orElse(null) == Kind.GONE;
  }

  /**
   * Lets the option existingValues mark every link, which holds for listed links and not for
   * streets.
   */
  void allowAll() {
    all = context.option(ReadOption.EXISTING_VALUES).filter(ALL::equals).isPresent();
  }

  Kind of(Entry link) {
    Optional<String> name = names.filled(link, Field.EXISTING);
    if (name.isEmpty() && isOfds(link) && !context.isSet(ReadOption.EXISTING_FIELD)) {
      name = names.filled(link, Field.STATUS);
    }
    if (name.isEmpty()) {
      return all ? Kind.EXISTING : Kind.NEW;
    }
    field = name.get();
    String text = link.text(field);
    Optional<Kind> known =
        Flags.read(text).map(yes -> yes ? Kind.EXISTING : Kind.NEW).or(() -> ofCode(text));
    if (!chosenValues.isEmpty()) {
      return (all && known.orElse(null) != Kind.GONE) || chosenValues.contains(Names.fold(text))
          ? Kind.EXISTING
          : known.filter(Kind.GONE::equals).orElse(Kind.NEW);
    }
    if (values.size() < OfferedAnswer.MOST_CHOICES) {
      values.add(text);
    }
    if (known.isEmpty() && firstUnknown == null) {
      firstUnknown = link.place() + ": " + quote(field) + " is " + quote(text);
    }
    return known.orElse(Kind.NEW);
  }

  void close() {
    if (firstUnknown != null) {
      context.ask(
          QuestionCode.EXISTING,
          firstUnknown + ", and Twinpath cannot tell whether that link exists.",
          answers(field, values, context));
    }
  }

  /** One answer for each value that may mark the existing links, and one that none does. */
  static OfferedAnswer[] answers(String field, Collection<String> values, ReadContext context) {
    Stream<OfferedAnswer> each =
        values.stream()
            .limit(OfferedAnswer.MOST_CHOICES)
            .map(
                value ->
                    OfferedAnswer.of(
                            "use the links marked "
                                + quote(value)
                                + " for nothing, and price all others",
                            ReadOption.EXISTING_FIELD,
                            field)
                        .and(ReadOption.EXISTING_VALUES, OptionLists.joined(List.of(value))));
    Stream<OfferedAnswer> none =
        context.isSet(ReadOption.EXISTING_FIELD)
            ? Stream.of()
            : Stream.of(OfferedAnswer.unused(field));
    return Stream.concat(each, none).toArray(OfferedAnswer[]::new);
  }
}
