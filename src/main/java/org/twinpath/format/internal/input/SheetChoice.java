package org.twinpath.format.internal.input;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.twinpath.format.ReadOption;
import org.twinpath.model.InvalidInputException;

/** The sheets or layers that {@link ReadOption#SHEET} names. */
public final class SheetChoice {
  /** A bracket alone may begin the name of a layer. */
  private static final Pattern JSON_LIST = Pattern.compile("\\[\\s*\"");

  private SheetChoice() {}

  /** Those of {@code all} that are named, or empty if the option is unset. */
  public static Optional<List<String>> among(Collection<String> all, ReadContext context) {
    return context.option(ReadOption.SHEET).map(text -> named(text, all, context));
  }

  /** One name, a JSON list of names, or names with commas between them. */
  private static Stream<String> split(String text, Collection<String> all, ReadContext context) {
    if (all.stream().anyMatch(name -> Names.fold(name).equals(Names.fold(text)))) {
      return Stream.of(text);
    }
    return JSON_LIST.matcher(text).lookingAt()
        ? OptionLists.items(text, context.limits()).valueStream().map(Json::text)
        : Stream.of(text.split(",", -1));
  }

  private static List<String> named(String text, Collection<String> all, ReadContext context) {
    return split(text, all, context)
        .map(
            wanted ->
                all.stream()
                    .filter(name -> Names.fold(name).equals(Names.fold(wanted)))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InvalidInputException(
                                "There is no sheet or layer %s. The file has %s."
                                    .formatted(
                                        quote(wanted),
                                        all.isEmpty() ? "none" : Messages.some(all)))))
        .distinct()
        .toList();
  }

  /** Asks which of the networks of the Open Fibre Data Standard is to be read. */
  public static Unanswered askForNetwork(List<String> networks, ReadContext context) {
    return context.stopToAsk(
        QuestionCode.SHEET,
        "The file holds the networks " + Messages.some(networks) + ", and one is read at a time.",
        networks.stream()
            .limit(OfferedAnswer.MOST_CHOICES)
            .map(name -> OfferedAnswer.of("read " + quote(name), ReadOption.SHEET, name))
            .toArray(OfferedAnswer[]::new));
  }
}
