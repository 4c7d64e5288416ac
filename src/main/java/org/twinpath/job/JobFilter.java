package org.twinpath.job;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which jobs to list.
 *
 * @param state null for any
 * @param search words that must all be in the instance's name, whatever their case and accents, or
 *     the start of the job's id; blank for any
 */
public record JobFilter(@Nullable JobState state, String search) {
  /** Fewer characters would match ids by chance. */
  private static final int SHORTEST_ID = 8;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

  /** Tests a job's id and its name. */
  BiPredicate<String, String> matcher() {
    String wanted = plain(search).strip();
    List<String> words = Pattern.compile("\\s+").splitAsStream(wanted).distinct().toList();
    return (id, name) ->
        (wanted.length() >= SHORTEST_ID && id.startsWith(wanted))
            || words.stream().allMatch(plain(name)::contains);
  }

  private static String plain(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
