package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.twinpath.format.internal.input.Names;
import org.twinpath.format.internal.input.QuestionCode;
import org.twinpath.format.internal.input.ReadContext;

/**
 * Names that a file repeats, of clusters or of sites. Spellings that differ only in letter case, in
 * the encoding of accents or in the form of a whole number are one name.
 */
final class Spellings {
  /** Shorter names, such as a and A, may differ on purpose. */
  private static final int SHORTEST_WORD = 4;

  private final String plural;
  private final ReadContext context;
  private final Map<String, String> firstSpelling = new HashMap<>();
  private final Map<String, String> firstAlike = new HashMap<>();

  /** {@code plural} says what is named, for a question. */
  Spellings(String plural, ReadContext context) {
    this.plural = plural;
    this.context = context;
  }

  /** The spelling under which the file first gave this name. */
  String first(String name, String place) {
    return firstSpelling.computeIfAbsent(
        Names.wholeNumber(name).orElseGet(() -> Normalizer.normalize(name, Normalizer.Form.NFC)),
        key -> {
          String alike = firstAlike.putIfAbsent(Names.fold(name), name);
          if (alike == null || context.accepts(QuestionCode.SPELLING)) {
            return name;
          }
          if (name.length() < SHORTEST_WORD) {
            context.doubt(
                QuestionCode.SPELLING,
                "%s: the %s %s and %s may be one. If they are, spell them alike."
                    .formatted(place, plural, quote(alike), quote(name)),
                "keep them apart");
          }
          return alike;
        });
  }

  boolean isEmpty() {
    return firstSpelling.isEmpty();
  }
}
