package org.twinpath.format.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.tika.detect.EncodingResult;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;

/** Asks Apache Tika which code page a text is in. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Those in which Windows saves text. A few names would fit many of Tika's others as well. */
  private static final Pattern OF_WINDOWS =
      Pattern.compile("(x-)?windows-(125[0-6]|31j|949|874)|Shift_JIS|GB18030|EUC-KR|Big5.*");

  /** Tika is shown only the words beyond ASCII, since numbers and syntax mislead it. */
  private static final Pattern WORD = Pattern.compile("[\\x40-\\xFF]{1,100}");

  private static final int MOST_WORDS = 2000;

  /** Fewer different bytes beyond ASCII cannot tell one code page from another. */
  private static final int FEWEST_SIGNS = 3;

  private CodePages() {}

  static Charset likeliest(byte[] bytes) {
    String words =
        WORD.matcher(new String(bytes, ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
            .distinct()
            .limit(MOST_WORDS)
            .collect(Collectors.joining(" ", " ", " "));
    if (words.chars().filter(c -> c > 0x7F).distinct().count() < FEWEST_SIGNS) {
      return WESTERN;
    }
    try {
      return new MojibusterEncodingDetector()
          .detect(words.getBytes(ISO_8859_1)).stream()
              .map(EncodingResult::getDecodeAs)
              .filter(charset -> OF_WINDOWS.matcher(charset.name()).matches())
              .findFirst()
              .orElse(WESTERN);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
