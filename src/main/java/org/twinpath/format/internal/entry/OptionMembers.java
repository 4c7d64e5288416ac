package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/** Finds the members of a JSON or GeoJSON file that its author probably meant as options. */
public final class OptionMembers {
  /** These are names of options, but files also use them in many other senses. */
  public static final List<String> COMMON_WORDS =
      List.of("format", "sheet", "encoding", "currency", "crs");

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(ReadOption.values()).map(ReadOption::key),
              Stream.of("survivability", "topology", "protection", "costPerUnit", "metric"))
          .filter(key -> !COMMON_WORDS.contains(key))
          .map(Field::plain)
          .toList();

  private OptionMembers() {}

  /** Whether a member, or one of the members inside it, is named like an option. */
  public static boolean looksLikeOption(String name, Collection<String> inner) {
    return Stream.concat(Stream.of(name), inner.stream())
        .map(Field::plain)
        .anyMatch(plain -> KEYS.stream().anyMatch(key -> Names.resembles(plain, key)));
  }

  public static void ask(String name, String place, ReadContext context) {
    context.ask(
        QuestionCode.UNREAD_FIELD,
        "%s: the member %s was not read, but looks like an option. Options are given beside the file, and not in it."
            .formatted(place, quote(name)),
        OfferedAnswer.unused(name));
  }
}
