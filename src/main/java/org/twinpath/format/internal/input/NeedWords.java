package org.twinpath.format.internal.input;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import org.twinpath.model.Need;

/** The ways to write a {@link Need}. */
public final class NeedWords {
  /** Completes "It must be ...". */
  public static final String EXPECTED =
      "protected, connected or optional, or else 2, 1 or 0; a site's own may also be source";

  /** Data frames write 2 as 2.0. Three zeros are left out, since 2,000 may be two thousand. */
  private static final Pattern LEVEL = Pattern.compile("[012]([.,](0{1,2}|0{4,}))?");

  private NeedWords() {}

  /** The need that a word or a level means, whatever its case or width, or a full stop after it. */
  public static Optional<Need> read(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    String word = plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
    if (!LEVEL.matcher(word).matches()) {
      return Choices.find(Need.class, word);
    }
    return Optional.of(
        switch (word.charAt(0)) {
          case '2' -> Need.PROTECTED;
          case '1' -> Need.CONNECTED;
          default -> Need.OPTIONAL;
        });
  }
}
