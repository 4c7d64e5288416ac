package org.twinpath.format.internal.entry;

import static org.twinpath.format.internal.input.Messages.fault;
import static org.twinpath.format.internal.input.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.twinpath.format.internal.input.Choices;
import org.twinpath.format.internal.input.Names;
import org.twinpath.model.InvalidInputException;

/** The marks that make a site or a link required, forbidden or existing. */
public final class Flags {
  private static final Set<String> YES =
      Set.of(
          "true",
          "yes",
          "y",
          "t",
          "1",
          "x",
          "✓",
          "ja",
          "wahr",
          "oui",
          "vrai",
          "sí",
          "si",
          "sim",
          "verdadero",
          "verdadeiro");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "f", "0", "-", "nein", "falsch", "non", "faux", "não", "falso");

  private Flags() {}

  /** Holds true if the entry is required, and false if it is forbidden. */
  public static List<Boolean> marks(Entry entry, FieldNames names) {
    List<Boolean> marks = new ArrayList<>();
    for (Field field : List.of(Field.REQUIRED, Field.FORBIDDEN)) {
      String text = names.text(entry, field).orElse("no");
      Supplier<InvalidInputException> bad =
          () ->
              fault(
                  entry.place(),
                  Choices.id(field)
                      + " is "
                      + quote(text)
                      + ". Write true or false, or leave it out.");
      if (read(text).orElseThrow(bad)) {
        marks.add(field == Field.REQUIRED);
      }
    }
    return List.copyOf(marks);
  }

  /** Empty for a word that means neither yes nor no. */
  public static Optional<Boolean> read(String text) {
    String word = Names.fold(text);
    return YES.contains(word) || NO.contains(word)
        ? Optional.of(YES.contains(word))
        : Optional.empty();
  }
}
