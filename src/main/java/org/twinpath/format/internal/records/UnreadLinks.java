package org.twinpath.format.internal.records;

import static org.twinpath.format.internal.input.Messages.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinpath.format.internal.builder.InstanceBuilder;
import org.twinpath.format.internal.entry.Blanks;
import org.twinpath.format.internal.entry.Field;
import org.twinpath.format.internal.input.NumberReader;
import org.twinpath.format.internal.input.OfferedAnswer;
import org.twinpath.format.internal.input.QuestionCode;

/**
 * Signs of links in a file from which none were read. Linking all pairs would then use links that
 * do not exist, so that raises a question.
 */
final class UnreadLinks {
  private static final Pattern NAMES =
      Pattern.compile(
          "adjacen(t|cy|cies)(list|matrix|to)?|neighbou?rs?|connect(ions?|edto|sto)|link(s|edto|sto)"
              + "|edge(s|list)|arcs|spans|lines|cables|routes|segments|branches|uplinks?|peers"
              + "|(distance|cost|weight)(s|matrix)|matrix");

  private static final Pattern BETWEEN_IDS = Pattern.compile("[\\s,;|\\[\\]'\"]+");

  private final Map<String, Boolean> telling = new HashMap<>();
  private final InstanceBuilder builder;

  private @Nullable String first;

  UnreadLinks(InstanceBuilder builder) {
    this.builder = builder;
  }

  static boolean isNamedAsLinks(String name) {
    return NAMES.matcher(Field.plain(name)).matches();
  }

  void note(String place, String cause) {
    first = first == null ? place + ": " + cause : first;
  }

  void ask() {
    if (first == null) {
      lookAtFields();
    }
    if (first != null && !builder.context().addsStraightLinks()) {
      builder.context().ask(QuestionCode.UNREAD_LINKS, first + ".", OfferedAnswer.allPairs());
    }
  }

  /**
   * A field of the sites is suspect if it names other sites under a telling name, or has a site's
   * name and holds numbers.
   */
  private void lookAtFields() {
    Map<String, int[]> filledAndNaming = new TreeMap<>();
    builder
        .details()
        .sites()
        .forEach(
            (site, values) ->
                values.forEach(
                    (column, value) -> {
                      int[] counts = filledAndNaming.computeIfAbsent(column, any -> new int[2]);
                      counts[0] += Blanks.isBlank(value) ? 0 : 1;
                      counts[1] += looksLikeLinks(column, value) ? 1 : 0;
                    }));
    filledAndNaming.forEach(
        (column, counts) -> {
          if (counts[1] > 0 && counts[1] == counts[0]) {
            note(
                "The sites' field " + quote(column),
                "it looks like links to other sites. List them in a table with the columns from and"
                    + " to, or in a matrix of its own");
          }
        });
  }

  private boolean looksLikeLinks(String column, String value) {
    if (builder.hasId(column)) {
      return Double.isFinite(NumberReader.small(value));
    }
    return telling.computeIfAbsent(column, UnreadLinks::isNamedAsLinks)
        && (builder.hasId(value)
            || BETWEEN_IDS.splitAsStream(value).map(String::strip).anyMatch(builder::hasId));
  }
}
