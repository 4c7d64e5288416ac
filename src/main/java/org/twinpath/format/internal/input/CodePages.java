package org.twinpath.format.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.tika.detect.EncodingResult;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;

/** Asks Apache Tika which code page a text is in. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Those in which Windows saves text. A few names would fit many of Tika's others as well. */
  private static final Pattern OF_WINDOWS =
      Pattern.compile(
          "(x-)?windows-(125[0-6]|31j|949|874)|Shift_JIS|GB18030|EUC-KR|Big5.*|UTF-16[LB]E");

  /** Tika is shown only the words beyond ASCII, since numbers and syntax mislead it. */
  private static final Pattern WORD = Pattern.compile("[\\x40-\\xFF]{1,100}");

  private static final int MOST_WORDS = 2000;

  /** Fewer different bytes beyond ASCII cannot tell one code page from another. */
  private static final int FEWEST_SIGNS = 3;

  private static final int WIDE_HEAD = 32;

  private CodePages() {}

  /**
   * Whether a text begins as UTF-16 does, in which one of the two bytes of a Latin letter is zero.
   */
  static boolean isWide(byte[] bytes) {
    return IntStream.range(0, Math.min(bytes.length, WIDE_HEAD))
            .filter(at -> bytes[at] == 0)
            .count()
        > 1;
  }

  static Charset likeliest(byte[] bytes) {
    if (isWide(bytes)) {
      return detected(bytes);
    }
    String words =
        WORD.matcher(new String(bytes, ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
            .distinct()
            .limit(MOST_WORDS)
            .collect(Collectors.joining(" ", " ", " "));
    boolean tells = words.chars().filter(c -> c > 0x7F).distinct().count() >= FEWEST_SIGNS;
    return tells ? detected(words.getBytes(ISO_8859_1)) : WESTERN;
  }

  private static Charset detected(byte[] bytes) {
    return Uncheck.get(() -> new MojibusterEncodingDetector().detect(bytes)).stream()
        .map(EncodingResult::getDecodeAs)
        .filter(charset -> OF_WINDOWS.matcher(charset.name()).matches())
        .findFirst()
        .orElse(WESTERN);
  }
}
